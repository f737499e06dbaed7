package org.telaio.analysis.buckling.path;

import java.util.BitSet;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.buckling.continuation.Departure;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.buckling.continuation.Goal;
import org.telaio.analysis.buckling.continuation.Resolution;
import org.telaio.analysis.buckling.continuation.Tracer;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;

/**
 * Where a path starts: the equilibrium that the constant loads reach as they rise from nothing.
 *
 * @param mesh cut finely enough for that
 * @param level how much of those loads acts
 */
record Preload(Mesh mesh, double[] x, LoadLevel level) {
  /** The motion that steps are measured against. */
  private static final double REACH = 0.05;

  private static final int MOST_ROUNDS = 12;

  static Preload of(Mesh coarsest, BitSet slides, LoadLevel level) {
    Mesh mesh = coarsest;
    if (!mesh.structure.loads.hasConstant()) {
      return new Preload(mesh, new double[mesh.size()], level);
    }
    for (int round = 1; ; round++) {
      Equilibria rising = new Equilibria(mesh, slides, LoadLevel.NONE, level);
      Resolution resolution = new Resolution(mesh, REACH, round == MOST_ROUNDS);
      double[] rest = new double[mesh.size()];
      if (DoubleVectors.largest(rising.tangent(Equilibria.extended(rest, 0)).rate()) == 0) {
        return new Preload(mesh, rest, level);
      }
      Tracer loading =
          new Tracer(
              rising,
              new Goal(z -> z[z.length - 1], 1, 1),
              Tracer.Policy.STOP,
              station -> resolution.obstacle(rising, station),
              Departure.from(rising, rest, REACH, 1));
      if (resolution.coarse.isEmpty() || round == MOST_ROUNDS) {
        requireArrived(loading, mesh.structure.loads.constant().name());
        return new Preload(mesh, loading.last().x(), level);
      }
      mesh = mesh.refined(resolution.coarse);
    }
  }

  private static void requireArrived(Tracer loading, String name) {
    double reached = loading.last().factor();
    if (!loading.criticals.isEmpty()) {
      throw StabilityWords.unsolvable(
          "already-buckled", "constant.buckled", Source.NONE, name, reached);
    } else if (loading.obstacle().isPresent()) {
      throw StabilityWords.unsolvable(
          "no-convergence", "constant.stopped", Source.NONE, name, reached);
    }
  }
}
