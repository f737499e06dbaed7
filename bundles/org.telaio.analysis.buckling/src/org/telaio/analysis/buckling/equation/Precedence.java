package org.telaio.analysis.buckling.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;

/**
 * The conditions under which a root in closed form keeps its place among all the roots. As the
 * params change, it can lose that only by meeting a root of another factor.
 */
public final class Precedence {
  private final Alphabet alphabet;
  private final Field field;
  private final double located;
  private final Scalar square;

  /** Pairs of a lower and an upper value. */
  private final List<List<Scalar>> orders = new ArrayList<>();

  private Precedence(Alphabet alphabet, double located, Scalar square) {
    this.alphabet = alphabet;
    this.field = square.field();
    this.located = located;
    this.square = square;
  }

  /**
   * The square of a root, with its conditions noted in the field. Empty if it has no formula, or if
   * they have none.
   */
  public static Optional<Scalar> square(List<EquationFactor> factors, double located, Field field) {
    for (EquationFactor own : factors) {
      Alphabet alphabet = own.alphabet();
      Optional<Precedence> found =
          Optional.of(own)
              .filter(factor -> factor.hasRoot(located))
              .flatMap(f -> f.square(located, field, ratio -> alphabet.proportion(ratio).value()))
              .map(square -> new Precedence(alphabet, located, square));
      if (found.isPresent()
          && factors.stream().allMatch(other -> other == own || found.get().passes(other))) {
        found.get().orders.forEach(pair -> field.assumeOrdered(pair.get(0), pair.get(1)));
        return Optional.of(found.get().square);
      }
    }
    return Optional.empty();
  }

  private Scalar valueOf(Variable ratio) {
    return alphabet.proportion(ratio).value();
  }

  private static boolean varies(Scalar value) {
    return !((Exact) value).isConstant();
  }

  private boolean passes(EquationFactor other) {
    List<Variable> varying =
        alphabet.ratiosIn(other.sum()).stream().filter(ratio -> varies(valueOf(ratio))).toList();
    if (varying.isEmpty() && !varies(square)) {
      return true;
    } else if (other.isAlgebraic() || other.isPeriodic()) {
      return liesBetweenNeighbours(other);
    }
    boolean steadyAngles =
        other.sum().variables().stream()
            .filter(Variable::isCircular)
            .flatMap(circular -> alphabet.argument(circular).variables().stream())
            .noneMatch(varying::contains);
    boolean connected =
        varying.size() == 1 || varying.stream().allMatch(ratio -> other.sum().degree(ratio) == 1);
    return !varies(square) && steadyAngles && connected && keepsSigns(other.sum(), varying);
  }

  private boolean liesBetweenNeighbours(EquationFactor other) {
    List<Double> roots = other.roots(reach(other), List.of(located));
    if (other.isAlgebraic() && 2 * roots.size() != other.sum().degree(Variable.ROOT)) {
      return false;
    }
    int next =
        (int)
            roots.stream().filter(root -> root < located * (1 - EquationFactor.AGREEMENT)).count();
    for (int i = Math.max(0, next - 1); i <= next && i < roots.size(); i++) {
      Optional<Scalar> neighbour = other.square(roots.get(i), field, this::valueOf);
      // At a tie, the values do not tell which root is the first beside them.
      if (neighbour.isEmpty()
          || EquationFactor.agree(roots.get(i), located)
              && !neighbour.get().minus(square).isZero()) {
        return false;
      }
      orders.add(i < next ? List.of(neighbour.get(), square) : List.of(square, neighbour.get()));
    }
    return true;
  }

  /** Past a period of a periodic factor, or past Cauchy's bound on a polynomial's roots. */
  private double reach(EquationFactor other) {
    Multinomial sum = other.sum();
    if (other.isPeriodic()) {
      return located + 2 * Math.PI / alphabet.value(alphabet.argument(sum.variables().get(0)), 1);
    }
    int degree = sum.degree(Variable.ROOT);
    IntToDoubleFunction size = k -> Math.abs(alphabet.value(sum.coefficient(Variable.ROOT, k), 1));
    double greatest = IntStream.range(0, degree).mapToDouble(size).max().orElse(0);
    return Math.max(located, Math.sqrt(2 + 2 * greatest / size.applyAsDouble(degree)));
  }

  /**
   * The other factor must keep its sign at this root. Two of its roots could pass without changing
   * that, but not while its derivatives in the ratios keep theirs too (Thom's lemma).
   */
  private boolean keepsSigns(Multinomial sum, List<Variable> varying) {
    Scalar value = alphabet.value(sum, square.sqrt(), this::valueOf).simplified();
    if (value.isZero()) {
      return true;
    }
    orders.add(List.of(field.zero(), value.times(value.signum())));
    return value.signum() != 0
        && varying.stream().allMatch(ratio -> keepsSigns(sum.derivative(ratio), varying));
  }
}
