package org.telaio.mechanics.system;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.sparse.MixedSystem;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.frame.Loading;

/**
 * Linear statics, by one mixed system in member forces and displacements, factorised once for all
 * loadings. Mechanisms and redundant rigid parts are found exactly beforehand and taken out.
 *
 * <p>Precondition: the frame is valid. Postcondition: every quantity that a response gives is the
 * same in all solutions; the others are refused.
 */
public final class Statics {
  private final Structure structure;
  private MixedSystem.@Nullable Solver solver;

  public Statics(Evaluator evaluator, Set<Strain> ignored) {
    this(new Structure(evaluator, ignored));
  }

  public Statics(Structure structure) {
    this.structure = structure;
  }

  public Equilibrium solve(Loading loading) {
    return solve(structure.demand(loading));
  }

  /**
   * The displacements under imposed strains that need not fit inextensible members. These give way
   * as they do in the limit of one common EA. Their forces grow with it, and are left out.
   */
  public Equilibrium solveYielding(Loading loading) {
    return solve(structure.yieldingDemand(loading));
  }

  private Equilibrium solve(RightSide demand) {
    MixedSystem.Solver known = solver;
    if (known == null) {
      known = structure.system().factorise();
      solver = known;
    }
    MixedSystem.Solution solution = known.solve(demand.strains(), demand.loads());
    return new Equilibrium(
        structure,
        structure.limit(solution.forces(), demand.memberLoads()),
        solution::displacements,
        demand.memberLoads(),
        Optional.of(structure.remarks(solution.accurate())));
  }
}
