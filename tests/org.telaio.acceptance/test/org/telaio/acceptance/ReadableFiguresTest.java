package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.drawing.Shape;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.report.compose.Composer;
import org.telaio.report.compose.Origin;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.document.Block;
import org.telaio.report.document.Galley;
import org.telaio.report.document.Report;
import org.telaio.report.document.Typesetting;
import org.telaio.report.picture.Plate;

/** Figures as reports print them, judged by their boxes; and formulas, by their trees. */
class ReadableFiguresTest {
  /** In pixels of a plate, of which 1.7 make a point. */
  private static final double LEAST_ORDINATE = 9;

  static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : List.of(Exports.EXAMPLES, Path.of("test/pages"))) {
      try (Stream<Path> all = Files.list(folder)) {
        all.filter(file -> file.toString().endsWith(".telaio")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static List<Step> steps(String text, boolean exact) {
    Solved solved = Solved.of(text);
    Study study = solved.numbers().study();
    try (ClosedForms closedForms = solved.closedForms()) {
      StudySolver working =
          new StudySolver(study, closedForms, StudySolver.Manner.of(exact, Detail.NORMAL));
      return new Composer(
              new Origin("", text, Set.of(), List.of()), working, StudySolver.chosen(study, ""))
          .report(true, false).chapters().stream()
              .flatMap(chapter -> chapter.steps().stream())
              .toList();
    }
  }

  private static Stream<Plate> plates(Block block) {
    return block instanceof Block.Pictures pictures ? pictures.plates().stream() : Stream.empty();
  }

  private static void assertReadable(List<Step> steps, String what) {
    List<Report.Picture> pictures = StudySolver.pictures(steps);
    List<Plate> plates =
        Galley.of(
                steps.stream().filter(step -> !(step instanceof Step.Plot)).toList(),
                new Typesetting(6))
            .stream()
            .flatMap(ReadableFiguresTest::plates)
            .toList();
    assertEquals(pictures.size(), plates.size());
    for (int i = 0; i < plates.size(); i++) {
      List<Shape.Label> labels =
          plates.get(i).shapes().stream()
              .filter(Shape.Label.class::isInstance)
              .map(Shape.Label.class::cast)
              .toList();
      for (int j = 0; j < labels.size(); j++) {
        for (Shape.Label other : labels.subList(0, j)) {
          assertFalse(
              labels.get(j).bounds().overlaps(other.bounds()),
              what + ": " + labels.get(j) + " over " + other);
        }
      }
      Set<String> written = labels.stream().map(Shape.Label::text).collect(Collectors.toSet());
      for (Show show : List.of(Show.N, Show.V, Show.M)) {
        Sketch.Layer layer = pictures.get(i).sketch().layers().get(show);
        if (layer != null && layer.greatest() > 0) {
          Stream<Sketch.Ordinate> ordinates =
              layer.bands().stream().flatMap(band -> band.ordinates().stream());
          ordinates
              .filter(each -> !each.label().isEmpty())
              .forEach(
                  each ->
                      assertTrue(
                          written.contains(each.label()),
                          what + ": " + show + " lacks " + each.label()));
          List<Shape> areas =
              plates.get(i).shapes().stream()
                  .filter(shape -> shape instanceof Shape.Area area && area.tint())
                  .toList();
          assertTrue(
              areas.isEmpty()
                  || areas.stream()
                      .anyMatch(
                          area ->
                              Math.min(area.bounds().width(), area.bounds().height())
                                  >= LEAST_ORDINATE),
              what + ": " + show + " is too thin");
        }
      }
    }
  }

  private static boolean hasFraction(Expr e) {
    return e instanceof Expr.Quotient
        || !(e instanceof Expr.Call || e instanceof Expr.Power)
            && e.children().stream().anyMatch(ReadableFiguresTest::hasFraction);
  }

  private static void assertPlain(Expr e, String what) {
    assertFalse(
        e instanceof Expr.Quotient
            && e.children().stream().anyMatch(ReadableFiguresTest::hasFraction),
        () -> what + ": " + Printer.UNICODE.print(e));
    assertFalse(
        e instanceof Expr.Negation negation && negation.operand() instanceof Expr.Negation,
        () -> what + ": " + Printer.UNICODE.print(e));
    e.children().forEach(part -> assertPlain(part, what));
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyExampleIsReadableInClosedForm(Path file) throws IOException {
    List<Step> steps = steps(Files.readString(file), true);
    assertReadable(steps, file.toString());
    steps.stream()
        .filter(Step.Equation.class::isInstance)
        .flatMap(step -> ((Step.Equation) step).sides().stream())
        .forEach(side -> assertPlain(side, file.toString()));
  }

  @Test
  void soAreRandomFrames() {
    for (long seed = 0; seed < 25; seed++) {
      assertReadable(
          steps(
              new RandomFrame(seed, 3 + (int) seed % 5).text(RandomFrame.Variant.PLAIN)
                  + "\nanalysis all: static\n",
              false),
          "seed " + seed);
    }
  }
}
