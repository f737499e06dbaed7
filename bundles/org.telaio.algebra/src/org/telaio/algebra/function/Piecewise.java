package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;

/**
 * An immutable function on [0, length], smooth between cuts: a load, a stiffness or a law along a
 * member. Pieces are polynomials where possible. Others are closed forms in an exact field, and are
 * held to double precision otherwise.
 */
public final class Piecewise {
  private final List<SmoothSpan> spans;

  Piecewise(List<SmoothSpan> spans) {
    this.spans = spans;
  }

  /** The polynomial with these coefficients, lowest power first. */
  public static Piecewise polynomial(Scalar length, Scalar... coefficients) {
    return new Piecewise(
        List.of(
            new SmoothSpan(length.field().zero(), length, PowerSeries.of(coefficients.clone()))));
  }

  /**
   * Zero before a place, and the height from there on. A step at the very end counts for {@link
   * #beyond()}.
   */
  public static Piecewise step(Scalar length, Scalar place, Scalar height) {
    if (place.isZero() || height.isZero()) {
      return polynomial(length, height);
    }
    return new Piecewise(
        List.of(
            new SmoothSpan(length.field().zero(), place, PowerSeries.ZERO),
            new SmoothSpan(place, length, PowerSeries.of(height))));
  }

  public Scalar length() {
    return spans.get(spans.size() - 1).to();
  }

  public boolean isZero() {
    for (SmoothSpan span : spans) {
      if (!span.piece().isZero()) {
        return false;
      }
    }
    return true;
  }

  /** The function's one value, if it has the same all along. */
  public Optional<Scalar> asConstant() {
    List<SmoothSpan> real = generalSpans();
    Scalar first = real.get(0).piece().at(real.get(0).from());
    Smooth opposite = PowerSeries.of(first.negate());
    return real.stream().allMatch(span -> span.plus(opposite).piece().isZero())
        ? Optional.of(first)
        : Optional.empty();
  }

  public Piecewise plus(Piecewise other) {
    return other.isZero() ? this : combine(other, SmoothSpan::plus);
  }

  public Piecewise plus(Scalar constant) {
    return constant.isZero() ? this : map(span -> span.plus(PowerSeries.of(constant)));
  }

  public Piecewise minus(Piecewise other) {
    return plus(other.negate());
  }

  public Piecewise times(Piecewise other) {
    return combine(other, SmoothSpan::times);
  }

  public Piecewise times(Scalar factor) {
    return isZero() ? this : map(span -> span.with(span.piece().scaled(factor)));
  }

  public Piecewise negate() {
    return times(length().field().of(-1));
  }

  public Piecewise pow(Scalar exponent) {
    Optional<Rational> whole =
        exponent
            .asRational()
            .filter(r -> r.isInteger() && r.signum() >= 0 && r.bitLength() < 8)
            .filter(r -> exponent.field().isExact() || multipliesSafely(r.numerator().intValue()));
    if (whole.isEmpty()
        && spans.stream().anyMatch(span -> span.piece() instanceof Surd)
        && exponent.asRational().filter(r -> r.isInteger() && r.signum() < 0).isPresent()) {
      return new Piecewise(spans.stream().map(Piecewise::reciprocal).toList())
          .pow(exponent.negate());
    }
    if (whole.isEmpty()) {
      return compose(value -> value.pow(exponent), x -> Math.pow(x, exponent.doubleValue()));
    }
    Piecewise power = polynomial(length(), exponent.field().one());
    for (int i = whole.get().numerator().intValue(); i > 0; i--) {
      power = power.times(this);
    }
    return power;
  }

  private static SmoothSpan reciprocal(SmoothSpan span) {
    return span.with(
        span.piece() instanceof Surd surd
            ? surd.reciprocal()
            : span.isConstant()
                ? PowerSeries.of(span.from().field().one().over(span.piece().at(span.from())))
                : Unknown.PIECE);
  }

  /** √(1 + this²), which has a closed form where this is linear. */
  public Piecewise hypotenuse() {
    Field field = length().field();
    return field.isExact()
            && spans.stream()
                .allMatch(span -> span.piece() instanceof PowerSeries line && line.degree() == 1)
        ? map(span -> span.with(Surd.hypotenuse((PowerSeries) span.piece())))
        : times(this).plus(field.one()).apply(Elementary.SQRT);
  }

