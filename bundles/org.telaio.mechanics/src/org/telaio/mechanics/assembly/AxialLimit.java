package org.telaio.mechanics.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.sparse.MixedSystem;
import org.telaio.mechanics.member.Element;

/**
 * Decides the axial forces that inextensible members leave open, as the limit of one common,
 * growing EA. In that limit the rest of the structure no longer feels them, so they follow from the
 * inextensible members and the supports alone, given EA = 1.
 */
public final class AxialLimit {
  private final Assembly assembly;
  private final List<SparseRow> flexibility;
  private final MixedSystem.Solver solver;

  public AxialLimit(Assembly assembly, OpenForces axialStates) {
    this.assembly = assembly;
    int forces = assembly.compatibility().size();
    BitSet idle = axialStates.states().forces();
    idle.flip(0, forces);
    this.flexibility =
        IntStream.range(0, forces)
            .mapToObj(
                row ->
                    idle.get(row) || !assembly.isAxial(row)
                        ? SparseRow.EMPTY
                        : new SparseRow.Builder()
                            .add(row, element(row).axis().length().pow(3))
                            .build())
            .toList();
    this.solver =
        new MixedSystem(
                assembly.evaluator().field(),
                assembly.compatibility(),
                flexibility,
                assembly.displacements(),
                idle,
                axialStates.states().looseDisplacements())
            .factorise();
  }

  private Element element(int row) {
    return assembly.element(assembly.memberOf(row).orElseThrow());
  }

  /** Adds the self-stress that makes the members' elongations fit together. */
  public Scalar[] apply(Scalar[] forces, LoadedMembers memberLoads) {
    Scalar[] elongations = assembly.zeros(forces.length);
    for (int row = 0; row < forces.length; row++) {
      if (flexibility.get(row).size() > 0) {
        elongations[row] = flexibility.get(row).values()[0].times(forces[row]);
        elongations[row] =
            memberLoads
                .on(row / Element.FORCES)
                .map(element(row)::unitStretch)
                .map(elongations[row]::plus)
                .orElse(elongations[row]);
      }
    }
    Scalar[] added = solver.solve(elongations, assembly.zeros(assembly.dofs())).forces();
    return IntStream.range(0, forces.length)
        .mapToObj(row -> forces[row].plus(added[row]))
        .toArray(Scalar[]::new);
  }
}
