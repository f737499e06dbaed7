package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.drawing.sketch.Sketch.Symbol;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** The mark of heat, a misfit or a dislocation: its sizes, its sign, and which face is warm. */
final class StrainMark {
  /** Along the member: off the middle, where a point load so often stands. */
  private static final double PLACE = 0.43;

  private final Style style;
  private final List<Piecewise> laws;
  private final Xy at;
  private final Xy tangent;
  private final Source source;

  StrainMark(Skeleton skeleton, Evaluator evaluator, Load.OnMember load, List<Expr> sizes) {
    Member member = load.member();
    double place =
        load.atSection()
            .map(position -> skeleton.parameter(member, position))
            .orElse(PLACE * skeleton.extent(member));
    this.style = skeleton.style();
    this.laws = sizes.stream().map(size -> evaluator.function(size, member)).toList();
    this.at = skeleton.point(member, place);
    this.tangent = skeleton.tangent(member, place);
    this.source = load.source();
  }

  /** Takes a name for each size. There is no mark if all are zero. */
  Optional<Mark> of(List<String> names) {
    return mark(sign(laws.get(0)) < 0 ? Symbol.SHRINKING : Symbol.STRAIN, tangent, parts(names));
  }

  Optional<Mark> ofHeat() {
    List<String> names = List.of("T", "ΔT");
    if (laws.get(1).isZero()) {
      return of(names);
    }
    int sign = sign(laws.get(1));
    // A positive gradient warms the −n face.
    Xy warm = tangent.normal().times(sign < 0 ? 1 : -1);
    String face = Legends.text("warm." + side(warm));
    List<String> parts = parts(names);
    parts.add(sign == 0 ? Legends.text("warm.varying", face) : face);
    return mark(Symbol.GRADIENT, warm, parts);
  }

  private Optional<Mark> mark(Symbol symbol, Xy direction, List<String> parts) {
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Mark(symbol, at, direction, Xy.ZERO, String.join(", ", parts), source));
  }

  private List<String> parts(List<String> names) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < laws.size(); i++) {
      String name = names.get(i);
      if (!laws.get(i).isZero()) {
        parts.add(
            laws.get(i)
                .asConstant()
                .map(style::of)
                .map(value -> value.equals(name) ? name : name + " = " + value)
                .orElse(name + "(s)"));
      }
    }
    return parts;
  }

  /** The sign that a law keeps all along, or 0. */
  private static int sign(Piecewise law) {
    boolean positive = false;
    boolean negative = false;
    for (Stretch stretch : ResultLayers.visible(law)) {
      for (var value : ResultLayers.landmarks(stretch).values()) {
        positive |= value.signum() > 0;
        negative |= value.signum() < 0;
      }
    }
    return Boolean.compare(positive, negative);
  }

  private static String side(Xy direction) {
    return Math.abs(direction.y()) >= Math.abs(direction.x())
        ? direction.y() > 0 ? "above" : "below"
        : direction.x() > 0 ? "right" : "left";
  }
}
