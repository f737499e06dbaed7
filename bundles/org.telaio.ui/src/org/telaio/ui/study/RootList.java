package org.telaio.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Ink;
import org.telaio.study.Root;
import org.telaio.ui.look.Theme;

/** The values at which the quantity is zero, each a link, with their closed forms. */
final class RootList {
  private final StyledText text;
  private final List<StyleRange> styles = new ArrayList<>();

  /** Tells of the value that is clicked, in the param's own unit. */
  RootList(Composite parent, DoubleConsumer clicked) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    text.setMargins(8, 10, 6, 4);
    text.setLineSpacing(2);
    text.setBackground(Theme.color(Ink.PAPER));
    text.setForeground(Theme.color(Ink.NAME));
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          styles.stream()
              .filter(
                  style ->
                      event.button == 1
                          && style.start <= offset
                          && offset < style.start + style.length)
              .findFirst()
              .ifPresent(link -> clicked.accept((Double) link.data));
        });
  }

  Control control() {
    return text;
  }

  void show(Optional<Finding> finding, boolean complete) {
    StringBuilder words = new StringBuilder();
    styles.clear();
    finding.ifPresent(
        known -> {
          words.append(
              !known.roots().isEmpty()
                  ? "It is zero at"
                  : complete ? "It does not cross zero in this range." : "");
          for (Root root : known.roots()) {
            String place = known.place(root.value());
            styles.add(
                link(
                    words.append('\n').length(),
                    place.length(),
                    root.value() / known.unit().size()));
            words.append(place);
            root.formula()
                .ifPresent(formula -> words.append("\n= ").append(Printer.UNICODE.print(formula)));
          }
        });
    text.setText(words.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private static StyleRange link(int start, int length, double value) {
    StyleRange link = new StyleRange(start, length, Theme.color(Ink.N), null);
    link.underline = true;
    link.underlineStyle = SWT.UNDERLINE_LINK;
    link.data = value;
    return link;
  }
}
