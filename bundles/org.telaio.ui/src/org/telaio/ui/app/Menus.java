package org.telaio.ui.app;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.SourceAction;
import org.telaio.ui.export.ExportMenu;
import org.telaio.ui.look.Controls;
import org.telaio.ui.solution.SolutionView;
import org.telaio.ui.study.StudyView;
import org.telaio.ui.views.FilesView;
import org.telaio.ui.views.OutlineView;
import org.telaio.ui.views.ParametersView;
import org.telaio.ui.views.ProblemsView;
import org.telaio.ui.views.PropertiesView;
import org.telaio.ui.views.ResultsView;

/** The menu bar, with nothing in it that does not serve structures. */
final class Menus extends ActionBarAdvisor {
  private IWorkbenchWindow window;

  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    window = owner;
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = new MenuManager("&File", "file");
    file.add(
        command(
            "org.telaio.ui.new",
            "&New Structure...",
            () -> Gallery.ofTemplates(window.getActivePage())));
    file.add(command("org.telaio.ui.open", "&Open...", () -> Opener.ask(window.getActivePage())));
    file.add(Controls.action("&Examples...", () -> Gallery.ofExamples(window.getActivePage())));
    addGroups(file, List.of(List.of(ActionFactory.SAVE, ActionFactory.SAVE_AS)));
    file.add(new Separator());
    file.add(ExportMenu.of(window));
    addGroups(file, List.of(List.of(ActionFactory.CLOSE, ActionFactory.QUIT)));
    bar.add(file);

    // Not "edit", into which the text editor would put its programmers' commands.
    MenuManager edit = new MenuManager("&Edit", "telaio.edit");
    addGroups(
        edit,
        List.of(
            List.of(ActionFactory.UNDO, ActionFactory.REDO),
            List.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE),
            List.of(ActionFactory.SELECT_ALL, ActionFactory.FIND)));
    edit.add(new Separator());
    for (SourceAction each : SourceAction.values()) {
      edit.add(
          new CommandContributionItem(
              new CommandContributionItemParameter(
                  window,
                  null,
                  each.commandId(),
                  null,
                  null,
                  null,
                  null,
                  each.label(),
                  null,
                  null,
                  CommandContributionItem.STYLE_PUSH,
                  null,
                  false)));
    }
    edit.add(new Separator());
    edit.add(Controls.action("Preference&s...", () -> SettingsPage.open(window.getShell())));
    bar.add(edit);

    bar.add(viewMenu());
    bar.add(HelpMenu.of(window));
  }

  private MenuManager viewMenu() {
    MenuManager view = new MenuManager("&View", "telaio.view");
    for (String id :
        List.of(
            FilesView.ID,
            OutlineView.ID,
            ParametersView.ID,
            PropertiesView.ID,
            ResultsView.ID,
            SolutionView.ID,
            StudyView.ID,
            ProblemsView.ID)) {
      view.add(
          Controls.action(
              "&" + window.getWorkbench().getViewRegistry().find(id).getLabel(),
              () -> Opener.showView(window.getActivePage(), id)));
    }
    view.add(new Separator());
    view.add(Controls.action("Reset &Layout", () -> window.getActivePage().resetPerspective()));
    return view;
  }

  private void addGroups(MenuManager menu, List<List<ActionFactory>> groups) {
    for (List<ActionFactory> group : groups) {
      menu.add(new Separator());
      for (ActionFactory factory : group) {
        IAction action = factory.create(window);
        register(action);
        menu.add(action);
      }
    }
  }

  private IAction command(String id, String text, Runnable work) {
    IAction action = Controls.action(text, work);
    action.setId(id);
    action.setActionDefinitionId(id);
    register(action);
    return action;
  }
}
