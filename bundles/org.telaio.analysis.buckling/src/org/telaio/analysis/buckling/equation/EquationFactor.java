package org.telaio.analysis.buckling.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.roots.Bisection;

/** One factor of a characteristic equation, with its positive roots. */
public record EquationFactor(Multinomial sum, Alphabet alphabet) {
  /** Relative: how closely two methods must agree on a root. */
  public static final double AGREEMENT = 1e-7;

  private static final double LEAST_ROOT = 1e-6;

  /** The search's steps: in the fastest angle, and as a share of the way gone. */
  private static final double STEP = 0.04;

  private static final double GROWTH = 0.2;
  private static final int MOST_STEPS = 20_000;

  /** Relative: a root of sines and cosines alone is found to this. */
  private static final double ROUNDING = 1e-12;

  public static boolean agree(double one, double other) {
    return Math.abs(one - other) <= AGREEMENT * other;
  }

  /** The roots up to a bound, in order. Close ones are told apart where they are expected. */
  public List<Double> roots(double bound, List<Double> expected) {
    double fastest =
        alphabet.angles().stream().mapToDouble(own -> alphabet.value(own, 1)).max().orElse(1);
    double step = Math.max(STEP / fastest, bound / MOST_STEPS);
    double[] places =
        DoubleStream.concat(
                DoubleStream.iterate(
                    LEAST_ROOT, x -> x < bound, x -> x + Math.min(step, GROWTH * x)),
                Stream.concat(expected.stream(), Stream.of(bound))
                    .flatMapToDouble(x -> DoubleStream.of(x - AGREEMENT * x, x + AGREEMENT * x)))
            .sorted()
            .toArray();
    List<Double> roots = new ArrayList<>();
    double last = 0;
    double sign = 0;
    for (double x : places) {
      double own = Math.signum(alphabet.value(sum, x));
      if (own * sign < 0) {
        roots.add(Bisection.crossing(at -> alphabet.value(sum, at), last, x));
      }
      last = own == 0 ? last : x;
      sign = own == 0 ? sign : own;
    }
    return roots;
  }

  /** Whether it changes its sign at a place. */
  public boolean hasRoot(double x) {
    return alphabet.value(sum, x - AGREEMENT * x) * alphabet.value(sum, x + AGREEMENT * x) < 0;
  }

  public boolean isAlgebraic() {
    return sum.variables().stream().noneMatch(Variable::isCircular);
  }

  /** Whether it holds nothing but the sine and cosine of one angle, so that its roots repeat. */
  public boolean isPeriodic() {
    List<Variable> variables = sum.variables();
    return variables.stream()
        .allMatch(own -> own.isCircular() && own.index() == variables.get(0).index());
  }

  /** The formula for the square of a root, given the ratios in a field of closed forms. */
  public Optional<Scalar> square(double located, Field field, Function<Variable, Scalar> ratios) {
    if (!isAlgebraic() && !isPeriodic()) {
      return Optional.empty();
    }
    double x =
        Bisection.crossing(
            at -> alphabet.value(sum, at),
            located - AGREEMENT * located,
            located + AGREEMENT * located);
    if (isPeriodic()) {
      Multinomial angle = alphabet.angles().get(sum.variables().get(0).index());
      Scalar multiple = alphabet.value(angle, field.one(), ratios);
      return Alphabet.fraction(alphabet.value(angle, x) / Math.PI, ROUNDING)
          .map(turns -> field.pi().times(field.of(turns)).over(multiple).pow(2).simplified());
    }
    if (sum.monomials().stream().anyMatch(term -> term.degree(Variable.ROOT) % 2 != 0)) {
      return Optional.empty();
    }
    Multinomial inSquare =
        sum.mapped(term -> term.times(Variable.ROOT.pow(-term.degree(Variable.ROOT) / 2)));
    return Optional.of(field.root(square -> alphabet.value(inSquare, square, ratios), x * x))
        .filter(root -> root instanceof Exact exact && exact.isKnown());
  }
}
