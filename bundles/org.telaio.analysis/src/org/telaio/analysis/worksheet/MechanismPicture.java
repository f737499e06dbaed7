package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/** The overlays that show a linkage's bodies, and how one of its mechanisms moves them. */
public final class MechanismPicture {
  /** With more moving parts than this, centres would bury the structure. */
  public static final int MOST_PARTS_WITH_CENTRES = 8;

  /** Up to this many, parts that do not touch get their relative centre too. */
  private static final int MOST_PARTS_ALL_PAIRED = 3;

  /** Two moving parts, each given by its first body. */
  public record Pair(Body one, Body other) {}

  private final Mechanism mechanism;
  private final Evaluator evaluator;
  private final List<Mechanism.Part> moving;

  public MechanismPicture(Mechanism mechanism) {
    this.mechanism = mechanism;
    this.evaluator = mechanism.linkage().evaluator();
    this.moving = mechanism.parts().stream().filter(part -> !part.still()).toList();
  }

  /** One numbered group for each body. */
  public static List<Overlay> bodies(Linkage linkage) {
    return linkage.bodies().stream()
        .<Overlay>map(body -> new Overlay.Group(body.members(), Text.of(body.number())))
        .toList();
  }

  /** C₁, for a body's absolute centre. */
  public static Expr centreName(Body body) {
    return Expr.name("C_" + body.number());
  }

  /** C₁₂, for a relative centre. */
  public static Expr centreName(Body one, Body other) {
    boolean digits = Math.max(one.number(), other.number()) < 10;
    return Expr.name("C_" + one.number() + (digits ? "" : ",") + other.number());
  }

  /** The whole picture; if projected, with the diagrams of displacements below and beside it. */
  public List<Overlay> overlays(boolean projected) {
    List<Overlay> overlays = new ArrayList<>(groups());
    if (moving.size() <= MOST_PARTS_WITH_CENTRES) {
      overlays.addAll(lines());
      overlays.addAll(centres());
    }
    overlays.add(new Overlay.Motion(mechanism.displacements(), projected));
    return overlays;
  }

  /** One group for each part, under the number of its first body. */
  public List<Overlay> groups() {
    Text still = Messages.beside(MechanismPicture.class).text("still");
    return mechanism.parts().stream()
        .<Overlay>map(
            part ->
                new Overlay.Group(
                    part.members(), part.still() ? still : Text.of(part.first().number())))
        .toList();
  }

  /** The pairs whose relative centres are worth showing. */
  public List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < moving.size(); i++) {
      for (Mechanism.Part other : moving.subList(i + 1, moving.size())) {
        if (moving.size() <= MOST_PARTS_ALL_PAIRED
            || sharedNode(moving.get(i).bodies(), other.bodies()).isPresent()) {
          pairs.add(new Pair(moving.get(i).first(), other.first()));
        }
      }
    }
    return pairs;
  }

  private static Optional<Node> sharedNode(List<Body> some, List<Body> others) {
    Set<Integer> known =
        some.stream()
            .flatMap(body -> body.nodes().stream())
            .map(Node::index)
            .collect(Collectors.toSet());
    return others.stream()
        .flatMap(body -> body.nodes().stream())
        .filter(node -> known.contains(node.index()))
        .findFirst();
  }

  /** Centres that coincide share one mark. */
  private List<Overlay> centres() {
    List<Overlay> marks = new ArrayList<>();
    for (Mechanism.Part part : moving) {
      mark(
          marks,
          mechanism.centre(part.first()),
          centreName(part.first()),
          part.first().nodes().get(0));
    }
    for (Pair pair : pairs()) {
      Node near =
          sharedNode(List.of(pair.one), List.of(pair.other)).orElse(pair.other.nodes().get(0));
      mark(marks, mechanism.centre(pair.one, pair.other), centreName(pair.one, pair.other), near);
    }
    return marks;
  }

  private void mark(List<Overlay> marks, Centre centre, Expr name, Node near) {
    if (centre instanceof Centre.AtInfinity far) {
      marks.add(new Overlay.Bearing(anchor(far, near), far.direction(), Text.of(name)));
    } else if (centre instanceof Centre.Point point) {
      for (int i = 0; i < marks.size(); i++) {
        if (marks.get(i) instanceof Overlay.Spot spot && spot.at().minus(point.at()).isZero()) {
          marks.set(i, new Overlay.Spot(spot.at(), Text.of(spot.label(), " = ", name)));
          return;
        }
      }
      marks.add(new Overlay.Spot(point.at(), Text.of(name)));
    }
  }

  /** The arrow to a centre at infinity goes on a line that leads there, if one is drawn. */
  private Vec anchor(Centre.AtInfinity centre, Node near) {
    Vec place = evaluator.position(near);
    return lines().stream()
        .filter(line -> line.direction().cross(centre.direction()).isZero())
        .min(
            Comparator.comparingDouble(
                line ->
                    Math.abs(line.through().minus(place).cross(centre.direction()).doubleValue())))
        .map(Overlay.Line::through)
        .orElse(place);
  }

  /** The lines on which the two theorems put three centres. */
  private List<Overlay.Line> lines() {
    List<Overlay.Line> lines = new ArrayList<>();
    for (Pair pair : pairs()) {
      align(
          lines,
          mechanism.centre(pair.one),
          mechanism.centre(pair.one, pair.other),
          mechanism.centre(pair.other));
    }
    if (moving.size() == MOST_PARTS_ALL_PAIRED) {
      align(
          lines,
          pairs().stream()
              .map(pair -> mechanism.centre(pair.one, pair.other))
              .toArray(Centre[]::new));
    }
    return lines;
  }

  private static void align(List<Overlay.Line> lines, Centre... centres) {
    List<Vec> points = new ArrayList<>();
    List<Vec> directions = new ArrayList<>();
    for (Centre centre : centres) {
      if (centre instanceof Centre.Point point) {
        points.add(point.at());
        directions.add(point.at().minus(points.get(0)));
      } else if (centre instanceof Centre.AtInfinity far) {
        directions.add(far.direction());
      }
    }
    directions.removeIf(Vec::isZero);
    if (points.isEmpty() || directions.isEmpty()) {
      return;
    }
    Overlay.Line line = new Overlay.Line(points.get(0), directions.get(0));
    if (lines.stream()
        .noneMatch(
            known ->
                known.direction().cross(line.direction()).isZero()
                    && known.direction().cross(line.through().minus(known.through())).isZero())) {
      lines.add(line);
    }
  }
}
