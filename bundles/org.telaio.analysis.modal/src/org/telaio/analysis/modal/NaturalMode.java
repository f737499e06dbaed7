package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.eigen.Eigenpair;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.DeterminateResponse;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;

/**
 * One mode in doubles.
 *
 * @param square ω²
 * @param vector the mesh's unknowns, with unit modal mass
 * @param multiplicity how many modes have this frequency
 */
record NaturalMode(VibrationPencil pencil, double square, double[] vector, int multiplicity) {
  /** Values of ω² that are relatively nearer than this are one. */
  private static final double REPEATED = 1e-9;

  /** A mode's values are good to this, relative to its greatest. */
  private static final double ROUNDING = 1e-9;

  /** Relative: what is left of a direction that the earlier ones span. */
  private static final double SPANNED = 1e-6;

  static List<NaturalMode> of(VibrationPencil pencil, List<Eigenpair> pairs) {
    List<NaturalMode> modes = new ArrayList<>();
    while (modes.size() < pairs.size()) {
      double square = pairs.get(modes.size()).factor();
      List<double[]> tied =
          pairs.stream()
              .skip(modes.size())
              .takeWhile(pair -> pair.factor() < square * (1 + REPEATED))
              .map(Eigenpair::shape)
              .toList();
      aligned(pencil, tied)
          .forEach(vector -> modes.add(new NaturalMode(pencil, square, vector, tied.size())));
    }
    return modes;
  }

  /**
   * Any blend of one frequency's modes is a mode. So that their shares of the mass are definite,
   * the first takes all that they have along x, and the next all that is left along y.
   */
  private static List<double[]> aligned(VibrationPencil pencil, List<double[]> tied) {
    List<double[]> basis =
        orthonormal(
            pencil,
            tied.stream()
                .map(
                    shape ->
                        DoubleVectors.scaled(1 / Math.sqrt(pencil.inertia(shape, shape)), shape))
                .toList());
    double whole = pencil.wholeMass();
    if (basis.size() == 1 || whole == 0) {
      return basis;
    }
    List<double[]> candidates = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      double[] forces = pencil.mass.times(pencil.translation(axis));
      double[] blend = new double[forces.length];
      basis.forEach(
          own ->
              DoubleVectors.addTo(blend, DoubleVectors.dot(own, forces) / Math.sqrt(whole), own));
      candidates.add(blend);
    }
    candidates.addAll(basis);
    return orthonormal(pencil, candidates);
  }

  /** Takes vectors of at most unit modal mass, and drops those that add no direction. */
  private static List<double[]> orthonormal(VibrationPencil pencil, List<double[]> vectors) {
    List<double[]> basis = new ArrayList<>();
    List<double[]> forces = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      // The second pass takes away the rounding of the first.
      for (int k = 0; k < 2 * basis.size(); k++) {
        DoubleVectors.addTo(
            rest,
            -DoubleVectors.dot(forces.get(k % basis.size()), rest),
            basis.get(k % basis.size()));
      }
      double[] force = pencil.mass.times(rest);
      double norm = Math.sqrt(DoubleVectors.dot(rest, force));
      if (norm > SPANNED) {
        basis.add(DoubleVectors.scaled(1 / norm, rest));
        forces.add(DoubleVectors.scaled(1 / norm, force));
      }
    }
    if (basis.isEmpty()) {
      throw ModalWords.unsolvable("no-convergence", Source.NONE);
    }
    return basis;
  }

  double omega() {
    return Math.sqrt(square);
  }

  double frequency() {
    return omega() / (2 * Math.PI);
  }

  /** The effective mass along x (0) or y (1), over the whole mass. */
  double share(int axis) {
    double whole = pencil.wholeMass();
    if (whole == 0) {
      throw ModalWords.unsolvable("no-mass.share", Source.NONE);
    }
    double participation = pencil.inertia(vector, pencil.translation(axis)) / Math.sqrt(whole);
    return Math.abs(participation) < ROUNDING ? 0 : participation * participation;
  }

  private MeshResponse scaled(double factor) {
    return new MeshResponse(
        pencil.mesh, DoubleVectors.scaled(factor, vector), Theory.linear(LoadLevel.NONE), ROUNDING);
  }

  /** The greatest translation; none if only a node moves, and no member with it. */
  Optional<Peak> peak() {
    Mesh mesh = pencil.mesh;
    return Optional.of(Peak.of(scaled(1)))
        .filter(
            peak ->
                Math.abs(peak.value())
                    > ROUNDING * mesh.motion(vector) * mesh.structure.scales.length());
  }

  /** Scaled so that the peak is +1, or else the node's greatest displacement. */
  MeshResponse shape() {
    return scaled(
        1
            / peak()
                .map(Peak::value)
                .orElseGet(
                    () ->
                        Arrays.stream(vector, 0, 3 * pencil.mesh.structure.frame.nodes().size())
                            .reduce(
                                0, (best, own) -> Math.abs(own) > Math.abs(best) ? own : best)));
  }

  /** The shape, which refuses forces and whatever a mechanism without mass moves. */
  Response response() {
    return DeterminateResponse.of(
        shape(), pencil.neutral.drift(), new double[vector.length], false, List.of());
  }
}
