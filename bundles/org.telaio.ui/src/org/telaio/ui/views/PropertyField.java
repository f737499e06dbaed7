package org.telaio.ui.views;

import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.telaio.drawing.Ink;
import org.telaio.dsl.edit.Slot;
import org.telaio.ui.look.Theme;

/** One attribute's label and field. A value that is refused stays in it, in red, until Esc. */
final class PropertyField {
  /** Stands for the values of several statements that differ. */
  static final String VARIOUS = "(various)";

  /** What an empty field shows: the form of its value, or what leaving it out means. */
  private static final Map<String, String> FORMS =
      Map.of(
          "from",
          "a to b",
          "through",
          "(x, y)",
          "section",
          "rigid",
          "angle",
          "0°",
          "stiffness",
          "0");

  private final Control control;
  private final Predicate<String> taken;
  private String shown = "";
  private boolean filled;

  PropertyField(Composite parent, Slot slot, Predicate<String> taken, Runnable reverted) {
    this.taken = taken;
    new Label(parent, SWT.NONE).setText(slot.key());
    if (slot.choices().isEmpty()) {
      control = new Text(parent, SWT.BORDER);
      control.addListener(SWT.DefaultSelection, event -> commit());
      control.addListener(SWT.FocusOut, event -> commit());
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.keyCode == SWT.ESC) {
              fill();
              reverted.run();
            }
          });
    } else {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.setItems(slot.choices().toArray(String[]::new));
      combo.addListener(SWT.Selection, event -> commit());
      control = combo;
    }
    control.setToolTipText(slot.key());
    GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(control);
  }

  private void commit() {
    String typed =
        (control instanceof Text field ? field.getText() : ((Combo) control).getText()).strip();
    if (!typed.equals(shown) && !(typed.isEmpty() && shown.equals(VARIOUS))) {
      boolean good = taken.test(typed);
      control.setForeground(good ? null : Theme.color(Ink.M));
      shown = good ? typed : shown;
    }
  }

  void show(String value) {
    if (!value.equals(shown) || !filled) {
      filled = true;
      shown = value;
      fill();
    }
  }

  private void fill() {
    control.setForeground(null);
    if (control instanceof Text field) {
      field.setMessage(
          shown.equals(VARIOUS) ? VARIOUS : FORMS.getOrDefault(field.getToolTipText(), ""));
      field.setText(shown.equals(VARIOUS) ? "" : shown);
    } else if (control instanceof Combo combo) {
      combo.deselectAll();
      combo.select(combo.indexOf(shown));
    }
  }
}
