package org.telaio.analysis.virtualwork.lagrange;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.Openings;
import org.telaio.mechanics.system.Restraint;

/**
 * The mechanism that one removed constraint leaves, opened by 1. Its displacements are functions of
 * the section's place along its member, and constants if the place is fixed.
 */
final class OpenedMechanism {
  /** A rigid motion, by the displacement of the point at its member's start. */
  record Rigid(Piecewise ux, Piecewise uy, Piecewise turn) {
    /** The work of fx, fy and a moment about the member's start. */
    Piecewise work(List<Piecewise> resultant) {
      return ux.times(resultant.get(0))
          .plus(uy.times(resultant.get(1)))
          .plus(turn.times(resultant.get(2)));
    }
  }

  private final Evaluator evaluator;
  private final Optional<Member> cut;
  private final Optional<Scalar> place;
  private final List<Openings.Motion> motions;
  private final List<Piecewise> weights;

  private OpenedMechanism(
      Evaluator evaluator,
      Optional<Member> cut,
      Optional<Scalar> place,
      List<Openings.Motion> motions,
      List<Piecewise> weights) {
    this.evaluator = evaluator;
    this.cut = cut;
    this.place = place;
    this.motions = motions;
    this.weights = weights;
  }

  static OpenedMechanism at(Restraint restraint, Openings openings, Evaluator evaluator) {
    Optional<Restraint.Action> action =
        Optional.of(restraint)
            .filter(Restraint.Action.class::isInstance)
            .map(Restraint.Action.class::cast);
    Scalar one = evaluator.field().one();
    return new OpenedMechanism(
        evaluator,
        action.map(Restraint.Action::member),
        action.map(
            section ->
                evaluator.axis(section.member()).parameterAt(evaluator.scalar(section.position()))),
        List.of(openings.of(restraint)),
        List.of(Piecewise.polynomial(one, one)));
  }

  static OpenedMechanism along(
      Member member, Quantity action, Openings openings, Evaluator evaluator) {
    return new OpenedMechanism(
        evaluator,
        Optional.of(member),
        Optional.empty(),
        openings.basis(member),
        openings.weights(member, action));
  }

  Evaluator evaluator() {
    return evaluator;
  }

  boolean cuts(Member member) {
    return cut.filter(own -> own.index() == member.index()).isPresent();
  }

  Piecewise constant(Scalar value) {
    return Piecewise.polynomial(weights.get(0).length(), value);
  }

  /** What a sum along the cut member has come to at the section. */
  Piecewise upToSection(Piecewise sum) {
    return place.map(parameter -> constant(sum.at(parameter))).orElse(sum);
  }

  private Piecewise blend(Function<Openings.Motion, Scalar> displacement) {
    return IntStream.range(0, motions.size())
        .mapToObj(i -> weights.get(i).times(displacement.apply(motions.get(i))))
        .reduce(Piecewise::plus)
        .orElseThrow();
  }

  /** The node's ux, uy or rz. */
  Piecewise at(Node node, int component) {
    return blend(motion -> motion.at(node, component));
  }

  /** The motion of a member; of the cut one, the part before or after the section. */
  Rigid of(Member member, boolean after) {
    Vec arm =
        after
            ? evaluator
                .deciding()
                .position(member.start())
                .minus(evaluator.deciding().position(member.end()))
                .normal()
                .map(evaluator.field()::from)
            : new Vec(evaluator.field().zero(), evaluator.field().zero());
    Function<Openings.Motion, Scalar> turn = motion -> motion.at(member, after, 2);
    return new Rigid(
        blend(motion -> motion.at(member, after, 0).plus(arm.x().times(turn.apply(motion)))),
        blend(motion -> motion.at(member, after, 1).plus(arm.y().times(turn.apply(motion)))),
        blend(turn));
  }
}
