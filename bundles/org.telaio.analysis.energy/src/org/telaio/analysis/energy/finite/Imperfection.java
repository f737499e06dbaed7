package org.telaio.analysis.energy.finite;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.stability.FiniteKinematics;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.system.Statics;

/**
 * What keeps a finite system from a branch point: its held loads, or a param of its shape that
 * makes it perfect when it is zero.
 *
 * @param param that of the shape, or else one to which the held loads are proportional
 * @param perfect the branch point of the system without it, in doubles
 */
record Imperfection(FiniteSystem numbers, Optional<String> param, BranchPoint perfect) {
  /** Relative to the longest member: a shape that differs more is another structure. */
  private static final double SLIGHT = 0.35;

  /** The share of a shape's imperfection by which its first-order effect is measured. */
  private static final double PROBE = 1e-6;

  private static final MathContext PROBED_DIGITS = new MathContext(6);

  static Optional<Imperfection> of(FiniteSystem numbers) {
    Frame frame = numbers.evaluator.frame();
    LoadParams params = new LoadParams(frame);
    if (!numbers.held.isEmpty()) {
      Optional<String> param =
          params
              .common(numbers.held, numbers.varied, name -> !params.placesNodes(Expr.name(name)))
              .map(name -> ((Expr.Name) name).name());
      return BranchPoint.of(numbers.withHeldTimes(numbers.field.zero()))
          .map(point -> new Imperfection(numbers, param, point));
    } else if (numbers.startsStraight()) {
      return Optional.empty();
    }
    return frame.values().stream()
        .filter(value -> value.param() && params.placesNodes(Expr.name(value.name())))
        .flatMap(
            value ->
                reshaped(numbers, value.name(), 0).stream()
                    .filter(twin -> twin.startsStraight() && isNear(twin, numbers))
                    .flatMap(twin -> BranchPoint.of(twin).stream())
                    .map(point -> new Imperfection(numbers, Optional.of(value.name()), point)))
        .findFirst();
  }

  private static boolean isNear(FiniteSystem twin, FiniteSystem own) {
    return twin.linear.size() == own.linear.size()
        && own.evaluator.frame().nodes().stream()
            .allMatch(
                node ->
                    twin.evaluator
                            .position(node)
                            .minus(own.evaluator.position(node))
                            .length()
                            .doubleValue()
                        < SLIGHT * own.span);
  }

  /** The system with a multiple of a param's value, as a plain number; none if that is unsound. */
  private static Optional<FiniteSystem> reshaped(FiniteSystem system, String param, double times) {
    Frame frame = system.evaluator.frame();
    Expr size = new Expr.Decimal(times * system.evaluator.scalar(Expr.name(param)).doubleValue());
    Frame changed =
        frame.toBuilder()
            .values(
                frame.values().stream()
                    .map(
                        own ->
                            own.name().equals(param)
                                ? new Value(param, false, size, own.source())
                                : own)
                    .toList())
            .build();
    Map<String, Expr> options = new HashMap<>();
    Stream.of("coordinates", "case", "ignore")
        .forEach(
            name -> system.linear.request.option(name).ifPresent(own -> options.put(name, own)));
    try {
      Evaluator evaluator = new Evaluator(changed, system.field);
      if (changed.members().stream()
          .anyMatch(
              member ->
                  evaluator
                      .position(member.end())
                      .minus(evaluator.position(member.start()))
                      .isZero())) {
        return Optional.empty();
      }
      FiniteSystem twin =
          new FiniteSystem(
              new DiscreteSystem(
                  Request.of(
                      evaluator,
                      options,
                      (loading, ignored) -> new Statics(evaluator, ignored).solve(loading))));
      twin.energy();
      return Optional.of(twin);
    } catch (Refusal | UndefinedException unsound) {
      return Optional.empty();
    }
  }

  boolean isOfShape() {
    return numbers.held.isEmpty();
  }

  /** The given system, in any field, with a multiple of the imperfection. */
  Optional<FiniteSystem> times(FiniteSystem system, double times) {
    return isOfShape()
        ? reshaped(system, param.orElseThrow(), times)
        : Optional.of(
            system.withHeldTimes(
                times == 0 ? system.field.zero() : system.field.approximately(times)));
  }

  /** The param's value, or 1. */
  double size() {
    return param.map(name -> numbers.evaluator.scalar(Expr.name(name)).doubleValue()).orElse(1.0);
  }

  /** What it is worth in ξ, given the system and its perfect branch point in one field. */
  Optional<Scalar> offset(FiniteSystem system, BranchPoint point, int sense) {
    if (!isOfShape()) {
      return Optional.of(
          point
              .branch()
              .offset(system.energy().gradient(point.state()))
              .times(point.rate(sense))
              .simplified());
    }
    // Another shape has closures of another scale, which the perfect one's multipliers do not fit.
    FiniteKinematics own = perfect.system().kinematics;
    return times(numbers, PROBE)
        .filter(
            slight ->
                slight.kinematics.variables().equals(own.variables()) && own.closures().isEmpty())
        .map(
            slight ->
                perfect
                    .branch()
                    .offset(slight.energy().gradient(perfect.state()))
                    .times(perfect.rate(sense)))
        .map(
            worth -> new BigDecimal(worth.doubleValue() / PROBE).round(PROBED_DIGITS).doubleValue())
        .map(Field.doubles()::approximately);
  }

  /** The limit load over the critical one, for a multiple of the imperfection. */
  OptionalDouble ratio(double times) {
    return limit(times).stream()
        .mapToDouble(at -> at.factor() / perfect.factor().doubleValue())
        .findFirst();
  }

  /** The first critical point for a multiple of the imperfection, if it is a limit point. */
  Optional<FinitePath.Station> limit(double times) {
    return times(numbers, times).stream()
        .map(own -> FinitePath.of(own, path -> !path.critical.isEmpty() || path.isFar()))
        .flatMap(path -> path.critical.stream().limit(1))
        .filter(FinitePath.Turning::limit)
        .map(FinitePath.Turning::at)
        .findFirst();
  }
}
