package org.telaio.algebra.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Identities;
import org.telaio.algebra.Scalar;

/**
 * A sum of polynomials times sines and cosines: what circular arcs and sine loads lead to. Only
 * closed forms use it, since in doubles its terms cancel on a flat arc.
 */
record Wave(List<Term> terms) implements Smooth {
  /** The amplitude times the sine or cosine of frequency·x. The frequency is not negative. */
  record Term(PowerSeries amplitude, Scalar frequency, boolean sine) {
    Term with(PowerSeries other) {
      return new Term(other, frequency, sine);
    }
  }

  static Wave of(Smooth smooth, Field field) {
    return smooth instanceof Wave wave
        ? wave
        : new Wave(List.of(new Term((PowerSeries) smooth, field.zero(), false)));
  }

  /** The sine or cosine of phase + frequency·x. */
  static Smooth harmonic(Scalar phase, Scalar frequency, boolean sine) {
    Scalar sin = phase.apply(Elementary.SIN);
    Scalar cos = phase.apply(Elementary.COS);
    return collect(
        List.of(
            new Term(PowerSeries.of(sine ? sin : cos), frequency, false),
            new Term(PowerSeries.of(sine ? cos : sin.negate()), frequency, true)));
  }

  private static Smooth collect(List<Term> loose) {
    List<Term> terms = new ArrayList<>();
    for (Term given : loose) {
      Term term = given;
      if (term.frequency.signum() < 0) {
        Scalar sign = term.frequency.field().of(term.sine ? -1 : 1);
        term = new Term(term.amplitude.scaled(sign), term.frequency.negate(), term.sine);
      }
      int i = 0;
      while (i < terms.size()
          && (terms.get(i).sine != term.sine
              || !terms.get(i).frequency.minus(term.frequency).isZero())) {
        i++;
      }
      if (i == terms.size()) {
        terms.add(term);
      } else {
        terms.set(i, term.with(term.amplitude.plus(terms.get(i).amplitude)));
      }
    }
    terms.removeIf(term -> term.amplitude.isZero() || term.sine && term.frequency.isZero());
    if (terms.stream().allMatch(term -> term.frequency.isZero())) {
      return terms.isEmpty() ? PowerSeries.ZERO : terms.get(0).amplitude;
    }
    return new Wave(terms);
  }

  Smooth plus(Wave other) {
    return collect(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  Smooth times(Wave other) {
    List<Term> product = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        Field field = a.frequency.field();
        PowerSeries half = a.amplitude.times(b.amplitude).scaled(field.one().over(2));
        PowerSeries opposite = half.scaled(field.of(-1));
        boolean sine = a.sine != b.sine;
        product.add(
            new Term(a.sine && b.sine ? opposite : half, a.frequency.plus(b.frequency), sine));
        product.add(
            new Term(!a.sine && b.sine ? opposite : half, a.frequency.minus(b.frequency), sine));
      }
    }
    return collect(product);
  }

  @Override
  public Scalar at(Scalar x) {
    Scalar value = x.field().zero();
    for (Term term : terms) {
      value =
          value.plus(
              term.amplitude
                  .at(x)
                  .times(
                      term.frequency.times(x).apply(term.sine ? Elementary.SIN : Elementary.COS)));
    }
    return value;
  }

  @Override
  public double sample(double x) {
    double value = 0;
    for (Term term : terms) {
      double angle = term.frequency.doubleValue() * x;
      value += term.amplitude.sample(x) * (term.sine ? Math.sin(angle) : Math.cos(angle));
    }
    return value;
  }

  @Override
  public Smooth scaled(Scalar factor) {
    return collect(terms.stream().map(term -> term.with(term.amplitude.scaled(factor))).toList());
  }

  @Override
  public Smooth derivative() {
    List<Term> slope = new ArrayList<>();
    for (Term term : terms) {
      slope.add(term.with(term.amplitude.derivative()));
      slope.add(
          new Term(
              term.amplitude.scaled(term.sine ? term.frequency : term.frequency.negate()),
              term.frequency,
              !term.sine));
    }
    return collect(slope);
  }

  @Override
  public Smooth integral(Scalar from) {
    List<Term> area = new ArrayList<>();
    for (Term term : terms) {
      if (term.frequency.isZero()) {
        area.add(term.with(term.amplitude.integral(from.field().zero())));
        continue;
      }
      // By parts, until the amplitude has been differentiated away.
      for (Term rest = term; !rest.amplitude.isZero(); ) {
        Scalar factor = from.field().of(rest.sine ? -1 : 1).over(rest.frequency);
        Term part = new Term(rest.amplitude.scaled(factor), rest.frequency, !rest.sine);
        area.add(part);
        rest = part.with(part.amplitude.derivative().scaled(from.field().of(-1)));
      }
    }
    area.add(
        new Term(PowerSeries.of(new Wave(area).at(from).negate()), from.field().zero(), false));
    return collect(area);
  }

  @Override
  public boolean isZero() {
    return false;
  }

  /** The zero at the located place, if this is a·cos(ωx) + b·sin(ωx). */
  Optional<Scalar> root(double located) {
    Scalar frequency = terms.get(0).frequency;
    Scalar[] amplitude = {frequency.field().zero(), frequency.field().zero()};
    for (Term term : terms) {
      if (term.amplitude.degree() > 0 || !term.frequency.minus(frequency).isZero()) {
        return Optional.empty();
      }
      amplitude[term.sine ? 1 : 0] = term.amplitude.coefficients().get(0);
    }
    Scalar angle = Identities.angle(amplitude[1], amplitude[0].negate());
    long halfTurns =
        Math.round((located * frequency.doubleValue() - angle.doubleValue()) / Math.PI);
    return Optional.of(angle.plus(frequency.field().pi().times(halfTurns)).over(frequency));
  }
}
