package org.telaio.ui.export;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.telaio.ui.look.Controls;

/** File, Export. */
public final class ExportMenu {

  private ExportMenu() {}

  public static MenuManager of(IWorkbenchWindow window) {
    MenuManager menu = new MenuManager("Expor&t", "telaio.export");
    List<IAction> actions =
        Stream.of(Kind.values())
            .map(
                kind ->
                    Controls.action(
                        kind.item,
                        () -> editor(window).ifPresent(open -> new Exports(open, kind).run())))
            .toList();
    actions.forEach(menu::add);
    menu.addMenuListener(
        shown -> actions.forEach(action -> action.setEnabled(editor(window).isPresent())));
    return menu;
  }

  private static Optional<Exportable> editor(IWorkbenchWindow window) {
    return Optional.ofNullable(window.getActivePage())
        .map(IWorkbenchPage::getActiveEditor)
        .filter(Exportable.class::isInstance)
        .map(Exportable.class::cast);
  }
}
