package org.telaio.ui.tests;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.drawing.Xy;

/** Adds the palette, and the mouse in model coordinates. */
abstract class MouseBench extends Bench {
  ToolItem tool(String tip) {
    return within(editor.diagram().canvas().getParent(), ToolBar.class)
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(each -> each.getToolTipText().startsWith(tip))
        .findFirst()
        .orElseThrow();
  }

  void pick(String tip) {
    tool(tip).notifyListeners(SWT.Selection, new Event());
  }

  void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    editor.diagram().canvas().notifyListeners(SWT.KeyDown, event);
  }

  void dragOnPage(Xy from, Xy to) {
    mouse(SWT.MouseDown, from.x(), from.y(), 0);
    mouse(SWT.MouseMove, to.x(), to.y(), SWT.BUTTON1);
    mouse(SWT.MouseUp, to.x(), to.y(), SWT.BUTTON1);
  }

  /** Opens the context menu at a point, and gives the item that a path of labels leads to. */
  MenuItem menu(double x, double y, String... path) {
    Control canvas = editor.diagram().canvas();
    Xy at = editor.diagram().toPage(x, y);
    Event event = new Event();
    event.x = canvas.toDisplay((int) at.x(), (int) at.y()).x;
    event.y = canvas.toDisplay((int) at.x(), (int) at.y()).y;
    canvas.notifyListeners(SWT.MenuDetect, event);
    Menu menu = canvas.getMenu();
    MenuItem item = null;
    for (String label : path) {
      menu.notifyListeners(SWT.Show, new Event());
      item =
          Arrays.stream(menu.getItems())
              .filter(each -> each.getText().replace("&", "").startsWith(label))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
    }
    return item;
  }

  void send(int type, double x, double y, int held) {
    Xy page = editor.diagram().toPage(x, y);
    mouse(type, page.x(), page.y(), held);
  }

  void click(double... coordinates) {
    for (int i = 0; i < coordinates.length; i += 2) {
      send(SWT.MouseDown, coordinates[i], coordinates[i + 1], 0);
      send(SWT.MouseUp, coordinates[i], coordinates[i + 1], SWT.BUTTON1);
      await(
          () ->
              editor.analysis().snapshot().navigation().orElseThrow().text().equals(editor.text()));
    }
  }

  void drag(double x, double y, double toX, double toY) {
    send(SWT.MouseDown, x, y, 0);
    send(SWT.MouseMove, (x + toX) / 2, (y + toY) / 2, SWT.BUTTON1);
    send(SWT.MouseMove, toX, toY, SWT.BUTTON1);
    send(SWT.MouseUp, toX, toY, SWT.BUTTON1);
  }
}
