package org.telaio.analysis.energy.finite;

import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.Bifurcation;
import org.telaio.analysis.stability.ExactEnergy;
import org.telaio.analysis.stability.KoiterLaw;

/**
 * The first critical point of a finite system's path, where that is a simple branch point.
 *
 * @param state as for {@link ExactEnergy}, in the system's field
 * @param pivot the variable whose change measures the branch
 */
record BranchPoint(FiniteSystem system, Scalar[] state, Bifurcation branch, int pivot) {
  /** For a motion of natural size: a smaller relative change of the factor is rounding. */
  private static final double LEVEL = 1e-7;

  /** Relative to the variable that a mode moves most. */
  private static final double TELLING = 0.05;

  /** In natural units. */
  static final double FURTHEST = Math.PI / 2;

  /** Takes a system in doubles. */
  static Optional<BranchPoint> of(FiniteSystem numbers) {
    ExactEnergy energy = numbers.energy();
    Optional<CriticalModes> modes = CriticalModes.of(numbers);
    Optional<FinitePath.Station> located;
    if (modes.isPresent()) {
      located =
          modes
              .filter(own -> own.factors.count() > 0 && own.isSimple(0))
              .map(own -> atRest(numbers, own.factors.get(0)));
    } else {
      located =
          FinitePath.of(numbers, path -> !path.critical.isEmpty() || path.isFar()).critical.stream()
              .findFirst()
              .filter(point -> !point.limit() && point.modes() == 1)
              .map(FinitePath.Turning::at);
    }
    return located.map(
        at -> {
          Scalar[] state = FinitePath.scalars(at.z());
          int pivot = pivot(numbers, at.mode());
          return new BranchPoint(
              numbers,
              state,
              energy.bifurcation(state, FinitePath.scalars(at.tangent()), pivot),
              pivot);
        });
  }

  /** With its weakest mode, and the direction of the fundamental path. */
  static FinitePath.Station atRest(FiniteSystem numbers, Scalar factor) {
    ExactEnergy energy = numbers.energy();
    double[] z = ScalarVectors.doubles(energy.linearState(factor));
    return new FinitePath(numbers, energy).station(z, z);
  }

  /** The first variable that a mode moves appreciably. */
  static int pivot(FiniteSystem system, double[] mode) {
    double[] sizes = DoubleVectors.of(system.variables(), j -> Math.abs(mode[j]) / system.unit(j));
    return IntStream.range(0, sizes.length)
        .filter(j -> sizes[j] >= TELLING * DoubleVectors.largest(sizes))
        .findFirst()
        .orElse(0);
  }

  /** The same point of the same system in another field, or this one if it has no closed form. */
  BranchPoint in(FiniteSystem other) {
    if (!other.field.isExact()
        || !other.kinematics.variables().equals(system.kinematics.variables())) {
      return this;
    }
    ExactEnergy energy = other.energy();
    try {
      Scalar[] unloaded = energy.linearState(other.field.zero());
      return energy
          .criticalState(factor().doubleValue())
          .map(
              exact ->
                  new BranchPoint(
                      other,
                      exact,
                      energy.bifurcation(
                          exact, ScalarVectors.plus(exact, other.field.of(-1), unloaded), pivot),
                      pivot))
          .orElse(this);
    } catch (NoClosedFormException onlyNumbers) {
      return this;
    }
  }

  Scalar factor() {
    return state[state.length - 1];
  }

  /** The rate of ξ, which is the pivot's change times a sign. */
  Scalar rate(int sense) {
    return branch.term(1)[pivot].times(sense);
  }

  KoiterLaw law(int sense) {
    Scalar curve = branch.term(2)[pivot].times(sense);
    return new KoiterLaw(
        cleaned(branch.slope(rate(sense)), 1, 1), cleaned(branch.bend(rate(sense), curve), 2, 1));
  }

  /** A variable's coefficients of ξ and ξ² along the branch, where ξ is the pivot's change. */
  Scalar[] series(int variable) {
    Scalar first = branch.term(1)[variable].over(rate(1)).simplified();
    Scalar second =
        branch
            .term(2)[variable]
            .minus(first.times(branch.term(2)[pivot]))
            .over(rate(1).pow(2))
            .simplified();
    return new Scalar[] {
      cleaned(first, 1, system.unit(variable)), cleaned(second, 2, system.unit(variable))
    };
  }

  private Scalar cleaned(Scalar coefficient, int power, double unit) {
    boolean rounding =
        !system.field.isExact()
            && Math.abs(coefficient.doubleValue()) * Math.pow(system.unit(pivot), power)
                < LEVEL * unit;
    return rounding ? system.field.zero() : coefficient;
  }
}
