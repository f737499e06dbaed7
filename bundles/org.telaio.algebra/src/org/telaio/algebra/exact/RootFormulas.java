package org.telaio.algebra.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;

/** Solves for a located zero, if its factor is linear, quadratic or a symmetric quartic. */
final class RootFormulas {
  private RootFormulas() {}

  static Optional<Scalar> solve(Exact equation, Exact unknown) {
    ExactField field = equation.field();
    Atoms atoms = field.atoms();
    int variable = unknown.top().asVariable();
    if (equation.isZero() || !equation.isKnown()) {
      return Optional.empty();
    }
    return field.factoriser().factors(equation.top()).keySet().stream()
        .filter(
            factor ->
                factor.degree(variable) > 0
                    && factor.variables().noneMatch(i -> hides(atoms, i, variable)))
        .flatMap(factor -> roots(field, factor, variable).stream())
        .filter(
            root ->
                Math.abs(root.doubleValue() - unknown.doubleValue())
                    <= 1e-5 * Math.abs(unknown.doubleValue()) + 1e-14)
        .min(
            Comparator.comparingDouble(
                root -> Math.abs(root.doubleValue() - unknown.doubleValue())));
  }

  /** Whether the unknown stands inside an atom, under a root or a sine. */
  private static boolean hides(Atoms atoms, int atom, int variable) {
    Stream<Polynomial> inside =
        Stream.concat(
            atoms.get(atom).square().stream(),
            atoms.get(atom).argument().stream().flatMap(Exact::polynomials));
    return inside
        .flatMapToInt(Polynomial::variables)
        .anyMatch(i -> i == variable || hides(atoms, i, variable));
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
