package org.telaio.analysis.buckling.secondorder;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Progress;
import org.telaio.analysis.buckling.spectrum.BucklingPencil;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.DeterminateResponse;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.RodPrestress;
import org.telaio.mechanics.deflection.RodState;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;

/**
 * Equilibrium with the first-order axial forces acting on the deflected shape.
 *
 * @param critical the lowest factor of these loads at which the structure buckles, if it can
 */
public record SecondOrder(BucklingPencil pencil, double[] x, OptionalDouble critical) {
  /** Relative to the whole motion. */
  private static final double RESOLVED = 1e-9;

  /** Nearer than this to the critical load, relatively, the answer would be all rounding. */
  private static final double AT_CRITICAL = 1e-8;

  private static final int MOST_ROUNDS = 24;

  public static SecondOrder of(Mesh coarsest) {
    Spectrum spectrum =
        Spectrum.of(coarsest, 1)
            .orElseThrow(
                () -> StabilityWords.unsolvable("mechanism", "mechanism.driven", Source.NONE));
    OptionalDouble critical = spectrum.lowest();
    if (critical.isPresent() && critical.getAsDouble() <= 1 + AT_CRITICAL) {
      throw StabilityWords.unsolvable(
          "past-critical", "past.critical", Source.NONE, critical.getAsDouble());
    }
    BucklingPencil pencil = spectrum.pencil();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress.report(StabilityWords.text("progress.second", pencil.mesh.rods.size()));
      double[] x = solve(pencil, 1);
      Set<Rod> coarse = pencil.mesh.unresolved(x, RESOLVED);
      if (coarse.isEmpty()) {
        return new SecondOrder(pencil, withAxialLimit(pencil, x), critical);
      }
      pencil = new BucklingPencil(pencil.mesh.refined(coarse));
    }
    throw StabilityWords.unsolvable("no-convergence", "second.unsettled", Source.NONE);
  }

  /** The solution under the constant loads and a factor of the variable ones. */
  public static double[] solve(BucklingPencil pencil, double factor) {
    Mesh mesh = pencil.mesh;
    double[] imposed = mesh.imposed(new LoadLevel(1, factor));
    double[] loads =
        DoubleVectors.scaled(
            factor,
            DoubleVectors.plus(
                pencil.linear.loads(LoadLevel.VARIABLE),
                -1,
                pencil.variable.geometric().times(imposed)));
    pencil.constant.ifPresent(
        own ->
            DoubleVectors.addTo(
                loads,
                1,
                DoubleVectors.plus(
                    pencil.linear.loads(LoadLevel.CONSTANT), -1, own.geometric().times(imposed))));
    return mesh.factorise(pencil.at(factor), pencil.neutral.held()).solver().solve(loads);
  }

  private static double[] withAxialLimit(BucklingPencil pencil, double[] x) {
    return pencil.linear.selfStresses.axialLimit(
        x,
        rod -> {
          RodState state = new RodState(rod, x, theory(pencil));
          return DoubleVectors.of(
              rod.segment.points, i -> state.at(Quantity.N, rod.segment.rule.points[i]));
        });
  }

  private static Theory theory(BucklingPencil pencil) {
    return new Theory(LoadLevel.VARIABLE, false, Optional.of(pencil.variable));
  }

  MeshResponse shape() {
    return new MeshResponse(pencil.mesh, x, theory(pencil));
  }

  public Response response(List<Diagnostic> remarks) {
    RodPrestress states = pencil.linear.selfStresses;
    return DeterminateResponse.of(
        shape(),
        pencil.neutral.drift(),
        states.areOpen() ? states.generic() : new double[x.length],
        true,
        remarks);
  }
}
