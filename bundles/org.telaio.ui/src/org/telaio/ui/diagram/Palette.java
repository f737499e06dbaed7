package org.telaio.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.dsl.edit.PaletteTool;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Icons;

/** The two columns of tools beside the diagram. */
final class Palette {
  private final Composite columns;
  private final List<ToolItem> items = new ArrayList<>();
  private final Runnable changed;
  private ToolItem chosen;

  Palette(Composite parent, Runnable changed) {
    this.changed = changed;
    columns = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(0).wrap(false).applyTo(columns);
    List<ToolBar> bars =
        List.of(
            new ToolBar(columns, SWT.FLAT | SWT.VERTICAL),
            new ToolBar(columns, SWT.FLAT | SWT.VERTICAL));
    add(bars, "select", "Select, move, or drag a box around things (Esc)");
    add(bars, "pan", "Pan (or drag with the middle button)");
    PaletteTool.all(LiveAnalysis.catalogue())
        .forEach(tool -> add(bars, tool.icon(), tool.title()).setData(tool));
    chosen = items.get(0);
    chosen.setSelection(true);
  }

  private ToolItem add(List<ToolBar> bars, String icon, String tip) {
    ToolItem item = new ToolItem(bars.get(items.size() % bars.size()), SWT.CHECK);
    item.setImage(Icons.get("tools/" + icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> choose(item));
    items.add(item);
    return item;
  }

  private void choose(ToolItem item) {
    chosen = item;
    items.forEach(each -> each.setSelection(each == item));
    changed.run();
  }

  Control control() {
    return columns;
  }

  Optional<PaletteTool> tool() {
    return Optional.ofNullable((PaletteTool) chosen.getData());
  }

  boolean isSelecting() {
    return chosen == items.get(0);
  }

  void chooseSelecting() {
    choose(items.get(0));
  }
}
