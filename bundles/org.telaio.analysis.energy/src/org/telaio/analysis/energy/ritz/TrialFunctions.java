package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.forms.Tabulation;

/**
 * The values and integrals of a basis along a line. Closed forms and the user's functions are
 * integrated as formulas. In doubles the built-in ones are sampled, since hundreds of waves and
 * high powers would make that slow and inexact.
 */
final class TrialFunctions {
  private static final Messages WORDS = Formulas.wording(TrialFunctions.class);
  private static final GaussIntegrator GAUSS =
      new GaussIntegratorFactory().legendreHighPrecision(16, 0, 1);
  private static final int LEAST_PANELS = 24;

  /** Panels shrink towards the ends of a stretch, where a load or a taper may be singular. */
  private static final int GRADED_PANELS = 12;

  /** Relative to a user's function, whose derivatives come from a fitted series. */
  private static final double FITTED = 1e-11;

  final Basis basis;
  private final StraightLine line;
  private final Field field;
  private final List<Trial> all;
  private final Map<List<Integer>, Piecewise> laws = new HashMap<>();
  private final Map<List<Integer>, Double> sizes = new HashMap<>();

  TrialFunctions(Basis basis, BeamData beam) {
    this.basis = basis;
    this.line = beam.line;
    this.field = line.evaluator.field();
    this.all = basis.all();
    if (basis.kind() == Basis.Kind.GIVEN) {
      IntStream.range(basis.first(), all.size()).forEach(j -> requireAdmissible(j, beam));
    }
  }

  private void requireAdmissible(int j, BeamData beam) {
    String name = Printer.SYNTAX.print(withDecimals(((Trial.Given) all.get(j)).written()));
    for (BeamData.Hold hold : beam.ends) {
      StraightLine.Spot end = line.spot(hold.node()).orElseThrow();
      if (!at(j, hold.order(), end).isZero()) {
        String fault = isSingularAt(j, end) ? "singular" : "end" + hold.order();
        throw WORDS.badInput("bad-basis." + fault, name, hold.node().name());
      }
    }
    for (int order = 0; order < 2 && !field.isExact(); order++) {
      List<Double> sides = new ArrayList<>();
      for (StraightLine.Segment segment : line.segments) {
        int parity = segment.parity(order);
        List<Double> own =
            new ArrayList<>(
                law(j, order, segment).stretches().stream()
                    .flatMap(part -> Stream.of(part.first(), part.last()))
                    .map(value -> parity * value.doubleValue())
                    .toList());
        if (segment.sign() < 0) {
          Collections.reverse(own);
        }
        if (order == 1 && beam.joints.get(line.nodes.get(line.segments.indexOf(segment))).kinks) {
          // A hinge lets the slope jump.
          own.set(0, sides.get(sides.size() - 1));
        }
        sides.addAll(own);
      }
      for (int i = 2; i < sides.size(); i += 2) {
        if (Math.abs(sides.get(i) - sides.get(i - 1)) > 1000 * FITTED * size(j, order)) {
          throw WORDS.badInput("bad-basis.broken" + order, name);
        }
      }
    }
  }

  /** Where the curvature grows without bound, the fitted value and slope are not to be trusted. */
  private boolean isSingularAt(int j, StraightLine.Spot end) {
    if (field.isExact()) {
      return false;
    }
    double place = end.local().doubleValue();
    double inwards = end.segment().length().doubleValue() * (place == 0 ? 1 : -1);
    DoubleUnaryOperator curvature = sampler(j, 2, end.segment());
    double near = Math.abs(curvature.applyAsDouble(place + 1e-3 * inwards));
    return near > FITTED * size(j, 0) / (inwards * inwards)
        && Math.abs(curvature.applyAsDouble(place + 1e-6 * inwards)) > 1.2 * near;
  }

  /** As the user wrote it: 3.14, and not 157/50. */
  private static Expr withDecimals(Expr e) {
    return e instanceof Expr.Constant constant
        ? new Expr.Decimal(constant.value().doubleValue())
        : e.map(TrialFunctions::withDecimals);
  }

  int size() {
    return all.size();
  }

  boolean isSampled() {
    return !field.isExact() && basis.kind() != Basis.Kind.GIVEN;
  }

  /** What the joints add is of low degree, and is kept as a formula. */
  private boolean isSampled(int j) {
    return isSampled() && (j < basis.lifts().size() || j >= basis.first());
  }

  Trial get(int j) {
    return all.get(j);
  }

  int waves() {
    return all.get(all.size() - 1).waves();
  }

  /** A derivative of one function, as the member's own deflection in its own s. */
  Piecewise law(int j, int derivative, StraightLine.Segment segment) {
    List<Integer> key = List.of(j, derivative, segment.member().index());
    Piecewise known = laws.get(key);
    if (known == null) {
      known =
          derivative > 0
              ? law(j, derivative - 1, segment).derivative()
              : all.get(j).law(line, segment);
      laws.put(key, known);
    }
    return known;
  }

  /** The same in doubles. */
  DoubleUnaryOperator sampler(int j, int derivative, StraightLine.Segment segment) {
    if (!isSampled(j)) {
      return Tabulation.sampler(law(j, derivative, segment));
    }
    double length = line.length.doubleValue();
    double factor = segment.parity(derivative) / Math.pow(length, derivative);
    Trial function = all.get(j);
    return x -> factor * function.sample(derivative, segment.onLine(x) / length);
  }

