package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/**
 * Sines, cosines and arc tangents. An angle is split into its terms: multiples of 15° and of arc
 * tangents give radicals, and any other term gives a pair of atoms tied by sin² + cos² = 1.
 */
final class Trigonometry {
  private static final int GREATEST_EXPANDED_MULTIPLE = 8;

  /** The sine and cosine of one angle. */
  record Turn(Scalar sin, Scalar cos) {
    Turn plus(Turn other) {
      return new Turn(
          sin.times(other.cos).plus(cos.times(other.sin)),
          cos.times(other.cos).minus(sin.times(other.sin)));
    }

    Turn negate() {
      return new Turn(sin.negate(), cos);
    }
  }

  private final ExactField field;

  Trigonometry(ExactField field) {
    this.field = field;
  }

  Turn of(Exact angle) {
    Turn turn = none();
    if (angle.isZero()) {
      return turn;
    }
    for (Polynomial.Term term : angle.top().terms()) {
      Exact part = angle.withTop(Polynomial.of(List.of(term)));
      Rational size = part.scale().signum() < 0 ? part.scale().negate() : part.scale();
      Turn own = of(size, new Exact(field, Rational.ONE, part.top(), part.bottom()));
      turn = turn.plus(part.scale().signum() < 0 ? own.negate() : own);
    }
    return new Turn(turn.sin.simplified(), turn.cos.simplified());
  }

  private Turn of(Rational count, Exact unit) {
    int lone = unit.bottom().isEmpty() ? unit.top().asVariable() : -1;
    Atom.Kind kind = lone < 0 ? Atom.Kind.FUNCTION : field.atoms().get(lone).kind();
    if (kind == Atom.Kind.PI) {
      return halfTurns(count);
    }
    boolean few = count.numerator().compareTo(BigInteger.valueOf(GREATEST_EXPANDED_MULTIPLE)) <= 0;
    if (kind == Atom.Kind.ANGLE && few && count.times(Rational.of(2)).isInteger()) {
      Scalar tangent = field.atoms().get(lone).argument().orElseThrow();
      Scalar cos = field.one().over(field.one().plus(tangent.pow(2)).sqrt());
      Turn whole = new Turn(tangent.times(cos), cos);
      return multiple(count.isInteger() ? whole : half(whole), count.numerator().intValue());
    }
    boolean expands =
        few
            && count.isInteger()
            && unit.asRational().isEmpty()
            && !unit.uses(atom -> atom.kind() == Atom.Kind.VARIABLE);
    return expands
        ? multiple(pair(unit), count.numerator().intValue())
        : pair(unit.times(field.of(count)));
  }

  private Turn half(Turn acute) {
    Scalar cos = field.one().plus(acute.cos).over(2).sqrt();
    return new Turn(acute.sin.over(cos).over(2), cos);
  }

  private Turn none() {
    return new Turn(field.zero(), field.one());
  }

  private Turn multiple(Turn turn, int count) {
    return count == 0 ? none() : multiple(turn, count - 1).plus(turn);
  }

  /** The angle count·π, taken back to the first eighth of the circle. */
  private Turn halfTurns(Rational count) {
    BigInteger quarters = count.numerator().shiftLeft(1).divide(count.denominator());
    Rational rest = count.plus(Rational.of(quarters.negate(), BigInteger.TWO));
    boolean mirrored = rest.plus(Rational.of(-1, 4)).signum() > 0;
    Turn small = firstEighth(mirrored ? Rational.of(1, 2).plus(rest.negate()) : rest);
    Turn right = new Turn(field.one(), field.zero());
    return multiple(right, quarters.mod(BigInteger.valueOf(4)).intValue())
        .plus(mirrored ? new Turn(small.cos, small.sin) : small);
  }

  private Turn firstEighth(Rational count) {
    Rational steps = count.times(Rational.of(12));
    if (!steps.isInteger()) {
      return pair(field.pi().times(field.of(count)));
    }
    return switch (steps.numerator().intValue()) {
      case 0 -> none();
      case 2 -> new Turn(field.one().over(2), field.of(3).sqrt().over(2));
      case 3 -> new Turn(field.of(2).sqrt().over(2), field.of(2).sqrt().over(2));
      default -> firstEighth(Rational.of(1, 4)).plus(firstEighth(Rational.of(1, 6)).negate());
    };
  }

  private Turn pair(Exact angle) {
    Atoms atoms = field.atoms();
    int sine =
        atoms
            .where(
                atom ->
                    atom.kind() == Atom.Kind.SINE
                        && atom.argument().orElseThrow().minus(angle).isZero())
            .findFirst()
            .orElse(-1);
    if (sine < 0) {
      sine = atoms.add(Atom.function(Atom.Kind.SINE, Elementary.SIN, angle, Optional.empty()));
      Polynomial square = Polynomial.ONE.plus(Polynomial.variable(sine).pow(2).negate());
      atoms.add(Atom.function(Atom.Kind.COSINE, Elementary.COS, angle, Optional.of(square)));
    }
    return new Turn(field.of(Polynomial.variable(sine)), field.of(Polynomial.variable(sine + 1)));
  }

  /** A new atom only if the angle cannot be said in 15° steps and one angle already met. */
  Scalar atan(Exact tangent) {
    if (tangent.isZero()) {
      return tangent;
    }
    if (tangent.genericSignum() < 0) {
      return atan(tangent.negate()).negate();
    }
    Atom angle = Atom.function(Atom.Kind.ANGLE, Elementary.ATAN, tangent, Optional.empty());
    Scalar step = Precise.FIELD.pi().over(12);
    for (Exact base : knownAngles()) {
      for (Rational count :
          List.of(
              Rational.ONE,
              Rational.of(-1),
              Rational.of(2),
              Rational.of(-2),
              Rational.of(1, 2),
              Rational.of(-1, 2))) {
        Exact part = base.times(field.of(count));
        long steps = Math.round(angle.probe().minus(part.probe()).over(step).doubleValue());
        if (part.probe().plus(step.times(steps)).compareTo(angle.probe()) == 0
            && part.value().plus(step.times(steps)).compareTo(angle.value().orElseThrow()) == 0) {
          return part.plus(field.pi().times(steps).over(12));
        }
      }
    }
    return field.add(angle);
  }

  private List<Exact> knownAngles() {
    Atoms atoms = field.atoms();
    List<Exact> angles = new ArrayList<>(List.of(field.of(Rational.ZERO)));
    atoms
        .where(atom -> atom.kind() == Atom.Kind.SINE)
        .forEach(i -> angles.add(atoms.get(i).argument().orElseThrow()));
    atoms
        .where(atom -> atom.kind() == Atom.Kind.ANGLE)
        .forEach(i -> angles.add(field.of(Polynomial.variable(i))));
    return angles;
  }
}
