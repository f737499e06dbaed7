package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.print.Terms;
import org.telaio.mechanics.Vec;

/**
 * The limit point of a path whose factor is amplitude·(1 − ratio/sin θ)·cos θ, in a suitable angle:
 * a bar against a spring across it, tilted or pushed aside, and the shallow arch, with its spring
 * at a support or in its bars. The factor is greatest where sin³θ = ratio.
 *
 * @param amplitude positive, as is the ratio
 */
public record LimitLoad(Scalar amplitude, Scalar ratio) {
  /** Relative: a formula and a located factor that differ more are of different points. */
  private static final double SAME = 1e-6;

  /** The factor there, amplitude·(1 − ratio^(2/3))^(3/2), times a load. */
  public Expr formula(Scalar load) {
    Expr power = new Expr.Power(ratio.toExpr(), Expr.of(2).over(Expr.of(3)));
    return Terms.product(
        amplitude.times(load).simplified().toExpr(),
        new Expr.Power(Expr.of(1).minus(power), Expr.of(3).over(Expr.of(2))));
  }

  static Optional<LimitLoad> of(
      FiniteKinematics kinematics,
      List<EnergyTerm> fixed,
      List<EnergyTerm> varied,
      double located) {
    if (varied.stream().anyMatch(load -> load.gauge().size() > 1)
        || !kinematics.closures().isEmpty()) {
      return Optional.empty();
    }
    Harmonic potential = kinematics.none();
    for (EnergyTerm load : varied) {
      potential = potential.plus(load.size(), load.gauge().get(0));
    }
    int variables = kinematics.variables().size();
    Optional<LimitLoad> found =
        fixed.stream().allMatch(term -> term.gauge().size() == 1)
            ? variables == 1 ? ofOneAngle(fixed, potential) : Optional.empty()
            : variables == fixed.size() ? ofBars(fixed, potential) : Optional.empty();
    return found.filter(
        own ->
            Math.abs(
                    own.amplitude.doubleValue()
                            * Math.pow(1 - Math.cbrt(Math.pow(own.ratio.doubleValue(), 2)), 1.5)
                        - located)
                < SAME * located);
  }

  private static Scalar size(Scalar value) {
    return value.times(value.signum()).simplified();
  }

  /** What multiplies the cosine and the sine of the one angle. */
  private static Vec phase(Harmonic function) {
    return new Vec(function.coefficients()[0], function.coefficients()[1]);
  }

  /** The varied loads' potential goes as cos θ, and all else must go as sin θ. */
  private static Optional<LimitLoad> ofOneAngle(List<EnergyTerm> fixed, Harmonic potential) {
    Vec drive = phase(potential);
    if (drive.isZero() || !potential.coefficients()[2].isZero()) {
      return Optional.empty();
    }
    Scalar work = drive.dot(drive).simplified().sqrt();
    Scalar stiffness = work.field().zero();
    Scalar push = stiffness;
    for (EnergyTerm term : fixed) {
      Harmonic gauge = term.gauge().get(0);
      if (!gauge.coefficients()[2].isZero() || !phase(gauge).dot(drive).isZero()) {
        return Optional.empty();
      }
      Scalar sine = phase(gauge).cross(drive).simplified().over(work);
      Scalar force = term.size().times(sine);
      stiffness = term.row() < 0 ? stiffness : stiffness.plus(force.times(sine));
      push =
          push.plus(
              term.row() < 0
                  ? force
                  : force.times(gauge.constant().minus(gauge.coefficients()[0])));
    }
    return stiffness.isZero() || push.isZero()
        ? Optional.empty()
        : Optional.of(new LimitLoad(size(stiffness.over(work)), size(push.over(stiffness))));
  }

  /** One or two like bars that stretch, whose common end moves along the load. */
  private static Optional<LimitLoad> ofBars(List<EnergyTerm> bars, Harmonic potential) {
    SparseRow load = Columns.sparse(potential.coefficients());
    if (load.size() != 1
        || load.columns()[0] % 3 != 2
        || !bars.stream().allMatch(LimitLoad::isBarOnTranslations)) {
      return Optional.empty();
    }
    int place = load.columns()[0];
    List<Scalar[]> data = new ArrayList<>();
    for (EnergyTerm bar : bars) {
      Vec chord = new Vec(bar.gauge().get(0).constant(), bar.gauge().get(1).constant());
      Vec way =
          new Vec(
              bar.gauge().get(0).coefficients()[place], bar.gauge().get(1).coefficients()[place]);
      data.add(
          new Scalar[] {
            bar.size(), chord.length(), size(chord.cross(way)), way.dot(way), chord.dot(way)
          });
    }
    Scalar[] first = data.get(0);
    Field field = first[0].field();
    boolean alike =
        first[3].minus(field.one()).isZero()
            && data.stream()
                .allMatch(
                    own -> Columns.sparse(Columns.plus(own, field.of(-1), first)).size() == 0);
    return Optional.of(
            new LimitLoad(
                size(first[0].times(first[1]).times(bars.size()).over(load.values()[0])),
                size(first[2].over(first[1]))))
        .filter(any -> alike);
  }

  private static boolean isBarOnTranslations(EnergyTerm term) {
    return term.row() >= 0
        && term.gauge().size() > 1
        && term.gauge().stream()
            .flatMapToInt(part -> Arrays.stream(Columns.sparse(part.coefficients()).columns()))
            .allMatch(column -> column % 3 == 2);
  }
}
