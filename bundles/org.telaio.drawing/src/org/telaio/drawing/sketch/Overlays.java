package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Text;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/**
 * A figure's {@link Overlay}s as plain numbers in model coordinates.
 *
 * @param inks by the members' names
 */
public record Overlays(
    Map<String, Ink> inks,
    List<Note> notes,
    List<Sketch.Band> laws,
    List<Moving> motion,
    boolean projected,
    List<Arrow> arrows,
    boolean freeBody) {
  static final Overlays NONE = moving(Map.of(), List.of());
  private static final double NEARLY_SPENT = 0.8;

  /** What a note marks. */
  public enum Kind {
    MEMBER,
    /** The force in a bar, in place of its name. */
    EFFORT,
    SPOT,
    BEARING,
    LINE,
    /** A dimension line, whose direction is the run to its other end. */
    DISTANCE
  }

  /** A mark at a point, with the direction of its line or the side of its label. */
  public record Note(Kind kind, Xy at, Xy direction, String label, Ink ink) {}

  /** One member's displacements, with the texts of ux and of uy at its two ends. */
  public record Moving(
      String member, List<Sketch.Ordinate> ordinates, List<String> across, List<String> up) {}

  /** A force or a couple. */
  public record Arrow(Sketch.Mark mark, Ink ink) {}

  static Overlays moving(Map<String, Ink> inks, List<Moving> motion) {
    return new Overlays(inks, List.of(), List.of(), motion, false, List.of(), false);
  }

  public boolean moves() {
    return !motion.isEmpty();
  }

  /**
   * Which of a worksheet's figures shows its outcome: the first that moves, or the last with
   * overlays, or the last.
   */
  public static Optional<Integer> outcome(List<Overlays> all) {
    return IntStream.range(0, all.size())
        .boxed()
        .max(
            Comparator.comparingInt(
                i ->
                    all.get(i).moves()
                        ? 3 * all.size() - i
                        : all.get(i).laws.isEmpty() && all.get(i).inks.isEmpty()
                            ? i
                            : all.size() + i));
  }

  /** Arrows keep clear of the marks that the figure has already. */
  static Overlays of(List<Overlay> overlays, Skeleton skeleton, List<Sketch.Mark> drawn) {
    Arrows arrows = new Arrows(skeleton, drawn);
    Map<String, Ink> inks = new HashMap<>();
    List<Note> notes = new ArrayList<>();
    List<Sketch.Band> laws = new ArrayList<>();
    List<Moving> motion = new ArrayList<>();
    boolean projected = false;
    int groups = 0;
    for (Overlay overlay : overlays) {
      Cancellation.check();
      if (overlay instanceof Overlay.Group group && !group.members().isEmpty()) {
        Ink ink = Ink.ofSeries(groups++);
        group.members().forEach(member -> inks.put(member.name(), ink));
        notes.add(
            beside(
                Collections.max(group.members(), Comparator.comparingDouble(skeleton::extent)),
                group.label(),
                ink,
                skeleton));
      } else if (overlay instanceof Overlay.Rating rating) {
        Ink ink = rating.share() > 1 ? Ink.M : rating.share() > NEARLY_SPENT ? Ink.LOAD : Ink.V;
        inks.put(rating.member().name(), ink);
        notes.add(beside(rating.member(), rating.label(), ink, skeleton));
      } else if (overlay instanceof Overlay.Effort effort) {
        Ink ink = effort.sign() > 0 ? Ink.N : effort.sign() < 0 ? Ink.M : Ink.FAINT;
        inks.put(effort.member().name(), ink);
        notes.add(
            beside(
                Kind.EFFORT,
                effort.member(),
                effort.label(),
                effort.sign() == 0 ? Ink.QUIET : ink,
                skeleton));
      } else if (overlay instanceof Overlay.Force force) {
        arrows.add(force);
      } else if (overlay instanceof Overlay.Action action) {
        arrows.add(action);
      } else if (overlay instanceof Overlay.Couple couple) {
        arrows.add(couple);
      } else if (overlay instanceof Overlay.Distance distance) {
        Xy from = Xy.of(distance.from());
        notes.add(
            new Note(
                Kind.DISTANCE,
                from,
                Xy.of(distance.to()).minus(from),
                skeleton.style().of(distance.label()),
                Ink.QUIET));
      } else if (overlay instanceof Overlay.Spot spot) {
        notes.add(
            new Note(Kind.SPOT, Xy.of(spot.at()), Xy.UP, spot.label().toString(), Ink.STRUCTURE));
      } else if (overlay instanceof Overlay.Bearing bearing) {
        notes.add(
            new Note(
                Kind.BEARING,
                Xy.of(bearing.through()),
                Xy.of(bearing.direction()).unit(),
                bearing.label().toString(),
                Ink.STRUCTURE));
      } else if (overlay instanceof Overlay.Line line) {
        notes.add(
            new Note(
                Kind.LINE, Xy.of(line.through()), Xy.of(line.direction()).unit(), "", Ink.QUIET));
      } else if (overlay instanceof Overlay.Law law && !law.law().isZero()) {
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
            .forEach(member -> motion.add(moving(member, moving.displacements(), skeleton)));
      }
    }
    return new Overlays(
        inks, notes, laws, motion, projected, arrows.all(), !skeleton.cutout().isWhole());
  }

  private static Note beside(Member member, Text label, Ink ink, Skeleton skeleton) {
    return beside(Kind.MEMBER, member, label, ink, skeleton);
  }

  private static Note beside(Kind kind, Member member, Text label, Ink ink, Skeleton skeleton) {
    double place = (kind == Kind.EFFORT ? 0.5 : 0.38) * skeleton.extent(member);
    return new Note(
        kind,
        skeleton.point(member, place),
        skeleton.tangent(member, place).normal(),
        skeleton.style().of(label),
        ink);
  }

  private static Moving moving(Member member, Response response, Skeleton skeleton) {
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
