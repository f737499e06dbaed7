package org.telaio.ui.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Ink;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.load.Loader;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Theme;

/** One param's field and slider. A whole drag of the slider is one step of the undo stack. */
final class ParameterRow {
  private static final int STEPS = 100;

  private final String name;
  private final StructureEditor editor;
  private final Text field;
  private final Scale slider;
  private final Label complaint;
  private String shown = "";

  /** The slider runs from zero to this round number, which keeps the param's sign. */
  private double end;

  private boolean dragging;

  ParameterRow(Composite parent, String name, StructureEditor editor) {
    this.name = name;
    this.editor = editor;
    Label label = new Label(parent, SWT.NONE);
    label.setText(Printer.UNICODE.print(Expr.name(name)));
    field = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(field);
    complaint = new Label(parent, SWT.WRAP);
    complaint.setForeground(Theme.color(Ink.M));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(40, SWT.DEFAULT)
        .exclude(true)
        .applyTo(complaint);
    slider = new Scale(parent, SWT.HORIZONTAL);
    slider.setMaximum(STEPS);
    GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(slider);

    field.addListener(SWT.DefaultSelection, event -> commit());
    field.addListener(SWT.FocusOut, event -> commit());
    slider.addListener(
        SWT.Selection,
        event ->
            current().ifPresent(param -> apply(param.set(end * slider.getSelection() / STEPS))));
    slider.addListener(SWT.MouseDown, event -> setDragging(true));
    slider.addListener(SWT.MouseUp, event -> setDragging(false));
    slider.addListener(SWT.FocusOut, event -> setDragging(false));
  }

  private void setDragging(boolean now) {
    if (now != dragging && editor.sourceViewer() != null) {
      dragging = now;
      editor.commands().group(now);
    }
  }

  private Optional<Param> current() {
    return Param.of(editor.document().get()).stream()
        .filter(param -> param.name().equals(name))
        .findFirst();
  }

  private void apply(Edit edit) {
    editor.commands().apply(List.of(edit));

    current().ifPresent(this::show);
  }

  /** A value that would break the text is refused here, with the reason. */
  private void commit() {
    String typed = field.getText().strip();
    if (typed.equals(shown) || editor.document() == null) {
      complain("");
      return;
    }
    Optional<String> reason =
        Loader.load(editor.document().get(), LiveAnalysis.catalogue(), Map.of(name, typed))
            .diagnostics()
            .stream()
            .filter(each -> each.isError())
            .map(each -> each.message())
            .findFirst();
    complain(reason.orElse(""));
    if (reason.isEmpty()) {
      current().ifPresent(param -> apply(param.set(typed)));
    }
  }

  private void complain(String reason) {
    if (!reason.equals(complaint.getText())) {
      complaint.setText(reason);
      complaint.setVisible(!reason.isEmpty());
      ((GridData) complaint.getLayoutData()).exclude = reason.isEmpty();
      complaint.getParent().layout();
    }
  }

  void show(Param param) {
    String expression = param.expression().isEmpty() ? "1" : param.expression();
    if (expression.equals(shown)) {
      return;
    }
    shown = expression;
    field.setText(expression);
    complain("");
    slider.setEnabled(param.number().isPresent());
    param
        .number()
        .ifPresent(
            value -> {
              double share = value / end;
              boolean slid = slider.getSelection() == Math.round(STEPS * share) && end != 0;
              if (!dragging && !slid) {
                end = value == 0 ? 1 : Math.signum(value) * roundedUp(2 * Math.abs(value));
                slider.setSelection((int) Math.round(STEPS * value / end));
              }
            });
  }

  private static double roundedUp(double size) {
    double decade = Math.pow(10, Math.floor(Math.log10(size)));
    return decade
        * DoubleStream.of(1, 2, 5, 10)
            .filter(multiple -> multiple * decade >= size)
            .findFirst()
            .orElse(10);
  }
}
