package org.telaio.mechanics.deflection;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.rod.GaussRule;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.RodDeflection;
import org.telaio.mechanics.rod.Segment;

/**
 * The laws along one solved rod, at a share t of it. All are integrals, so they meet at its ends.
 */
public final class RodState {
  public final Segment segment;
  private final Theory theory;
  private final double[] x;
  private final double pressure;
  private final double[] endForce;
  private final GaussRule.Polynomial[] shifts = new GaussRule.Polynomial[2];
  private final GaussRule.Polynomial[] loads = new GaussRule.Polynomial[2];
  private final GaussRule.Polynomial bend;
  private final GaussRule.Polynomial slide;
  private final GaussRule.Polynomial prestress;
  private final RodDeflection shape;
  private GaussRule.@Nullable Polynomial momentRate;

  public RodState(Rod rod, double[] all, Theory theory) {
    this.segment = rod.segment;
    this.theory = theory;
    this.x =
        DoubleVectors.plus(
            DoubleVectors.gather(all, rod.unknowns()), 1, rod.imposed(theory.level()));
    this.pressure = theory.pressure(rod);
    this.shape = RodDeflection.of(rod, x, theory.finite());
    this.endForce =
        DoubleVectors.plus(rod.force(x), pressure, pressureShare(x[Rod.END], x[Rod.END + 1]));
    for (int c = 0; c < 2; c++) {
      int component = c;
      double[] density =
          segment.spread(
              c == 0 ? MemberProfile.Spread.QX : MemberProfile.Spread.QY, theory.level());
      shifts[c] = perShare(i -> shape.gradients()[i][component]);
      loads[c] = perShare(i -> density[i]);
    }
    double[] bends = rod.strain(Strain.BENDING, x);
    double[] slides = rod.strain(Strain.SHEAR, x);
    double[] axial =
        theory.prestress().map(own -> own.axial(rod)).orElse(new double[segment.points]);
    this.bend = perShare(i -> bends[i]);
    this.slide = segment.rule.through(i -> slides[i]);
    this.prestress = segment.rule.through(i -> axial[i]);
  }

  /**
   * The force at a displaced end, per unit pressure, that the potential of the swept area omits.
   */
  static double[] pressureShare(double ux, double uy) {
    return new double[] {uy / 2, -ux / 2};
  }

  private GaussRule.Polynomial perShare(IntToDoubleFunction perLength) {
    return segment.rule.through(i -> segment.speeds[i] * perLength.applyAsDouble(i));
  }

  public double place(double t) {
    return segment.from + t * (segment.to - segment.from);
  }

  public double at(Quantity quantity, double t) {
    return switch (quantity) {
      case UX -> shift(0, t);
      case UY -> shift(1, t);
      case RZ -> x[Rod.START + 2] + bend.integral(t);
      case UT -> DoubleVectors.dot(tangent(t), shift(t));
      case UN -> cross(tangent(t), shift(t));
      case N -> DoubleVectors.dot(force(t), facing(t));
      case V -> cross(force(t), facing(t)) + prestress.at(t) * turn(t);
      case M -> x[Rod.MOMENT] - momentRate().integral(1) + momentRate().integral(t);
      default -> throw new IllegalArgumentException(quantity + " is not a law");
    };
  }

  /** At the points of the rule, for rotations of any size. */
  public double[] axialForces() {
    int n = segment.points;
    double[][] beyond = segment.burden(theory.level()).beyond();
    double[] axial = new double[n];
    for (int i = 0; i < n; i++) {
      double[] force = {endForce[0] + beyond[0][i], endForce[1] + beyond[1][i]};
      double[] whole = pressure == 0 ? force : force(segment.rule.points[i]);
      axial[i] = DoubleVectors.dot(whole, shape.rates()[n + i]);
    }
    return axial;
  }

  /** The greatest share of GAs that the compression takes away. */
  public double shearUsed() {
    if (!segment.profile.yields(Strain.SHEAR)) {
      return 0;
    }
    double[] axial = axialForces();
    double[] shares =
        DoubleVectors.of(
            axial.length,
            i ->
                -axial[i]
                    * (1 + shape.stretches()[i])
                    / segment.profile.stiffness(Strain.SHEAR, segment.place(i)));
    GaussRule.Polynomial law = segment.rule.through(i -> shares[i]);
    return Arrays.stream(shares).reduce(Math.max(law.at(0), law.at(1)), Math::max);
  }

  /** About how far the axis may lie from where the strains put it. */
  public double axisError() {
    return Math.max(shifts[0].tail(), shifts[1].tail());
  }

  private GaussRule.Polynomial momentRate() {
    GaussRule.Polynomial known = momentRate;
    if (known == null) {
      known =
          perShare(
              i ->
                  at(Quantity.V, segment.rule.points[i])
                      * (theory.finite() ? 1 + shape.stretches()[i] : 1));
      momentRate = known;
    }
    return known;
  }

  private double shift(int component, double t) {
    return x[Rod.START + component] + shifts[component].integral(t);
  }

  private double[] shift(double t) {
    return new double[] {shift(0, t), shift(1, t)};
  }

  private double turn(double t) {
    return at(Quantity.RZ, t) + slide.at(t);
  }

  private double[] tangent(double t) {
    return segment.profile.tangent(place(t));
  }

  /** The direction in which the axial force is measured. */
  private double[] facing(double t) {
    return theory.finite()
        ? RodDeflection.outOf(tangent(t), Math.cos(turn(t)), Math.sin(turn(t)))
        : tangent(t);
  }

  private double[] force(double t) {
    double[] force =
        DoubleVectors.of(2, c -> endForce[c] + loads[c].integral(1) - loads[c].integral(t));
    force[0] -= pressure * (x[Rod.END + 1] - shift(1, t));
    force[1] += pressure * (x[Rod.END] - shift(0, t));
    return force;
  }

  private static double cross(double[] a, double[] b) {
    return a[0] * b[1] - a[1] * b[0];
  }
}