  /** About the greatest magnitude of a derivative. */
  private double size(int j, int derivative) {
    return sizes.computeIfAbsent(
        List.of(j, derivative),
        key ->
            line.segments.stream()
                .flatMapToDouble(
                    segment ->
                        DoubleStream.of(0, 0.0917, 0.2713, 0.4391, 0.6173, 0.8311, 1)
                            .map(part -> part * segment.length().doubleValue())
                            .map(sampler(j, derivative, segment)))
                .map(Math::abs)
                .max()
                .orElse(0));
  }

  /** The rounding error of a sample, relative to the function's size. */
  private double rounding(int j) {
    return Real.EPSILON * (8 + 4 * all.get(j).waves());
  }

  /** A derivative of one function, in the line's own terms. */
  Scalar at(int j, int derivative, StraightLine.Spot spot) {
    StraightLine.Segment segment = spot.segment();
    Scalar own =
        isSampled(j)
            ? Real.of(
                sampler(j, derivative, segment).applyAsDouble(spot.local().doubleValue()),
                rounding(j) * size(j, derivative))
            : law(j, derivative, segment).at(spot.local());
    boolean lost =
        !field.isExact()
            && !isSampled()
            && derivative < 2
            && Math.abs(own.doubleValue()) <= FITTED * size(j, derivative);
    return lost ? field.zero() : own.times(segment.parity(derivative)).simplified();
  }

  /** For each function, the integral of a member's law times its derivative there. */
  Scalar[] moments(int derivative, Function<StraightLine.Segment, Piecewise> law) {
    if (!isSampled()) {
      return ScalarVectors.of(
          size(),
          j ->
              integral(
                  segment ->
                      law.apply(segment).isZero()
                          ? law.apply(segment)
                          : law.apply(segment).times(law(j, derivative, segment))));
    }
    Rule rule = new Rule(law, derivative);
    double[] ones = DoubleStream.generate(() -> 1).limit(rule.weights.length).toArray();
    return ScalarVectors.of(size(), j -> rule.product(rule.values[j], ones, rounding(j)));
  }

  /** For each two functions, the integral of a law times their derivatives. */
  Scalar[][] products(int derivative, Function<StraightLine.Segment, Piecewise> law) {
    Optional<Scalar> uniform = line.uniform(law).filter(value -> basis.kind() == Basis.Kind.SINE);
    Memo<Rule> rule = new Memo<>(() -> new Rule(law, derivative));
    return ScalarVectors.symmetric(
        size(),
        (i, j) -> {
          boolean orthogonal = derivative == 2 || !(all.get(j) instanceof Trial.Kink);
          if (uniform.isPresent() && orthogonal && all.get(i) instanceof Trial.Sine sine) {
            // The sines are orthogonal to one another, and to whatever is straight.
            return i.equals(j)
                ? uniform
                    .get()
                    .times(field.pi().times(sine.waves()).over(line.length).pow(2 * derivative))
                    .times(line.length)
                    .over(2)
                : field.zero();
          }
          return isSampled() && (uniform.isEmpty() || !orthogonal)
              ? rule.get()
                  .product(rule.get().values[i], rule.get().values[j], rounding(i) + rounding(j))
              : integral(
                  segment ->
                      law.apply(segment)
                          .times(law(i, derivative, segment))
                          .times(law(j, derivative, segment)));
        });
  }

  Scalar integral(Function<StraightLine.Segment, Piecewise> integrand) {
    Cancellation.check();
    return line.segments.stream()
        .map(segment -> integrand.apply(segment).integral().beyond())
        .reduce(field.zero(), Scalar::plus)
        .simplified();
  }

  /**
   * Gauss points between a law's jumps, with the law in their weights and every function at them.
   */
  private final class Rule {
    private final double[] weights;
    private final double[][] values = new double[size()][0];

    Rule(Function<StraightLine.Segment, Piecewise> law, int derivative) {
      DoubleStream.Builder found = DoubleStream.builder();
      for (StraightLine.Segment segment : line.segments) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (Stretch stretch :
            law.apply(segment).isZero() ? List.<Stretch>of() : law.apply(segment).stretches()) {
          double[] cuts = cuts(stretch);
          for (int i = 1; i < cuts.length; i++) {
            for (int k = 0; k < GAUSS.getNumberOfPoints(); k++) {
              double x = cuts[i - 1] + (cuts[i] - cuts[i - 1]) * GAUSS.getPoint(k);
              places.add(x);
              found.add((cuts[i] - cuts[i - 1]) * GAUSS.getWeight(k) * stretch.sample(x));
            }
          }
        }
        double[] points = places.build().toArray();
        Arrays.setAll(
            values,
            j ->
                DoubleStream.concat(
                        Arrays.stream(values[j]),
                        Arrays.stream(points).map(sampler(j, derivative, segment)))
                    .toArray());
      }
      this.weights = found.build().toArray();
    }

    private double[] cuts(Stretch stretch) {
      double from = stretch.from().doubleValue();
      double to = stretch.to().doubleValue();
      int panels = LEAST_PANELS + (int) (waves() * (to - from) / line.length.doubleValue() / 2);
      DoubleStream graded =
          IntStream.rangeClosed(1, GRADED_PANELS)
              .mapToDouble(i -> (to - from) / panels * Math.pow(0.25, i))
              .flatMap(gap -> DoubleStream.of(from + gap, to - gap));
      return DoubleStream.concat(Arrays.stream(Formulas.stations(from, to, panels)), graded)
          .sorted()
          .toArray();
    }

    Scalar product(double[] one, double[] other, double rounding) {
      double sum = 0;
      double magnitude = 0;
      for (int k = 0; k < weights.length; k++) {
        double term = weights[k] * one[k] * other[k];
        sum += term;
        magnitude += Math.abs(term);
      }
      return Real.of(sum, rounding * magnitude);
    }
  }
}
