package org.telaio.ui.diagram;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.load.Reference;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.ui.diagram.forms.AnalysisForm;
import org.telaio.ui.diagram.forms.DiagramHost;
import org.telaio.ui.diagram.forms.Quantities;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Controls;

/**
 * The diagram's context menu, with the analyses that can find a quantity of what it was opened on.
 */
final class DiagramMenu {
  private final DiagramPane pane;
  private final DiagramHost host;
  private final Input input;

  DiagramMenu(DiagramPane pane, DiagramHost host, Input input) {
    this.pane = pane;
    this.host = host;
    this.input = input;
  }

  void install() {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    pane.canvas().setMenu(menu.createContextMenu(pane.canvas()));
  }

  private void fill(IMenuManager menu) {
    DiagramCommands commands = pane.commands();
    int chosen = host.selection().places().size();
    MenuManager find = new MenuManager("&Find This...");
    queries().forEach((quantity, query) -> find.add(finders(quantity, query)));
    menu.add(find);
    add(menu, "Add &Analysis...", true, commands::addAnalysis);
    menu.add(new Separator());
    add(
        menu,
        host.selection().statements().stream()
                .allMatch(each -> each.isMember() || each.keyword().equals("node"))
            ? "Re&name\tF2"
            : "Change &Value\tF2",
        chosen == 1,
        commands::editInPlace);
    add(menu, "Cu&t\tCtrl+X", chosen > 0, commands::cut);
    add(menu, "&Copy\tCtrl+C", chosen > 0, commands::copy);
    add(menu, "&Paste Here\tCtrl+V", true, () -> commands.paste(true));
    add(menu, "&Delete\tDelete", chosen > 0, commands::delete);
    menu.add(new Separator());
    add(menu, "Mirror to the &Right", chosen > 0, () -> commands.mirror(true));
    add(menu, "Mirror to the &Left", chosen > 0, () -> commands.mirror(false));
    menu.add(new Separator());
    add(menu, "&Select All\tCtrl+A", true, commands::selectAll);
    add(menu, "F&it", true, pane::fit);
    add(menu, "&Export Diagram...", !pane.isStale(), host::exportDiagram);
  }

  private static void add(IMenuManager menu, String text, boolean enabled, Runnable work) {
    IAction action = Controls.action(text, work);
    action.setEnabled(enabled);
    menu.add(action);
  }

  /** What can be asked of the node, the support or the section under the mouse. */
  private Map<Quantity, String> queries() {
    Map<Quantity, String> queries = new EnumMap<>(Quantity.class);
    Optional<Frame> read = pane.frame();
    Set<String> nodes = host.selection().names(Reference.Kind.NODE);
    if (read.isEmpty() || host.selection().places().size() != 1) {
      return queries;
    }
    Frame frame = read.get();
    nodes.stream()
        .flatMap(name -> frame.node(name).stream())
        .forEach(
            node ->
                Quantities.ofNode(frame, node)
                    .forEach(
                        quantity ->
                            queries.put(quantity, quantity.spelling() + "(" + node.name() + ")")));
    if (nodes.isEmpty()
        && pane.pointer()
                .flatMap(pointer -> pointer.member(input.mouse(), true))
                .map(Pointer.Hit::spot)
                .orElse(null)
            instanceof Spot.OnMember on) {
      String position = host.gestures().position(on);
      Stream.of(Quantity.N, Quantity.V, Quantity.M, Quantity.UX, Quantity.UY, Quantity.RZ)
          .forEach(
              quantity ->
                  queries.put(
                      quantity, quantity.spelling() + "(" + on.name() + ", " + position + ")"));
    }
    return queries;
  }

  private MenuManager finders(Quantity quantity, String query) {
    String kind = Quantities.kind(quantity);
    MenuManager menu = new MenuManager(query);
    for (Descriptor analysis : LiveAnalysis.catalogue().analyses()) {
      Optional<Descriptor.Option> option =
          analysis.options().stream().filter(each -> each.finds().contains(kind)).findFirst();
      if (option.isPresent()
          || analysis.output().quantities()
              && analysis.options().stream().noneMatch(Descriptor.Option::required)) {
        add(
            menu,
            analysis.title(),
            true,
            () -> find(analysis, option.map(each -> Map.of(each.name(), query)).orElse(Map.of())));
      }
    }
    return menu;
  }

  private void find(Descriptor analysis, Map<String, String> options) {
    String name = host.gestures().freeAnalysisName(analysis.id());
    if (analysis.runsByDefault() && options.isEmpty()) {
      host.showSolution(analysis.id());
    } else if (analysis.options().stream()
        .anyMatch(option -> option.required() && !options.containsKey(option.name()))) {
      new AnalysisForm(pane.canvas().getShell(), host, analysis.id(), options).open();
    } else if (pane.attempt(gestures -> gestures.analyse(name, analysis.id(), options))) {
      host.showSolution(name);
    }
  }
}
