package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.model.Call;
import org.telaio.model.Expression;

/** The area, second moment, section modulus, depth and torsion constants of the standard shapes. */
final class Shapes {
  private final Expressions expressions;
  private final Findings findings;

  /** What must be positive for the shapes to exist: their sizes, and their hollows. */
  private final List<Expr> sizes = new ArrayList<>();

  Shapes(Expressions expressions, Findings findings) {
    this.expressions = expressions;
    this.findings = findings;
  }

  /** An area and a second moment; a hollow shape is one less another. */
  private record Solid(Expr area, Expr inertia) {
    Solid less(Solid hollow) {
      return new Solid(area.minus(hollow.area), inertia.minus(hollow.inertia));
    }
  }

  Map<String, Expr> properties(Expression shape) {
    Optional<String> usage =
        Builtins.SHAPES.stream()
            .filter(known -> shape instanceof Call call && known.startsWith(call.getName() + "("))
            .findFirst();
    if (!(shape instanceof Call call) || usage.isEmpty()) {
      findings.error(
          "unknown-name", shape, "A shape is " + Wording.list(Builtins.SHAPES, "or") + ".");
      return Map.of();
    }
    int count = usage.get().split(",").length;
    if (call.getArguments().size() != count) {
      findings.error(
          "wrong-arguments",
          shape,
          "The arguments do not fit "
              + usage.get()
              + "."
              + Expressions.commaHint(call.getArguments(), count));
      return Map.of();
    }
    List<Expr> a =
        call.getArguments().stream()
            .map(size -> expressions.value(size, Dimension.LENGTH, "a size"))
            .toList();
    sizes.addAll(a);
    Solid solid =
        switch (call.getName()) {
          case "rectangle" -> rectangle(a.get(0), a.get(1));
          case "circle" -> circle(a.get(0));
          case "tube" -> circle(a.get(0)).less(circle(hollow(call, a.get(0), a.get(1), 2)));
          case "box" ->
              rectangle(a.get(0), a.get(1))
                  .less(
                      rectangle(
                          hollow(call, a.get(0), a.get(2), 2),
                          hollow(call, a.get(1), a.get(2), 2)));
          default ->
              rectangle(a.get(1), a.get(0))
                  .less(
                      rectangle(
                          hollow(call, a.get(1), a.get(2), 1),
                          hollow(call, a.get(0), a.get(3), 2)));
        };
    Expr depth = a.get(Set.of("rectangle", "box").contains(call.getName()) ? 1 : 0);
    Map<String, Expr> properties = new TreeMap<>();
    properties.put("A", findings.from(call, solid.area));
    properties.put("I", findings.from(call, solid.inertia));
    properties.put("W", findings.from(call, Expr.of(2).times(solid.inertia).over(depth)));
    properties.put("depth", depth);
    properties.put("J", findings.from(call, torsionConstant(call.getName(), a, solid)));
    if (call.getName().equals("ibeam")) {
      properties.put("Iw", findings.from(call, warpingConstant(a.get(0), a.get(1), a.get(3))));
    }
    return properties;
  }

  /** Exact for round shapes, and by thin-wall theory for a box and an I. */
  private static Expr torsionConstant(String shape, List<Expr> a, Solid solid) {
    Expr two = Expr.of(2);
    return switch (shape) {
      case "circle", "tube" -> two.times(solid.inertia);
      case "rectangle" ->
          Expr.call(
              "if",
              new Expr.Comparison(a.get(0), a.get(1), true),
              strip(a.get(1), a.get(0)),
              strip(a.get(0), a.get(1)));
      case "box" -> {
        Expr width = a.get(0).minus(a.get(2));
        Expr height = a.get(1).minus(a.get(2));
        yield two.times(a.get(2)).times(width.times(height).pow(2)).over(width.plus(height));
      }
      default ->
          two.times(a.get(1))
              .times(a.get(3).pow(3))
              .plus(a.get(0).minus(two.times(a.get(3))).times(a.get(2).pow(3)))
              .over(Expr.of(3));
    };
  }

  /** The usual fit to Saint-Venant's series for a rectangle, good to half a percent. */
  private static Expr strip(Expr longer, Expr shorter) {
    Expr ratio = shorter.over(longer);
    Expr ends =
        Expr.of(21)
            .over(Expr.of(100))
            .times(ratio)
            .times(Expr.of(1).minus(ratio.pow(4).over(Expr.of(12))));
    return longer.times(shorter.pow(3)).times(Expr.of(1).over(Expr.of(3)).minus(ends));
  }

  /** The two flanges bend about the web, with their middles h − tf apart. */
  private static Expr warpingConstant(Expr height, Expr width, Expr flange) {
    return flange.times(width.pow(3)).times(height.minus(flange).pow(2)).over(Expr.of(24));
  }

  private Expr hollow(Call shape, Expr outer, Expr wall, int walls) {
    Expr inner = findings.from(shape, outer.minus(Expr.of(walls).times(wall)));
    sizes.add(inner);
    return inner;
  }

  private static Solid rectangle(Expr width, Expr height) {
    return new Solid(width.times(height), width.times(height.pow(3)).over(Expr.of(12)));
  }

  private static Solid circle(Expr diameter) {
    Expr pi = Expr.name("pi");
    return new Solid(
        pi.times(diameter.pow(2)).over(Expr.of(4)), pi.times(diameter.pow(4)).over(Expr.of(64)));
  }

  void checkSizes(Evaluator evaluator) {
    for (Expr size : sizes) {
      if (!evaluator.dependsOnS(size) && evaluator.scalar(size).signum() <= 0) {
        findings.add(
            Refusal.badInput(
                "not-positive",
                "A shape's sizes must be positive, and its walls must leave room inside it. Check their order and units.",
                size));
      }
    }
  }
}
