package org.telaio.analysis.buckling.equation;

import java.util.stream.IntStream;

/** Takes sums of sines and cosines to half angles and back. */
final class HalfAngles {
  private HalfAngles() {}

  /** Homogeneous in the sine and cosine of the half angle. */
  static Multinomial halved(Multinomial sum, int angle) {
    Variable sin = Variable.Kind.HALF_SIN.of(angle);
    Variable cos = Variable.Kind.HALF_COS.of(angle);
    return homogeneous(
        lowered(sum, Variable.Kind.SIN.of(angle), Variable.Kind.COS.of(angle))
            .with(Variable.Kind.SIN.of(angle), sin.alone().times(cos.alone()).times(2))
            .with(Variable.Kind.COS.of(angle), cos.pow(2).minus(sin.pow(2))),
        sin,
        cos);
  }

  /** In the whole angle if the degree is even, and homogeneous there too if it can be. */
  static Multinomial restored(Multinomial halved, int angle) {
    Variable halfSin = Variable.Kind.HALF_SIN.of(angle);
    Variable halfCos = Variable.Kind.HALF_COS.of(angle);
    if (degrees(halved, halfSin, halfCos).anyMatch(degree -> degree % 2 != 0)) {
      return halved;
    }
    Variable sin = Variable.Kind.SIN.of(angle);
    Variable cos = Variable.Kind.COS.of(angle);
    Multinomial whole =
        halved.mapped(
            term -> {
              int sines = term.degree(halfSin);
              int cosines = term.degree(halfCos);
              Multinomial square =
                  Multinomial.ONE.plus(cos.alone().times(sines > cosines ? -1 : 1)).half();
              return term.times(halfSin.pow(-sines).times(halfCos.pow(-cosines)))
                  .times(sin.alone().half().pow(Math.min(sines, cosines)))
                  .times(square.pow(Math.abs(sines - cosines) / 2));
            });
    Multinomial one = lowered(whole, sin, cos);
    Multinomial other = lowered(whole, cos, sin);
    if (degrees(one, sin, cos).map(degree -> degree % 2).distinct().count() == 1) {
      return homogeneous(one, sin, cos);
    }
    return one.size() <= other.size() ? one : other;
  }

  /** Divided by a power of the cosine, if that leaves tangents alone. */
  static Multinomial inTangents(Multinomial sum, Variable sin, Variable cos, Variable tan) {
    return degrees(sum, sin, cos).distinct().count() == 1
        ? sum.with(sin, tan.alone()).with(cos, Multinomial.ONE)
        : sum;
  }

  private static IntStream degrees(Multinomial sum, Variable sin, Variable cos) {
    return sum.monomials().stream().mapToInt(term -> term.degree(sin) + term.degree(cos));
  }

  /** With no square of the first of a sine and a cosine. */
  private static Multinomial lowered(Multinomial sum, Variable first, Variable other) {
    return sum.mapped(
        term -> {
          int squares = term.degree(first) / 2;
          return term.times(first.pow(-2 * squares))
              .times(Multinomial.ONE.minus(other.pow(2)).pow(squares));
        });
  }

  private static Multinomial homogeneous(Multinomial sum, Variable sin, Variable cos) {
    int degree = degrees(sum, sin, cos).max().orElse(0);
    Multinomial unity = sin.pow(2).plus(cos.pow(2));
    return sum.mapped(
        term -> term.times(unity.pow((degree - term.degree(sin) - term.degree(cos)) / 2)));
  }
}
