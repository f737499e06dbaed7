package org.telaio.analysis.buckling.equation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A factor of a characteristic equation, written as two sides that can be drawn. */
public record TextbookForm(Side left, Side right) {
  /** Relative: how far beside a root the sides are compared. */
  private static final double BESIDE = 1e-6;

  /** At most this many terms stand in a fraction that is set equal to a restraint. */
  private static final int MOST_IN_FRACTION = 6;

  /** A fraction of two sums. */
  public record Side(Multinomial above, Multinomial below) {
    static Side of(Multinomial sum) {
      return new Side(sum, Multinomial.ONE);
    }

    private static Side of(Multinomial above, Multinomial below) {
      if (below.size() == 1 && below.variables().stream().noneMatch(Variable::isCircular)) {
        return of(above.over(below));
      }
      int sign = below.terms().values().stream().allMatch(factor -> factor.signum() < 0) ? -1 : 1;
      return new Side(above.times(sign), below.times(sign));
    }

    public double value(Alphabet alphabet, double root) {
      return alphabet.value(above, root) / alphabet.value(below, root);
    }
  }

  /** The first of the usual forms that loses none of these roots by what it divides by. */
  public static TextbookForm of(EquationFactor factor, List<Double> roots) {
    Alphabet alphabet = factor.alphabet();
    Multinomial whole = factor.sum();
    for (int k = 0; k < alphabet.angles().size(); k++) {
      whole = HalfAngles.restored(whole, k).primitive();
    }
    if (whole.size() == 1) {
      return new TextbookForm(
          Side.of(whole.times(whole.leadingFactor().signum())), Side.of(Multinomial.ZERO));
    }
    Multinomial tangents = whole;
    for (int k = 0; k < alphabet.angles().size(); k++) {
      tangents =
          HalfAngles.inTangents(
              tangents, Variable.Kind.SIN.of(k), Variable.Kind.COS.of(k), Variable.Kind.TAN.of(k));
      tangents =
          HalfAngles.inTangents(
              tangents,
              Variable.Kind.HALF_SIN.of(k),
              Variable.Kind.HALF_COS.of(k),
              Variable.Kind.HALF_TAN.of(k));
    }
    return Stream.of(
            isolated(tangents), forRestraint(tangents, alphabet), Optional.of(balanced(tangents)))
        .flatMap(Optional::stream)
        .filter(form -> roots.stream().allMatch(root -> form.crossesAt(root, alphabet)))
        .findFirst()
        .orElse(balanced(whole));
  }

  /** The sides must meet there, and not jump past each other at a pole. */
  private boolean crossesAt(double root, Alphabet alphabet) {
    DoubleUnaryOperator gap =
        share ->
            left.value(alphabet, root * (1 + share)) - right.value(alphabet, root * (1 + share));
    double near = gap.applyAsDouble(BESIDE / 100);
    return near * gap.applyAsDouble(-BESIDE / 100) < 0
        && Math.abs(near) < Math.abs(gap.applyAsDouble(BESIDE)) / 10;
  }

  /** tan x = f(x), x·tan x = a constant, or a power of x = a constant. */
  private static Optional<TextbookForm> isolated(Multinomial sum) {
    boolean circular = sum.variables().stream().anyMatch(Variable::isCircular);
    Predicate<Variable> leading = circular ? Variable::isCircular : Variable.ROOT::equals;
    Multinomial led = sum.where(term -> term.variables().stream().anyMatch(leading));
    Multinomial rest = led.minus(sum);
    Multinomial common = led.content(leading);
    Multinomial lead = common.over(Multinomial.of(common.leadingFactor()));
    Multinomial cofactor = led.over(lead);
    if (cofactor.variables().stream().anyMatch(leading)) {
      return Optional.empty();
    }
    if (cofactor.size() == 1 && rest.degree(Variable.ROOT) == 0) {
      Multinomial power = Variable.ROOT.pow(cofactor.degree(Variable.ROOT));
      return Optional.of(
          new TextbookForm(Side.of(lead.times(power)), Side.of(rest, cofactor.over(power))));
    }
    return Optional.of(new TextbookForm(Side.of(lead), Side.of(rest, cofactor)));
  }

  /** f(x) = the one restraint. */
  private static Optional<TextbookForm> forRestraint(Multinomial sum, Alphabet alphabet) {
    List<Variable> restraints =
        sum.variables().stream()
            .filter(own -> own.isRatio() && alphabet.proportion(own).meaning().restrains())
            .toList();
    if (restraints.size() != 1
        || sum.degree(restraints.get(0)) != 1
        || sum.size() > MOST_IN_FRACTION) {
      return Optional.empty();
    }
    Variable ratio = restraints.get(0);
    Multinomial below = sum.coefficient(ratio, 1);
    Multinomial scale = below.content(variable -> false);
    return Optional.of(
        new TextbookForm(
            Side.of(sum.coefficient(ratio, 0).times(-1), below.over(scale)),
            Side.of(ratio.alone().times(scale))));
  }

  /** Each term on the side where it is positive. */
  private static TextbookForm balanced(Multinomial sum) {
    Multinomial positive = sum.where(term -> term.leadingFactor().signum() > 0);
    Multinomial negative = positive.minus(sum);
    return positive.size() >= negative.size()
        ? new TextbookForm(Side.of(positive), Side.of(negative))
        : new TextbookForm(Side.of(negative), Side.of(positive));
  }
}
