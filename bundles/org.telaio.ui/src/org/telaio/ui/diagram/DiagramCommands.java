package org.telaio.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Slot;
import org.telaio.dsl.edit.Slots;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.syntax.Statement;
import org.telaio.ui.diagram.forms.AnalysisForm;
import org.telaio.ui.diagram.forms.DiagramHost;
import org.telaio.ui.diagram.forms.InPlaceField;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Controls;

/** What keys and menus do to the things chosen on the diagram. */
public final class DiagramCommands {
  private final DiagramPane pane;
  private final DiagramHost host;
  private final Input input;

  DiagramCommands(DiagramPane pane, DiagramHost host, Input input) {
    this.pane = pane;
    this.host = host;
    this.input = input;
  }

  private List<Integer> places() {
    return host.selection().places();
  }

  public void delete() {
    if (pane.attempt(gestures -> gestures.delete(places()))) {
      host.select(List.of());
    }
  }

  public void copy() {
    pane.attempt(
        gestures -> {
          Controls.copy(gestures.copy(places()));
          return host.text();
        });
  }

  public void cut() {
    copy();
    delete();
  }

  /** At the mouse, if that is on the diagram. */
  public void paste() {
    paste(input.isMouseInside());
  }

  void paste(boolean atMouse) {
    Optional<Spot> target =
        pane.pointer()
            .filter(any -> atMouse)
            .map(pointer -> pointer.nodeOrGrid(input.mouse()).spot());
    add(gestures -> gestures.paste(Controls.pasted(), target));
  }

  public void mirror(boolean right) {
    add(gestures -> gestures.mirror(places(), right));
  }

  /** Leaves the new nodes and members chosen, and in view. */
  private void add(Function<Gestures, String> gesture) {
    Function<Statement, String> identity =
        statement -> statement.keyword() + " " + statement.name();
    Set<String> before = host.selection().all().stream().map(identity).collect(Collectors.toSet());
    if (pane.attempt(gesture)) {
      select(
          host.selection().all().stream()
              .filter(
                  statement ->
                      (statement.isMember() || statement.keyword().equals("node"))
                          && !before.contains(identity.apply(statement))));
      pane.fit();
    }
  }

  /** A new statement stands after the others of its kind, in its case. */
  void selectNewest(String keyword) {
    List<Statement> like =
        host.selection().all().stream()
            .filter(statement -> statement.keyword().equals(keyword))
            .toList();
    Optional<Statement> newest =
        like.stream()
            .filter(statement -> statement.loadCase().equals(pane.loading()))
            .reduce((earlier, later) -> later)
            .or(
                () ->
                    like.stream()
                        .filter(statement -> statement.loadCase().isEmpty())
                        .reduce((earlier, later) -> later));
    select(newest.stream());
  }

  private void select(Stream<Statement> statements) {
    host.select(statements.map(statement -> DiagramHost.place(statement.offset())).toList());
  }

  public void selectAll() {
    select(
        host.selection().all().stream()
            .filter(
                statement ->
                    statement.isMember()
                        || statement.isCarried()
                        || statement.keyword().equals("node")));
  }

  /** By so many steps of the grid. */
  void nudge(Xy steps) {
    pane.holdStill(true);
    pane.pointer()
        .map(pointer -> steps.times(pointer.gridStep()))
        .ifPresent(
            shift ->
                pane.attempt(
                    gestures -> gestures.checked(gestures.moved(places(), shift.x(), shift.y()))));
  }

  /** Opens a field on the chosen thing: for its name, or else for its first value. */
  public void editInPlace() {
    List<Statement> chosen = host.selection().statements();
    if (chosen.size() == 1 && pane.attempt(unchanged -> host.text())) {
      List<Slot> slots = Slots.of(host.text(), chosen.get(0), LiveAnalysis.catalogue());
      List<String> keys = chosen.get(0).keys(LiveAnalysis.catalogue());
      slots.stream()
          .filter(
              slot ->
                  Set.of(Slot.NAME, "angle", "stiffness").contains(slot.key())
                      || keys.contains(slot.key()) && !slot.value().isEmpty())
          .findFirst()
          .ifPresent(
              slot ->
                  InPlaceField.open(
                      pane.canvas(),
                      pane.labelOf(chosen.get(0)).orElse(input.mouse()),
                      slot,
                      value ->
                          pane.attempt(gestures -> gestures.set(places(), slot.key(), value))));
    }
  }

  public void addAnalysis() {
    if (pane.attempt(unchanged -> host.text())) {
      new AnalysisForm(pane.canvas().getShell(), host, "", Map.of()).open();
    }
  }
}
