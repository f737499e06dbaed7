package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Overlays.Kind;
import org.telaio.drawing.sketch.Overlays.Moving;
import org.telaio.drawing.sketch.Overlays.Note;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/** Turns a figure's overlays into plain numbers. */
final class OverlaySketcher {
  private static final double NEARLY_SPENT = 0.8;

  private final Skeleton skeleton;
  private final Arrows arrows;
  private final Map<String, Ink> inks = new HashMap<>();
  private final List<Note> notes = new ArrayList<>();
  private final List<Sketch.Band> laws = new ArrayList<>();
  private final List<Moving> motion = new ArrayList<>();
  private boolean projected;
  private int groups;

  /** Arrows keep clear of the marks that the figure has already. */
  OverlaySketcher(Skeleton skeleton, List<Sketch.Mark> drawn) {
    this.skeleton = skeleton;
    this.arrows = new Arrows(skeleton, drawn);
  }

  Overlays of(List<Overlay> overlays) {
    for (Overlay overlay : overlays) {
      Cancellation.check();
      colour(overlay);
      note(overlay);
      arrow(overlay);
      field(overlay);
    }
    return new Overlays(
        inks, notes, laws, motion, projected, arrows.all(), !skeleton.cutout().isWhole());
  }

  private void colour(Overlay overlay) {
    if (overlay instanceof Overlay.Group group && !group.members().isEmpty()) {
      Ink ink = Ink.ofSeries(groups++);
      group.members().forEach(member -> inks.put(member.name(), ink));
      notes.add(
          beside(
              Kind.MEMBER,
              Collections.max(group.members(), Comparator.comparingDouble(skeleton::extent)),
              group.label(),
              ink));
    } else if (overlay instanceof Overlay.Rating rating) {
      Ink ink = rating.share() > 1 ? Ink.M : rating.share() > NEARLY_SPENT ? Ink.LOAD : Ink.V;
      inks.put(rating.member().name(), ink);
      notes.add(beside(Kind.MEMBER, rating.member(), rating.label(), ink));
    } else if (overlay instanceof Overlay.Effort effort) {
      Ink ink = effort.sign() > 0 ? Ink.N : effort.sign() < 0 ? Ink.M : Ink.FAINT;
      inks.put(effort.member().name(), ink);
      notes.add(
          beside(
              Kind.EFFORT, effort.member(), effort.label(), effort.sign() == 0 ? Ink.QUIET : ink));
    }
  }

  private void note(Overlay overlay) {
    Style style = skeleton.style();
    if (overlay instanceof Overlay.Distance distance) {
      Xy from = Xy.of(distance.from());
      notes.add(
          new Note(
              Kind.DISTANCE,
              from,
              Xy.of(distance.to()).minus(from),
              style.of(distance.label()),
              Ink.QUIET));
    } else if (overlay instanceof Overlay.Spot spot) {
      notes.add(
          new Note(Kind.SPOT, Xy.of(spot.at()), Xy.UP, style.of(spot.label()), Ink.STRUCTURE));
    } else if (overlay instanceof Overlay.Bearing bearing) {
      notes.add(
          new Note(
              Kind.BEARING,
              Xy.of(bearing.through()),
              Xy.of(bearing.direction()).unit(),
              style.of(bearing.label()),
              Ink.STRUCTURE));
    } else if (overlay instanceof Overlay.Line line) {
      notes.add(
          new Note(
              Kind.LINE, Xy.of(line.through()), Xy.of(line.direction()).unit(), "", Ink.QUIET));
    }
  }

  private void arrow(Overlay overlay) {
    if (overlay instanceof Overlay.Force force) {
      arrows.add(force);
    } else if (overlay instanceof Overlay.Action action) {
      arrows.add(action);
    } else if (overlay instanceof Overlay.Couple couple) {
      arrows.add(couple);
    }
  }

  private void field(Overlay overlay) {
    if (overlay instanceof Overlay.Law law && !law.law().isZero()) {
      double run = skeleton.tangent(law.member(), skeleton.extent(law.member()) / 2).x();
      laws.add(
          ResultLayers.band(
              skeleton,
              law.member(),
              law.law(),
              tangent -> Math.abs(run) < 0.3 ? tangent.normal() : Xy.UP));
    } else if (overlay instanceof Overlay.Motion moving) {
      projected |= moving.projected();
      skeleton
          .frame()
          .members()
          .forEach(member -> motion.add(moving(member, moving.displacements())));
    }
  }

  private Note beside(Kind kind, Member member, Text label, Ink ink) {
    double place = (kind == Kind.EFFORT ? 0.5 : 0.38) * skeleton.extent(member);
    return new Note(
        kind,
        skeleton.point(member, place),
        skeleton.tangent(member, place).normal(),
        skeleton.style().of(label),
        ink);
  }

  private Moving moving(Member member, Response response) {
    List<Stretch> x = ResultLayers.visible(response.law(member, Quantity.UX));
    List<Stretch> y = ResultLayers.visible(response.law(member, Quantity.UY));
    Function<List<Stretch>, List<String>> ends =
        law ->
            Stream.of(law.get(0).first(), law.get(law.size() - 1).last())
                .map(value -> value.signum() == 0 ? "" : skeleton.style().of(value))
                .toList();
    return new Moving(
        member.name(),
        ResultLayers.displaced(skeleton, member, x, y),
        ends.apply(x),
        ends.apply(y));
  }
}
