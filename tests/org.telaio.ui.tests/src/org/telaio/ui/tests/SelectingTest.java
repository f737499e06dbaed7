package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.views.OutlineView;
import org.telaio.ui.views.PropertiesView;
import org.telaio.ui.views.ResultsView;

/**
 * What the select tool and the diagram's commands do. Every change is replayed through undo and
 * redo.
 */
class SelectingTest extends MouseBench {
  private void marquee() {
    Point size = editor.diagram().canvas().getSize();
    dragOnPage(new Xy(1, 1), new Xy(size.x - 1, size.y - 1));
  }

  private Scene.Grip grip(String statement) {
    return editor.diagram().scene().grips().stream()
        .filter(
            grip ->
                editor
                    .selection()
                    .at(List.of(grip.source().offset()))
                    .get(0)
                    .keyword()
                    .equals(statement))
        .findFirst()
        .orElseThrow();
  }

  private void chooseInText(String words) {
    editor.reveal(new Source(editor.text().indexOf(words), 0, 1, 1));
  }

  @Test
  void aMarqueeTakesAllThatIsInItAndKeysNudgeIt() throws Exception {
    open(BEAM);
    marquee();
    assertEquals(6, editor.selection().places().size());
    key(SWT.ARROW_UP);
    assertTrue(
        editor.text().matches("(?s).*A \\(0, ([0-9.]+)\\)\nnode B \\(L, \\1\\).*")
            && !editor.text().equals(BEAM),
        editor.text());
    assertEdited(BEAM, editor.text());
    assertEquals(6, editor.selection().places().size());
  }

  @Test
  void resultsFollowADragAndEscTakesItBack() throws Exception {
    open(BEAM);
    send(SWT.MouseDown, 6, 0, 0);
    send(SWT.MouseMove, 4, 0, SWT.BUTTON1);
    await(() -> labels(Ink.M).equals(List.of("4")));
    key(SWT.ESC);
    assertEquals(BEAM, editor.text());
    assertFalse(editor.isDirty());
  }

  @Test
  void aDragThatWouldBreakTheTextIsTakenBack() throws Exception {
    open(BEAM);
    drag(6, 0, 0, 0);
    assertEquals(BEAM, editor.text());
    assertTrue(editor.diagram().footer().text().contains("zero length"));
  }

  @Test
  void aMembersEndIsReconnected() throws Exception {
    String text = BEAM + "node C (3, 2)\n";
    open(text);
    chooseInText("beam");
    dragOnPage(editor.diagram().toPage(6, 0).minus(new Xy(22, 0)), editor.diagram().toPage(3, 2));
    assertEdited(text, text.replace("AB", "AC").replace("to B", "to C"));
  }

  @Test
  void handlesTurnASupportAndSizeALoad() throws Exception {
    open(BEAM);
    chooseInText("support B");
    dragOnPage(grip("support").at(), grip("support").base().plus(new Xy(60, -60)));
    String turned = BEAM.replace("roller", "roller angle 45°");
    assertEdited(BEAM, turned);
    settle();
    chooseInText("load");
    Scene.Grip load = grip("load");
    dragOnPage(load.at(), load.base().towards(load.at(), 2));
    assertEdited(turned, turned.replace("q = 2", "q = 4"));
  }

  @Test
  void aSpanIsCopiedAndPasted() throws Exception {
    open(BEAM);
    marquee();
    editor.diagram().commands().copy();
    push(menu(6, 0, "Paste"));
    String pasted = editor.text();
    settle();
    // Two equal spans: 3qL/8 at the ends and 10qL/8 between.
    assertEquals(List.of("15", "4.5", "4.5"), labels(Ink.REACTION));
    assertEquals(List.of("member BC", "node C"), editor.diagram().selectedParts());
    assertEdited(BEAM, pasted);
  }

  @Test
  void aSpanIsMirrored() throws Exception {
    open(BEAM);
    marquee();
    push(menu(3, 0, "Mirror to the Left"));
    assertTrue(editor.text().contains("node C (-L, 0)"), editor.text());
    assertEdited(BEAM, editor.text());
  }

  @Test
  void aNodeIsRenamedInPlaceAndATakenNameIsRefused() throws Exception {
    open(BEAM);
    push(menu(6, 0, "Rename"));
    Text field =
        Arrays.stream(display.getShells())
            .filter(shell -> shell.getParent() != null)
            .flatMap(shell -> within(shell, Text.class))
            .findFirst()
            .orElseThrow();
    enter(field, "A");
    assertTrue(editor.diagram().footer().text().contains("taken"));
    enter(field, "Tip");
    assertEdited(BEAM, BEAM.replace(" B ", " Tip "));
  }

  @Test
  void theSelectionIsSharedByDiagramTextOutlineAndResults() throws Exception {
    open(BEAM);
    Tree outline = view(OutlineView.ID, OutlineView.class).tree();
    Table results = view(ResultsView.ID, ResultsView.class).table();
    click(6, 0);
    assertEquals("B", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    assertEquals("B", outline.getSelection()[0].getText());
    assertEquals(1, results.getSelectionIndex());
    results.setSelection(0);
    push(results);
    assertEquals(List.of("node A"), editor.diagram().selectedParts());
    editor.selectAndReveal(BEAM.indexOf("from A"), 0);
    await(() -> editor.diagram().selectedParts().equals(List.of("member AB")));
  }

  @Test
  void propertiesChangeSeveralThingsAndRefuseABadValue() throws Exception {
    open(BEAM);
    Composite form = view(PropertiesView.ID, PropertiesView.class).control();
    editor.select(
        Stream.of("node A", "node B")
            .map(words -> new Source(BEAM.indexOf(words), 0, 1, 1))
            .toList());
    Text y =
        within(form, Text.class)
            .filter(field -> field.getToolTipText().equals("y"))
            .findFirst()
            .orElseThrow();
    enter(y, "H");
    assertEquals(BEAM, editor.text());
    assertTrue(
        within(form, Label.class)
            .anyMatch(label -> label.getText().startsWith("y: There is no value named H")));
    enter(y, "L/2");
    assertEdited(BEAM, BEAM.replace(", 0)", ", L/2)"));
  }

  @Test
  void findThisOffersTheAnalysesThatCanFindIt() throws Exception {
    open(BEAM);
    assertThrows(NoSuchElementException.class, () -> menu(6, 0, "Find This", "ux(B)", "Finder"));
    push(menu(3, 0, "Find This", "M(AB, length(AB)/2)", "Finder"));
    assertEdited(BEAM, BEAM + "analysis finder: finder { find = M(AB, length(AB)/2) }\n");
    settle();
    assertEquals(
        "finder: Finder",
        within(view(SolutionView.ID, SolutionView.class).control(), Combo.class)
            .findFirst()
            .orElseThrow()
            .getText());
  }

  @Test
  void anAnalysisIsAddedWithoutTyping() throws Exception {
    open(BEAM);
    inDialog(
        form -> {
          choose(form, "Finder");
          push(form.getDefaultButton());
          assertTrue(
              within(form, Label.class)
                  .anyMatch(label -> label.getText().contains("needs an option")));
          choose(within(form, Combo.class).toList().get(1), "R(B)");
          choose(within(form, Combo.class).toList().get(2), "AB");
          push(form.getDefaultButton());
        });
    push(menu(3, 1, "Add Analysis"));
    assertEdited(BEAM, BEAM + "analysis finder: finder { find = R(B), path = [AB] }\n");
  }
}
