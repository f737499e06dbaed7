package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Node;

/** A trial function of the line's s. */
sealed interface Trial
    permits Trial.Sine, Trial.Cubic, Trial.Bubble, Trial.Given, Trial.Kink, Trial.Apart {
  /** In terms of a position and the line's length. */
  Expr formula(Expr s, Expr length);

  /** As a member's own deflection, in its own s. */
  default Piecewise law(StraightLine line, StraightLine.Segment segment) {
    return line.evaluator
        .function(formula(segment.position(), line.lengthFormula), segment.member())
        .times(line.evaluator.field().of(segment.sign()));
  }

  /** A derivative by ξ = s/l, up to the third, in doubles. Not every function has one. */
  default double sample(int derivative, double xi) {
    throw new IllegalStateException("this function is known only by its formula");
  }

  /** About how many half waves it has. */
  default int waves() {
    return 1;
  }

  /** sin(nπξ). */
  record Sine(int waves) implements Trial {
    @Override
    public Expr formula(Expr s, Expr length) {
      return Expr.call(
          "sin", Formulas.times(Formulas.times(Expr.of(waves), Expr.name("pi")), s).over(length));
    }

    @Override
    public double sample(int derivative, double xi) {
      double rate = waves * Math.PI;
      double wave = derivative % 2 == 0 ? Math.sin(rate * xi) : Math.cos(rate * xi);
      return wave
          * (derivative == 0
              ? 1
              : derivative == 1 ? rate : derivative == 2 ? -rate * rate : -rate * rate * rate);
    }
  }

  /** A polynomial in ξ of degree 3 at most, lowest power first. */
  record Cubic(List<Rational> coefficients) implements Trial {
    @Override
    public Expr formula(Expr s, Expr length) {
      return polynomial(coefficients, Formulas.over(s, length));
    }

    @Override
    public double sample(int derivative, double xi) {
      double value = 0;
      for (int power = coefficients.size() - 1; power >= derivative; power--) {
        double factor = coefficients.get(power).doubleValue();
        for (int i = 0; i < derivative; i++) {
          factor *= power - i;
        }
        value = value * xi + factor;
      }
      return value;
    }
  }

  /**
   * The polynomial of a degree from 4 on that vanishes with its slope at both ends, and whose
   * curvature is a Legendre polynomial. Those are orthogonal, which keeps many terms accurate.
   */
  record Bubble(int degree) implements Trial {
    @Override
    public Expr formula(Expr s, Expr length) {
      int m = degree - 4;
      List<Rational> jacobi = new ArrayList<>(List.of(Rational.ONE));
      for (int i = 0; i < m; i++) {
        jacobi.add(
            jacobi.get(i).times(Rational.of((long) (i - m) * (m + 5 + i), (i + 3L) * (i + 1))));
      }
      Expr xi = Formulas.over(s, length);
      return Formulas.times(xi.pow(2).times(Expr.of(1).minus(xi).pow(2)), polynomial(jacobi, xi));
    }

    @Override
    public double sample(int derivative, double xi) {
      int k = degree - 2;
      double x = 2 * xi - 1;
      double[] legendre = new double[k + 3];
      legendre[0] = 1;
      legendre[1] = x;
      double slope = 1;
      for (int n = 1; n < k + 2; n++) {
        legendre[n + 1] = ((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1);
        slope = n < k ? x * slope + (n + 1) * legendre[n] : slope;
      }
      IntToDoubleFunction integral = n -> (legendre[n + 1] - legendre[n - 1]) / (2 * n + 1);
      return (k % 2 == 0 ? 1 : -1)
          * switch (derivative) {
            case 0 ->
                (integral.applyAsDouble(k + 1) - integral.applyAsDouble(k - 1)) / (2 * k + 1) / 2;
            case 1 -> integral.applyAsDouble(k);
            case 2 -> 2 * legendre[k];
            default -> 4 * slope;
          };
    }

    @Override
    public int waves() {
      return degree;
    }
  }

  /** One of the user's, with every let that depends on s written out. */
  record Given(Expr written) implements Trial {
    static Given of(Expr expression, Evaluator evaluator) {
      return new Given(expanded(expression, evaluator));
    }

    private static Expr expanded(Expr e, Evaluator evaluator) {
      if (!evaluator.dependsOnS(e) || e.equals(Formulas.S)) {
        return e;
      }
      return e instanceof Expr.Name name
          ? expanded(evaluator.frame().value(name.name()).orElseThrow().expression(), evaluator)
          : e.map(part -> expanded(part, evaluator));
    }

    @Override
    public Expr formula(Expr s, Expr length) {
      return at(written, s);
    }

    private static Expr at(Expr e, Expr s) {
      return e.equals(Formulas.S) ? s : e.map(part -> at(part, s));
    }
  }

  /**
   * Turns the beam beyond a hinge by a unit angle, with the polynomial that brings the ends back.
   *
   * @param before that polynomial in s, lowest power first
   */
  record Kink(Node node, Scalar place, List<Scalar> before) implements Trial {
    private Scalar[] coefficients(boolean beyond) {
      Scalar[] own = before.toArray(Scalar[]::new);
      if (beyond) {
        own[0] = own[0].minus(place).simplified();
        own[1] = own[1].plus(place.field().one()).simplified();
      }
      return own;
    }

    Expr formula(Expr s, boolean beyond) {
      return Formulas.polynomial(coefficients(beyond), s);
    }

    @Override
    public Expr formula(Expr s, Expr length) {
      return Expr.call(
          "if",
          new Expr.Comparison(s, Formulas.of(place), true),
          formula(s, false),
          formula(s, true));
    }

    @Override
    public Piecewise law(StraightLine line, StraightLine.Segment segment) {
      Scalar sign = place.field().of(segment.sign());
      Piecewise position = Piecewise.polynomial(segment.length(), segment.start(), sign);
      Scalar[] own = coefficients(line.segments.indexOf(segment) >= line.nodes.indexOf(node));
      Piecewise sum = Piecewise.polynomial(segment.length());
      for (int power = own.length - 1; power >= 0; power--) {
        sum = sum.times(position).plus(own[power]);
      }
      return sum.times(sign);
    }
  }

  /** A coordinate that deflects nothing: a motion along the line, or a node's own rotation. */
  record Apart(Expr symbol) implements Trial {
    @Override
    public Expr formula(Expr s, Expr length) {
      return Expr.of(0);
    }
  }

  private static Expr polynomial(List<Rational> coefficients, Expr xi) {
    return Formulas.sum(
        IntStream.range(0, coefficients.size())
            .mapToObj(
                i -> Formulas.times(new Expr.Constant(coefficients.get(i)), Formulas.power(xi, i)))
            .toList());
  }
}
