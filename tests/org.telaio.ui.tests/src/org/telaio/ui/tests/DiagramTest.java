package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.ui.editor.Examples;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.StructureInput;

/** The diagram follows the text. Expected values are the simple beam's: qL/2, qL²/8. */
class DiagramTest extends MouseBench {
  @Test
  void changingALoadChangesTheDiagram() throws Exception {
    open(BEAM);
    assertEquals(List.of("9"), labels(Ink.M));
    assertEquals(List.of("6", "6"), labels(Ink.REACTION));
    replace("q = 2", "q = 10");
    settle();
    assertEquals(List.of("45"), labels(Ink.M));
    assertEquals(List.of("10"), labels(Ink.LOAD));
  }

  @Test
  void brokenTextKeepsTheLastDrawingMarkedStale() throws Exception {
    open(BEAM);
    replace("L = 6", "L = 6 m");
    settle();
    assertTrue(editor.diagram().isStale());
    assertEquals(List.of("9"), labels(Ink.M));
    assertTrue(editor.diagram().footer().text().contains("6 [m]"));
    replace("L = 6 m", "L = 2");
    settle();
    assertFalse(editor.diagram().isStale());
    assertEquals(List.of("1"), labels(Ink.M));
  }

  @Test
  void theBarSwitchesDiagramsCasesAndFormulas() throws Exception {
    open(BEAM + "case tip { force at B fx = 7 }");
    Control bar = editor.bar().control();
    press(bar, "Formulas");
    assertEquals(List.of("qL²/8"), labels(Ink.M));
    press(bar, "Formulas");
    press(bar, "V");
    assertEquals(List.of("6", "−6"), labels(Ink.V));
    assertEquals(List.of(), labels(Ink.M));
    press(bar, "N");
    choose(bar, "tip");
    settle();
    assertEquals(List.of("7"), labels(Ink.N));
    assertEquals(List.of("7"), labels(Ink.LOAD));
    press(bar, "Loads");
    assertEquals(List.of(), labels(Ink.LOAD));
    press(bar, "Deformed");
    assertTrue(part("deformed AB").isPresent());
  }

  private Optional<Box> part(String id) {
    return editor.diagram().scene().parts().stream()
        .filter(part -> part.id().equals(id))
        .map(part -> part.shapes().get(0).bounds())
        .findFirst();
  }

  @Test
  void zoomsPansAndFits() throws Exception {
    open(BEAM);
    Box fitted = part("member AB").orElseThrow();
    press(editor.bar().control(), "+");
    assertEquals(1.25, part("member AB").orElseThrow().width() / fitted.width(), 0.02);
    press(editor.bar().control(), "Fit");
    pick("Pan");
    mouse(SWT.MouseDown, 5, 40, 0);
    mouse(SWT.MouseMove, 35, 40, SWT.BUTTON1);
    mouse(SWT.MouseUp, 35, 40, SWT.BUTTON1);
    assertEquals(fitted.min().x() + 30, part("member AB").orElseThrow().min().x(), 1e-6);
    press(editor.bar().control(), "Fit");
    assertEquals(fitted, part("member AB").orElseThrow());
  }

  @Test
  void clickingAMemberSelectsItsName() throws Exception {
    open(BEAM.replace("load on AB qy = -q", ""));
    Box member = part("member AB").orElseThrow();
    mouse(SWT.MouseDown, member.min().x() + 60, member.min().y() + member.height() / 2, 0);
    mouse(SWT.MouseUp, member.min().x() + 60, member.min().y() + member.height() / 2, SWT.BUTTON1);
    assertEquals("AB", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  @Test
  void dimensionLinesShowTheParams() throws Exception {
    open(BEAM + "node C (3*L/2, 2) beam BC from B to C with S");
    assertEquals(List.of("2", "AB", "BC", "L = 6", "L/2 = 3"), labels(Ink.QUIET));
  }

  @Test
  void aLoadedMechanismIsDrawnWithoutResults() throws Exception {
    open(BEAM.replace("support B roller", ""));
    assertEquals(List.of("2"), labels(Ink.LOAD));
    assertEquals(List.of(), labels(Ink.M));
    assertTrue(editor.diagram().footer().text().contains("mechanism"));
  }

  @Test
  void noLabelOfAnyExampleLiesOverAnother() {
    assertFalse(Examples.all().isEmpty());
    for (StructureInput example : Examples.all()) {
      editor = Opener.open(page, example).orElseThrow();
      settle();
      assertFalse(editor.diagram().isStale(), example.getName());
      List<Box> boxes =
          editor.diagram().scene().labels().stream().map(label -> label.bounds()).toList();
      // An unloaded beam has two nodes, its name and its length.
      assertTrue(boxes.size() >= 4, example.getName());
      boxes.forEach(
          box -> assertEquals(1, boxes.stream().filter(box::overlaps).count(), example.getName()));
    }
  }
}
