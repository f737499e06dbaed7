package org.telaio.algebra.print;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name as it is typeset: {@code alpha} is α, {@code EI2} is EI₂, {@code q_w'} is q′ with w below.
 */
record Symbol(String stem, String subscript, int primes) {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final Pattern PARTS = Pattern.compile("(.+?)(?:_([^']+)|(\\d+))?('*)");
  private static final Pattern INCREMENT = Pattern.compile("Delta(\\p{L})");

  static Symbol of(String name) {
    Matcher parts = PARTS.matcher(name.equals("GAs") ? "GA_s" : name);
    if (!parts.matches()) {
      return new Symbol(name, "", 0);
    }
    String subscript =
        parts.group(2) != null ? parts.group(2) : parts.group(3) != null ? parts.group(3) : "";
    return new Symbol(
        greek(
            INCREMENT
                .matcher(parts.group(1))
                .replaceFirst(
                    m -> m.end() == parts.group(1).length() && m.start() == 0 ? "Δ$1" : "$0")),
        greek(subscript),
        parts.group(4).length());
  }

  /** A quantity such as {@code Rx} or {@code uy} has its second letter below. */
  static Symbol ofFunction(String name) {
    return name.length() == 2 && Character.isLowerCase(name.charAt(1))
        ? new Symbol(name.substring(0, 1), name.substring(1), 0)
        : of(name);
  }

  /** Whether a function is set upright, as sin and max are. */
  static boolean isOperatorName(String name) {
    return name.length() > 2 || name.equals("ln") || name.equals("if");
  }

  private static String greek(String word) {
    int index = GREEK_NAMES.indexOf(word);
    return index < 0 ? word : GREEK_LETTERS.substring(index, index + 1);
  }

  static Optional<String> greekName(int letter) {
    int index = GREEK_LETTERS.indexOf(letter);
    return index < 0 ? Optional.empty() : Optional.of(GREEK_NAMES.get(index));
  }

  boolean isLetter() {
    return stem.codePointCount(0, stem.length()) == 1;
  }
}