  /** In doubles, a long run of products piles up rounding that one fit does not. */
  private boolean multipliesSafely(int times) {
    return times <= 4
        || spans.stream()
            .allMatch(
                span ->
                    span.piece() instanceof PowerSeries base
                        && times * base.degree() <= SmoothSpan.HIGHEST_NUMERIC_DEGREE);
  }

  public Piecewise apply(Elementary function) {
    if (function == Elementary.ABS && !spans.stream().allMatch(SmoothSpan::isConstant)) {
      return ifNegative(negate(), this, false);
    }
    boolean harmonic =
        length().field().isExact() && (function == Elementary.SIN || function == Elementary.COS);
    if (harmonic
        && spans.stream()
            .allMatch(span -> span.piece() instanceof PowerSeries p && p.degree() == 1)) {
      return map(
          span -> {
            List<Scalar> line = ((PowerSeries) span.piece()).coefficients();
            return span.with(Wave.harmonic(line.get(0), line.get(1), function == Elementary.SIN));
          });
    }
    if (length().field().isExact() && Formula.isHyperbolic(function)) {
      return map(span -> span.with(Formula.hyperbolic(function, span)));
    }
    return compose(value -> value.apply(function), function::applyTo);
  }

  /** One function where this is negative (or zero, if so asked), and another elsewhere. */
  public Piecewise ifNegative(Piecewise then, Piecewise otherwise, boolean orZero) {
    Field field = length().field();
    List<SmoothSpan> mask = new ArrayList<>();
    for (SmoothSpan span : spans) {
      List<Scalar> ends = new ArrayList<>(span.crossings().stream().map(span::root).toList());
      ends.add(span.to());
      Scalar from = span.from();
      for (Scalar to : ends) {
        // Off centre, where a piece that only touches zero is unlikely to do so.
        double inside = from.doubleValue() + 0.4871 * (to.doubleValue() - from.doubleValue());
        boolean chosen = span.piece().isZero() ? orZero : span.piece().sample(inside) < 0;
        mask.add(new SmoothSpan(from, to, chosen ? PowerSeries.of(field.one()) : PowerSeries.ZERO));
        from = to;
      }
    }
    Piecewise chosen = new Piecewise(mask);
    return chosen.times(then).plus(chosen.negate().plus(field.one()).times(otherwise));
  }

  /** This between two places, and zero elsewhere. */
  public Piecewise between(Scalar from, Scalar to) {
    Scalar one = from.field().one();
    Piecewise window = step(length(), from, one);
    return times(to.minus(length()).isZero() ? window : window.minus(step(length(), to, one)));
  }

  /** The integral from 0, which is continuous. */
  public Piecewise integral() {
    List<SmoothSpan> result = new ArrayList<>();
    for (SmoothSpan span : spans) {
      SmoothSpan area = span.with(span.piece().integral(span.from()));
      result.add(
          result.isEmpty()
              ? area
              : area.plus(PowerSeries.of(result.get(result.size() - 1).piece().at(span.from()))));
    }
    return new Piecewise(result);
  }

  /** The derivative of each piece; jumps are left out. */
  public Piecewise derivative() {
    return map(span -> span.with(span.piece().derivative()));
  }

  /** The value just after x, or just before it at the far end. */
  public Scalar at(Scalar x) {
    List<SmoothSpan> real = realSpans();
    int i = 0;
    while (i + 1 < real.size() && real.get(i + 1).from().compareTo(x) <= 0) {
      i++;
    }
    SmoothSpan span = real.get(i);
    if (x.field().isExact()) {
      int index = spans.indexOf(span);
      boolean atAnEnd = x.isZero() || x.minus(length()).isZero();
      for (int k = 1; k < spans.size(); k++) {
        Scalar cut = spans.get(k).from();
        if (cut.compareTo(x) == 0 || !atAnEnd && (k == index || k == index + 1)) {
          x.field().assumeOrdered(k <= index ? cut : x, k <= index ? x : cut);
        }
      }
    }
    return span.piece().at(x);
  }

  /** The value at the far end, after any step that stands exactly there. */
  public Scalar beyond() {
    return spans.get(spans.size() - 1).piece().at(length());
  }

  /**
   * The greatest value and its place, ends and both sides of jumps included; of equals, the first.
   */
  public Extreme max() {
    // A piece that is left out for having no length must go on having none.
    generalSpans().stream()
        .filter(SmoothSpan::isPoint)
        .forEach(span -> span.to().field().assumeOrdered(span.to(), span.from()));
    return Extremes.greatest(realSpans());
  }

