package org.telaio.ui.export;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchWindow;

/** File, Export. */
public final class ExportMenu {
  private ExportMenu() {}

  public static MenuManager of(IWorkbenchWindow window) {
    return new MenuManager("Expor&t", "telaio.export");
  }
}
