package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.Step;
import org.telaio.drawing.Ink;
import org.telaio.ui.live.Unfolding;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.views.FilesView;
import org.telaio.ui.views.ResultsView;

/** The Files, Results and Solution views. */
class ViewsTest extends Bench {
  @Test
  void withNoFileTheWorkbenchOpensOnExamples() throws Exception {
    assertTrue(
        Arrays.stream(page.getEditorReferences())
            .anyMatch(open -> open.getName().equals("portal.telaio")));
    Tree tree = view(FilesView.ID, FilesView.class).tree();
    Event open = new Event();
    open.item =
        Arrays.stream(tree.getItem(0).getItems())
            .filter(item -> item.getText().equals("truss"))
            .findFirst()
            .orElseThrow();
    tree.notifyListeners(SWT.DefaultSelection, open);
    assertEquals("truss.telaio", page.getActiveEditor().getTitle());
  }

  @Test
  void resultsCopyIntoASpreadsheet() throws Exception {
    open(BEAM);
    Table table = view(ResultsView.ID, ResultsView.class).table();
    press(table.getParent(), "Copy");
    assertEquals("Node\tRx\tRy\tRm\nA\t0\t6\t0\nB\t0\t6\t0\n", clipboard());
    press(table.getParent(), "Members");
    assertEquals("M max", table.getColumn(4).getText());
    assertEquals("9", table.getItem(0).getText(4));
    press(table.getParent(), "Reactions");
  }

  @Test
  void theSolutionIsTypesetInFormulasOrNumbersAndCopies() throws Exception {
    open(BEAM);
    SolutionView view = view(SolutionView.ID, SolutionView.class);
    await(
        () ->
            view.typesetFormulas().stream()
                .anyMatch(latex -> latex.endsWith("\\frac{q L^{2}}{8}")));
    press(view.control(), "Copy as text");
    assertTrue(clipboard().contains("= qs(L − s)/2"), clipboard());
    press(view.control(), "Copy as LaTeX");
    assertTrue(clipboard().contains("\\[ R_{y}(A) = \\frac{q L}{2} = 6 \\tag{5} \\]"), clipboard());
    press(view.control(), "Numbers");
    await(() -> view.typesetFormulas().contains("=\\;6 s - s^{2}"));
    press(view.control(), "Formulas");
  }

  @Test
  void theDetailIsChosenAndAFoldOpensOnItsOwn() throws Exception {
    open(BEAM + "analysis u: unit_load { find = rz(A) }");
    SolutionView view = view(SolutionView.ID, SolutionView.class);
    await(() -> !view.typesetFormulas().isEmpty() && !folds().isEmpty());
    int normal = shownSteps().size();
    editor.analysis().toggle(folds().get(0));
    await(() -> folds().get(0).open() && shownSteps().size() > normal);
    editor.analysis().toggle(folds().get(0));
    await(() -> shownSteps().size() == normal);
    try {
      choose(view.control(), "Full");
      await(() -> folds().isEmpty() && shownSteps().size() > normal);
      choose(view.control(), "Brief");
      await(() -> !shownSteps().isEmpty() && shownSteps().size() < normal);
    } finally {
      choose(view.control(), "Normal");
    }
  }

  private List<Step> shownSteps() {
    return editor.analysis().snapshot().solution().stream()
        .flatMap(solution -> solution.sheets().stream())
        .filter(sheet -> sheet.name().equals("u"))
        .flatMap(sheet -> sheet.page(false).steps().stream())
        .toList();
  }

  private List<Unfolding.Link> folds() {
    return shownSteps().stream()
        .filter(Unfolding.Link.class::isInstance)
        .map(Unfolding.Link.class::cast)
        .toList();
  }

  @Test
  void aPluginsWorksheetIsShownAndABrokenOneIsNamed() throws Exception {
    open(BEAM + "analysis gone: absent analysis mine: showcase");
    assertEquals(List.of("9"), labels(Ink.M));
    assertTrue(
        editor.diagram().footer().text().contains("plug-in org.telaio.ui.tests failed"),
        editor.diagram().footer().text());
    SolutionView view = view(SolutionView.ID, SolutionView.class);
    choose(view.control(), "mine: Showcase");
    await(
        () ->
            view.typesetFormulas()
                .equals(List.of("K = \\begin{bmatrix} L & 0 \\\\ 0 & L \\end{bmatrix}")));
  }
}