  public Extreme min() {
    Extreme opposite = negate().max();
    return new Extreme(opposite.place(), opposite.value().negate());
  }

  /** The stretches on which one formula holds, equal neighbours merged. */
  public List<Stretch> stretches() {
    List<Stretch> merged = new ArrayList<>();
    List<SmoothSpan> run = new ArrayList<>();
    for (SmoothSpan span : generalSpans()) {
      if (!run.isEmpty() && !continues(run.get(run.size() - 1), span)) {
        merged.add(new Stretch(run));
        run = new ArrayList<>();
      }
      run.add(span);
    }
    merged.add(new Stretch(run));
    return merged;
  }

  /**
   * The formula in a variable, as {@code if(s < a, X, Y)} where pieces differ; empty if there is
   * none.
   */
  public Optional<Expr> toExpr(String variable) {
    List<Stretch> stretches = stretches();
    Optional<Expr> rest = stretches.get(stretches.size() - 1).toExpr(variable);
    for (int i = stretches.size() - 2; i >= 0; i--) {
      Stretch stretch = stretches.get(i);
      if (i > 0) {
        length().field().assumeOrdered(stretch.from(), stretch.to());
      }
      Expr before = new Expr.Comparison(Expr.name(variable), stretch.to().toExpr(), true);
      rest =
          rest.flatMap(
              after -> stretch.toExpr(variable).map(own -> Expr.call("if", before, own, after)));
    }
    return rest;
  }

  private static boolean continues(SmoothSpan before, SmoothSpan after) {
    if (before.piece() instanceof Chebyshev && after.piece() instanceof Chebyshev) {
      return before.piece().at(before.to()).compareTo(after.piece().at(after.from())) == 0;
    }
    boolean comparable =
        !(before.piece() instanceof Chebyshev || after.piece() instanceof Chebyshev);
    return comparable
        && after.plus(before.piece().scaled(after.to().field().of(-1))).piece().isZero();
  }

  /** The pieces that have a length for some values of the params, if not for the present ones. */
  private List<SmoothSpan> generalSpans() {
    return spans.size() == 1
        ? spans
        : spans.stream().filter(span -> !span.to().minus(span.from()).isZero()).toList();
  }

  private List<SmoothSpan> realSpans() {
    return spans.size() == 1 ? spans : spans.stream().filter(span -> !span.isPoint()).toList();
  }

  private Piecewise map(UnaryOperator<SmoothSpan> change) {
    return new Piecewise(
        spans.size() == 1
            ? List.of(change.apply(spans.get(0)))
            : spans.stream().map(change).toList());
  }

  private Piecewise compose(UnaryOperator<Scalar> onConstants, DoubleUnaryOperator outer) {
    List<SmoothSpan> result = new ArrayList<>();
    for (SmoothSpan span : spans) {
      if (span.isConstant()) {
        result.add(span.with(PowerSeries.of(onConstants.apply(span.piece().at(span.from())))));
      } else if (span.from().field().isExact()) {
        result.add(span.with(Unknown.PIECE));
      } else {
        result.addAll(Fit.of(span, outer));
      }
    }
    return new Piecewise(result);
  }

  private Piecewise combine(Piecewise other, BiFunction<SmoothSpan, Smooth, SmoothSpan> operation) {
    List<SmoothSpan> result = new ArrayList<>(spans.size() + other.spans.size() - 1);
    Scalar from = spans.get(0).from();
    int i = 0;
    int j = 0;
    while (i < spans.size()) {
      SmoothSpan mine = spans.get(i);
      SmoothSpan theirs = other.spans.get(j);
      boolean myLast = i == spans.size() - 1;
      boolean theirLast = j == other.spans.size() - 1;
      int order =
          myLast || theirLast ? Boolean.compare(myLast, theirLast) : order(mine.to(), theirs.to());
      Scalar to = order <= 0 ? mine.to() : theirs.to();
      result.add(operation.apply(new SmoothSpan(from, to, mine.piece()), theirs.piece()));
      from = to;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return new Piecewise(result);
  }

  /** Cuts that coincide only at the params' values stay apart, always in the same order. */
  private static int order(Scalar one, Scalar other) {
    Scalar gap = one.minus(other);
    return gap.signum() == 0 && gap instanceof Exact exact ? exact.genericSignum() : gap.signum();
  }
}
