package org.telaio.mechanics.system;

import java.util.Arrays;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.State;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Displacements that meet the rigid constraints, with the elastic forces that they cause. It need
 * not be in equilibrium, so the forces of rigid parts are left at zero.
 */
public final class Configuration implements Response {
  private final Assembly assembly;
  private final Scalar[] displacements;
  private final Scalar[] deformations;
  private final Scalar[] forces;
  private final State state;

  Configuration(
      Assembly assembly,
      Scalar[] displacements,
      Scalar[] deformations,
      Scalar[] forces,
      LoadedMembers memberLoads) {
    this.assembly = assembly;
    this.displacements = displacements;
    this.deformations = deformations;
    this.forces = forces;
    this.state = new State(assembly, forces, displacements, memberLoads);
  }

  public Scalar displacement(int dof) {
    return displacements[dof];
  }

  /** The elastic deformation that goes with one of the forces. */
  public Scalar deformation(int row) {
    return deformations[row];
  }

  public Scalar force(int row) {
    return forces[row];
  }

  public boolean moves(Member member) {
    return Arrays.stream(assembly.dofs(member)).anyMatch(dof -> !displacements[dof].isZero());
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    return state.at(node, quantity);
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    return state.of(member).law(quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return state.of(member).at(quantity, assembly.element(member).axis().parameterAt(s));
  }
}
