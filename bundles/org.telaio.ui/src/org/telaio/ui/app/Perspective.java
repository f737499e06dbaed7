package org.telaio.ui.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.study.StudyView;
import org.telaio.ui.views.FilesView;
import org.telaio.ui.views.OutlineView;
import org.telaio.ui.views.ParametersView;
import org.telaio.ui.views.ProblemsView;
import org.telaio.ui.views.PropertiesView;
import org.telaio.ui.views.ResultsView;

/** Files and params on the left, the editor in the middle, results and properties below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.telaio.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout left =
        layout.createFolder("left", IPageLayout.LEFT, 0.16f, layout.getEditorArea());
    List.of(FilesView.ID, OutlineView.ID).forEach(left::addView);
    layout.createFolder("params", IPageLayout.BOTTOM, 0.42f, "left").addView(ParametersView.ID);
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.66f, layout.getEditorArea());
    List.of(ResultsView.ID, SolutionView.ID, StudyView.ID, ProblemsView.ID).forEach(below::addView);
    layout.createFolder("properties", IPageLayout.RIGHT, 0.7f, "below").addView(PropertiesView.ID);
  }
}
