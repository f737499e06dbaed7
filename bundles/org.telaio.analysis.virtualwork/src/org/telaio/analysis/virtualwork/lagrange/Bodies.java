package org.telaio.analysis.virtualwork.lagrange;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.chain.Alignments;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.rigid.Coordinate;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;
import org.telaio.mechanics.system.Restraint;

/**
 * A mechanism of Lagrange's procedure as rigid bodies, with its centres and its picture.
 *
 * @param scale the opening of the removed constraint when the mechanism's coordinate is 1
 */
record Bodies(Mechanism mechanism, Scalar scale, Function<Member, CutFrame.Origin> origins) {
  /** A structure that can move already has several mechanisms. Only this many are tried. */
  private static final int MOST_TRIED = 8;

  /** None if no member moves, or if the opening is a blend of several of the bodies' mechanisms. */
  static Optional<Bodies> of(Restraint restraint, OpenedMechanism opened, Loading loading) {
    Evaluator evaluator = opened.evaluator();
    Evaluator released;
    Function<Member, CutFrame.Origin> origins;
    if (restraint instanceof Restraint.Action action
        && (isLink(action, loading, evaluator.frame())
            || ReleasedFrame.endOf(action, evaluator).isEmpty())) {
      CutFrame cut = new CutFrame(evaluator, action, isLink(action, loading, evaluator.frame()));
      released = new Evaluator(cut.frame(), evaluator.field());
      origins = cut::origin;
    } else {
      released = new ReleasedFrame(evaluator, List.of(restraint)).evaluator();
      boolean atStart =
          restraint instanceof Restraint.Action action
              && evaluator.scalar(action.position()).signum() == 0;
      origins = member -> new CutFrame.Origin(member, atStart && opened.cuts(member));
    }
    Linkage linkage = new Linkage(released);
    for (int i = 0; i < Math.min(linkage.lability(), MOST_TRIED); i++) {
      Coordinate coordinate = linkage.coordinates().get(i);
      Scalar size =
          displacements(
                  opened, origins.apply(coordinate.member()), released.position(coordinate.node()))
              .get(coordinate.quantity().ordinal() - Quantity.UX.ordinal());
      if (!size.isZero()) {
        Bodies bodies = new Bodies(linkage.mechanism(i), size.pow(-1).simplified(), origins);
        return Optional.of(bodies).filter(found -> found.follow(opened));
      }
    }
    return Optional.empty();
  }

  /** Whether the action is that of a straight bar which carries nothing else, so that it can go. */
  static boolean isLink(Restraint.Action action, Loading loading, Frame frame) {
    Member member = action.member();
    return Phrases.isOfUnloadedBar(action, loading)
        && frame.members().size() > 1
        && frame.joints().releases().stream()
            .noneMatch(release -> release.member().index() == member.index())
        && frame.joints().hinges().stream()
            .noneMatch(
                hinge ->
                    hinge.stiffness().isPresent()
                        && frame.membersAt(hinge.node()).contains(member));
  }

  private static List<Scalar> displacements(
      OpenedMechanism opened, CutFrame.Origin origin, Vec point) {
    OpenedMechanism.Rigid motion = opened.of(origin.member(), origin.after());
    Scalar turn = motion.turn().beyond();
    Vec swing =
        point.minus(opened.evaluator().position(origin.member().start())).normal().times(turn);
    return List.of(
        motion.ux().beyond().plus(swing.x()), motion.uy().beyond().plus(swing.y()), turn);
  }

  private boolean follow(OpenedMechanism opened) {
    Linkage linkage = mechanism.linkage();
    return linkage.bodies().stream()
        .allMatch(
            body -> {
              Member member = body.members().get(0);
              List<Scalar> own =
                  displacements(
                      opened, origins.apply(member), linkage.evaluator().position(member.start()));
              return new Vec(own.get(0), own.get(1))
                      .times(scale)
                      .minus(mechanism.displacement(body, member.start()))
                      .isZero()
                  && own.get(2).times(scale).minus(mechanism.rotation(body)).isZero();
            });
  }

  Step figure(Text caption) {
    return new Step.Figure(
        caption,
        mechanism.linkage().evaluator(),
        Loadings.NONE,
        Optional.empty(),
        Set.of(),
        Stream.concat(
                Alignments.of(mechanism.linkage()).stream()
                    .flatMap(found -> found.lines().stream()),
                new MechanismPicture(mechanism).overlays(true).stream())
            .toList());
  }
}
