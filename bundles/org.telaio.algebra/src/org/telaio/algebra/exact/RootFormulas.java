package org.telaio.algebra.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Identities;
import org.telaio.algebra.Scalar;

/**
 * Solves for a located zero, if its factor is linear, quadratic or a symmetric quartic, or linear
 * in the sine and cosine of a multiple of the unknown.
 */
final class RootFormulas {
  private RootFormulas() {}

  static Optional<Scalar> solve(Exact equation, Exact unknown, double located) {
    ExactField field = equation.field();
    Atoms atoms = field.atoms();
    int variable = unknown.top().asVariable();
    if (equation.isZero() || !equation.isKnown()) {
      return Optional.empty();
    }
    return field.factoriser().factors(equation.top()).keySet().stream()
        .flatMap(
            factor -> {
              int[] hiding = factor.variables().filter(i -> atoms.hides(i, variable)).toArray();
              if (factor.degree(variable) > 0) {
                return hiding.length == 0
                    ? roots(field, factor, variable).stream()
                    : Stream.empty();
              }
              return hiding.length == 0
                  ? Stream.empty()
                  : angles(factor, hiding, unknown, located).stream();
            })
        .filter(root -> Math.abs(root.doubleValue() - located) <= 1e-5 * Math.abs(located) + 1e-14)
        .min(Comparator.comparingDouble(root -> Math.abs(root.doubleValue() - located)));
  }

  /** Solves a·cos θ + b·sin θ + c = 0, in the period where the zero was located. */
  private static List<Scalar> angles(
      Polynomial factor, int[] hiding, Exact unknown, double located) {
    ExactField field = unknown.field();
    Atoms atoms = field.atoms();
    int sine = atoms.get(hiding[0]).kind() == Atom.Kind.COSINE ? hiding[0] - 1 : hiding[0];
    if (atoms.get(sine).kind() != Atom.Kind.SINE
        || Arrays.stream(hiding).anyMatch(i -> i != sine && i != sine + 1)
        || factor.terms().stream().anyMatch(term -> term.power(sine) + term.power(sine + 1) > 1)) {
      return List.of();
    }
    int variable = unknown.top().asVariable();
    Exact rate = atoms.get(sine).argument().orElseThrow().over(unknown);
    if (rate.polynomials()
        .flatMapToInt(Polynomial::variables)
        .anyMatch(i -> i == variable || atoms.hides(i, variable))) {
      return List.of();
    }
    Scalar a = field.of(factor.coefficient(sine + 1, 1));
    Scalar b = field.of(factor.coefficient(sine, 1));
    Scalar c = field.of(factor.coefficient(sine, 0).coefficient(sine + 1, 0));
    Scalar period = field.pi().times(c.isZero() ? 1 : 2);
    List<Scalar> angles = new ArrayList<>();
    if (c.isZero()) {
      angles.add(Identities.angle(b, a.negate()));
    } else if (a.pow(2).plus(b.pow(2)).compareTo(c.pow(2)) >= 0) {
      Scalar spread = c.negate().over(a.pow(2).plus(b.pow(2)).sqrt()).apply(Elementary.ACOS);
      angles.add(Identities.angle(a, b).plus(spread));
      angles.add(Identities.angle(a, b).minus(spread));
    }
    double target = rate.doubleValue() * located;
    return angles.stream()
        .map(
            angle ->
                angle
                    .plus(
                        period.times(
                            Math.round((target - angle.doubleValue()) / period.doubleValue())))
                    .over(rate))
        .toList();
  }

  private static List<Scalar> roots(ExactField field, Polynomial factor, int variable) {
    int degree = factor.degree(variable);
    Scalar[] c = new Scalar[degree + 1];
    Arrays.setAll(c, i -> field.of(factor.coefficient(variable, i)));
    if (c[degree].signum() == 0) {
      throw ExactField.specialCase();
    }
    Scalar centre = c[degree - 1].over(c[degree]).over(-degree);
    for (int i = 0; i < degree; i++) {
      for (int j = degree - 1; j >= i; j--) {
        c[j] = c[j].plus(c[j + 1].times(centre));
      }
    }
    if (degree == 1) {
      return List.of(centre);
    }
    if (degree == 2) {
      return around(centre, c[0].over(c[2]).negate());
    }
    if (degree != 4 || !c[1].isZero()) {
      return List.of();
    }
    Scalar mean = c[2].over(c[4]).over(-2);
    return around(mean, mean.pow(2).minus(c[0].over(c[4]))).stream()
        .flatMap(square -> around(centre, square).stream())
        .toList();
  }

  private static List<Scalar> around(Scalar centre, Scalar square) {
    return square.signum() < 0
        ? List.of()
        : List.of(centre.minus(square.sqrt()), centre.plus(square.sqrt()));
  }
}
