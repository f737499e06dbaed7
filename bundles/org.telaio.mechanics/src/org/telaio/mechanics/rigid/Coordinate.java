package org.telaio.mechanics.rigid;

import java.util.function.Function;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The displacement that measures a mechanism: ux, uy or rz of a member's end at a node. */
public record Coordinate(Member member, Node node, Quantity quantity) {
  Constraint.Term term(Field field) {
    Function<Quantity, Scalar> share = wanted -> quantity == wanted ? field.one() : field.zero();
    return new Constraint.Term(
        member,
        new Vec(share.apply(Quantity.UX), share.apply(Quantity.UY)),
        share.apply(Quantity.RZ));
  }
}
