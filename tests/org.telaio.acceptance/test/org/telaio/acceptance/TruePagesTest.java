package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Loading;

/** What a page shows is read as it is meant. */
class TruePagesTest {
  private static final Path PAGES = Path.of("test/pages");

  @TempDir Path folder;

  private static Sketch sketch(Solved solved, Loading loading, Show show) {
    return Sketch.of(
        new Step.Figure(
            Text.EMPTY,
            solved.numbers().evaluator(),
            loading,
            Optional.of(solved.numbers().statics(loading)),
            Set.of(show)),
        Style.DEFAULT);
  }

  private static Scene scene(Sketch sketch, Show show, Camera camera) {
    return Layout.of(sketch, Set.of(show), camera, (text, face) -> new Xy(7 * text.length(), 13));
  }

  @ParameterizedTest
  @ValueSource(ints = {330, 400, 520, 700})
  void aValueStandsByItsOwnMemberOrHasALineToItsPoint(int width) throws IOException {
    Solved solved = Solved.of(Files.readString(PAGES.resolve("warehouse.telaio")));
    Loading loading = solved.numbers().study().frame().loading("ULS").orElseThrow();
    for (Show show : List.of(Show.N, Show.V, Show.M)) {
      Sketch sketch = sketch(solved, loading, show);
      Camera camera = Camera.fitting(sketch, Set.of(show), width, 0.7 * width);
      int values = 0;
      for (Scene.Part part : scene(sketch, show, camera).parts()) {
        List<Shape> shapes = part.shapes();
        for (int i = 0; i < shapes.size() && part.id().startsWith(show + " "); i++) {
          if (shapes.get(i) instanceof Shape.Label label) {
            values++;
            Xy centre = label.bounds().centre();
            Comparator<Sketch.Stick> nearer =
                Comparator.comparingDouble(stick -> distance(centre, stick, camera));
            Sketch.Stick nearest = sketch.members().stream().min(nearer).orElseThrow();
            boolean led = i + 1 < shapes.size() && shapes.get(i + 1) instanceof Shape.Stroke;
            boolean own =
                sketch.members().stream()
                    .filter(
                        stick ->
                            distance(centre, stick, camera)
                                <= distance(centre, nearest, camera) + 2)
                    .anyMatch(stick -> hasLabel(sketch, show, stick.name(), label.text()));
            assertTrue(led || own, label.text() + " of " + part.id() + " by " + nearest.name());
          }
        }
      }
      assertTrue(values >= 5, show + " has " + values + " values");
    }
  }

  private static double distance(Xy from, Sketch.Stick stick, Camera camera) {
    List<Xy> points = stick.points();
    return from.distanceToSegment(
        camera.toPage(points.get(0)), camera.toPage(points.get(points.size() - 1)));
  }

  private static boolean hasLabel(Sketch sketch, Show show, String member, String text) {
    return sketch.layers().get(show).bands().stream()
        .filter(band -> band.member().equals(member))
        .flatMap(band -> band.ordinates().stream())
        .anyMatch(ordinate -> ordinate.label().equals(text));
  }

  /** A cantilever bends away from its warm face. */
  @ParameterizedTest
  @CsvSource({"4, 0, 9", "4, 0, -9", "-4, 0, 9", "0, 4, 9", "0, -4, 9", "1, 4, -9", "4, 1, 1 + s"})
  void theFigureNamesTheFaceThatIsWarm(int x, int y, String gradient) {
    Solved solved =
        Solved.of(
            """
            section S EI = 1, alpha = 1e-5, depth = 0.2
            node A (0, 0) node B (%d, %d) beam AB from A to B with S support A fixed
            temperature on AB gradient = %s
            """
                .formatted(x, y, gradient));
    Xy tip = new Xy(solved.number("ux(B)"), solved.number("uy(B)"));
    String face =
        Math.abs(tip.y()) > Math.abs(tip.x())
            ? tip.y() > 0 ? "below" : "above"
            : tip.x() > 0 ? "on the left" : "on the right";
    Sketch.Mark mark =
        sketch(solved, solved.numbers().study().frame().allLoads(), Show.LOADS)
            .layers()
            .get(Show.LOADS)
            .marks()
            .get(0);
    assertTrue(mark.label().endsWith("warmer " + face), mark.label());
    assertEquals(-1, mark.direction().dot(tip.unit()), 1e-9);
  }

  /** By superposition, a cause's share is what is lost without it. */
  @Test
  void thePercentagesAreThoseOfTheCausesOnAnyPrimarySystem() throws IOException {
    Path file = PAGES.resolve("heated-frame.telaio");
    String text = Files.readString(file);
    double whole = Solved.of(text).number("ux(C)");
    String page = Run.of("run", file.toString()).out();
    for (List<String> cause :
        List.of(List.of("Heat", "temperature"), List.of("Settlement", "settlement"))) {
      double without =
          Solved.of(text.replaceAll("(?m)^" + cause.get(1) + ".*", "")).number("ux(C)");
      Matcher row = Pattern.compile(cause.get(0) + " +\\S+ +(\\S+) %").matcher(page);
      assertTrue(row.find(), page);
      assertEquals(100 * (1 - without / whole), Double.parseDouble(row.group(1)), 0.006);
    }
    assertFalse(page.contains("100 %"), page);
  }

  @Test
  void noFormulaOnAPageIsTooLongToRead() {
    String file = PAGES.resolve("warehouse.telaio").toString();
    String numbers = Run.of("run", file).out();
    String exact = Run.of("run", "--exact", "--budget", "300", file).out();
    assertTrue(
        exact.length() < 3 * numbers.length(), exact.length() + " against " + numbers.length());
    assertTrue(exact.contains("none short enough"), exact);
    // The laws that are given in numbers are those of the run in numbers.
    List<String> rounded =
        exact
            .lines()
            .map(line -> line.replaceFirst("^ *\\(\\d+\\) +", ""))
            .filter(line -> line.matches("[NVM]\\(s\\) = [^a-rt-z]*\\d\\.\\d[^a-rt-z]*"))
            .toList();
    assertFalse(rounded.isEmpty(), exact);
    rounded.forEach(
        law -> assertTrue(numbers.contains(law.substring(law.indexOf(" = ") + 3)), law));
    String strength = exact.substring(exact.indexOf("st: Strength")).replaceAll("\\s+", " ");
    assertTrue(
        strength.matches(
            ".*In ED it is at s = H, where N ≤ 0 and M ≥ 0.*N = [^=]*wk.*as long as its section.*"),
        strength);
  }
}
