package org.telaio.study;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/**
 * Evenly spaced values of a param, from one end to the other. The ends are expressions without
 * names, so that each value is exact and a singular one is hit, not grazed.
 */
public record Variation(String param, Expr from, Expr to, int count) {
  private static final Pattern WRITTEN = Pattern.compile("([^=]+)=([^:]+):([^:]+):([^:]+)");

  /** Reads {@code p=a:b:n}, or throws a {@link Refusal}. */
  public static Variation parse(String written, ParametricStructure specimen) {
    Matcher parts = WRITTEN.matcher(written);
    if (!parts.matches()) {
      throw Refusal.badInput(
          "usage",
          "Give the param, its first and last values and how many there are, as in --vary L=2:6:5.",
          Source.NONE);
    }
    String count = parts.group(4).strip();
    if (!count.matches("0*[1-9]\\d*")) {
      throw Refusal.badInput(
          "not-an-integer",
          "The last part is the number of values, not the step. Give a whole number in digits, from 1 to "
              + Sweep.MOST_POINTS
              + ".",
          Source.NONE);
    }
    return of(
        specimen,
        parts.group(1).strip(),
        parts.group(2),
        parts.group(3),
        new BigInteger(count).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue());
  }

  /** Throws a {@link Refusal} for an unknown param, or an end that it cannot take. */
  public static Variation of(
      ParametricStructure specimen, String param, String from, String to, int count) {
    return new Variation(
        param, specimen.valueFor(param, from), specimen.valueFor(param, to), count);
  }

  public Variation withCount(int other) {
    return new Variation(param, from, to, other);
  }

  /** The value of that number, from 0. */
  Expr value(int index) {
    Expr share = new Expr.Constant(Rational.of(index, Math.max(1, count - 1)));
    return from.times(Expr.of(1).minus(share)).plus(to.times(share));
  }
}
