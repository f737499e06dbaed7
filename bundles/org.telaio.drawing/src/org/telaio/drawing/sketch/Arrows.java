package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** Chooses where each force and couple of a figure stands, so that it hides nothing. */
final class Arrows {
  /** Cosines: two directions nearer than the first are in line, and beyond the second, across. */
  private static final double IN_LINE = 0.9;

  private static final double ACROSS = 0.3;

  /** In pixels: how far an arrow stands off a cut face, or beside what is in its way. */
  private static final double ASIDE = 10;

  /** Relative to a member's extent. */
  private static final double AT_END = 1e-9;

  private final Skeleton skeleton;
  private final List<Sketch.Mark> drawn;
  private final List<Overlays.Arrow> arrows = new ArrayList<>();

  Arrows(Skeleton skeleton, List<Sketch.Mark> drawn) {
    this.skeleton = skeleton;
    this.drawn = new ArrayList<>(drawn);
  }

  List<Overlays.Arrow> all() {
    return List.copyOf(arrows);
  }

  void add(Overlay.Couple couple) {
    Xy side = Xy.of(couple.side()).unit();
    add(
        couple.anticlockwise() ? Sketch.Symbol.ANTICLOCKWISE : Sketch.Symbol.CLOCKWISE,
        Xy.of(couple.at()),
        side.length() == 0 ? Xy.UP : side,
        Xy.ZERO,
        couple.label(),
        couple.cause());
  }

  void add(Overlay.Action action) {
    Member member = action.member();
    double place = action.place().doubleValue();
    Xy at = skeleton.point(member, place);
    Xy ahead = skeleton.tangent(member, place);
    int inward =
        place < AT_END * skeleton.extent(member)
            ? 1
            : place > (1 - AT_END) * skeleton.extent(member) ? -1 : 0;
    if (action.quantity() != Quantity.M) {
      boolean axial = action.quantity() == Quantity.N;
      add(
          axial ? Sketch.Symbol.TENSION : Sketch.Symbol.SHEARING,
          at,
          ahead,
          ahead.times(inward * (axial ? 32 : 17)),
          action.label(),
          action.cause());
      return;
    }
    // At a corner, the other face is that of the next member.
    List<Xy> others =
        skeleton.spokesAt(at).stream()
            .filter(spoke -> spoke.dot(ahead.times(inward)) < IN_LINE)
            .toList();
    Xy beyond = others.size() == 1 ? others.get(0) : ahead.times(-inward);
    Xy before = inward > 0 ? beyond : ahead.times(-1);
    Xy after = inward < 0 ? beyond : ahead;
    add(
        Sketch.Symbol.TURNING_LEFT,
        at,
        before,
        Xy.ZERO,
        inward < 0 ? action.label() : Text.EMPTY,
        action.cause());
    add(
        Sketch.Symbol.TURNING_RIGHT,
        at,
        after,
        Xy.ZERO,
        inward < 0 ? Text.EMPTY : action.label(),
        action.cause());
  }

  void add(Overlay.Force force) {
    Xy at = Xy.of(force.at());
    Xy direction = Xy.of(force.direction()).unit();
    if (direction.length() == 0) {
      return;
    }
    List<Xy> spokes = skeleton.spokesAt(at);
    boolean internal = force.cause() == Overlay.Cause.INTERNAL;
    if (internal && spokes.size() == 1 && Math.abs(spokes.get(0).dot(direction)) < ACROSS) {
      add(
          Sketch.Symbol.ALONG,
          at,
          direction,
          spokes.get(0).times(-ASIDE),
          force.label(),
          force.cause());
      return;
    }
    List<Xy> taken = new ArrayList<>(spokes);
    taken.addAll(marksAt(at));
    double behind = crowding(taken, direction.times(-1));
    double ahead = crowding(taken, direction);
    boolean pull = behind > ahead + ACROSS && behind > 0.7;
    Xy side = pull ? direction : direction.times(-1);
    Xy offset = side.times(groundAt(at, side) ? 28 : internal && spokes.size() == 1 ? 4 : 0);
    if (Math.min(behind, ahead) > IN_LINE) {
      Xy across = direction.normal();
      offset =
          offset.plus(
              across.times(
                  crowding(taken, across) > crowding(taken, across.times(-1)) ? -ASIDE : ASIDE));
    }
    add(
        pull ? Sketch.Symbol.PULL : Sketch.Symbol.PUSH,
        at,
        direction,
        offset,
        force.label(),
        force.cause());
  }

  private boolean groundAt(Xy point, Xy side) {
    return skeleton.frame().groundedNodes().stream()
        .anyMatch(
            node ->
                isSame(skeleton.joint(node).at(), point) && skeleton.ground(node).dot(side) > 0.6);
  }

  private boolean isSame(Xy one, Xy other) {
    Box bounds = skeleton.bounds();
    return one.minus(other).length() <= 1e-3 * Math.max(bounds.width(), bounds.height());
  }

  /** The sides of a point on which arrows lie already. */
  private List<Xy> marksAt(Xy point) {
    return drawn.stream()
        .filter(mark -> isSame(mark.at(), point))
        .filter(mark -> mark.symbol() == Sketch.Symbol.PUSH || mark.symbol() == Sketch.Symbol.PULL)
        .map(mark -> mark.direction().times(mark.symbol() == Sketch.Symbol.PULL ? 1 : -1))
        .toList();
  }

  private static double crowding(List<Xy> taken, Xy side) {
    return taken.stream().mapToDouble(side::dot).reduce(0, Math::max);
  }

  private void add(
      Sketch.Symbol symbol, Xy at, Xy direction, Xy offset, Text label, Overlay.Cause cause) {
    Sketch.Mark mark =
        new Sketch.Mark(symbol, at, direction, offset, skeleton.style().of(label), Source.NONE);
    drawn.add(mark);
    arrows.add(
        new Overlays.Arrow(
            mark,
            switch (cause) {
              case LOAD -> Ink.LOAD;
              case REACTION -> Ink.REACTION;
              case INTERNAL -> Ink.DEFORMED;
            }));
  }
}
