package org.telaio.ui.look;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.actions.ActionFactory;

/** What the editor and the views all need of SWT. */
public final class Controls {
  private Controls() {}

  public static ToolItem tool(
      ToolBar bar, int style, String text, String tip, Consumer<ToolItem> pressed) {
    ToolItem item = new ToolItem(bar, style);
    // GTK sets the words of neighbouring tools too close to tell apart.
    item.setText(" " + text + " ");
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> pressed.accept(item));
    return item;
  }

  /** Fills a drop-down list, without disturbing it if nothing has changed. */
  public static void fill(Combo combo, List<String> items, int chosen) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(chosen);
    combo.setEnabled(items.size() > 1);
  }

  public static void copy(String text) {
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /** Makes Edit > Copy, and its key, do this in a view. */
  public static void onCopy(IViewPart view, Runnable copy) {
    view.getViewSite()
        .getActionBars()
        .setGlobalActionHandler(ActionFactory.COPY.getId(), action("Copy", copy));
  }

  /** Threads that do not keep the process alive. */
  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public static IAction action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** The clipboard's text, which may be empty. */
  public static String pasted() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }
}
