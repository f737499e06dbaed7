package org.telaio.ui.diagram;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.dsl.edit.Tool;
import org.telaio.ui.app.Icons;

/** The strip of drawing tools beside the diagram. */
final class Palette {
  private final ToolBar bar;

  /** Reports the chosen tool, or none for selecting. */
  Palette(Composite parent, Consumer<Optional<Tool>> chosen) {
    bar = new ToolBar(parent, SWT.FLAT | SWT.VERTICAL);
    add(
            "select",
            "Select: drag a node to move it, press Delete to remove",
            Optional.empty(),
            chosen)
        .setSelection(true);
    Arrays.stream(Tool.values())
        .forEach(tool -> add(tool.keyword(), tool.title(), Optional.of(tool), chosen));
  }

  private ToolItem add(
      String icon, String tip, Optional<Tool> tool, Consumer<Optional<Tool>> chosen) {
    ToolItem item = new ToolItem(bar, SWT.RADIO);
    item.setImage(Icons.get("tools/" + icon));
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            chosen.accept(tool);
          }
        });
    return item;
  }

  ToolBar control() {
    return bar;
  }

  void showSelecting() {
    Arrays.stream(bar.getItems()).forEach(item -> item.setSelection(item == bar.getItem(0)));
  }
}
