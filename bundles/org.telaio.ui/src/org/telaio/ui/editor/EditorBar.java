package org.telaio.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.analysis.Show;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.ui.diagram.DiagramPane;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;

/** The editor's own tool bar: what the diagram shows, for which loads, and how large. */
public final class EditorBar {
  private static final String ALL_CASES = "All cases";
  private static final List<Show> DIAGRAMS = List.of(Show.N, Show.V, Show.M, Show.DEFORMED);

  private final DiagramPane diagram;
  private final Map<Show, ToolItem> toggles = new EnumMap<>(Show.class);
  private final Combo cases;
  private final ToolItem motion;
  private final ToolItem stop;
  private boolean hasShownResults;

  EditorBar(Composite parent, SashForm sash, DiagramPane diagram, LiveAnalysis analysis) {
    this.diagram = diagram;
    RowLayoutFactory.fillDefaults().center(true).margins(4, 2).spacing(8).applyTo(parent);
    ToolBar layers = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    toggle(layers, Show.LOADS, "Loads", "Show the loads");
    toggle(layers, Show.REACTIONS, "Reactions", "Show the reactions");
    toggle(layers, Show.DIMENSIONS, "Sizes", "Show dimension lines");
    new ToolItem(layers, SWT.SEPARATOR);
    toggle(layers, Show.N, " N ", "Axial force");
    toggle(layers, Show.V, " V ", "Shear force");
    toggle(layers, Show.M, " M ", "Bending moment");
    toggle(layers, Show.DEFORMED, "Deformed", "The deformed shape");
    motion =
        Controls.tool(
            layers,
            SWT.CHECK,
            "Motion",
            "Animate a mechanism",
            item -> diagram.setAnimated(item.getSelection()));
    motion.setSelection(true);
    new ToolItem(layers, SWT.SEPARATOR);
    Controls.tool(
        layers,
        SWT.CHECK,
        "Formulas",
        "Label the diagram with formulas where they are short",
        item -> diagram.setFormulas(item.getSelection()));

    cases = new Combo(parent, SWT.READ_ONLY);
    cases.setToolTipText("The load case or combination");
    cases.addListener(
        SWT.Selection,
        event -> analysis.choose(cases.getSelectionIndex() <= 0 ? "" : cases.getText()));
    Controls.fill(cases, List.of(ALL_CASES), 0);

    ToolBar view = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    Controls.tool(view, SWT.PUSH, " − ", "Zoom out (mouse wheel)", item -> diagram.zoom(-1));
    Controls.tool(view, SWT.PUSH, " + ", "Zoom in (mouse wheel)", item -> diagram.zoom(1));
    Controls.tool(
        view,
        SWT.PUSH,
        "Fit",
        "Show the whole structure (double click). Pan with the middle button.",
        item -> diagram.fit());
    new ToolItem(view, SWT.SEPARATOR);
    Control[] panes = sash.getChildren();
    Controls.tool(
        view,
        SWT.RADIO,
        "Diagram",
        "Fill the editor with the diagram",
        item -> sash.setMaximizedControl(panes[0]));
    Controls.tool(
            view,
            SWT.RADIO,
            "Both",
            "Diagram and source side by side",
            item -> sash.setMaximizedControl(null))
        .setSelection(true);
    Controls.tool(
        view,
        SWT.RADIO,
        "Source",
        "Fill the editor with the source",
        item -> sash.setMaximizedControl(panes[1]));
    new ToolItem(view, SWT.SEPARATOR);
    stop =
        Controls.tool(
            view,
            SWT.PUSH,
            "Stop",
            "Stop the analysis, or run it again once stopped",
            item -> {
              if (analysis.snapshot().stage() == Snapshot.Stage.STOPPED) {
                analysis.restart();
              } else {
                analysis.stop();
              }
            });
  }

  private void toggle(ToolBar bar, Show show, String text, String tip) {
    toggles.put(
        show,
        Controls.tool(
            bar,
            SWT.CHECK,
            text,
            tip,
            item -> {
              if (item.getSelection() && DIAGRAMS.contains(show)) {
                DIAGRAMS.stream()
                    .filter(other -> other != show)
                    .forEach(other -> toggles.get(other).setSelection(false));
              }
              diagram.setShown(
                  toggles.keySet().stream()
                      .filter(each -> toggles.get(each).getSelection())
                      .collect(Collectors.toSet()));
            }));
    toggles.get(show).setSelection(diagram.shown().contains(show));
  }

  /** A truss has no moments to show. */
  private void chooseFirstDiagram(Snapshot.Solution solution) {
    hasShownResults = true;
    Map<Show, Sketch.Layer> layers = solution.numbers().layers();
    if (toggles.get(Show.M).getSelection()
        && layers.get(Show.M).bands().isEmpty()
        && !layers.get(Show.N).bands().isEmpty()) {
      toggles.get(Show.N).setSelection(true);
      toggles.get(Show.N).notifyListeners(SWT.Selection, new Event());
    }
  }

  public Composite control() {
    return cases.getParent();
  }

  void show(Snapshot snapshot) {
    motion.setEnabled(
        snapshot.solution().filter(solution -> !solution.motions().isEmpty()).isPresent());
    stop.setEnabled(snapshot.stage() != Snapshot.Stage.DONE);
    stop.setText(snapshot.stage() == Snapshot.Stage.STOPPED ? " Run " : " Stop ");
    snapshot
        .solution()
        .filter(solution -> solution.summary().isPresent() && !hasShownResults)
        .ifPresent(this::chooseFirstDiagram);
    snapshot
        .solution()
        .filter(solution -> snapshot.stage() != Snapshot.Stage.SOLVING)
        .ifPresent(
            solution -> {
              List<String> names = solution.loadings().size() > 1 ? solution.loadings() : List.of();
              Controls.fill(
                  cases,
                  Stream.concat(Stream.of(ALL_CASES), names.stream()).toList(),
                  names.indexOf(solution.loading()) + 1);
            });
  }
}
