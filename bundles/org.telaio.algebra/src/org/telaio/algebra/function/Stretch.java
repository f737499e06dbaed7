package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;

/** A part of a {@link Piecewise} without jumps, on which one formula holds if any does. */
public final class Stretch {
  private final List<SmoothSpan> spans;

  Stretch(List<SmoothSpan> spans) {
    this.spans = spans;
  }

  public Scalar from() {
    return spans.get(0).from();
  }

  public Scalar to() {
    return spans.get(spans.size() - 1).to();
  }

  /** The value just after the start. */
  public Scalar first() {
    return spans.get(0).piece().at(from());
  }

  /** The value just before the end. */
  public Scalar last() {
    return spans.get(spans.size() - 1).piece().at(to());
  }

  /** The value in plain doubles, for drawing. */
  public double sample(double x) {
    int i = 0;
    while (i + 1 < spans.size() && spans.get(i).to().doubleValue() < x) {
      i++;
    }
    return spans.get(i).piece().sample(x);
  }

  /** Whether the graph is a straight line. */
  public boolean isLinear() {
    return spans.get(0).piece() instanceof PowerSeries polynomial && polynomial.degree() <= 1;
  }

  /** The peaks and troughs strictly inside, in order. */
  public List<Extreme> turningPoints() {
    List<Extreme> points = new ArrayList<>();
    List<SmoothSpan> slopes = new ArrayList<>();
    for (SmoothSpan span : spans) {
      SmoothSpan slope = span.with(span.piece().derivative());
      boolean joined = !slopes.isEmpty() && !(span.piece() instanceof Chebyshev);
      slopes.add(
          joined
              ? new SmoothSpan(slopes.remove(slopes.size() - 1).from(), span.to(), slope.piece())
              : slope);
    }
    for (SmoothSpan slope : slopes) {
      for (double place : slope.crossings()) {
        Scalar root = slope.root(place);
        SmoothSpan span =
            spans.stream().filter(s -> s.to().doubleValue() >= place).findFirst().orElseThrow();
        points.add(new Extreme(root, span.piece().at(root)));
      }
    }
    return points;
  }

  /** Its two ends and, between them, every place where a derivative may jump. */
  public List<Scalar> cuts() {
    return Stream.concat(Stream.of(from()), spans.stream().map(SmoothSpan::to)).toList();
  }

  /** The formula in a variable; empty if the stretch is known only numerically. */
  public Optional<Expr> toExpr(String variable) {
    return toExpr(variable, from().field().one());
  }

  /** The formula in a variable that counts the argument in a unit, as an angle does an arc. */
  public Optional<Expr> toExpr(String variable, Scalar unit) {
    Smooth piece = spans.get(0).piece();
    if (from().field() instanceof ExactField field) {
      Scalar argument = field.variable(variable).times(unit);
      Function<Smooth, Exact> value = part -> (Exact) part.at(argument).simplified();
      if (piece instanceof Surd surd) {
        return Stream.of(surd.slope(), surd.plain(), surd.rooted())
                .map(value)
                .allMatch(Exact::isKnown)
            ? Optional.of(surd.toExpr(value.andThen(Exact::toExpr)::apply))
            : Optional.empty();
      }
      return Optional.of(value.apply(piece)).filter(Exact::isKnown).map(Exact::toExpr);
    }
    return piece instanceof PowerSeries polynomial
        ? Optional.of(polynomial.inUnitsOf(unit).toExpr(Expr.name(variable)))
        : Optional.empty();
  }
}
