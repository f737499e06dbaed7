package org.telaio.ui.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.views.FilesView;
import org.telaio.ui.views.ProblemsView;
import org.telaio.ui.views.ResultsView;

/** Files on the left, the editor in the middle, results below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.telaio.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout
        .createFolder("left", IPageLayout.LEFT, 0.15f, layout.getEditorArea())
        .addView(FilesView.ID);
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.66f, layout.getEditorArea());
    List.of(ResultsView.ID, SolutionView.ID, ProblemsView.ID).forEach(below::addView);
  }
}
