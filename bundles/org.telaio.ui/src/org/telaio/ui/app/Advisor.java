package org.telaio.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.ui.editor.Examples;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.Recovery;

/** Shapes the window, and opens the given files or else an example. */
final class Advisor extends WorkbenchAdvisor {
  private static final Point LARGEST_WINDOW = new Point(1600, 1000);

  private final List<Path> files;

  private final List<Diagnostic> pluginProblems;

  Advisor(List<Path> files, List<Diagnostic> pluginProblems) {
    this.pluginProblems = pluginProblems;
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(
                Math.min(screen.width, LARGEST_WINDOW.x),
                Math.min(screen.height - 30, LARGEST_WINDOW.y)));
        window.setTitle("Telaio");
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Recovery.restore(page);
    files.forEach(file -> Opener.open(page, file));
    if (page.getEditorReferences().length == 0) {
      Opener.open(page, Examples.all().get(0));
    }
    if (!pluginProblems.isEmpty()) {
      String text =
          pluginProblems.stream().map(Diagnostic::message).collect(Collectors.joining("\n\n"));
      Display.getCurrent()
          .asyncExec(
              () ->
                  MessageDialog.openWarning(
                      page.getWorkbenchWindow().getShell(), "Plug-ins", text.replace("&", "&&")));
    }
  }
}
