package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.views.ProblemsView;

/** The verdict, mechanisms in motion, and worksheets' figures on the diagram. */
class FiguresTest extends MouseBench {
  private String verdict() {
    return editor.diagram().footer().verdict().getText();
  }

  private boolean shows(String label) {
    return editor.diagram().scene().labels().stream().anyMatch(each -> each.text().equals(label));
  }

  @Test
  void theVerdictChangesAsOneDraws() throws Exception {
    open(BEAM);
    assertEquals("Statically determinate", verdict());
    pick("Fixed");
    click(0, 0);
    settle();
    assertTrue(verdict().contains("redundant"), verdict());
    pick("Hinge");
    click(2, 0, 4, 0);
    settle();
    assertTrue(verdict().startsWith("Mechanism"), verdict());
    assertEquals(List.of(), editor.diagram().moving());
  }

  @Test
  void aMechanismMovesWithItsBodiesColoured() throws Exception {
    open(BEAM + "node C (8, 0) beam BC from B to C hinge at B");
    List<Shape> first = editor.diagram().moving();
    assertEquals(2, first.stream().map(shape -> ((Shape.Stroke) shape).ink()).distinct().count());
    await(() -> !editor.diagram().moving().get(1).equals(first.get(1)));
    assertEquals(first.get(0), editor.diagram().moving().get(0));
    press(editor.bar().control(), "Motion");
    assertEquals(List.of(), editor.diagram().moving());
  }

  @Test
  void theErrorOfALoadedMechanismLeadsToItsFigure() throws Exception {
    open(BEAM.replace("support B roller", ""));
    Table problems = view(ProblemsView.ID, ProblemsView.class).table();
    Event click = new Event();
    click.item = problems.getItem(0);
    problems.notifyListeners(SWT.Selection, click);
    // A unit rotation about A lifts B by L = 6.
    assertTrue(shows("u_y") && shows("6") && !editor.diagram().moving().isEmpty());
    key(SWT.ESC);
    assertFalse(shows("u_y"));
  }

  @Test
  void anAnalysisIsOneClickFromItsOutcome() throws Exception {
    open(BEAM + "analysis line: influence { find = M(AB, L/2) }");
    Event click = new Event();
    click.text = "line";
    editor.diagram().footer().verdict().notifyListeners(SWT.Selection, click);
    // The influence line of the midspan moment peaks at L/4.
    assertEquals(List.of("1.5"), labels(Ink.DEFORMED));
  }

  @Test
  void aBucklingModeIsAnimated() throws Exception {
    open(BEAM.replace("load on AB qy = -q", "force at B fx = -1 analysis b: buckling"));
    Event click = new Event();
    click.text = "b";
    editor.diagram().footer().verdict().notifyListeners(SWT.Selection, click);
    await(() -> editor.diagram().moving().get(0).bounds().height() > 30);
  }

  @Test
  void pointingAlongAPathMovesTheStructure() throws Exception {
    open(
        BEAM.replace(
            "load on AB qy = -q",
            "force at B fx = -1 analysis p: path { monitor = rz(A), until = 1.5 }"));
    SolutionView view = view(SolutionView.ID, SolutionView.class);
    Canvas sheet = within(view.control(), Canvas.class).findFirst().orElseThrow();
    Set<Long> heights = new HashSet<>();
    await(
        () -> {
          for (int y = 0; y < sheet.getVerticalBar().getMaximum(); y += 100) {
            for (int x = 100; x < 800; x += 100) {
              Event move = new Event();
              move.x = x;
              move.y = y;
              sheet.notifyListeners(SWT.MouseMove, move);
              editor.diagram().scene().parts().stream()
                  .filter(part -> part.id().equals("pose"))
                  .forEach(part -> heights.add(Math.round(part.bounds().height())));
            }
          }
          return heights.size() > 3;
        });
    sheet.notifyListeners(SWT.MouseExit, new Event());
    assertTrue(
        editor.diagram().scene().parts().stream().noneMatch(part -> part.id().equals("pose")));
  }

  @Test
  void aStepOfASolutionShowsItsSystem() throws Exception {
    open(BEAM.replace("A pin", "A fixed") + "analysis fm: force_method { redundants = [Ry(B)] }");
    SolutionView view = view(SolutionView.ID, SolutionView.class);
    Canvas sheet = within(view.control(), Canvas.class).findFirst().orElseThrow();
    await(() -> !view.typesetFormulas().isEmpty());
    Set<List<String>> moments = new HashSet<>();
    for (int y = 0; y < sheet.getVerticalBar().getMaximum(); y += 40) {
      for (int x : new int[] {30, 400, 700}) {
        Event click = new Event();
        click.button = 1;
        click.x = x;
        click.y = y;
        sheet.notifyListeners(SWT.MouseDown, click);
        moments.add(labels(Ink.M));
      }
    }
    // The cantilever under q has −qL²/2 at its root, and under a unit force at its tip, L.
    assertTrue(moments.containsAll(List.of(List.of("−36"), List.of("6"))), moments.toString());
  }
}
