package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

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

  private static Source placeOf(String words) {
    return new Source(TEXT.indexOf(words), 1, 1, 1);
  }

  @Test
  void movingChangesAParamANumberOrAnOffset() {
    assertEquals(TEXT.replace("L = 6, h = 400", "L = 7, h = 450"), on(TEXT).move("B", 7, 4.5));
    assertEquals(TEXT.replace("(0,0)", "(-1,0)"), on(TEXT).move("A", -1, 0));
    String shifted = on(TEXT).move("C", 13, 4);
    assertEquals(TEXT.replace("2*L,", "2*L + 1,"), shifted);
    assertEquals(TEXT.replace("2*L,", "2*L - 0.5,"), on(shifted).move("C", 11.5, 4));
    assertEquals(TEXT, on(shifted).move("C", 12, 4));
    assertEquals("param a = 3 node A (a, a + 1)", on("param a = 2 node A (a, a)").move("A", 3, 4));
  }

  @Test
  void aBeamMakesItsNodesNamesAndSection() {
    assertEquals(
        "// empty\nsection S EI = 10000, EA = 1000000\nnode A (0, 0)\nnode B (0, 4)\nbeam AB from A to B with S\n",
        on("// empty\n").draw(Tool.BEAM, List.of(new Spot.Free(0, 0), new Spot.Free(0, 4)), ""));
  }

  @Test
  void newStatementsGoAmongTheirLikeWithTheFilesLineEnds() {
    String windows = TEXT.replace("\n", "\r\n");
    assertEquals(
        windows.replace("fixed\r\n", "fixed\r\nsupport C roller\r\n"),
        on(windows).draw(Tool.ROLLER, List.of(new Spot.AtNode("C")), ""));
    assertEquals(
        TEXT.replace("A fixed", "A pin"),
        on(TEXT).draw(Tool.PIN, List.of(new Spot.AtNode("A")), ""));
    assertEquals(
        TEXT.replace("-3\n", "-3\n  force at C fy = -10\n"),
        on(TEXT).draw(Tool.FORCE, List.of(new Spot.AtNode("C")), "snow"));
    assertEquals(
        TEXT.replace("}\n", "}\ncouple on BC at 1.5 m = 10\n"),
        on(TEXT).draw(Tool.COUPLE, List.of(new Spot.OnMember("BC", 0.25)), ""));
  }

  @Test
  void splittingKeepsTheLoadsWhereTheyWere() {
    String split = on(TEXT).draw(Tool.NODE, List.of(new Spot.OnMember("BC", 0.5)), "");
    assertTrue(
        split.contains(
            "node D (0.5*L + 0.5*(2*L), h)\nbeam AB from A to B with S\nbeam BD from B to D with S\nbeam DC from D to C with S\n"),
        split);
    Loader.Loaded loaded = Loader.load(split, NO_PLUGINS);
    // About A: 12 at 9, and 3 at 11.
    assertEquals(
        141,
        ((Answer.Single)
                Session.inNumbers(loaded.study().orElseThrow()).answer(loaded.query("Rm(A)")))
            .value()
            .doubleValue(),
        1e-10);
  }

  @Test
  void deletingTakesWhatDependsOnIt() {
    assertEquals(
        TEXT.replace("node C (2*L, h)\n", "")
            .replace("beam BC from B to C with S\n", "")
            .replace("  load on BC qy = -2\n  force on BC at 5 fy = -3\n", ""),
        on(TEXT).delete(List.of(placeOf("C (2"))));
    assertEquals(
        TEXT.replace("support A fixed\n", ""), on(TEXT).delete(List.of(placeOf("support"))));
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsReason() {
    assertTrue(
        assertThrows(Refusal.class, () -> on(TEXT + "node"))
            .getMessage()
            .startsWith("Mend line 14 before drawing."));
    assertTrue(
        assertThrows(Refusal.class, () -> on(TEXT).move("A", 6, 4))
            .getMessage()
            .contains("zero length"));
    assertTrue(
        assertThrows(
                Refusal.class,
                () ->
                    on(TEXT.replace("-2", "0 to -2"))
                        .draw(Tool.HINGE, List.of(new Spot.OnMember("BC", 0.5)), ""))
            .getMessage()
            .contains("varying load"));
  }
}
