package org.telaio.mechanics.deflection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.Mesh;

/**
 * The mechanisms that the axial forces neither stiffen nor drive, such as the slide of a beam on
 * rollers. They are held, since they would make every load look critical.
 *
 * @param held the displacements that stand for them
 * @param drift a blend of them all
 */
public record NeutralMotions(BitSet held, double[] drift) {
  /** Relative to the work that the forces could do on the motion. */
  private static final double NEGLIGIBLE = 1e-9;

  public static NeutralMotions of(FirstOrder linear, List<FirstOrder.Prestress> prestresses) {
    Mesh mesh = linear.mesh;
    int[] dofs = mesh.structure.ranks.mechanisms().stream().toArray();
    List<double[]> motions = new ArrayList<>();
    for (int dof : dofs) {
      double[] motion =
          mesh.withoutForces(linear.released(DoubleVectors.of(mesh.size(), i -> i == dof ? 1 : 0)));
      motions.add(DoubleVectors.scaled(1 / mesh.motion(motion), motion));
    }
    NeutralMotions neutral = new NeutralMotions(new BitSet(), new double[mesh.size()]);
    List<double[]> activeWorks = new ArrayList<>();
    List<double[]> activeMotions = new ArrayList<>();
    Random random = new Random(1);
    for (int k = 0; k < dofs.length; k++) {
      double[] motion = motions.get(k).clone();
      double[] works = works(linear, prestresses, motion, motions);
      for (int j = 0; j < activeWorks.size(); j++) {
        double share = DoubleVectors.dot(activeWorks.get(j), works);
        DoubleVectors.addTo(works, -share, activeWorks.get(j));
        DoubleVectors.addTo(motion, -share, activeMotions.get(j));
      }
      double norm = Math.sqrt(DoubleVectors.dot(works, works));
      if (norm > NEGLIGIBLE) {
        activeWorks.add(DoubleVectors.scaled(1 / norm, works));
        activeMotions.add(DoubleVectors.scaled(1 / norm, motion));
      } else {
        neutral.held.set(dofs[k]);
        DoubleVectors.addTo(neutral.drift, 1 + random.nextDouble(), motion);
      }
    }
    return neutral;
  }

  /** The second-order work between a motion and each mechanism, and a sample of elastic shapes. */
  private static double[] works(
      FirstOrder linear,
      List<FirstOrder.Prestress> prestresses,
      double[] motion,
      List<double[]> mechanisms) {
    Mesh mesh = linear.mesh;
    DoubleStream.Builder works = DoubleStream.builder();
    for (FirstOrder.Prestress prestress : prestresses) {
      double size =
          Math.max(mesh.stress(prestress.x()), Double.MIN_NORMAL) * mesh.structure.scales.energy();
      double[] forces = prestress.geometric().times(motion);
      mechanisms.forEach(other -> works.add(DoubleVectors.dot(forces, other) / size));
      double[] deflection = linear.solver.solve(forces);
      Random random = new Random(3);
      mechanisms.forEach(
          other -> works.add(DoubleVectors.dot(mesh.randomLoads(random), deflection) / size));
    }
    return works.build().toArray();
  }
}
