package org.telaio.analysis.worksheet;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.frame.Frame;

/** Chooses a page's own symbols, so that none is one that the file uses. */
public final class Letters {
  private Letters() {}

  /**
   * The first letter that no param or let has, alone or under a subscript, in either spelling of a
   * Greek one. If all are taken, the last gets a tilde.
   */
  public static String free(Frame frame, String... letters) {
    Set<String> stems =
        frame.values().stream().map(value -> stem(value.name())).collect(Collectors.toSet());
    return Stream.of(letters)
        .filter(letter -> !stems.contains(stem(letter)))
        .findFirst()
        .orElse(stem(letters[letters.length - 1]) + "\u0303");
  }

  private static String stem(String name) {
    return Printer.UNICODE.print(Expr.name(name.replaceFirst("(?<=.)(_.*|\\d+)?'*$", "")));
  }
}
