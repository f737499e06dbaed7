package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.telaio.algebra.Rational;

/** Recognises a quadratic that is never negative, such as a squared distance multiplied out. */
final class SumOfSquares {
  private SumOfSquares() {}

  static boolean is(Polynomial polynomial) {
    int[] variables = polynomial.variables().toArray();
    // The last row and column stand for the constant 1.
    int size = variables.length + 1;
    Rational[][] form = new Rational[size][size];
    Arrays.stream(form).forEach(row -> Arrays.fill(row, Rational.ZERO));
    for (Polynomial.Term term : polynomial.terms()) {
      if (Arrays.stream(term.powers()).sum() > 2) {
        return false;
      }
      int[] places =
          IntStream.concat(
                  IntStream.range(0, variables.length)
                      .flatMap(i -> IntStream.range(0, term.power(variables[i])).map(k -> i)),
                  IntStream.of(size - 1, size - 1))
              .toArray();
      form[places[0]][places[1]] =
          Rational.of(term.coefficient(), places[0] == places[1] ? BigInteger.ONE : BigInteger.TWO);
    }
    return completesSquares(form);
  }

  /** Takes the upper triangle of a symmetric matrix, and uses it up. */
  private static boolean completesSquares(Rational[][] form) {
    for (int k = 0; k < form.length; k++) {
      if (form[k][k].signum() <= 0) {
        if (Arrays.stream(form[k], k, form.length).anyMatch(entry -> entry.signum() != 0)) {
          return false;
        }
        continue;
      }
      for (int i = k + 1; i < form.length; i++) {
        for (int j = i; j < form.length; j++) {
          form[i][j] = form[i][j].plus(form[k][i].times(form[k][j]).over(form[k][k]).negate());
        }
      }
    }
    return true;
  }
}
