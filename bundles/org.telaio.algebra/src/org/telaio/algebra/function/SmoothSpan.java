package org.telaio.algebra.function;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;

/** One piece of a function, with its two ends. */
record SmoothSpan(Scalar from, Scalar to, Smooth piece) {
  /** Past this degree, powers of x cancel too much in doubles. */
  static final int HIGHEST_NUMERIC_DEGREE = 10;

  private static final int WAVE_POINTS = 64;
  private static final int SURD_POINTS = 256;

  /** How near to an end, relative to the span, a crossing is the end itself. */
  private static final double END_ZONE = 1e-11;

  SmoothSpan with(Smooth other) {
    return new SmoothSpan(from, to, other);
  }

  /** Whether the span has no length at the params' values. */
  boolean isPoint() {
    return to.compareTo(from) <= 0;
  }

  boolean isConstant() {
    return piece instanceof PowerSeries polynomial && polynomial.degree() <= 0;
  }

  SmoothSpan plus(Smooth other) {
    if (piece instanceof PowerSeries a && other instanceof PowerSeries b) {
      return with(a.plus(b));
    }
    if (piece == Unknown.PIECE || other == Unknown.PIECE) {
      return with(Unknown.PIECE);
    }
    if (piece instanceof Formula || other instanceof Formula) {
      return with(Formula.sum(this, other));
    }
    if (piece instanceof Surd || other instanceof Surd) {
      return with(asSurds(other, Surd::plus));
    }
    Field field = from.field();
    return with(
        field.isExact()
            ? Wave.of(piece, field).plus(Wave.of(other, field))
            : series().plus(with(other).series()));
  }

  SmoothSpan times(Smooth other) {
    Field field = from.field();
    if (piece.isZero() || other.isZero()) {
      return with(PowerSeries.ZERO);
    }
    if (piece instanceof PowerSeries a
        && other instanceof PowerSeries b
        && (field.isExact() || a.degree() + b.degree() <= HIGHEST_NUMERIC_DEGREE)) {
      return with(a.times(b));
    }
    if (piece == Unknown.PIECE || other == Unknown.PIECE) {
      return with(Unknown.PIECE);
    }
    if (piece instanceof Formula || other instanceof Formula) {
      return with(Formula.product(this, other));
    }
    if (piece instanceof Surd || other instanceof Surd) {
      return with(asSurds(other, Surd::times));
    }
    return with(
        field.isExact()
            ? Wave.of(piece, field).times(Wave.of(other, field))
            : series().times(with(other).series()));
  }

  private Smooth asSurds(Smooth other, BiFunction<Surd, Surd, Smooth> commutative) {
    Surd surd = piece instanceof Surd own ? own : (Surd) other;
    return surd.alike(surd == piece ? other : piece)
        .map(alike -> commutative.apply(surd, alike))
        .orElse(Unknown.PIECE);
  }

  /** The polynomial that has this piece's zeros, where a root hides one. */
  private Optional<SmoothSpan> unrooted() {
    return piece instanceof Surd surd ? surd.sole().map(this::with) : Optional.empty();
  }

  /** The piece as a numeric series on exactly this span. */
  Chebyshev series() {
    double low = from.doubleValue();
    double high = to.doubleValue();
    if (piece instanceof Chebyshev series) {
      boolean same = series.from() == low && series.to() == high;
      return same
          ? series
          : Chebyshev.through(
                  series::sample, low, high, series.coefficients().length, series.noise())
              .trimmed(0);
    }
    int points =
        piece instanceof PowerSeries polynomial
            ? Math.max(1, polynomial.degree() + 1)
            : piece instanceof Surd ? SURD_POINTS : WAVE_POINTS;
    double noise = !from.field().isExact() && piece.at(to) instanceof Real real ? real.noise() : 0;
    return Chebyshev.through(piece::sample, low, high, points, noise).trimmed(0);
  }

  /** Where the piece changes sign inside the span, in doubles. */
  List<Double> crossings() {
    if (piece.isZero() || isPoint()) {
      return List.of();
    }
    Chebyshev series = unrooted().orElse(this).series();
    double margin = END_ZONE * (series.to() - series.from());
    return series.crossings().stream()
        .filter(x -> x > series.from() + margin && x < series.to() - margin)
        .toList();
  }

  /** One of the {@link #crossings()} in the span's own field. */
  Scalar root(double located) {
    Field field = from.field();
    if (!field.isExact()) {
      return Real.of(located, 4 * Real.EPSILON * to.doubleValue());
    }
    if (piece instanceof Wave wave) {
      return wave.root(located)
          .or(() -> simpleFraction(located))
          .orElseGet(() -> field.approximately(located));
    }
    if (piece instanceof Formula) {
      return simpleFraction(located).orElseGet(() -> field.approximately(located));
    }
    return field.root(unrooted().orElse(this).piece::at, located);
  }

  /** Symmetry puts most roots that no formula gives at a simple fraction of the span. */
  private Optional<Scalar> simpleFraction(double located) {
    Scalar twelfth = to.minus(from).over(12);
    double count = (located - from.doubleValue()) / twelfth.doubleValue();
    if (Math.abs(count - Math.rint(count)) > 1e-6) {
      return Optional.empty();
    }
    return Optional.of(from.plus(twelfth.times(Math.round(count))))
        .filter(x -> piece.at(x).isZero());
  }
}
