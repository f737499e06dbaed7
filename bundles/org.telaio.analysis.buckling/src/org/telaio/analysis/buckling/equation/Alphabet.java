package org.telaio.analysis.buckling.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/**
 * What the letters of an equation stand for: the structure's ratios, and the angles αl of its
 * compressed members as multiples of the unknown. Equal things get one letter, which is what lets a
 * symmetric structure's equation factor.
 */
public final class Alphabet {
  /** Relative: numbers that differ by less are the same. */
  private static final double SAME = 1e-10;

  /** A fraction with no greater term is written out, and gets no letter. */
  private static final int SIMPLE = 12;

  /** What a ratio compares with the member of reference. */
  public enum Meaning {
    COIL,
    SPRING,
    /** EI/l of a member with no axial force. */
    BEAM,
    /** EI/l of a compressed one. */
    STIFFNESS,
    LENGTH,
    FORCE,
    /** α. */
    WAVE,
    /** A deformation for a unit of a coordinate. */
    LEVER;

    /** A restraint always keeps its letter, so that the page can vary it. */
    public boolean restrains() {
      return compareTo(BEAM) <= 0;
    }
  }

  /** A pure number, and the part that it first came from. */
  public record Proportion(Scalar value, Meaning meaning, String owner) {}

  private final List<Proportion> ratios = new ArrayList<>();
  private final List<Multinomial> angles = new ArrayList<>();

  /** Identically in closed forms, and to rounding in numbers. */
  public static boolean same(Scalar one, Scalar other) {
    return one.field().isExact()
        ? one.minus(other).isZero()
        : Math.abs(one.doubleValue() - other.doubleValue()) <= SAME * Math.abs(one.doubleValue());
  }

  /** The fraction with a small denominator that a number is. */
  public static Optional<Rational> fraction(double value, double tolerance) {
    return IntStream.rangeClosed(1, SIMPLE)
        .mapToObj(below -> Rational.of(Math.round(value * below), below))
        .filter(near -> Math.abs(near.doubleValue() - value) <= tolerance * Math.abs(value))
        .findFirst();
  }

  /** A simple fraction as it is, and anything else as a letter. */
  public Multinomial ratio(Scalar value, Meaning meaning, String owner) {
    if (value.isZero()) {
      return Multinomial.ZERO;
    } else if (value.signum() < 0) {
      return ratio(value.negate(), meaning, owner).times(-1);
    }
    Optional<Rational> simple =
        fraction(value.doubleValue(), SAME)
            .filter(near -> near.numerator().doubleValue() <= SIMPLE)
            .filter(near -> !meaning.restrains() && same(value, value.field().of(near)));
    if (simple.isPresent()) {
      return Multinomial.of(simple.get());
    }
    int index = 0;
    while (index < ratios.size()
        && !(ratios.get(index).meaning == meaning && same(ratios.get(index).value, value))) {
      index++;
    }
    if (index == ratios.size()) {
      ratios.add(new Proportion(value.simplified(), meaning, owner));
    }
    return Variable.Kind.RATIO.of(index).alone();
  }

  /** The index of the angle that is this multiple of the unknown. */
  public int angle(Multinomial multiple) {
    Multinomial angle = multiple.times(Variable.ROOT.alone());
    if (!angles.contains(angle)) {
      angles.add(angle);
    }
    return angles.indexOf(angle);
  }

  public List<Multinomial> angles() {
    return angles;
  }

  /** What a sine, cosine or tangent is taken of. */
  public Multinomial argument(Variable circular) {
    Multinomial angle = angles.get(circular.index());
    return circular.isOfHalfAngle() ? angle.half() : angle;
  }

  public List<Variable> ratios() {
    return IntStream.range(0, ratios.size()).mapToObj(Variable.Kind.RATIO::of).toList();
  }

  public Proportion proportion(Variable ratio) {
    return ratios.get(ratio.index());
  }

  /** The ratios in a sum, those inside its angles included. */
  public List<Variable> ratiosIn(Multinomial sum) {
    return sum.variables().stream()
        .flatMap(own -> own.isCircular() ? argument(own).variables().stream() : Stream.of(own))
        .filter(Variable::isRatio)
        .distinct()
        .toList();
  }

  private static Elementary function(Variable circular) {
    return switch (circular.kind()) {
      case SIN, HALF_SIN -> Elementary.SIN;
      case COS, HALF_COS -> Elementary.COS;
      default -> Elementary.TAN;
    };
  }

  public static String spelling(Variable circular) {
    return function(circular).spelling();
  }

  /** A sum's value in doubles, for a value of the unknown. */
  public double value(Multinomial sum, double root) {
    Map<Variable, Double> known = new HashMap<>();
    return sum.value(variable -> known.computeIfAbsent(variable, own -> value(own, root)));
  }

  private double value(Variable variable, double root) {
    if (variable.isCircular()) {
      return function(variable).applyTo(value(argument(variable), root));
    }
    return variable.isRatio() ? proportion(variable).value.doubleValue() : root;
  }

  /** The same in the field of the unknown, with the ratios given in it. */
  public Scalar value(Multinomial sum, Scalar root, Function<Variable, Scalar> ratioValues) {
    return sum.value(
        root.field(),
        variable ->
            variable.isCircular()
                ? value(argument(variable), root, ratioValues).apply(function(variable))
                : variable.isRatio() ? ratioValues.apply(variable) : root);
  }
}
