package org.telaio.analysis.energy.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;

/**
 * The solution of EIw·θ⁗ − GJ·θ″ = m. Equilibrium gives the internal torque but for its value at
 * the start; that, and the other constants, follow from the end conditions.
 */
final class Twist {
  private static final Messages WORDS = Formulas.wording(Twist.class);

  /** Below this kl, GJ changes the twist by less than 10⁻¹² of itself. */
  private static final double SHORT = 1e-6;

  /** Closed forms decide zero from 50 digits, of which cosh(kl) must leave enough. */
  private static final double LONGEST_EXACT = 40;

  /** Terms may exceed their sum by this much, in numbers of 80 digits that are zero at 50. */
  private static final double MOST_CANCELLED = 1e40;

  /** A solution, taken at a place by the formulas that hold just after another. */
  interface Solution {
    TwistedSection at(Scalar s, Scalar side);

    /** The same without anything hyperbolic. */
    default TwistedSection plain(Scalar s, Scalar side) {
      return at(s, side);
    }
  }

  final Shaft shaft;

  /** Empty where one stiffness acts alone. */
  final Optional<Scalar> decay;

  private final Field field;
  private final Solution loaded;
  private final List<Solution> homogeneous = new ArrayList<>();
  private final Scalar[] constants;

  private final Scalar saintVenant;

  Twist(Shaft shaft) {
    this(shaft, shaft.decay(), shaft.saintVenant);
  }

  /** A worksheet passes symbols for the shaft's k and GJ. */
  Twist(Shaft shaft, Optional<Scalar> decay, Scalar saintVenant) {
    this.saintVenant = saintVenant;
    this.shaft = shaft;
    this.field = shaft.field;
    boolean rigidlyTwists =
        shaft.start != Shaft.End.FIXED && shaft.end != Shaft.End.FIXED && shaft.start != shaft.end;
    this.decay =
        decay.filter(
            k -> field.isExact() || rigidlyTwists || k.times(shaft.length).doubleValue() >= SHORT);
    if (field.isExact()
        && decay
            .map(k -> k.times(shaft.length).doubleValue())
            .filter(kl -> kl > LONGEST_EXACT || kl < SHORT)
            .isPresent()) {
      throw new NoClosedFormException(WORDS.text("exact.extreme").toString());
    }
    Scalar zero = field.zero();
    Scalar one = field.one();
    this.loaded =
        under(
            shaft.applied.stream()
                .filter(ramp -> ramp.place().compareTo(shaft.length) < 0)
                .map(ramp -> ramp.times(one.negate()))
                .toList());
    homogeneous.add(under(List.of(Ramp.step(zero, one))));
    homogeneous.add((s, side) -> new TwistedSection(one, zero, zero, zero, zero));
    if (isPureWarping()) {
      homogeneous.add((s, side) -> new TwistedSection(s, one, zero, zero, zero));
      homogeneous.add(
          (s, side) ->
              new TwistedSection(
                  s.pow(2).over(shaft.warping).over(-2),
                  s.over(shaft.warping).negate(),
                  one,
                  zero,
                  zero));
    }
    this.constants = constants();
  }

  boolean isPureWarping() {
    return decay.isEmpty() && !shaft.warping.isZero();
  }

  private Solution under(List<Ramp> torque) {
    if (decay.isPresent()) {
      MixedTorsion mixed = new MixedTorsion(shaft, decay.get(), saintVenant, torque);
      if (!field.isExact()
          && !(mixed.cancellation() / Math.pow(decay.get().times(shaft.length).doubleValue(), 2)
              < MOST_CANCELLED)) {
        throw WORDS.unsolvable("digits-lost", shaft.member.source());
      }
      return mixed;
    }
    return (s, side) -> {
      Scalar[] integrals = ScalarVectors.zeros(field, 4);
      for (Ramp ramp : torque.stream().filter(part -> part.place().compareTo(side) <= 0).toList()) {
        Ramp integral = ramp;
        for (int i = 0; i < integrals.length; i++) {
          integrals[i] = integrals[i].plus(integral.at(s));
          integral = integral.integral();
        }
      }
      return isPureWarping()
          ? new TwistedSection(
              integrals[3].over(shaft.warping).negate(),
              integrals[2].over(shaft.warping).negate(),
              integrals[1],
              field.zero(),
              integrals[0])
          : new TwistedSection(
              integrals[1].over(shaft.saintVenant),
              integrals[0].over(shaft.saintVenant),
              field.zero(),
              integrals[0],
              integrals[0]);
    };
  }

  private Scalar[] constants() {
    List<Scalar[]> rows = new ArrayList<>();
    List<Scalar> sides = new ArrayList<>();
    for (Scalar place : List.of(field.zero(), shaft.length)) {
      Shaft.End end = place.isZero() ? shaft.start : shaft.end;
      List<Function<TwistedSection, Scalar>> conditions =
          List.of(
              end == Shaft.End.FREE ? TwistedSection::torque : TwistedSection::twist,
              end == Shaft.End.FIXED ? TwistedSection::rate : TwistedSection::bimoment);
      List<TwistedSection> units =
          homogeneous.stream().map(solution -> solution.at(place, place)).toList();
      for (int i = 0; i < (isPureWarping() ? 2 : 1); i++) {
        rows.add(units.stream().map(conditions.get(i)).toArray(Scalar[]::new));
        Scalar wanted =
            i == 0 && end == Shaft.End.FREE
                ? appliedAt(place).times(place.isZero() ? -1 : 1)
                : field.zero();
        sides.add(wanted.minus(conditions.get(i).apply(loaded.at(place, place))));
      }
    }
    Elimination elimination = ScalarVectors.eliminate(field, rows, rows.size());
    if (elimination.rank() < rows.size()) {
      throw WORDS.unsolvable(
          shaft.start == shaft.end ? "mechanism" : "mechanism.warping",
          shaft.member.source(),
          shaft.member.name());
    }
    return Arrays.stream(elimination.solve(sides.toArray(Scalar[]::new), free -> field.zero()))
        .map(Scalar::simplified)
        .toArray(Scalar[]::new);
  }

  /** The concentrated torque at a place. */
  private Scalar appliedAt(Scalar place) {
    return shaft.applied.stream()
        .filter(ramp -> ramp.place().compareTo(place) == 0)
        .map(ramp -> ramp.coefficient(0))
        .reduce(field.zero(), Scalar::plus);
  }

  /** What the holding of one end does to the member. */
  Scalar reaction(boolean atEnd) {
    Scalar place = atEnd ? shaft.length : field.zero();
    return at(place, place).torque().times(atEnd ? 1 : -1).minus(appliedAt(place));
  }

  /** Just after a distance, or just before the end. */
  TwistedSection at(Scalar s) {
    for (Ramp ramp : shaft.applied) {
      boolean behind = ramp.place().compareTo(s) <= 0;
      field.assumeOrdered(behind ? ramp.place() : s, behind ? s : ramp.place());
    }
    return at(s, s);
  }

  /** By the formulas that hold just after the side. */
  TwistedSection at(Scalar s, Scalar side) {
    return combined(solution -> solution.at(s, side));
  }

  /** Its polynomial part. */
  TwistedSection plain(Scalar s, Scalar side) {
    return combined(solution -> solution.plain(s, side));
  }

  private TwistedSection combined(Function<Solution, TwistedSection> value) {
    Cancellation.check();
    TwistedSection sum = value.apply(loaded);
    for (int i = 0; i < constants.length; i++) {
      sum = constants[i].isZero() ? sum : sum.plus(constants[i], value.apply(homogeneous.get(i)));
    }
    return sum;
  }
}
