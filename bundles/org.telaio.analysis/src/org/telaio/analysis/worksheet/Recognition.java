package org.telaio.analysis.worksheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.worksheet.Abscissa.Segment;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Vec;

/**
 * Writes the law of a curved member, which in numbers is a series, in the functions that theory
 * says it is made of. It takes the shortest form that reproduces the law, and none if none does.
 */
final class Recognition {
  private static final int SAMPLES = 40;
  private static final int GREATEST_DEGREE = 6;

  /** Relative to the law's size: the misfit that is allowed, and a term that is only rounding. */
  private static final double MISFIT = 1e-10;

  private static final double NEGLIGIBLE = 1e-8;

  /** Terms that outweigh their sum by more, as on a flat arc, would be useless to six digits. */
  private static final double GREATEST_CANCELLATION = 500;

  /** What the law's own bound on its rounding is multiplied by, to be safe. */
  private static final double NOISE_MARGIN = 4;

  private static final MathContext DIGITS = new MathContext(9);

  /** A function of the parameter, and how it is written. */
  private record Term(DoubleUnaryOperator value, Expr written) {}

  /** Any sum of the terms, times a common factor. */
  private record Form(List<Term> terms, DoubleUnaryOperator factor, UnaryOperator<Expr> scaled) {}

  private final List<Form> forms;

  private Recognition(List<Form> forms) {
    this.forms = forms;
  }

  static Recognition onArc(Expr angle, double radius) {
    List<Term> terms = new ArrayList<>();
    List<Form> forms = new ArrayList<>();
    // The power of the angle and its multiple under the sine, in the order that loads bring them
    // in.
    for (int[] next : new int[][] {{0, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 0}, {0, 3}, {2, 1}}) {
      Term power = power(angle, radius, next[0]);
      int multiple = next[1];
      if (multiple == 0) {
        terms.add(power);
      } else {
        Expr argument = multiple == 1 ? angle : Expr.of(multiple).times(angle);
        terms.add(times(power, s -> Math.cos(multiple * s / radius), Expr.call("cos", argument)));
        terms.add(times(power, s -> Math.sin(multiple * s / radius), Expr.call("sin", argument)));
      }
      forms.add(new Form(List.copyOf(terms), s -> 1, sum -> sum));
    }
    return new Recognition(forms);
  }

  static Recognition onParabola(Expr x, Axis axis) {
    double span = axis.extent().doubleValue();
    double first = slope(axis.tangentAt(axis.extent().field().zero()));
    double bend = (slope(axis.tangentAt(axis.extent())) - first) / span;
    DoubleUnaryOperator speed = at -> Math.hypot(1, first + bend * at);
    Expr rise =
        Terms.sum(
            List.of(
                rounded(Math.abs(first) > NEGLIGIBLE * Math.abs(bend) * span ? first : 0),
                scaled(bend, x)));
    Expr root = Expr.call("sqrt", Expr.of(1).plus(rise.pow(2)));
    List<Form> forms = new ArrayList<>();
    for (int degree = 0; degree <= GREATEST_DEGREE; degree++) {
      List<Term> powers = IntStream.rangeClosed(0, degree).mapToObj(i -> power(x, 1, i)).toList();
      forms.add(new Form(powers, at -> 1, sum -> sum));
      forms.add(new Form(powers, speed, sum -> Terms.scaled(sum, root)));
      forms.add(new Form(powers, at -> 1 / speed.applyAsDouble(at), sum -> sum.over(root)));
    }
    return new Recognition(forms);
  }

  private static double slope(Vec tangent) {
    return tangent.y().doubleValue() / Math.abs(tangent.x().doubleValue());
  }

  private static Term power(Expr variable, double unit, int exponent) {
    return new Term(
        at -> Math.pow(at / unit, exponent),
        exponent == 0 ? Expr.of(1) : exponent == 1 ? variable : variable.pow(exponent));
  }

  private static Term times(Term term, DoubleUnaryOperator value, Expr written) {
    return new Term(
        at -> term.value.applyAsDouble(at) * value.applyAsDouble(at),
        Terms.isOne(term.written) ? written : term.written.times(written));
  }

  /** The stretch in as few segments as have a formula each, or else whole and without one. */
  List<Segment> of(Stretch stretch) {
    List<Scalar> cuts = stretch.cuts();
    List<Segment> segments = new ArrayList<>();
    for (int from = 0, to = cuts.size() - 1; from < cuts.size() - 1; ) {
      Optional<Expr> formula =
          formula(stretch, cuts.get(from).doubleValue(), cuts.get(to).doubleValue());
      if (formula.isPresent()) {
        segments.add(new Segment(cuts.get(from), cuts.get(to), formula));
        from = to;
        to = cuts.size() - 1;
      } else if (--to == from) {
        return List.of(new Segment(stretch.from(), stretch.to(), Optional.empty()));
      }
    }
    return segments;
  }

  private Optional<Expr> formula(Stretch stretch, double from, double to) {
    double[] places = new double[SAMPLES];
    Arrays.setAll(
        places, i -> from + (to - from) * (1 - Math.cos(Math.PI * (i + 0.5) / SAMPLES)) / 2);
    double noise = NOISE_MARGIN * ((Real) stretch.first()).noise();
    RealVector values = new ArrayRealVector(Arrays.stream(places).map(stretch::sample).toArray());
    return values.getLInfNorm() <= noise
        ? Optional.of(new Expr.Decimal(0))
        : forms.stream().flatMap(form -> fit(form, places, values, noise).stream()).findFirst();
  }

  private static Optional<Expr> fit(Form form, double[] places, RealVector values, double noise) {
    RealMatrix columns = new Array2DRowRealMatrix(SAMPLES, form.terms.size());
    for (int i = 0; i < SAMPLES; i++) {
      for (int j = 0; j < form.terms.size(); j++) {
        columns.setEntry(
            i,
            j,
            form.factor.applyAsDouble(places[i])
                * form.terms.get(j).value.applyAsDouble(places[i]));
      }
    }
    DecompositionSolver solver = new QRDecomposition(columns).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealVector weights = solver.solve(values);
    double size = values.getLInfNorm();
    List<Expr> sum = new ArrayList<>();
    double total = 0;
    for (int j = 0; j < form.terms.size(); j++) {
      double part = Math.abs(weights.getEntry(j)) * columns.getColumnVector(j).getLInfNorm();
      total += part;
      if (part > NEGLIGIBLE * size + noise) {
        sum.add(scaled(weights.getEntry(j), form.terms.get(j).written));
      }
    }
    return columns.operate(weights).getLInfDistance(values) <= MISFIT * size + noise
            && total <= GREATEST_CANCELLATION * size
        ? Optional.of(form.scaled.apply(Terms.sum(sum)))
        : Optional.empty();
  }

  private static Expr rounded(double value) {
    return new Expr.Decimal(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
  }

  private static Expr scaled(double weight, Expr term) {
    Expr size = rounded(Math.abs(weight));
    Expr product = Terms.isOne(term) ? size : Terms.isOne(size) ? term : size.times(term);
    return weight < 0 ? new Expr.Negation(product) : product;
  }
}
