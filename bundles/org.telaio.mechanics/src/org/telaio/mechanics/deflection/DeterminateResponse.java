package org.telaio.mechanics.deflection;

import java.util.List;
import java.util.function.Predicate;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.RodRefusals;

/**
 * A response that refuses what the structure leaves open.
 *
 * @param drift a blend of the mechanisms that were held
 * @param selfStress a blend of the forces that were left undecided
 * @param forces false for a mode, which has only a shape
 */
public record DeterminateResponse(
    Response response,
    MeshResponse drift,
    MeshResponse selfStress,
    boolean forces,
    List<Diagnostic> remarks)
    implements Response {
  /** Relative to the mechanism or the self-stress. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Takes the unknowns of the two blends. */
  public static DeterminateResponse of(
      MeshResponse shape,
      double[] drift,
      double[] selfStress,
      boolean forces,
      List<Diagnostic> remarks) {
    Theory unloaded = Theory.linear(LoadLevel.NONE);
    return new DeterminateResponse(
        shape,
        new MeshResponse(shape.mesh, drift, unloaded, NEGLIGIBLE),
        new MeshResponse(shape.mesh, selfStress, unloaded, NEGLIGIBLE),
        forces,
        remarks);
  }

  private void require(
      Quantity quantity, String owner, Source source, Predicate<MeshResponse> vanishes) {
    if (!quantity.isDisplacement() && !forces) {
      throw RodRefusals.forceOfMode(quantity.spelling());
    }
    if (!vanishes.test(quantity.isDisplacement() ? drift : selfStress)) {
      throw quantity.isDisplacement()
          ? RodRefusals.moved(source, quantity.spelling(), owner)
          : RodRefusals.openForce(source, quantity.spelling(), owner);
    }
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    require(quantity, node.name(), node.source(), other -> other.at(node, quantity).isZero());
    return response.at(node, quantity);
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    require(
        quantity,
        member.name(),
        member.source(),
        other -> other.roughSize(member, quantity) <= other.noise(quantity));
    return response.law(member, quantity);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    require(
        quantity, member.name(), member.source(), other -> other.at(member, quantity, s).isZero());
    return response.at(member, quantity, s);
  }
}
