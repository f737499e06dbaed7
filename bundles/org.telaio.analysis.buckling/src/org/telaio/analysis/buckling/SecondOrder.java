package org.telaio.analysis.buckling;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.telaio.analysis.Progress;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/**
 * Equilibrium with the first-order axial forces acting on the deflected shape.
 *
 * @param critical the lowest factor of these loads at which the structure buckles, if it can
 */
record SecondOrder(Pencil pencil, double[] x, OptionalDouble critical) {
  /** Relative to the whole motion. */
  private static final double RESOLVED = 1e-9;

  /** Nearer than this to the critical load, relatively, the answer would be all rounding. */
  private static final double AT_CRITICAL = 1e-8;

  private static final int MOST_ROUNDS = 24;

  static SecondOrder of(Mesh coarsest) {
    Spectrum spectrum =
        Spectrum.of(coarsest, 1)
            .orElseThrow(() -> Words.unsolvable("mechanism", "mechanism.driven", Source.NONE));
    OptionalDouble critical = spectrum.lowest();
    if (critical.isPresent() && critical.getAsDouble() <= 1 + AT_CRITICAL) {
      throw Words.unsolvable("past-critical", "past.critical", Source.NONE, critical.getAsDouble());
    }
    Pencil pencil = spectrum.pencil();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress.report(Words.text("progress.second", pencil.mesh.rods.size()));
      double[] x = solve(pencil, 1);
      Set<Rod> coarse = pencil.mesh.unresolved(x, RESOLVED);
      if (coarse.isEmpty()) {
        return new SecondOrder(pencil, withAxialLimit(pencil, x), critical);
      }
      pencil = new Pencil(pencil.mesh.refined(coarse));
    }
    throw Words.unsolvable("no-convergence", "second.unsettled", Source.NONE);
  }

  /** The solution under the constant loads and a factor of the variable ones. */
  static double[] solve(Pencil pencil, double factor) {
    Mesh mesh = pencil.mesh;
    double[] imposed = mesh.imposed(new Level(1, factor));
    double[] loads =
        Vectors.scaled(
            factor,
            Vectors.plus(
                pencil.linear.loads(Level.VARIABLE),
                -1,
                pencil.variable.geometric().times(imposed)));
    pencil.constant.ifPresent(
        own ->
            Vectors.addTo(
                loads,
                1,
                Vectors.plus(
                    pencil.linear.loads(Level.CONSTANT), -1, own.geometric().times(imposed))));
    return mesh.factorise(pencil.at(factor), pencil.neutral.held()).solver().solve(loads);
  }

  private static double[] withAxialLimit(Pencil pencil, double[] x) {
    return pencil.linear.selfStresses.axialLimit(
        x,
        rod -> {
          RodState state = new RodState(rod, x, theory(pencil));
          return Vectors.of(
              rod.segment.points, i -> state.at(Quantity.N, rod.segment.rule.points[i]));
        });
  }

  private static Theory theory(Pencil pencil) {
    return new Theory(Level.VARIABLE, false, Optional.of(pencil.variable));
  }

  Shape shape() {
    return new Shape(pencil.mesh, x, theory(pencil));
  }

  Response response(List<Diagnostic> remarks) {
    SelfStresses states = pencil.linear.selfStresses;
    return Determinate.of(
        shape(),
        pencil.neutral.drift(),
        states.areOpen() ? states.generic() : new double[x.length],
        true,
        remarks);
  }
}
