package org.telaio.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.drawing.Sketch.Mark;
import org.telaio.drawing.Sketch.Symbol;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;

/** The mark of heat, a misfit or a dislocation: its sizes, its sign, and which face is warm. */
final class StrainMark {
  /** Along the member: off the middle, where a point load so often stands. */
  private static final double PLACE = 0.35;

  private StrainMark() {}

  static Optional<Mark> of(
      Skeleton skeleton, Evaluator evaluator, Load.OnMember load, List<Expr> sizes) {
    Member member = load.member();
    List<Piecewise> laws = sizes.stream().map(size -> evaluator.function(size, member)).toList();
    List<String> parts = parts(skeleton.style(), names(load), laws);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    double place =
        load instanceof Load.Dislocation cut
            ? skeleton.parameter(member, cut.position())
            : PLACE * skeleton.extent(member);
    Xy direction = skeleton.tangent(member, place);
    Symbol symbol = sign(laws.get(0)) < 0 ? Symbol.SHRINKING : Symbol.STRAIN;
    if (load instanceof Load.Temperature && !laws.get(1).isZero()) {
      int sign = sign(laws.get(1));
      // A positive gradient warms the −n face.
      direction = direction.normal().times(sign < 0 ? 1 : -1);
      symbol = Symbol.GRADIENT;
      String face = Legends.text("warm." + side(direction));
      parts.add(sign == 0 ? Legends.text("warm.varying", face) : face);
    }
    return Optional.of(
        new Mark(
            symbol,
            skeleton.point(member, place),
            direction,
            Xy.ZERO,
            String.join(", ", parts),
            load.source()));
  }

  private static List<String> names(Load.OnMember load) {
    return load instanceof Load.Temperature
        ? List.of("T", "ΔT")
        : load instanceof Load.Misfit
            ? List.of("Δl", "κ")
            : List.of("Δl", Legends.text("slip"), Legends.text("kink"));
  }

  private static List<String> parts(Style style, List<String> names, List<Piecewise> laws) {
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
