package org.telaio.analysis.freebody;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;

/**
 * One equation of equilibrium of a free body: of the moments about a pole, or of the forces in a
 * direction.
 *
 * @param vector the pole, or the direction at any length
 * @param node that which stands at the pole
 * @param avoided the unknowns that chose a pole which is no node, or an oblique direction
 */
record Cardinal(
    Isolation body, Kind kind, Vec vector, Optional<Node> node, List<Interaction> avoided) {
  enum Kind {
    X,
    Y,
    MOMENT,
    ACROSS
  }

  static Cardinal along(Isolation body, Kind axis, Field field) {
    Vec x = Wrench.unitX(field);
    return new Cardinal(body, axis, axis == Kind.X ? x : x.normal(), Optional.empty(), List.of());
  }

  static Cardinal about(Isolation body, Node pole, Evaluator places) {
    return new Cardinal(body, Kind.MOMENT, places.position(pole), Optional.of(pole), List.of());
  }

  /** What a wrench in the same field adds to it. */
  Scalar of(Wrench wrench) {
    return kind == Kind.MOMENT ? wrench.momentAbout(vector) : wrench.force().dot(vector);
  }

  /** From the deciding field into another, with a direction of unit length. */
  Cardinal in(Field field) {
    Vec own = vector.map(field::from);
    return new Cardinal(
        body, kind, kind == Kind.ACROSS ? own.over(own.length()) : own, node, avoided);
  }

  Scalar coefficient(Interaction unknown) {
    return body.crossing().contains(unknown)
        ? of(body.facing(unknown, unknown.wrench()))
        : vector.x().field().zero();
  }

  /** The unknowns that have a term in it. */
  List<Interaction> unknowns() {
    return body.crossing().stream().filter(each -> !of(each.wrench()).isZero()).toList();
  }

  /** Whether another has the same pole or direction. */
  boolean isLike(Cardinal other) {
    return kind == other.kind && vector.minus(other.vector).isZero();
  }
}
