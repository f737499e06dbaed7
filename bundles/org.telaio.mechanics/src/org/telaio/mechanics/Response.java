package org.telaio.mechanics;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** A structure's answer to one loading. A quantity that it leaves open throws a {@link Refusal}. */
public interface Response {
  /** A reaction or a displacement of a node. */
  Scalar at(Node node, Quantity quantity);

  /** The law along a member, in the parameter of its {@link Axis}. */
  Piecewise law(Member member, Quantity quantity);

  /** The value just after the distance s, or just before the member's end. */
  Scalar at(Member member, Quantity quantity, Scalar s);

  /** What the reader of these results should know. */
  default List<Diagnostic> remarks() {
    return List.of();
  }
}
