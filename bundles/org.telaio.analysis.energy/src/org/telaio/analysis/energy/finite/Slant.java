package org.telaio.analysis.energy.finite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.mechanics.Evaluator;

/**
 * The inclination θ of a structure that starts at an angle θ₀, in place of its rotation φ from
 * there. In θ a displacement is L·(sin θ − sin θ₀), where in φ it has twice the terms.
 *
 * @param sense 1 or −1, with θ = θ₀ + sense·φ
 */
record Slant(Expr start, Scalar size, int sense) {
  /** The angle in the nodes' coordinates, if it leaves each of these with one sine or cosine. */
  static Optional<Slant> simplifying(List<Harmonic> functions, Evaluator evaluator) {
    return evaluator.frame().nodes().stream()
        .flatMap(node -> Stream.of(node.x(), node.y()))
        .flatMap(Slant::anglesIn)
        .distinct()
        .flatMap(
            angle ->
                Stream.of(1, -1).map(sense -> new Slant(angle, evaluator.scalar(angle), sense)))
        .filter(
            slant ->
                functions.stream()
                    .allMatch(
                        function ->
                            slant.cosine(function).isZero() || slant.sine(function).isZero()))
        .filter(
            any ->
                functions.stream()
                    .anyMatch(
                        function ->
                            !function.coefficients()[0].isZero()
                                && !function.coefficients()[1].isZero()))
        .findFirst();
  }

  private static Stream<Expr> anglesIn(Expr e) {
    return e instanceof Expr.Call call && Set.of("sin", "cos", "tan").contains(call.function())
        ? call.children().stream().filter(Expr.Name.class::isInstance)
        : e.children().stream().flatMap(Slant::anglesIn);
  }

  /** What multiplies cos θ. */
  Scalar cosine(Harmonic function) {
    Scalar[] own = function.coefficients();
    return own[0]
        .times(size.apply(Elementary.COS))
        .minus(own[1].times(sense).times(size.apply(Elementary.SIN)))
        .simplified();
  }

  Scalar sine(Harmonic function) {
    Scalar[] own = function.coefficients();
    return own[0]
        .times(size.apply(Elementary.SIN))
        .plus(own[1].times(sense).times(size.apply(Elementary.COS)))
        .simplified();
  }

  /** What can be taken out of a function with just one term. */
  Scalar factor(Harmonic function) {
    List<Scalar> terms =
        Stream.of(sine(function), cosine(function), function.coefficients()[2].times(sense))
            .filter(term -> !term.isZero())
            .toList();
    return terms.size() == 1 ? terms.get(0) : size.field().one();
  }

  double of(double rotation) {
    return size.doubleValue() + sense * rotation;
  }

  Scalar at(Harmonic function, Scalar angle) {
    return function
        .constant()
        .minus(function.coefficients()[0])
        .plus(cosine(function).times(angle.apply(Elementary.COS)))
        .plus(sine(function).times(angle.apply(Elementary.SIN)))
        .plus(function.coefficients()[2].times(sense).times(angle.minus(size)));
  }

  Expr write(Harmonic function, Expr angle) {
    boolean plain = function.constant().minus(function.coefficients()[0]).isZero();
    Function<String, Expr> change =
        name ->
            plain ? Expr.call(name, angle) : Expr.call(name, angle).minus(Expr.call(name, start));
    return Formulas.sum(
        List.of(
            Formulas.times(function.coefficients()[2].times(sense), angle.minus(start)),
            Formulas.times(sine(function), change.apply("sin")),
            Formulas.times(cosine(function), change.apply("cos")),
            plain ? Expr.of(0) : Formulas.of(function.constant())));
  }

  Step.Plot over(Step.Plot plot) {
    return new Step.Plot(
        plot.caption(),
        plot.xLabel(),
        plot.yLabel(),
        plot.series().stream()
            .map(
                own ->
                    new Step.Series(
                        own.name(),
                        own.x().stream().map(this::of).toList(),
                        own.y(),
                        own.dashed(),
                        own.poses()))
            .toList(),
        plot.marks().stream()
            .map(mark -> new Step.Mark(of(mark.x()), mark.y(), mark.label()))
            .toList());
  }
}
