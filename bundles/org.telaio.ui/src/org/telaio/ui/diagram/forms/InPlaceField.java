package org.telaio.ui.diagram.forms;

import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Slot;
import org.telaio.ui.look.Theme;

/**
 * A field over the diagram. It has a window of its own, so that the text editor's keys leave it
 * alone.
 */
public final class InPlaceField {
  private InPlaceField() {}

  /** Enter offers the value, and the field stays open until that is taken. */
  public static void open(Control canvas, Xy at, Slot slot, Predicate<String> taken) {
    Shell shell = new Shell(canvas.getShell(), SWT.NO_TRIM);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(shell);
    new Label(shell, SWT.NONE).setText(slot.key());
    Text field = new Text(shell, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .hint(Math.max(70, 10 * slot.value().length()), SWT.DEFAULT)
        .applyTo(field);
    field.setText(slot.value());
    field.selectAll();
    field.addListener(
        SWT.DefaultSelection,
        event -> {
          if (taken.test(field.getText().strip())) {
            shell.close();
          } else {
            field.setForeground(Theme.color(Ink.M));
          }
        });
    shell.addListener(SWT.Deactivate, event -> shell.getDisplay().asyncExec(shell::dispose));
    shell.pack();
    shell.setLocation(
        canvas.toDisplay(
            (int) at.x() - shell.getSize().x / 2, (int) at.y() - shell.getSize().y / 2));
    shell.open();
    field.setFocus();
  }
}
