package org.telaio.analysis.buckling.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;

/**
 * Splits a determinant into the factors that can vanish.
 *
 * <p>Since sin² + cos² = 1, a sum of sines and cosines has many spellings and no unique factors.
 * Made homogeneous in the sine and cosine of each half angle, it has one spelling, and factors as
 * any polynomial does. The pairs that a textbook leaves together, sin x and cos x, are joined
 * again.
 */
public final class Factoring {
  private Factoring() {}

  /** The factors are homogeneous in the half angles. */
  public static List<EquationFactor> of(Multinomial determinant, Alphabet alphabet) {
    Multinomial whole = determinant;
    for (int angle = 0; angle < alphabet.angles().size(); angle++) {
      whole = HalfAngles.halved(whole, angle);
    }
    List<Multinomial> factors = new ArrayList<>(irreducible(whole.primitive()));
    for (int angle = 0; angle < alphabet.angles().size(); angle++) {
      Multinomial sin = Variable.Kind.HALF_SIN.of(angle).alone();
      Multinomial cos = Variable.Kind.HALF_COS.of(angle).alone();
      Multinomial unity = sin.pow(2).plus(cos.pow(2));
      factors.removeIf(factor -> alike(factor, unity));
      join(factors, sin, cos);
      join(factors, cos.plus(sin), cos.minus(sin));
    }
    return factors.stream()
        .filter(factor -> !factor.variables().stream().allMatch(Variable::isRatio))
        .map(factor -> new EquationFactor(factor, alphabet))
        .toList();
  }

  private static boolean alike(Multinomial one, Multinomial other) {
    return one.equals(other) || one.plus(other).isZero();
  }

  private static void join(List<Multinomial> factors, Multinomial one, Multinomial other) {
    Predicate<Multinomial> either = factor -> alike(factor, one) || alike(factor, other);
    if (factors.stream().filter(either).count() == 2) {
      factors.removeIf(either);
      factors.add(one.times(other));
    }
  }

  /** Closed forms do the factoring, in a field of their own where each variable is a param. */
  private static List<Multinomial> irreducible(Multinomial whole) {
    if (whole.isZero()) {
      return List.of();
    }
    ExactField field = new ExactField(Map.of());
    List<Variable> variables = whole.variables();
    Scalar form =
        whole.value(
            field,
            variable -> {
              int index = variables.indexOf(variable);
              return field.parameter(
                  "v" + index, Precise.FIELD.approximately(Math.log(index + 2.5)));
            });
    return ((Exact) form)
        .vanishingFactors().stream()
            .map(factor -> expanded(factor.toExpr(), variables).primitive())
            .toList();
  }

  private static Multinomial expanded(Expr e, List<Variable> variables) {
    if (e instanceof Expr.Constant constant) {
      return Multinomial.of(constant.value());
    } else if (e instanceof Expr.Name name) {
      return variables.get(Integer.parseInt(name.name().substring(1))).alone();
    }
    List<Multinomial> parts = e.children().stream().map(part -> expanded(part, variables)).toList();
    if (e instanceof Expr.Negation) {
      return parts.get(0).times(-1);
    } else if (e instanceof Expr.Power) {
      return parts.get(0).pow(parts.get(1).leadingFactor().numerator().intValueExact());
    } else if (e instanceof Expr.Quotient) {
      return parts.get(0).over(parts.get(1));
    }
    return parts.stream()
        .reduce(e instanceof Expr.Sum ? Multinomial::plus : Multinomial::times)
        .orElseThrow();
  }
}
