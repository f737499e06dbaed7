package org.telaio.ui.study;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.telaio.ui.look.Controls;

/** The fields of a {@link Question}, which read as a sentence. */
final class QuestionBar {
  private final Composite bar;
  private final Combo quantity;
  private final Combo param;
  private final Text from;
  private final Text to;
  private Question shown = Question.OPEN;

  /** Tells of each question that the user has finished typing or choosing. */
  QuestionBar(Composite parent, Consumer<Question> asked) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(9).margins(6, 2).spacing(6, 0).applyTo(bar);
    label("Plot");
    quantity = new Combo(bar, SWT.DROP_DOWN);
    quantity.setToolTipText("Choose a quantity, or type any expression, such as M(AB, L/2)");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(140, SWT.DEFAULT)
        .applyTo(quantity);
    label("against");
    param = new Combo(bar, SWT.READ_ONLY);
    from = end("from");
    to = end("to");
    Listener commit =
        event -> {
          Question typed =
              new Question(quantity.getText(), shown.param(), from.getText(), to.getText());
          if (!typed.equals(shown)) {
            shown = typed;
            asked.accept(typed);
          }
        };
    for (Control field : List.of(quantity, from, to)) {
      field.addListener(SWT.DefaultSelection, commit);
      field.addListener(SWT.FocusOut, commit);
    }
    quantity.addListener(SWT.Selection, commit);
    param.addListener(SWT.Selection, event -> asked.accept(shown.against(param.getText())));
  }

  private void label(String words) {
    new Label(bar, SWT.NONE).setText(words);
  }

  private Text end(String word) {
    label(word);
    Text field = new Text(bar, SWT.BORDER);
    field.setToolTipText(
        "A number or an expression, such as 30° or L/2. Empty it for the default.");
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(field);
    return field;
  }

  /** It has room for one more control, at its end. */
  Composite control() {
    return bar;
  }

  void offer(List<String> quantities, List<String> params) {
    if (!List.of(quantity.getItems()).equals(quantities)) {
      String typed = quantity.getText();
      quantity.setItems(quantities.toArray(String[]::new));
      quantity.setText(typed);
    }
    Controls.fill(param, params, params.indexOf(shown.param()));
  }

  /** Leaves alone what has not changed, so that it does not undo what is being typed. */
  void show(Question question) {
    if (!question.quantity().equals(shown.quantity())) {
      quantity.setText(question.quantity());
    }
    if (!question.from().equals(shown.from())) {
      from.setText(question.from());
    }
    if (!question.to().equals(shown.to())) {
      to.setText(question.to());
    }
    shown = question;
    param.select(param.indexOf(question.param()));
  }

  void setFocus() {
    quantity.setFocus();
  }
}
