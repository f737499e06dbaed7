package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Slots;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Refusal;

/** Each gesture changes what it must, and leaves every other byte alone. */
class GesturesTest {
  private static final Catalogue NO_PLUGINS = Catalogue.fromManifests(List.of());
  private static final String TEXT =
      """
      param L = 6, h = 400 [cm]  units kN, m
      section S EI = 100   // stiff enough
      node A (0,0)
      node B ( L, h )      # ridge
      node C (2*L, h)
      beam AB from A to B with S
      beam BC from B to C with S
      support A fixed
      case snow {
        load on BC qy = -2
        force on BC at 5 fy = -3
      }
      check Ry(A) = 15
      """;

  private static Gestures on(String text) {
    return new Gestures(text, NO_PLUGINS);
  }

  private static List<Integer> places(String... words) {
    return Stream.of(words).map(TEXT::indexOf).toList();
  }

  private static String move(String text, String node, double dx, double dy) {
    return on(text).moved(List.of(text.indexOf("node " + node)), dx, dy);
  }

  private static String split(String text, String member, double fraction) {
    return on(text).draw(Tool.NODE, List.of(new Spot.OnMember(member, fraction)), "").text();
  }

  private static double ask(String text, String query) {
    Loader.Loaded loaded = Loader.load(text, NO_PLUGINS);
    return ((Answer.Single)
            Session.inNumbers(loaded.study().orElseThrow()).answer(loaded.query(query)))
        .value()
        .doubleValue();
  }

  @Test
  void movingChangesAParamANumberOrAnOffset() {
    assertEquals(TEXT.replace("L = 6, h = 400", "L = 7, h = 450"), move(TEXT, "B", 1, 0.5));
    assertEquals(TEXT.replace("(0,0)", "(-1,0)"), move(TEXT, "A", -1, 0));
    String shifted = move(TEXT, "C", 1, 0);
    assertEquals(TEXT.replace("2*L,", "2*L + 1,"), shifted);
    assertEquals(TEXT.replace("2*L,", "2*L - 0.5,"), move(shifted, "C", -1.5, 0));
    assertEquals(TEXT, move(shifted, "C", -1, 0));
    assertEquals("param a = 3 node A (a, a + 1)", move("param a = 2 node A (a, a)", "A", 1, 2));
    assertEquals(
        TEXT.replace("400", "500").replace("( L,", "( L + 1,").replace("2*L,", "2*L + 1,"),
        on(TEXT).moved(places("beam BC"), 1, 1));
  }

  @Test
  void handlesTurnASupportAndSizeALoad() {
    assertEquals(
        TEXT.replace("fixed", "fixed angle 30°"), on(TEXT).turned(TEXT.indexOf("support"), 30));
    assertEquals(TEXT.replace("-2", "3.1"), on(TEXT).scaled(TEXT.indexOf("load"), -1.54));
    String named = "param q = 2\n" + TEXT.replace("-2", "0 to -q");
    assertEquals(named.replace("q = 2", "q = 3"), on(named).scaled(named.indexOf("load"), 1.5));
  }

  @Test
  void reconnectingTakesTheReleaseAlongAndRenames() {
    String text = TEXT + "release BC at B moment";
    assertEquals(
        text.replace("BC", "AC").replace("from B", "from A").replace("at B", "at A"),
        on(text).reconnect("BC", true, new Spot.AtNode("A")));
  }

  @Test
  void slotsAreChangedAddedAndLeftOut() {
    assertEquals(
        TEXT.replace("fy = -3", "fy = -3, fx = 2*L"), on(TEXT).set(places("force"), "fx", "2*L"));
    assertEquals(
        TEXT.replace("BC qy", "BC from 1 to 2 qy"), on(TEXT).set(places("load"), "from", "1 to 2"));
    assertEquals(
        TEXT.replace(" with S", ""), on(TEXT).set(places("beam AB", "beam BC"), "section", ""));
    assertEquals(TEXT.replace("BC", "Roof"), on(TEXT).set(places("beam BC"), "name", "Roof"));
    String two = TEXT.replace("fy = -3", "fx = 1, fy = -3 follower");
    assertEquals(two.replace("fx = 1, ", ""), on(two).set(places("force"), "fx", ""));
    assertEquals(two.replace(", fy = -3", ""), on(two).set(places("force"), "fy", ""));
    assertEquals(two.replace(" follower", ""), on(two).set(places("force"), "acts as", ""));
    for (String bad : List.of("2 *", "nothing", "1 // so", "1 selfweight", "2 [m]")) {
      assertThrows(Refusal.class, () -> on(TEXT).set(places("force"), "fy", bad), bad);
    }
  }

