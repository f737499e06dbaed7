package org.telaio.analysis.energy.torsion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/**
 * The twist under a known internal torque T, when GJ and EIw both act. The primary torque P = GJ·θ′
 * meets P − P″/k² = T, with P = 0 at a fixed end and P′ = 0 at any other. A polynomial solves that
 * between breaks, and the equation's Green's function mends its jumps. In numbers that function is
 * written in decaying exponentials, so no length can overflow it.
 */
final class MixedTorsion implements Twist.Solution {
  /** Beyond this, exp(−x) is below the least double. */
  private static final int UNDERFLOW = 800;

  /** The polynomial's jump in value and in slope. One at the end lies ahead of every section. */
  private record Jump(Scalar place, Scalar value, Scalar slope) {}

  private final Shaft shaft;
  private final Field field;
  private final Scalar k;
  private final Scalar saintVenant;
  private final List<Ramp> torque;
  private final List<Ramp> polynomials;
  private final List<Jump> jumps = new ArrayList<>();
  private final Map<Scalar, Scalar> exponentials = new HashMap<>();
  private final Scalar startBimoment;

  MixedTorsion(Shaft shaft, Scalar k, Scalar saintVenant, List<Ramp> torque) {
    this.shaft = shaft;
    this.field = shaft.field;
    this.k = k;
    this.saintVenant = saintVenant;
    this.torque = torque;
    this.polynomials = torque.stream().map(this::particular).toList();
    polynomials.forEach(
        ramp -> jumps.add(new Jump(ramp.place(), ramp.coefficient(0), ramp.coefficient(1))));
    Scalar end = shaft.length;
    jumps.add(
        new Jump(
            end,
            sum(polynomials, end, ramp -> ramp.at(end)).negate(),
            sum(polynomials, end, ramp -> ramp.derivative().at(end)).negate()));
    this.startBimoment = bimoment(field.zero(), field.zero());
  }

  private Ramp particular(Ramp load) {
    return load.coefficients().length <= 2
        ? load
        : load.plus(particular(load.derivative().derivative().times(k.pow(-2))));
  }

  /** The greatest term that has to cancel, relative to the torque; in doubles. */
  double cancellation() {
    ToDoubleFunction<List<Ramp>> size =
        ramps ->
            ramps.stream()
                .flatMapToDouble(
                    ramp ->
                        DoubleStream.of(0, 0.37, 1)
                            .map(
                                part ->
                                    ramp.at(
                                            ramp.place()
                                                .plus(
                                                    shaft.length.times(field.approximately(part))))
                                        .doubleValue()))
                .map(Math::abs)
                .max()
                .orElse(0);
    return torque.isEmpty() ? 0 : size.applyAsDouble(polynomials) / size.applyAsDouble(torque);
  }

  private Scalar sum(List<Ramp> ramps, Scalar side, Function<Ramp, Scalar> value) {
    return ramps.stream()
        .filter(ramp -> ramp.place().compareTo(side) <= 0)
        .map(value)
        .reduce(field.zero(), Scalar::plus);
  }

  /**
   * The formulas that hold just after one place, the side, taken at another. The start is
   * untwisted.
   */
  @Override
  public TwistedSection at(Scalar s, Scalar side) {
    Scalar primary = sum(polynomials, side, ramp -> ramp.at(s)).plus(mending(s, side, false));
    Scalar bimoment = bimoment(s, side);
    Scalar twist =
        sum(torque, side, ramp -> ramp.integral().at(s))
            .minus(bimoment)
            .plus(startBimoment)
            .over(saintVenant);
    return new TwistedSection(
        twist, primary.over(saintVenant), bimoment, primary, sum(torque, side, ramp -> ramp.at(s)));
  }

  @Override
  public TwistedSection plain(Scalar s, Scalar side) {
    Scalar primary = sum(polynomials, side, ramp -> ramp.at(s));
    Scalar bimoment =
        sum(polynomials, side, ramp -> ramp.derivative().at(s)).over(k.pow(2)).negate();
    Scalar twist =
        sum(torque, side, ramp -> ramp.integral().at(s)).minus(bimoment).over(saintVenant);
    return new TwistedSection(
        twist, primary.over(saintVenant), bimoment, primary, sum(torque, side, ramp -> ramp.at(s)));
  }

  private Scalar bimoment(Scalar s, Scalar side) {
    return sum(polynomials, side, ramp -> ramp.derivative().at(s))
        .plus(mending(s, side, true))
        .over(k.pow(2))
        .negate();
  }

  private Scalar mending(Scalar s, Scalar side, boolean slope) {
    boolean oddStart = shaft.start == Shaft.End.FIXED;
    boolean oddEnd = shaft.end == Shaft.End.FIXED;
    Scalar sum = field.zero();
    for (Jump jump : jumps) {
      boolean behind = jump.place.compareTo(shaft.length) < 0 && jump.place.compareTo(side) <= 0;
      Scalar before = behind ? jump.place : s;
      Scalar after = shaft.length.minus(behind ? s : jump.place);
      Scalar term =
          behind
              ? wave(jump.slope.over(k), before, oddStart, after, oddEnd != slope)
                  .minus(wave(jump.value, before, !oddStart, after, oddEnd != slope))
              : wave(jump.slope.over(k), before, oddStart != slope, after, oddEnd)
                  .plus(wave(jump.value, before, oddStart != slope, after, !oddEnd));
      sum = sum.plus(slope ? term.times(behind ? k.negate() : k) : term);
    }
    return sum;
  }

  /** size·f(kx)·g(ky)/h(kl), each of f, g and h being sinh if odd and else cosh; x + y ≤ l. */
  private Scalar wave(Scalar size, Scalar x, boolean oddX, Scalar y, boolean oddY) {
    if (size.isZero()) {
      return size;
    }
    boolean odd = (shaft.start == Shaft.End.FIXED) == (shaft.end == Shaft.End.FIXED);
    Scalar ratio =
        size.times(hyperbolic(x, oddX))
            .times(hyperbolic(y, oddY))
            .over(hyperbolic(shaft.length, odd));
    return field.isExact() ? ratio : ratio.times(decayed(shaft.length.minus(x).minus(y)));
  }

  /** In numbers, without its growth exp(kx). */
  private Scalar hyperbolic(Scalar x, boolean odd) {
    return field.isExact()
        ? k.times(x).apply(odd ? Elementary.SINH : Elementary.COSH)
        : field.one().plus(decayed(x).pow(2).times(odd ? -1 : 1)).over(2);
  }

  private Scalar decayed(Scalar distance) {
    return exponentials.computeIfAbsent(
        distance,
        x ->
            k.times(x).doubleValue() > UNDERFLOW
                ? field.zero()
                : k.times(x).negate().apply(Elementary.EXP));
  }
}
