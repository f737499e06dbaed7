package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.energy.forms.Formulas;

/**
 * The n-th coefficient of a load's sine series, as a formula in n. Integration by parts turns
 * polynomial loads into one term for each jump of the load or of a derivative.
 */
final class FourierSeries {
  private static final int HIGHEST_DEGREE = 4;

  /** size·n^power times the sine or cosine of nπ·part. */
  private record Term(Scalar size, int power, Scalar part, boolean sine) {}

  private final StraightLine line;
  private final Field field;
  private final List<Term> terms = new ArrayList<>();

  private FourierSeries(StraightLine line) {
    this.line = line;
    this.field = line.evaluator.field();
  }

  /** Whether each equation of a sine series holds one coefficient alone. */
  static boolean isUncoupled(BeamData beam, Basis basis, boolean second) {
    return basis.kind() == Basis.Kind.SINE
        && basis.extras().isEmpty()
        && beam.inner.isEmpty()
        && beam.springs.isEmpty()
        && beam.line.uniform(beam::stiffness).isPresent()
        && (!second || beam.line.uniform(beam::axialForce).isPresent());
  }

  /** Empty unless the load, and EI times the imposed curvature, are piecewise polynomials. */
  static Optional<FourierSeries> of(BeamData beam) {
    FourierSeries series = new FourierSeries(beam.line);
    beam.concentrated.forEach(load -> series.add(load.size(), load.order(), load.spot().onLine()));
    boolean polynomial =
        beam.line.segments.stream()
            .allMatch(
                segment ->
                    series.addByParts(segment, beam.load(segment), 0)
                        && series.addByParts(
                            segment, beam.curvature(segment).times(beam.stiffness(segment)), 2));
    return polynomial ? Optional.of(series) : Optional.empty();
  }

  private boolean addByParts(StraightLine.Segment segment, Piecewise law, int derivative) {
    Piecewise rest = law;
    for (int k = 0; k <= HIGHEST_DEGREE && !rest.isZero(); k++) {
      int order = derivative - k - 1;
      int sign = (k % 2 == 0 ? 1 : -1) * segment.parity(order);
      for (Stretch stretch : rest.stretches()) {
        add(stretch.last().times(sign), order, segment.onLine(stretch.to()));
        add(stretch.first().times(-sign), order, segment.onLine(stretch.from()));
      }
      rest = rest.derivative();
    }
    return rest.isZero();
  }

  /** Adds 2/l times a size times a derivative of the n-th sine; a negative one is an integral. */
  private void add(Scalar size, int derivative, Scalar place) {
    Scalar part = place.over(line.length).simplified();
    boolean sine = derivative % 2 == 0;
    Scalar sum =
        size.times(Math.floorMod(derivative, 4) < 2 ? 2 : -2)
            .over(line.length)
            .times(field.pi().over(line.length).pow(derivative));
    for (Term other : List.copyOf(terms)) {
      if (other.power == derivative && other.part.minus(part).isZero()) {
        sum = sum.plus(other.size);
        terms.remove(other);
      }
    }
    if (!sum.isZero() && !(sine && (part.isZero() || part.minus(field.one()).isZero()))) {
      terms.add(new Term(sum, derivative, part, sine));
    }
  }

  /** The coefficient times a factor and a power of n. Terms of equal size share a bracket. */
  Expr formula(Expr n, Scalar factor, int power) {
    return formula(
        term -> wave(term, n),
        (size, exponent) ->
            Formulas.times(size.times(factor), Formulas.power(n, Math.max(0, exponent + power))),
        exponent -> Formulas.power(n, Math.max(0, -exponent - power)));
  }

  /** One coefficient times a factor, with its multiple angles left as they are. */
  Expr at(int n, Scalar factor) {
    return formula(
        term ->
            term.part.asRational().isPresent()
                ? Formulas.of(
                    term.part
                        .times(n)
                        .times(field.pi())
                        .apply(term.sine ? Elementary.SIN : Elementary.COS))
                : Expr.call(
                    term.sine ? "sin" : "cos", Formulas.of(term.part.times(n).times(field.pi()))),
        (size, exponent) -> Formulas.of(size.times(factor).times(field.of(n).pow(exponent))),
        exponent -> Expr.of(1));
  }

  /** Whether a load stands at a place that is no fixed fraction of the span. */
  boolean hasMovablePlace() {
    return field.isExact() && terms.stream().anyMatch(term -> term.part.asRational().isEmpty());
  }

  private Expr formula(
      Function<Term, Expr> wave, BiFunction<Scalar, Integer, Expr> above, IntFunction<Expr> below) {
    List<Term> left = new ArrayList<>(terms);
    left.sort(
        Comparator.comparingInt((Term term) -> -term.power)
            .thenComparingDouble(term -> term.part.doubleValue()));
    List<Expr> sum = new ArrayList<>();
    while (!left.isEmpty()) {
      Term first = left.get(0);
      List<Term> alike =
          left.stream()
              .filter(
                  term ->
                      term.power == first.power
                          && term.size.pow(2).minus(first.size.pow(2)).isZero())
              .toList();
      left.removeAll(alike);
      Expr waves =
          Formulas.sum(
              alike.stream()
                  .map(
                      term ->
                          term.size.minus(first.size).isZero()
                              ? wave.apply(term)
                              : Formulas.negate(wave.apply(term)))
                  .toList());
      sum.add(
          Formulas.over(
              Formulas.times(above.apply(first.size, first.power), waves),
              below.apply(first.power)));
    }
    return Formulas.sum(sum);
  }

  private Expr wave(Term term, Expr n) {
    if (term.part.isZero()) {
      return Expr.of(1);
    } else if (term.part.minus(field.one()).isZero()) {
      return new Expr.Power(Expr.of(-1), n);
    }
    Expr halfTurns = n.times(Expr.name("pi"));
    boolean number = !field.isExact() || term.part.asRational().isPresent();
    return Expr.call(
        term.sine ? "sin" : "cos",
        number
            ? Formulas.times(term.part, halfTurns)
            : Formulas.times(halfTurns, Formulas.of(term.part)));
  }
}