  @Test
  void everySlotOfEveryExampleGivesItsOwnTextBack() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.list(Path.of("../../examples")),
            Files.list(Path.of("../../tests/org.telaio.acceptance/test/cases/theory")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file);
        for (Statement statement : Statement.allOf(text)) {
          Slots.of(text, statement, NO_PLUGINS).stream()
              .filter(slot -> slot.place().isPresent())
              .forEach(
                  slot ->
                      assertEquals(
                          text,
                          Edit.apply(text, List.of(slot.change().apply(slot.value()))),
                          file + " " + slot.key()));
        }
      }
    }
  }

  @Test
  void aPastedBayMergesWithWhatItLandsOn() {
    String pasted = on(TEXT).paste(on(TEXT).copy(places("beam BC")), Optional.empty());
    assertEquals(
        TEXT.replace("(2*L, h)\n", "(2*L, h)\nnode D (3*L, h)\n")
            .replace("C with S\n", "C with S\nbeam CD from C to D with S\n")
            .replace("-3\n", "-3\n  load on CD qy = -2\n  force on CD at 5 fy = -3\n"),
        pasted);
    String alone =
        on("")
            .paste(
                on(TEXT).copy(places("node A", "beam AB", "beam BC")),
                Optional.of(new Spot.Free(1, 1)));
    assertEquals(141, ask(alone, "snow.Rm(A)"), 1e-10);
  }

  @Test
  void devicesAreMirroredWithTheirAngles() {
    String half =
        """
   section S EI = 100, EA = 1e4
   node A (0, 0) node B (0, 4) node C (3, 5)
   beam AB from A to B with S beam BC from B to C with S support A fixed
   release BC at B slide angle 20° stiffness 40 spring at B k = 50, angle = 30°
   spring K from A to C k = 30 spring W from A to B kr = 60 force at B f = 7, angle = -60°
   """;
    String whole =
        on(half).mirror(Statement.allOf(half).stream().map(Statement::offset).toList(), true);
    assertEquals(0, ask(whole, "ux(C)"), 1e-10);
    assertEquals(0, ask(whole, "rz(C)"), 1e-10);
    assertEquals(-ask(whole, "Rm(A)"), ask(whole, "Rm(D)"), 1e-9);
  }

  @Test
  void aMirroredHalfBehavesSymmetrically() {
    String half =
        """
        param L = 3 section S EI = 100, EA = 1e4, alpha = 1e-3, depth = 0.3
        node A (0, 0) node B (0, 4) node C (L, 5)
        beam AB from A to B with S beam BC from B to C arc through (1, 4.8) with S
        support A slider angle 20° spring at A kx = 50
        load on AB qx = 1 to 2, qn = -s temperature on BC gradient = 5 couple at B m = 2
        misfit on AB at 1 kink = 0.01, slip = 0.02 force at C fy = -7 settlement at A ux = 0.1, rz = 0.01
        """;
    String whole =
        on(half).mirror(Statement.allOf(half).stream().map(Statement::offset).toList(), true);
    assertEquals(0, ask(whole, "ux(C)"), 1e-10);
    assertEquals(0, ask(whole, "rz(C)"), 1e-10);
    assertEquals(ask(whole, "Ry(A)"), ask(whole, "Ry(D)"), 1e-9);
    assertEquals(1, whole.split("force at", -1).length - 1);
  }

  @Test
  void splittingAnyMemberChangesNoResult() {
    for (String shape : List.of("", "arc through (L/2, 3) ", "parabola through (L/2, 3) ")) {
      for (String span : List.of("L", "6")) {
        String text =
            "param L = 6, q = 2 section S EI = 100*(1 + s/length(AB)), EA = 1e4, alpha = 1e-3, depth = 0.3\n"
                + ("node A (0, 0) node B (L, "
                        + (shape.isEmpty() ? 0 : 1)
                        + ") beam AB from A to B "
                        + shape
                        + "with S\n")
                    .replace("L", span)
                + """
            support A fixed support B fixed release AB at B moment stiffness 40
            load on AB qy = -q to 1, qn = sin(s)
            load on AB from 1 to 5 qy = -1 to -q projected
            load on AB from 4.5 to length(AB) qx = s load on AB from 0 to 1 qn = 1 to 2
            force on AB at at_x(AB, 5) fy = -3 couple on AB at 0.5 m = 2
            temperature on AB gradient = 1 to 5 misfit on AB length = 0.01, curvature = 0.001*s
            check M(AB, 5) = 0
            """;
        for (double fraction : new double[] {1.0 / 3, 0.5, 0.8}) {
          String split = split(text, "AB", fraction);
          for (String query : List.of("Rx(A)", "Ry(A)", "Rm(A)")) {
            assertEquals(ask(text, query), ask(split, query), 1e-6, split);
          }
          assertEquals(
              ask(text, "M(AB, 5)"),
              ask(split, split.replaceAll("(?s).*check (.*) = 0.*", "$1")),
              1e-6,
              split);
        }
      }
    }
  }

  @Test
  void aBeamMakesItsNodesNamesAndSection() {
    assertEquals(
        "// empty\nsection S EI = 10000, EA = 1000000\nnode A (0, 0)\nnode B (0, 4)\nbeam AB from A to B with S\n",
        on("// empty\n")
            .draw(Tool.BEAM, List.of(new Spot.Free(0, 0), new Spot.Free(0, 4)), "")
            .text());
  }

  @Test
  void newStatementsGoAmongTheirLikeWithTheFilesLineEnds() {
    String windows = TEXT.replace("\n", "\r\n");
    assertEquals(
        windows.replace("fixed\r\n", "fixed\r\nsupport C roller\r\n"),
        on(windows).draw(Tool.ROLLER, List.of(new Spot.AtNode("C")), "").text());
    assertEquals(
        TEXT.replace("A fixed", "A pin"),
        on(TEXT).draw(Tool.PIN, List.of(new Spot.AtNode("A")), "").text());
    assertEquals(
        TEXT.replace("-3\n", "-3\n  force at C fy = -10\n"),
        on(TEXT).draw(Tool.FORCE, List.of(new Spot.AtNode("C")), "snow").text());
    assertEquals(
        TEXT.replace("}\n", "}\ncouple on BC at 1.5 m = 10\n"),
        on(TEXT).draw(Tool.COUPLE, List.of(new Spot.OnMember("BC", 0.25)), "").text());
  }

  @Test
  void splittingKeepsTheLoadsWhereTheyWere() {
    String split = split(TEXT, "BC", 0.5);
    assertTrue(
        split.contains(
            "node D (3*L/2, h)\nbeam AB from A to B with S\nbeam BD from B to D with S\nbeam DC from D to C with S\n"),
        split);
    // About A: 12 at 9, and 3 at 11.
    assertEquals(141, ask(split, "Rm(A)"), 1e-10);
  }

  @Test
  void deletingTakesWhatDependsOnIt() {
    assertEquals(
        TEXT.replace("node C (2*L, h)\n", "")
            .replace("beam BC from B to C with S\n", "")
            .replace("  load on BC qy = -2\n  force on BC at 5 fy = -3\n", ""),
        on(TEXT).delete(places("C (2")));
    assertEquals(
        TEXT.replace("support A fixed\n", ""),
        on(TEXT + "settlement at A uy = 1\n").delete(places("support")));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsReason() {
    assertTrue(
        assertThrows(Refusal.class, () -> on(TEXT + "node"))
            .getMessage()
            .startsWith("Mend line 14 first."));
    assertTrue(
        assertThrows(Refusal.class, () -> on(TEXT).checked(move(TEXT, "A", 6, 4)))
            .getMessage()
            .contains("zero length"));
    assertTrue(
        assertThrows(Refusal.class, () -> split(TEXT + "check max(M(BC, s)) = 1", "BC", 0.5))
            .getMessage()
            .contains("whole length"));
  }
}
