package org.telaio.mechanics.checks;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** Lists of names inside messages. */
public final class Wording {
  private static final int MOST_NAMED = 8;

  private Wording() {}

  /** "A, B and C", cut short with a count when long. */
  public static String list(List<String> names, String conjunction) {
    if (names.size() <= 1) {
      return String.join("", names);
    }
    boolean cut = names.size() > MOST_NAMED + 1;
    int shown = cut ? MOST_NAMED : names.size() - 1;
    return String.join(", ", names.subList(0, shown))
        + " "
        + conjunction
        + " "
        + (cut ? names.size() - shown + " more" : names.get(shown));
  }

  /** "node A" or "nodes A and B"; empty for no names. */
  public static Optional<String> some(String noun, List<String> names) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(noun + (names.size() > 1 ? "s " : " ") + list(names, "and"));
  }

  public static String offMember(double position, String member, double length) {
    Printer printer = Printer.SYNTAX.withDigits(12);
    return "The position "
        + printer.print(new Expr.Decimal(position))
        + " is off member "
        + member
        + ", whose length is "
        + printer.print(new Expr.Decimal(length))
        + ". Give a distance from its start, between 0 and length("
        + member
        + ").";
  }

  /** " Did you mean X?" for the known name closest to a wrong one, if any is close. */
  public static String suggestion(String wrong, Collection<String> known) {
    return closest(wrong, known).map(name -> " Did you mean " + name + "?").orElse("");
  }

  public static Optional<String> closest(String wrong, Collection<String> known) {
    String folded = wrong.toLowerCase(Locale.ROOT);
    int reach = wrong.length() < 2 ? 0 : wrong.length() < 6 ? 1 : 2;
    ToIntFunction<String> distance = name -> distance(folded, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(
            name ->
                Math.abs(name.length() - wrong.length()) <= reach
                    && distance.applyAsInt(name) <= reach)
        .min(Comparator.comparingInt(distance));
  }

  /** The fewest insertions, deletions, changes and swaps of letters between two words. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        d[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                    d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
