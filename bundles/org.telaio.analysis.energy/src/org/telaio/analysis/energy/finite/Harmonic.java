package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;

/**
 * A function of the finite rotations θ of rigid bodies: a constant, plus for each body multiples of
 * cos θ − 1, sin θ and θ. Every displacement of a linkage is one, and so is the work of a load.
 */
record Harmonic(Scalar constant, Scalar[] coefficients) {
  /** The three functions of one angle, in the order of their coefficients. */
  enum Part {
    COSINE,
    SINE,
    ANGLE
  }

  static int index(int angle, Part part) {
    return 3 * angle + part.ordinal();
  }

  static Harmonic zero(Field field, int angles) {
    return new Harmonic(field.zero(), ScalarVectors.zeros(field, 3 * angles));
  }

  Harmonic plus(Scalar factor, Harmonic other) {
    return new Harmonic(
        constant.plus(factor.times(other.constant)),
        ScalarVectors.plus(coefficients, factor, other.coefficients));
  }

  Harmonic plus(int angle, Part part, Scalar factor) {
    Scalar[] changed = coefficients.clone();
    changed[index(angle, part)] = changed[index(angle, part)].plus(factor);
    return new Harmonic(constant, changed);
  }

  Harmonic over(Scalar divisor) {
    return new Harmonic(
        constant.over(divisor),
        ScalarVectors.of(coefficients.length, i -> coefficients[i].over(divisor)));
  }

  boolean isZero() {
    return constant.isZero() && ScalarVectors.isZero(coefficients);
  }

  /** The coefficient of its one term, or 1 if it has several. */
  Scalar factor() {
    int[] terms = ScalarVectors.sparse(coefficients).columns();
    if (terms.length != 1) {
      return constant.field().one();
    }
    return terms[0] % 3 == Part.COSINE.ordinal()
        ? coefficients[terms[0]].negate()
        : coefficients[terms[0]];
  }

  Scalar at(Scalar[] angles) {
    Scalar one = constant.field().one();
    return constant.plus(
        ScalarVectors.dot(
            coefficients,
            Arrays.stream(angles)
                .flatMap(
                    x -> Stream.of(x.apply(Elementary.COS).minus(one), x.apply(Elementary.SIN), x))
                .toArray(Scalar[]::new),
            one.field()));
  }

  /** The derivative by one angle. */
  Harmonic derivative(int angle) {
    Scalar sine = coefficients[index(angle, Part.SINE)];
    return new Harmonic(
            sine.plus(coefficients[index(angle, Part.ANGLE)]),
            ScalarVectors.zeros(sine.field(), coefficients.length))
        .plus(angle, Part.COSINE, sine)
        .plus(angle, Part.SINE, coefficients[index(angle, Part.COSINE)].negate());
  }

  /** With its derivatives along a path. */
  DerivativeStructure along(DerivativeStructure[] angles) {
    DerivativeStructure sum = angles[0].createConstant(constant.doubleValue());
    for (int j = 0; j < angles.length; j++) {
      // As a square, since cos θ − 1 cancels for small angles.
      sum =
          sum.add(angles[j].divide(2).sin().pow(2).multiply(-2 * coefficients[3 * j].doubleValue()))
              .add(angles[j].sin().multiply(coefficients[3 * j + 1].doubleValue()))
              .add(angles[j].multiply(coefficients[3 * j + 2].doubleValue()));
    }
    return sum;
  }

  Expr toExpr(List<Expr> angles) {
    Scalar bare =
        IntStream.range(0, angles.size())
            .mapToObj(j -> coefficients[3 * j])
            .reduce(constant, Scalar::minus);
    boolean plain = bare.isZero() && !constant.isZero();
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < angles.size(); j++) {
      Expr cosine = Expr.call("cos", angles.get(j));
      terms.add(Formulas.times(coefficients[3 * j + 2], angles.get(j)));
      terms.add(Formulas.times(coefficients[3 * j + 1], Expr.call("sin", angles.get(j))));
      terms.add(
          plain
              ? Formulas.times(coefficients[3 * j], cosine)
              : Formulas.times(coefficients[3 * j].negate(), Expr.of(1).minus(cosine)));
    }
    terms.add(plain ? Expr.of(0) : Formulas.of(constant));
    return Formulas.sum(terms);
  }
}
