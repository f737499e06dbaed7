package org.telaio.analysis.buckling;

/** A mesh under small displacements, with its mechanisms and redundant constraints held. */
final class FirstOrder {
  /** Forces below this share of the whole solution are rounding. */
  private static final double ROUNDING = 1e-11;

  /** The forces of one loading, and the stiffness that they add. */
  record Prestress(double[] x, Level level, double floor, BlockMatrix geometric) {
    double[] axial(Rod rod) {
      return rod.axial(Vectors.gather(x, rod.unknowns()), level, floor);
    }
  }

  final Mesh mesh;
  final BlockMatrix elastic;
  final FrontalLdl solver;
  final SelfStresses selfStresses;
  private final double[] variableLoads;

  FirstOrder(Mesh mesh) {
    this.mesh = mesh;
    Mesh.Tangent tangent = mesh.tangent(new double[mesh.size()], Level.NONE, Level.VARIABLE);
    this.elastic = tangent.hessian();
    this.variableLoads = Vectors.scaled(-1, tangent.rate());
    this.solver = mesh.factorise(elastic, mesh.structure.ranks.mechanisms()).solver();
    this.selfStresses = new SelfStresses(mesh, this::released, solver);
  }

  double[] loads(Level level) {
    return level.equals(Level.VARIABLE)
        ? variableLoads
        : Vectors.scaled(-1, mesh.tangent(new double[mesh.size()], Level.NONE, level).rate());
  }

  /** The mechanism or self-stress in which the held unknowns have the given values. */
  double[] released(double[] held) {
    return Vectors.plus(held, -1, solver.solve(elastic.times(held)));
  }

  Prestress prestress(Level level) {
    double[] x = solver.solve(loads(level));
    double[] limit =
        selfStresses.axialLimit(x, rod -> rod.axial(Vectors.gather(x, rod.unknowns()), level, 0));
    Scales scales = mesh.structure.scales;
    double floor =
        ROUNDING
            * Math.max(scales.force() * mesh.stress(limit), scales.softest() * mesh.motion(limit));
    return new Prestress(limit, level, floor, mesh.geometric(limit, level, floor));
  }
}
