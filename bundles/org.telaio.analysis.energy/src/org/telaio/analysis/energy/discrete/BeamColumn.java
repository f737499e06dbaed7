package org.telaio.analysis.energy.discrete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.energy.forms.Tabulation;
import org.telaio.analysis.stability.SecondVariation;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;

/** A straight member that can bend under its axial force, with its laws in plain doubles. */
public final class BeamColumn {
  /** Relative to the length. Two breaks that are nearer than this count as one. */
  static final double NARROWEST = 1e-6;

  public final Member member;
  final Scalar length;
  final DoubleUnaryOperator force;

  /** 1/EI and 1/GAs. */
  final DoubleUnaryOperator bending;

  final DoubleUnaryOperator shearing;

  /** The shear that its own loads cause while its ends are held. */
  final DoubleUnaryOperator heldShear;

  /** The coordinates that turn it. */
  final int[] coordinates;

  /** Its first-order slope for a unit of each of them, and last that at the origin. */
  final List<DoubleUnaryOperator> slopes;

  /** The ends, and each place where a load or the section changes abruptly. */
  final List<Double> breaks = new ArrayList<>(List.of(0.0));

  /** The factor at which the compression reaches GAs somewhere; infinite if it never does. */
  final double shearLimit;

  final boolean compressed;

  /** The greatest values of kl = l·√(|N|/EI), and of the same in tension alone. */
  public final double slenderness;

  final double tautness;

  BeamColumn(DiscreteSystem system, SecondVariation.Strut strut) {
    this.member = strut.member();
    this.length = strut.force().length();
    Piecewise flexibility = system.compliance(member, Strain.BENDING);
    Piecewise softness = system.compliance(member, Strain.SHEAR);
    Piecewise shear = system.origin.law(member, Quantity.V);
    this.force = Tabulation.sampler(strut.force());
    this.bending = Tabulation.sampler(flexibility);
    this.shearing = Tabulation.sampler(softness);
    this.heldShear = Tabulation.sampler(shear);
    this.coordinates = strut.slopes().keySet().stream().mapToInt(i -> i).toArray();
    this.slopes =
        Stream.concat(strut.slopes().values().stream(), Stream.of(system.slopeAtOrigin(strut)))
            .map(Tabulation::sampler)
            .toList();
    double l = length.doubleValue();
    Stream.of(strut.force(), system.slopeAtOrigin(strut), shear, flexibility, softness)
        .flatMap(law -> Stream.of(law, law.derivative()))
        .flatMap(law -> law.stretches().stream())
        .map(stretch -> stretch.from().doubleValue())
        .sorted()
        .forEach(
            place -> {
              if (Math.min(place - breaks.get(breaks.size() - 1), l - place) > NARROWEST * l) {
                breaks.add(place);
              }
            });
    breaks.add(l);
    this.compressed = strut.force().min().value().signum() < 0;
    this.shearLimit = 1 / greatest(strut.force().times(softness).negate());
    Piecewise rate = strut.force().times(flexibility);
    this.tautness = l * Math.sqrt(greatest(rate));
    this.slenderness = Math.max(tautness, l * Math.sqrt(greatest(rate.negate())));
  }

  private static double greatest(Piecewise law) {
    return Math.max(0, law.max().value().doubleValue());
  }

  /** By how much shear strain magnifies the effect of a multiple of the axial force (Engesser). */
  double magnification(double factor, double s) {
    return 1 / (1 + factor * force.applyAsDouble(s) * shearing.applyAsDouble(s));
  }

  /** k², which is negative in compression: the deflection goes as exp(±ks). */
  double squaredRate(double factor, double s) {
    return factor * force.applyAsDouble(s) * bending.applyAsDouble(s) * magnification(factor, s);
  }
}
