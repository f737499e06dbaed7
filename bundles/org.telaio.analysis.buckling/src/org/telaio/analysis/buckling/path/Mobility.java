package org.telaio.analysis.buckling.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.continuation.Departure;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Scales;

/**
 * Whether the supports and the rigid parts let a monitor move at all. It is read on a random shape
 * of finite size that meets every constraint, so a motion of second order counts, and how stiff the
 * other parts are does not.
 */
final class Mobility {
  /** The size of the random shape, in the mesh's units; the smaller is for tight constraints. */
  private static final double[] SIZES = {0.1, 0.01};

  /** Relative to the shape: its last correction. */
  private static final double FITTED = 1e-12;

  /** Relative to the monitor's change with no constraint. */
  private static final double HELD = 1e-9;

  /** Relative to the forces: a smaller motion is rounding. */
  private static final double UNMOVED = 1e-10;

  /** Of displacements that are this nearly equal, the first in the file is named. */
  private static final double TIE = 1e-6;

  private static final int MOST_ITERATIONS = 30;

  private record Candidate(Expr query, double value) {}

  private final Equilibria equilibria;
  private final Mesh mesh;
  private final double[] preloaded;
  private final double[] start;

  Mobility(Equilibria equilibria, double[] x) {
    this.equilibria = equilibria;
    this.mesh = equilibria.mesh;
    this.preloaded = Equilibria.extended(x, 0);
    this.start = mesh.withoutForces(preloaded);
  }

  void requireMoving(Monitor monitor) {
    Random random = new Random(1);
    double[] noise =
        mesh.withoutForces(
            DoubleVectors.of(mesh.size(), i -> random.nextGaussian() * mesh.units[i]));
    mesh.held(equilibria.slides).stream().forEach(i -> noise[i] = 0);
    double first = monitor.read(equilibria.shape(start));
    for (double size : SIZES) {
      double[] loose =
          DoubleVectors.plus(
              start,
              size,
              Equilibria.extended(DoubleVectors.scaled(1 / mesh.motion(noise), noise), imposing()));
      Optional<double[]> fitted = fitted(loose, size);
      if (fitted.isPresent()) {
        double free = Math.abs(monitor.read(equilibria.shape(loose)) - first);
        if (Math.abs(monitor.read(equilibria.shape(fitted.get())) - first) < HELD * free) {
          throw StabilityWords.badInput("bad-monitor", "monitor.held", Source.NONE, advice());
        }
        return;
      }
    }
  }

  /** The factor at which settlements and imposed strains come to a unit of motion, if any act. */
  private double imposing() {
    double[] rate = equilibria.tangent(start).rate();
    double gap =
        mesh.multipliers.stream()
            .mapToDouble(i -> Math.abs(rate[i]) * mesh.units[i] / mesh.structure.scales.energy())
            .reduce(mesh.motion(mesh.imposed(LoadLevel.VARIABLE)), Math::max);
    return gap > 0 ? 1 / gap : 0;
  }

  /** The shape brought onto the constraints by the least changes. */
  private Optional<double[]> fitted(double[] loose, double size) {
    double[] springs =
        mesh.withoutForces(
            DoubleVectors.of(
                mesh.size(), i -> mesh.structure.scales.energy() / Math.pow(mesh.units[i], 2)));
    double[] z = loose;
    for (int k = 0; k < MOST_ITERATIONS; k++) {
      Mesh.Tangent tangent = equilibria.tangent(z);
      BlockMatrix constraints = tangent.hessian().across(mesh.multipliers).plusDiagonal(springs);
      double[] gaps =
          DoubleVectors.plus(mesh.withoutForces(tangent.gradient()), -1, tangent.gradient());
      double[] change =
          mesh.withoutForces(mesh.factorise(constraints, equilibria.slides).solver().solve(gaps));
      z = DoubleVectors.plus(z, 1, Equilibria.extended(change, 0));
      if (mesh.motion(change) < FITTED * size) {
        return Optional.of(z);
      } else if (!(mesh.motion(change) < 1)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Names what the loads move most, or else what the buckling mode does. */
  private Text advice() {
    try {
      double[] x = loadedMotion();
      Candidate loaded = greatest(new MeshResponse(mesh, x, Theory.linear(LoadLevel.VARIABLE)));
      Scales scales = mesh.structure.scales;
      if (Math.abs(loaded.value) > UNMOVED * mesh.stress(x) * scales.force() / scales.stiffest()) {
        return StabilityWords.text(
            loaded.value > 0 ? "monitor.rises" : "monitor.falls", loaded.query);
      }
      return Spectrum.of(mesh, 1)
          .filter(spectrum -> !spectrum.modes().isEmpty())
          .map(
              spectrum ->
                  new MeshResponse(
                      spectrum.pencil().mesh,
                      spectrum.modes().get(0).shape(),
                      Theory.linear(LoadLevel.NONE)))
          .map(mode -> StabilityWords.text("monitor.buckles", greatest(mode).query))
          .orElseGet(() -> StabilityWords.text("monitor.none"));
    } catch (Refusal noLinearTheory) {
      return StabilityWords.text("monitor.other");
    }
  }

  private double[] loadedMotion() {
    Mesh.Tangent tangent = equilibria.tangent(preloaded);
    double[] velocity =
        Equilibria.velocity(
            tangent, equilibria.factorise(tangent, Departure.damping(equilibria)).solver());
    return Arrays.copyOf(velocity, mesh.size());
  }

  /** Among the nodes' translations and some sections' deflections, in member lengths. */
  private Candidate greatest(MeshResponse shape) {
    double length = mesh.structure.scales.length();
    List<Candidate> candidates = new ArrayList<>();
    for (Node node : mesh.structure.frame.nodes()) {
      for (Quantity quantity : List.of(Quantity.UX, Quantity.UY)) {
        candidates.add(
            new Candidate(
                Expr.call(quantity.spelling(), Expr.name(node.name())),
                shape.at(node, quantity).doubleValue() / length));
      }
    }
    for (MemberProfile profile : mesh.structure.profiles) {
      Member member = profile.member;
      Expr name = Expr.name(member.name());
      for (int parts : new int[] {2, 4}) {
        Scalar place = profile.axis.length().over(profile.axis.length().field().of(parts));
        candidates.add(
            new Candidate(
                Expr.call(
                    Quantity.UN.spelling(), name, Expr.call("length", name).over(Expr.of(parts))),
                shape.at(member, Quantity.UN, place).doubleValue() / length));
      }
    }
    return candidates.stream()
        .reduce((best, own) -> Math.abs(own.value) > (1 + TIE) * Math.abs(best.value) ? own : best)
        .orElseThrow();
  }
}
