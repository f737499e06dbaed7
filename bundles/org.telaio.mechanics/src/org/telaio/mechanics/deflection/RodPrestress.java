package org.telaio.mechanics.deflection;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.SelfStresses;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Scales;

/**
 * A frame's {@link SelfStresses} as forces in the rods of its mesh, where they do second-order
 * work.
 */
public final class RodPrestress {
  /** Relative to the self-stress itself. */
  private static final double NEGLIGIBLE = 1e-9;

  /** In the mesh's units: a shape that moves less is rounding. */
  private static final double LEAST_MOTION = 1e-6;

  /** A self-stress by its redundant forces, with the axial force of each rod times √length. */
  private record State(double[] redundants, double[] axial) {}

  private final Mesh mesh;
  private final UnaryOperator<double[]> released;
  private final Factorisation solver;
  private final int[] redundant;
  private final double[] generic;
  private final double size;
  private final List<State> orthonormal = new ArrayList<>();

  RodPrestress(Mesh mesh, UnaryOperator<double[]> released, Factorisation solver) {
    this.mesh = mesh;
    this.released = released;
    this.solver = solver;
    this.redundant = mesh.redundant.stream().toArray();
    Random random = new Random(1);
    this.generic =
        redundant.length == 0
            ? new double[mesh.size()]
            : state(DoubleVectors.of(redundant.length, k -> 1 + random.nextDouble()));
    this.size = mesh.stress(generic);
  }

  private double[] state(double[] redundants) {
    Cancellation.check();
    double[] held = new double[mesh.size()];
    IntStream.range(0, redundant.length)
        .forEach(k -> held[redundant[k]] = redundants[k] * mesh.units[redundant[k]]);
    return released.apply(held);
  }

  /** A blend of them all: what vanishes on it vanishes on each. */
  public double[] generic() {
    return generic;
  }

  private double[] weighted(Function<Rod, double[]> axial) {
    return mesh.rods.stream()
        .mapToDouble(
            rod ->
                DoubleVectors.dot(rod.segment.weights, axial.apply(rod))
                    / Math.sqrt(rod.segment.length()))
        .toArray();
  }

  /** Adds the self-stress that one common, growing EA would choose: that with the least ∫N². */
  public double[] axialLimit(double[] x, Function<Rod, double[]> axial) {
    if (redundant.length == 0) {
      return x;
    }
    if (orthonormal.isEmpty()) {
      IntStream.range(0, redundant.length).forEach(this::addState);
    }
    double[] own = weighted(axial);
    double[] redundants = new double[redundant.length];
    orthonormal.forEach(
        state ->
            DoubleVectors.addTo(
                redundants, -DoubleVectors.dot(state.axial, own), state.redundants));
    return DoubleVectors.plus(x, 1, state(redundants));
  }

  private void addState(int index) {
    double[] redundants = DoubleVectors.of(redundant.length, k -> k == index ? 1 : 0);
    double[] x = state(redundants);
    double[] axial =
        weighted(rod -> rod.axial(DoubleVectors.gather(x, rod.unknowns()), LoadLevel.NONE, 0));
    for (State earlier : orthonormal) {
      double share = DoubleVectors.dot(earlier.axial, axial);
      DoubleVectors.addTo(axial, -share, earlier.axial);
      DoubleVectors.addTo(redundants, -share, earlier.redundants);
    }
    double norm = Math.sqrt(DoubleVectors.dot(axial, axial));
    Scales scales = mesh.structure.scales;
    if (norm > NEGLIGIBLE * mesh.stress(x) * scales.force() * Math.sqrt(scales.length())) {
      orthonormal.add(
          new State(
              DoubleVectors.scaled(1 / norm, redundants), DoubleVectors.scaled(1 / norm, axial)));
    }
  }

  /**
   * The rows of the members' forces that some state has: three to a member, the axial force first.
   */
  private IntStream carrying() {
    if (redundant.length == 0) {
      return IntStream.empty();
    }
    Scalar[] state = mesh.structure.ranks.selfStresses().generic();
    return IntStream.range(0, 3 * mesh.structure.frame.members().size())
        .filter(row -> !state[row].isZero());
  }

  /** Those that carry any. */
  public List<Member> members() {
    return carrying()
        .map(row -> row / 3)
        .distinct()
        .mapToObj(mesh.structure.frame.members()::get)
        .toList();
  }

  /** Whether some are more than axial forces in straight members, so that no limit decides them. */
  public boolean areOpen() {
    return carrying()
        .anyMatch(
            row -> row % 3 > 0 || mesh.structure.frame.members().get(row / 3).bend().isPresent());
  }

  /** Whether they work on the second-order part of some admissible motion. */
  public boolean affectStability() {
    if (redundant.length == 0) {
      return false;
    }
    Random random = new Random(2);
    double[] loads = mesh.randomLoads(random);
    double[] shape = solver.solve(loads);
    for (int dof : mesh.structure.ranks.mechanisms().stream().toArray()) {
      double[] held = new double[mesh.size()];
      held[dof] = mesh.units[dof] * (1 + random.nextDouble());
      DoubleVectors.addTo(shape, 1, released.apply(held));
    }
    double work = DoubleVectors.dot(shape, mesh.geometric(generic, LoadLevel.NONE, 0).times(shape));

    double motion = Math.max(mesh.motion(shape), LEAST_MOTION);
    return Math.abs(work) > NEGLIGIBLE * size * motion * motion * mesh.structure.scales.energy();
  }
}
