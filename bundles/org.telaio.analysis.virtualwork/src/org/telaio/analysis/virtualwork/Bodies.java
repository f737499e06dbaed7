package org.telaio.analysis.virtualwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.figures.MechanismPicture;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Coordinate;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;
import org.telaio.mechanics.statics.Restraint;
import org.telaio.mechanics.statics.Wording;

/**
 * A mechanism of Lagrange's procedure as rigid bodies, with its centres and its picture.
 *
 * @param scale the opening of the removed constraint when the mechanism's coordinate is 1
 */
record Bodies(Mechanism mechanism, Scalar scale, Function<Member, CutFrame.Origin> origins) {
  /** A structure that can move already has several mechanisms. Only this many are tried. */
  private static final int MOST_TRIED = 8;

  /** None if no member moves, or if the opening is a blend of several of the bodies' mechanisms. */
  static Optional<Bodies> of(Restraint restraint, Opened opened, Loading loading) {
    Evaluator evaluator = opened.evaluator();
    Evaluator released;
    Function<Member, CutFrame.Origin> origins;
    if (restraint instanceof Restraint.Action action
        && (isLink(action, loading, evaluator.frame())
            || Released.endOf(action, evaluator).isEmpty())) {
      CutFrame cut = new CutFrame(evaluator, action, isLink(action, loading, evaluator.frame()));
      released = new Evaluator(cut.frame(), evaluator.field());
      origins = cut::origin;
    } else {
      released = new Released(evaluator, List.of(restraint)).evaluator();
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
        return Optional.of(bodies).filter(found -> linkage.lability() == 1 || found.follow(opened));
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

  private static List<Scalar> displacements(Opened opened, CutFrame.Origin origin, Vec point) {
    Opened.Rigid motion = opened.of(origin.member(), origin.after());
    Scalar turn = motion.turn().beyond();
    Vec swing =
        point.minus(opened.evaluator().position(origin.member().start())).normal().times(turn);
    return List.of(
        motion.ux().beyond().plus(swing.x()), motion.uy().beyond().plus(swing.y()), turn);
  }

  private boolean follow(Opened opened) {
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

  Body leading() {
    return mechanism.linkage().bodyOf(mechanism.coordinate().member());
  }

  /** The name of the mechanism's coordinate. */
  Expr symbol() {
    return mechanism.coordinate().quantity() == Quantity.RZ
        ? Expr.name("phi" + leading().number())
        : Expr.name("delta");
  }

  Step figure(Text caption) {
    return new Step.Figure(
        caption,
        mechanism.linkage().evaluator(),
        Loadings.NONE,
        Optional.empty(),
        Set.of(),
        new MechanismPicture(mechanism).overlays(true));
  }

  static Text members(Mechanism.Part part) {
    return Text.of(Wording.list(part.members().stream().map(Member::name).toList(), "and"));
  }

  /** Each moving part with its centre and rotation, then the relative centres. */
  void tabulate(Page page) {
    page.table(
        Page.text("bodies.table"),
        Page.row(
            Page.text("body"), Page.text("members"), Page.text("centre"), Page.text("rotation")),
        mechanism.parts().stream()
            .map(
                part ->
                    part.still()
                        ? Page.row(Page.text("still"), members(part), "", Expr.of(0))
                        : Page.row(
                            part.first().number(),
                            members(part),
                            place(
                                MechanismPicture.centreName(part.first()),
                                mechanism.centre(part.first())),
                            Terms.scaled(mechanism.rotation(part.first()).toExpr(), symbol())))
            .toList());
    long moving = mechanism.parts().stream().filter(part -> !part.still()).count();
    if (moving > 1 && moving <= MechanismPicture.MOST_PARTS_WITH_CENTRES) {
      page.table(
          Page.text("relatives.table"),
          Page.row(Page.text("centre"), Page.text("aligned")),
          new MechanismPicture(mechanism)
              .pairs().stream()
                  .filter(
                      pair -> !(mechanism.centre(pair.one(), pair.other()) instanceof Centre.None))
                  .map(
                      pair ->
                          Page.row(
                              place(
                                  MechanismPicture.centreName(pair.one(), pair.other()),
                                  mechanism.centre(pair.one(), pair.other())),
                              Page.text(
                                  "both",
                                  MechanismPicture.centreName(pair.one()),
                                  MechanismPicture.centreName(pair.other()))))
                  .toList());
    }
    Evaluator evaluator = mechanism.linkage().evaluator();
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : evaluator.frame().nodes()) {
      List<Body> here =
          evaluator.frame().membersAt(node).stream()
              .map(mechanism.linkage()::bodyOf)
              .distinct()
              .toList();
      boolean together =
          here.stream()
              .allMatch(
                  body ->
                      mechanism
                          .displacement(body, node)
                          .minus(mechanism.displacement(here.get(0), node))
                          .isZero());
      for (Body body : together ? here.stream().limit(1).toList() : here) {
        Vec shift = mechanism.displacement(body, node);
        rows.add(
            Page.row(
                together ? Text.of(node.name()) : Page.text("side", node.name(), body.number()),
                Terms.scaled(shift.x().toExpr(), symbol()),
                Terms.scaled(shift.y().toExpr(), symbol())));
      }
    }
    page.table(
        Page.text("shifts.table"),
        Page.row(Page.text("node"), Expr.name("u_x"), Expr.name("u_y")),
        rows);
  }

  private Text place(Expr name, Centre centre) {
    if (centre instanceof Centre.AtInfinity far) {
      return Page.text(
          far.direction().x().isZero()
              ? "centre.vertical"
              : far.direction().y().isZero() ? "centre.horizontal" : "centre.sloping",
          name,
          far.direction().y());
    }
    Evaluator evaluator = mechanism.linkage().evaluator();
    Vec point = ((Centre.Point) centre).at();
    return evaluator.frame().nodes().stream()
        .filter(node -> evaluator.position(node).minus(point).isZero())
        .findFirst()
        .map(node -> Page.text("centre.node", name, node.name()))
        .orElseGet(() -> Page.text("centre.point", name, point.x(), point.y()));
  }
}
