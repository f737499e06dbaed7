package org.telaio.mechanics.deflection;

import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Scales;

/** A mesh under small displacements, with its mechanisms and redundant constraints held. */
public final class FirstOrder {
  /** Forces below this share of the whole solution are rounding. */
  private static final double ROUNDING = 1e-11;

  /** The forces of one loading, and the stiffness that they add. */
  public record Prestress(double[] x, LoadLevel level, double floor, BlockMatrix geometric) {
    public double[] axial(Rod rod) {
      return rod.axial(DoubleVectors.gather(x, rod.unknowns()), level, floor);
    }
  }

  final Mesh mesh;

  /** The stiffness, with the constraints. */
  public final BlockMatrix elastic;

  final Factorisation solver;
  public final RodPrestress selfStresses;
  private final double[] variableLoads;

  /** Factorises the mesh's stiffness. */
  public FirstOrder(Mesh mesh) {
    this.mesh = mesh;
    Mesh.Tangent tangent =
        mesh.tangent(new double[mesh.size()], LoadLevel.NONE, LoadLevel.VARIABLE);
    this.elastic = tangent.hessian();
    this.variableLoads = DoubleVectors.scaled(-1, tangent.rate());
    this.solver = mesh.factorise(elastic, mesh.structure.ranks.mechanisms()).solver();
    this.selfStresses = new RodPrestress(mesh, this::released, solver);
  }

  /** The right side for a level of the loads. */
  public double[] loads(LoadLevel level) {
    return level.equals(LoadLevel.VARIABLE)
        ? variableLoads
        : DoubleVectors.scaled(
            -1, mesh.tangent(new double[mesh.size()], LoadLevel.NONE, level).rate());
  }

  /** The mechanism or self-stress in which the held unknowns have the given values. */
  public double[] released(double[] held) {
    return DoubleVectors.plus(held, -1, solver.solve(elastic.times(held)));
  }

  /** Solves for a level of the loads. */
  public Prestress prestress(LoadLevel level) {
    double[] x = solver.solve(loads(level));
    double[] limit =
        selfStresses.axialLimit(
            x, rod -> rod.axial(DoubleVectors.gather(x, rod.unknowns()), level, 0));
    Scales scales = mesh.structure.scales;
    double floor =
        ROUNDING
            * Math.max(scales.force() * mesh.stress(limit), scales.softest() * mesh.motion(limit));
    return new Prestress(limit, level, floor, mesh.geometric(limit, level, floor));
  }
}
