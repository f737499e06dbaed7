package org.telaio.drawing.sketch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.algebra.textbook.Fractions;
import org.telaio.drawing.Style;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/** Sketches the distances between neighbouring nodes, across and up, in the file's own words. */
final class Dimensions {
  static final int MOST_STATIONS = 13;

  /** Relative to the structure's size. */
  private static final double SAME_STATION = 1e-9;

  private static final int LONGEST_FORMULA = 14;
  private static final Expr ONE = Expr.of(1);

  private Dimensions() {}

  static Sketch.Layer of(Skeleton skeleton) {
    List<Sketch.Band> bands = new ArrayList<>(chain(skeleton, Xy.RIGHT, Node::x));
    bands.addAll(chain(skeleton, Xy.UP, Node::y));
    return new Sketch.Layer(List.of(), bands, "");
  }

  /**
   * Between all the points that fix the problem: nodes, the crowns of curves, and where loads begin
   * and end.
   */
  static List<Sketch.Band> stated(Skeleton skeleton, Evaluator evaluator, Loading loading) {
    List<Vec> points = new ArrayList<>();
    skeleton.frame().nodes().forEach(node -> points.add(evaluator.position(node)));
    skeleton.frame().members().stream()
        .flatMap(member -> member.bend().stream())
        .forEach(
            bend -> points.add(new Vec(evaluator.scalar(bend.x()), evaluator.scalar(bend.y()))));
    List<Sketch.Band> bands = new ArrayList<>();
    for (Xy axis : List.of(Xy.RIGHT, Xy.UP)) {
      List<Vec> all = new ArrayList<>(points);
      all.addAll(loaded(skeleton, evaluator, loading, axis));
      SortedMap<Long, Vec> distinct = new TreeMap<>();
      double grain = SAME_STATION * Math.max(skeleton.bounds().width(), skeleton.bounds().height());
      all.forEach(point -> distinct.putIfAbsent(Math.round(Xy.of(point).dot(axis) / grain), point));
      if (distinct.size() > 2 * MOST_STATIONS) {
        distinct.subMap(distinct.firstKey() + 1, distinct.lastKey()).clear();
      }
      List<Vec> stations = List.copyOf(distinct.values());
      for (int i = 1; i < stations.size(); i++) {
        Vec run = stations.get(i).minus(stations.get(i - 1));
        bands.add(
            band(
                Xy.of(stations.get(i - 1)),
                Xy.of(stations.get(i)),
                axis,
                label(axis.equals(Xy.RIGHT) ? run.x() : run.y(), skeleton.style())));
      }
    }
    return bands;
  }

  /** Each is measured along the axis that its member runs nearer to. */
  private static List<Vec> loaded(
      Skeleton skeleton, Evaluator evaluator, Loading loading, Xy axis) {
    List<Vec> points = new ArrayList<>();
    for (Load load : loading.parts().stream().flatMap(part -> part.loads().stream()).toList()) {
      for (Expr position : load.positions()) {
        Member member = load.onMember().orElseThrow();
        Xy tangent = skeleton.tangent(member, skeleton.parameter(member, position));
        if (Math.abs(tangent.x()) > 0.5 == axis.equals(Xy.RIGHT)) {
          Axis line = evaluator.axis(member);
          points.add(line.pointAt(line.parameterAt(evaluator.scalar(position))));
        }
      }
    }
    return points;
  }

  /** A distance with no param in it is a plain number. */
  private static String label(Scalar distance, Style style) {
    String formula = style.of(distance);
    return formula.chars().anyMatch(Character::isLetter)
        ? formula
        : style.number(distance.doubleValue());
  }

  private static Sketch.Band band(Xy from, Xy to, Xy axis, String label) {
    return new Sketch.Band(
        "",
        List.of(new Sketch.Ordinate(from, axis, label), new Sketch.Ordinate(to, axis, "")),
        Source.NONE);
  }

  private static List<Sketch.Band> chain(Skeleton skeleton, Xy axis, Function<Node, Expr> written) {
    ToDoubleFunction<Node> place = node -> skeleton.joint(node).at().dot(axis);
    SortedMap<Double, Node> distinct = new TreeMap<>();
    // Adding zero makes one key of 0 and −0.
    skeleton
        .frame()
        .nodes()
        .forEach(node -> distinct.putIfAbsent(place.applyAsDouble(node) + 0.0, node));
    List<Node> all = List.copyOf(distinct.values());
    List<Node> stations =
        all.size() > MOST_STATIONS ? List.of(all.get(0), all.get(all.size() - 1)) : all;
    List<Sketch.Band> bands = new ArrayList<>();
    for (int i = 1; i < stations.size(); i++) {
      Node from = stations.get(i - 1);
      Node to = stations.get(i);
      String number = skeleton.style().number(place.applyAsDouble(to) - place.applyAsDouble(from));
      String label =
          formula(written.apply(to).minus(written.apply(from)))
              .map(text -> text + " = " + number)
              .orElse(number);
      bands.add(band(skeleton.joint(from).at(), skeleton.joint(to).at(), axis, label));
    }
    return bands;
  }

  /** Like terms are gathered, and no more: this runs at every step of a drag, with no budget. */
  private static Optional<String> formula(Expr difference) {
    Map<Expr, Rational> terms = new LinkedHashMap<>();
    gather(difference, Rational.ONE, terms);
    terms.values().removeIf(factor -> factor.signum() == 0);
    List<Expr> sum =
        terms.entrySet().stream()
            .sorted(Comparator.comparingInt(term -> -term.getValue().signum()))
            .map(term -> term(term.getValue(), term.getKey()))
            .toList();
    return Optional.of(sum)
        .filter(any -> terms.keySet().stream().anyMatch(key -> !key.equals(ONE)))
        .map(any -> Printer.UNICODE.print(Fractions.flattened(Terms.sum(sum))))
        .filter(
            text -> text.length() <= LONGEST_FORMULA && (sum.size() == 1 || !text.contains("(")));
  }

  private static Expr term(Rational factor, Expr what) {
    if (factor.signum() < 0) {
      return new Expr.Negation(term(factor.negate(), what));
    } else if (what.equals(ONE)) {
      return new Expr.Decimal(factor.doubleValue());
    }
    Expr top =
        factor.numerator().equals(BigInteger.ONE)
            ? what
            : new Expr.Constant(Rational.of(factor.numerator())).times(what);
    return factor.isInteger()
        ? top
        : top.over(new Expr.Constant(Rational.of(factor.denominator())));
  }

  private static void gather(Expr e, Rational factor, Map<Expr, Rational> terms) {
    List<Expr> parts = e.children();
    if (e instanceof Expr.Constant constant) {
      terms.merge(ONE, factor.times(constant.value()), Rational::plus);
    } else if (e instanceof Expr.Sum) {
      parts.forEach(part -> gather(part, factor, terms));
    } else if (e instanceof Expr.Negation) {
      gather(parts.get(0), factor.negate(), terms);
    } else if (e instanceof Expr.Product
        && parts.size() == 2
        && parts.get(0) instanceof Expr.Constant constant) {
      gather(parts.get(1), factor.times(constant.value()), terms);
    } else if (e instanceof Expr.Product
        && parts.size() == 2
        && parts.get(1) instanceof Expr.Constant constant) {
      gather(parts.get(0), factor.times(constant.value()), terms);
    } else if (e instanceof Expr.Quotient && parts.get(1) instanceof Expr.Constant constant) {
      gather(parts.get(0), factor.over(constant.value()), terms);
    } else {
      terms.merge(e, factor, Rational::plus);
    }
  }
}
