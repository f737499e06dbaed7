package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Restraints;

/**
 * The picture of a frame with some restraints removed. Its members are the frame's own, so their
 * laws can be drawn on it. A release inside a member is therefore shown as a mark.
 */
public final class ReleasedFrame {
  private static final Expr NONE = Expr.of(0);

  private final Evaluator whole;
  private final Frame frame;
  private final Map<Node, Support> supports = new LinkedHashMap<>();
  private final List<Spring> springs;
  private final List<Hinge> hinges;
  private final List<Release> releases;
  private final List<Overlay> marks = new ArrayList<>();
  private final Evaluator evaluator;

  public ReleasedFrame(Evaluator whole, List<Restraint> restraints) {
    this.whole = whole;
    this.frame = whole.frame();
    frame.joints().supports().forEach(support -> supports.put(support.node(), support));
    this.springs = new ArrayList<>(frame.joints().springs());
    this.hinges = new ArrayList<>(frame.joints().hinges());
    this.releases = new ArrayList<>(frame.joints().releases());
    for (Restraint restraint : restraints) {
      if (restraint instanceof Restraint.Action action) {
        cut(action, restraints);
      } else if (restraint instanceof Restraint.SpringShare share
          && share.quantity() == Quantity.R) {
        unspring(share.node(), Restraints.direction(share, whole));
      } else if (restraint instanceof Restraint.SpringShare share) {
        unspring(share.node(), share.quantity());
      } else if (restraint instanceof Restraint.Reaction reaction) {
        unspring(reaction.node(), reaction.quantity());
        slopingLine(reaction, whole).ifPresent(line -> unspring(reaction.node(), line));
        supports.computeIfPresent(
            reaction.node(), (node, support) -> without(support, reaction.quantity()).orElse(null));
      }
    }
    springs.removeIf(spring -> spring.stiffnesses().allMatch(NONE::equals));
    Frame.Joints joints =
        new Frame.Joints(List.copyOf(supports.values()), springs, hinges, releases);
    this.evaluator = new Evaluator(frame.toBuilder().joints(joints).build(), whole.field());
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Step.Figure figure(
      Text caption,
      Loading loading,
      Optional<Response> response,
      Set<Show> shown,
      List<Overlay> overlays) {
    List<Overlay> all = new ArrayList<>();
    overlays.forEach(overlay -> add(all, overlay));
    // The arrows of an action show its release well enough.
    marks.stream()
        .filter(mark -> overlays.stream().noneMatch(Overlay.Action.class::isInstance))
        .forEach(mark -> add(all, mark));
    return new Step.Figure(caption, drawn(overlays), loading, response, shown, all);
  }

  /** A bar that is drawn cut, with its two arrows, needs no sleeve at its end. */
  private Evaluator drawn(List<Overlay> overlays) {
    List<Release> shown = new ArrayList<>(releases);
    for (Overlay overlay : overlays) {
      if (overlay instanceof Overlay.Action action && action.quantity() == Quantity.N) {
        shown.removeIf(
            release ->
                release.kind() == Release.Kind.AXIAL
                    && release.member().equals(action.member())
                    && !frame.joints().releases().contains(release));
      }
    }
    return shown.size() == releases.size()
        ? evaluator
        : new Evaluator(evaluator.frame().toBuilder().releases(shown).build(), evaluator.field());
  }

  /** Spots at one place share one label. */
  private static void add(List<Overlay> overlays, Overlay added) {
    for (int i = 0; i < overlays.size(); i++) {
      if (added instanceof Overlay.Spot spot
          && overlays.get(i) instanceof Overlay.Spot known
          && known.at().minus(spot.at()).isZero()) {
        overlays.set(i, new Overlay.Spot(known.at(), Text.of(known.label(), ", ", spot.label())));
        return;
      }
    }
    overlays.add(added);
  }

  /** Whether the frame itself has every release, with none left to a mark. */
  public boolean isComplete() {
    return marks.isEmpty();
  }

  /** The node at the action's section, if that is an end of its member. */
  public static Optional<Node> endOf(Restraint.Action action, Evaluator evaluator) {
    Scalar s = evaluator.scalar(action.position());
    return s.signum() == 0
        ? Optional.of(action.member().start())
        : Optional.of(action.member().end())
            .filter(end -> s.compareTo(evaluator.axis(action.member()).length()) == 0);
  }

  public static Release.Kind kindOf(Quantity action) {
    return action == Quantity.M
        ? Release.Kind.MOMENT
        : action == Quantity.V ? Release.Kind.SHEAR : Release.Kind.AXIAL;
  }

  /** Whether releasing one moment at the node is the same as a hinge there. */
  private boolean joinsTwoBeams(Node node) {
    return frame.membersAt(node).size() == 2
        && frame.membersAt(node).stream().noneMatch(Member::bar)
        && frame.supportAt(node).filter(support -> support.kind().holdsRotation()).isEmpty()
        && Stream.of(
                frame.joints().springs().stream().map(Spring::node),
                frame.coils().stream().flatMap(coil -> Stream.of(coil.one(), coil.other())),
                hinges.stream().map(Hinge::node),
                releases.stream().map(Release::node))
            .flatMap(nodes -> nodes)
            .noneMatch(node::equals)
        && Loadings.loads(frame.allLoads())
            .noneMatch(
                load ->
                    load instanceof Load.Nodal nodal
                        && nodal.node().equals(node)
                        && !nodal.couple().equals(NONE));
  }

  private void cut(Restraint.Action action, List<Restraint> all) {
    Optional<Node> end = endOf(action, whole);
    Release.Kind kind = kindOf(action.quantity());
    if (end.isEmpty()) {
      List<Restraint> here =
          all.stream()
              .filter(
                  other ->
                      other instanceof Restraint.Action beside
                          && beside.member().equals(action.member())
                          && whole
                                  .scalar(beside.position())
                                  .compareTo(whole.scalar(action.position()))
                              == 0)
              .toList();
      boolean severed = here.size() == SystemTables.ACTIONS.size();
      if (!severed || here.get(0) == action) {
        marks.add(
            new Overlay.Spot(
                whole
                    .axis(action.member())
                    .pointAt(
                        whole.axis(action.member()).parameterAt(whole.scalar(action.position()))),
                WorkPage.text(severed ? "mark.all" : "mark." + action.quantity())));
      }
      return;
    }
    Node node = end.get();
    if (kind == Release.Kind.MOMENT && joinsTwoBeams(node)) {
      hinges.add(new Hinge(node, Optional.empty(), Source.NONE));
      return;
    } else if (kind == Release.Kind.MOMENT) {
      hinges.replaceAll(
          hinge ->
              hinge.node().equals(node)
                  ? new Hinge(node, Optional.empty(), hinge.source())
                  : hinge);
    }
    Predicate<Release> ofThisEnd =
        release ->
            release.member().index() == action.member().index() && release.node().equals(node);
    if (kind != Release.Kind.MOMENT
        && releases.removeIf(
            ofThisEnd.and(
                release ->
                    release.kind() == Release.Kind.SLIDE && NONE.equals(release.stiffness())))) {
      // A slide passes one force, and that is now taken away.
      releases.add(
          new Release(
              action.member(),
              node,
              kind == Release.Kind.AXIAL ? Release.Kind.SHEAR : Release.Kind.AXIAL,
              NONE,
              Source.NONE));
    }
    releases.removeIf(
        ofThisEnd.and(
            release ->
                release.kind() == kind
                    || kind != Release.Kind.MOMENT && release.kind() == Release.Kind.SLIDE));
    releases.add(new Release(action.member(), node, kind, NONE, Source.NONE));
  }

  private void unspring(Node node, Quantity reaction) {
    springs.replaceAll(
        spring ->
            !spring.node().equals(node)
                ? spring
                : new Spring(
                    node,
                    reaction == Quantity.RX ? NONE : spring.kx(),
                    reaction == Quantity.RY ? NONE : spring.ky(),
                    reaction == Quantity.RM ? NONE : spring.kr(),
                    spring.oblique(),
                    spring.source()));
    if (reaction == Quantity.RX || reaction == Quantity.RY) {
      Vec x = new Vec(whole.field().one(), whole.field().zero());
      unspring(node, reaction == Quantity.RX ? x : x.normal());
    }
  }

  private void unspring(Node node, Vec line) {
    springs.replaceAll(
        spring ->
            spring.node().equals(node)
                    && spring
                        .oblique()
                        .filter(
                            oblique -> direction(oblique.angle(), whole).cross(line).signum() == 0)
                        .isPresent()
                ? new Spring(node, spring.kx(), spring.ky(), spring.kr(), spring.source())
                : spring);
  }

  private static Vec direction(Expr angle, Evaluator evaluator) {
    return new Vec(
        evaluator.scalar(Expr.call("cos", angle)), evaluator.scalar(Expr.call("sin", angle)));
  }

  /** The line of the sloping roller or oblique spring of whose force a reaction is a component. */
  static Optional<Vec> slopingLine(Restraint restraint, Evaluator evaluator) {
    if (!(restraint instanceof Restraint.Reaction reaction)
        || reaction.quantity() != Quantity.RX && reaction.quantity() != Quantity.RY) {
      return Optional.empty();
    }
    Optional<Support> support =
        evaluator
            .frame()
            .supportAt(reaction.node())
            .filter(any -> any.kind().heldTranslations() > 0);
    if (support.isPresent()) {
      return support
          .filter(any -> isComponent(restraint, evaluator))
          .map(roller -> direction(roller.angle(), evaluator).normal());
    }
    return evaluator.frame().joints().springs().stream()
        .filter(spring -> spring.node().equals(reaction.node()))
        .flatMap(spring -> spring.oblique().stream())
        .map(oblique -> direction(oblique.angle(), evaluator))
        .filter(line -> line.x().signum() != 0 && line.y().signum() != 0)
        .findFirst();
  }

  /** Whether a support can give a reaction any value but zero. */
  private static boolean exerts(Support support, Quantity reaction, Evaluator evaluator) {
    int held = support.kind().heldTranslations();
    return reaction == Quantity.RM
        ? support.kind().holdsRotation()
        : held == 2
            || held == 1
                && (reaction == Quantity.R
                    || evaluator
                            .deciding()
                            .scalar(
                                Expr.call(reaction == Quantity.RX ? "sin" : "cos", support.angle()))
                            .signum()
                        != 0);
  }

  /** Whether the reaction is only a component of the one force of a sloping roller or slider. */
  public static boolean isComponent(Restraint restraint, Evaluator evaluator) {
    return restraint instanceof Restraint.Reaction reaction
        && (reaction.quantity() == Quantity.RX || reaction.quantity() == Quantity.RY)
        && evaluator
            .frame()
            .supportAt(reaction.node())
            .filter(
                support ->
                    support.kind().heldTranslations() == 1
                        && exerts(support, Quantity.RX, evaluator)
                        && exerts(support, Quantity.RY, evaluator))
            .isPresent();
  }

  private Optional<Support> without(Support support, Quantity reaction) {
    int held = support.kind().heldTranslations();
    Expr angle = support.angle();
    if (reaction != Quantity.RM && held == 2) {
      angle = reaction == Quantity.RX ? NONE : Expr.name("pi").over(Expr.of(2));
      held = 1;
    } else if (reaction != Quantity.RM && held == 1) {
      held = exerts(support, reaction, whole) ? 0 : 1;
    }
    int translations = held;
    Expr slide = angle;
    boolean rotation = support.kind().holdsRotation() && reaction != Quantity.RM;
    return Arrays.stream(Support.Kind.values())
        .filter(kind -> kind.heldTranslations() == translations && kind.holdsRotation() == rotation)
        .findFirst()
        .map(kind -> new Support(support.node(), kind, slide, support.source()));
  }
}
