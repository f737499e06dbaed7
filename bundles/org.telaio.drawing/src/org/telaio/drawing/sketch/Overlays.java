package org.telaio.drawing.sketch;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.analysis.Overlay;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;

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
}
