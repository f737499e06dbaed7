package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.ui.editor.SourceAction;
import org.telaio.ui.views.OutlineView;
import org.telaio.ui.views.ParametersView;

/** The source's commands, the Outline and the Parameters view. Each edit undoes in one step. */
class TextServicesTest extends Bench {
  private void run(SourceAction action, String before) {
    editor.selectAndReveal(editor.document().get().indexOf(before) + before.length(), 0);
    editor.getAction(action.name()).run();
  }

  private ITextSelection selection() {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  @Test
  void formats() throws Exception {
    String messy = BEAM.replace(" = ", "=").replace("node", "NODE");
    open(messy);
    run(SourceAction.FORMAT, "");
    assertEdited(messy, BEAM);
  }

  @Test
  void togglesAComment() throws Exception {
    open(BEAM);
    run(SourceAction.COMMENT, "load on");
    assertEdited(BEAM, BEAM.replace("load on", "// load on"));
  }

  @Test
  void renamesThroughItsDialog() throws Exception {
    open(BEAM);
    display.asyncExec(
        () -> {
          Shell dialog =
              Arrays.stream(display.getShells())
                  .filter(shell -> shell.getText().equals("Rename"))
                  .findFirst()
                  .orElseThrow();
          within(dialog, Text.class).findFirst().orElseThrow().setText("Tip");
          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    run(SourceAction.RENAME, "support B");
    assertEdited(BEAM, BEAM.replace(" B ", " Tip "));
  }

  @Test
  void goesToADefinitionAndMarksOccurrences() throws Exception {
    open(BEAM);
    run(SourceAction.DEFINITION, "qy = -");
    assertEquals(BEAM.indexOf("q = 2"), selection().getOffset());
    StyledText text = editor.sourceViewer().getTextWidget();
    await(
        () ->
            Optional.ofNullable(text.getStyleRangeAtOffset(BEAM.lastIndexOf('q')))
                .filter(style -> style.background != null && style.foreground != null)
                .isPresent());
  }

  @Test
  void offersAQuickFix() throws Exception {
    open(BEAM.replace("q = 2", "q = 2,5"));
    run(SourceAction.QUICK_FIX, "q = ");
    Supplier<Optional<Table>> popup =
        () ->
            Arrays.stream(display.getShells())
                .filter(shell -> shell.getParent() != null)
                .flatMap(shell -> within(shell, Table.class))
                .filter(table -> table.getItemCount() == 1)
                .findFirst();
    await(() -> popup.get().isPresent());
    popup.get().orElseThrow().notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(BEAM.replace("q = 2", "q = 2.5"), editor.document().get());
  }

  @Test
  void foldsACase() throws Exception {
    open(BEAM + "case wind {\n  force at B fx = 1\n}\n");
    ProjectionViewer viewer = (ProjectionViewer) editor.sourceViewer();
    viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
    await(() -> !viewer.getTextWidget().getText().contains("fx = 1"));
    assertFalse(editor.isDirty());
  }

  @Test
  void theOutlineLeadsToDeclarations() throws Exception {
    open(BEAM);
    Tree tree = view(OutlineView.ID, OutlineView.class).tree();
    assertEquals(
        List.of("Values", "Sections", "Nodes", "Members"),
        Arrays.stream(tree.getItems()).map(TreeItem::getText).toList());
    tree.setSelection(tree.getItem(2).getItem(1));
    push(tree);
    assertEquals(BEAM.indexOf("B (L"), selection().getOffset());
  }

  @Test
  void aSliderEditsTheTextAndResultsFollow() throws Exception {
    open(BEAM);
    Scale slider =
        within(view(ParametersView.ID, ParametersView.class).control(), Scale.class)
            .toList()
            .get(1);
    slider.notifyListeners(SWT.MouseDown, new Event());
    for (int position : new int[] {60, 80}) {
      slider.setSelection(position);
      slider.notifyListeners(SWT.Selection, new Event());
    }
    await(() -> labels(Ink.M).equals(List.of("18")));
    slider.notifyListeners(SWT.MouseUp, new Event());
    assertEdited(BEAM, BEAM.replace("q = 2", "q = 4"));
  }

  @Test
  void aBadParamIsRefusedInPlace() throws Exception {
    open(BEAM);
    Composite rows = view(ParametersView.ID, ParametersView.class).control();
    Text field = within(rows, Text.class).findFirst().orElseThrow();
    field.setText("0");
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(BEAM, editor.document().get());
    assertTrue(
        within(rows, Label.class).anyMatch(label -> label.getText().contains("zero length")));
    field.setText("2*q");
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertEdited(BEAM, BEAM.replace("L = 6", "L = 2*q"));
  }
}
