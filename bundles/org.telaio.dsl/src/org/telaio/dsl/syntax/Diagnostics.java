package org.telaio.dsl.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** What stands for the problems beyond those that anyone would read. */
public final class Diagnostics {
  private static final String NOT_SHOWN = "more-problems";

  private Diagnostics() {}

  /** At most so many problems, the gravest first, and one note that counts all the others. */
  public static List<Diagnostic> cutShort(List<Diagnostic> all, int most) {
    List<Diagnostic> problems =
        all.stream().filter(each -> !each.code().equals(NOT_SHOWN)).toList();
    if (problems.size() <= most) {
      return all;
    }
    int counted =
        all.stream()
            .filter(each -> each.code().equals(NOT_SHOWN))
            .mapToInt(note -> Integer.parseInt(note.message().split(" ")[0]))
            .sum();
    return Stream.concat(
            problems.stream().sorted(Comparator.comparing(Diagnostic::severity)).limit(most),
            Stream.of(notShown(counted + problems.size() - most)))
        .toList();
  }

  public static boolean isCount(Diagnostic diagnostic) {
    return diagnostic.code().equals(NOT_SHOWN);
  }

  public static Diagnostic notShown(int count) {
    return Diagnostic.note(
        NOT_SHOWN,
        count + (count == 1 ? " more problem is" : " more problems are") + " not shown.",
        Source.NONE);
  }
}
