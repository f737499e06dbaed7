package org.telaio.ui.app;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.ui.look.Controls;

/** The Help menu. */
final class HelpMenu {
  private HelpMenu() {}

  static MenuManager of(IWorkbenchWindow window) {

    MenuManager help = new MenuManager("&Help", "telaio.help");
    help.add(Controls.action("&Manual", () -> Manual.open(window.getShell(), "index.html")));
    help.add(
        Controls.action("&Tutorial", () -> Manual.open(window.getShell(), "docs/tutorial.html")));
    help.add(
        Controls.action(
            "&Statements",
            () ->
                MessageDialog.openInformation(
                    window.getShell(),
                    "Statements",
                    Arrays.stream(StatementKind.values())
                        .map(StatementKind::example)
                        .collect(
                            Collectors.joining(
                                "\n", "Ctrl+Space proposes what can be typed next.\n\n", "")))));
    help.add(new Separator());
    help.add(
        Controls.action(
            "&Libraries and Licences",
            () -> Manual.open(window.getShell(), "docs/dependencies.html")));
    help.add(
        Controls.action(
            "&About Telaio",
            () ->
                MessageDialog.openInformation(
                    window.getShell(),
                    "About Telaio",
                    "Telaio 0.1.0\nPlane structures, solved in closed form.")));
    return help;
  }
}
