package org.telaio.mechanics;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;
import org.telaio.mechanics.member.Inclination;
import org.telaio.mechanics.member.MemberAxis;

/**
 * Gives a frame's expressions their values in one field. For doubles, an expression is worked out
 * in high precision and rounded once. It remembers results, so one thread owns it.
 */
public final class Evaluator {
  /** Answers the calls that are no functions of the language itself: quantities and results. */
  public interface Oracle {
    Scalar value(Expr query);

    Piecewise law(Expr query);
  }

  private static final Oracle NONE =
      new Oracle() {
        @Override
        public Scalar value(Expr query) {
          throw Refusal.badInput(
              "misplaced-quantity",
              "A result of the analysis cannot be used to describe the structure. Use it in a check.",
              query);
        }

        @Override
        public Piecewise law(Expr query) {
          return Piecewise.polynomial(value(query));
        }
      };

  private final Frame frame;
  private final Field field;
  private final Dependence dependence;
  private final Map<String, Scalar> values = new HashMap<>();
  private final ByIndex<Vec> positions = new ByIndex<>();
  private final ByIndex<MemberAxis> axes = new ByIndex<>();
  private final Evaluator numbers;

  public Evaluator(Frame frame, Field field) {
    this.frame = frame;
    this.field = field;
    this.dependence = new Dependence(frame);
    this.numbers = field == Precise.FIELD ? this : new Evaluator(frame, Precise.FIELD);
  }

  public Frame frame() {
    return frame;
  }

  public Field field() {
    return field;
  }

  /** The evaluator for {@link Field#deciding()}. */
  public Evaluator deciding() {
    return field.isExact() ? this : numbers;
  }

  public Vec position(Node node) {
    Vec known = positions.get(node.index());
    if (known == null) {
      known = new Vec(scalar(node.x()), scalar(node.y()));
      positions.put(node.index(), known);
    }
    return known;
  }

  public Axis axis(Member member) {
    MemberAxis known = axes.get(member.index());
    if (known == null) {
      known = MemberAxis.of(member, this);
      axes.put(member.index(), known);
    }
    return known;
  }

  /** Whether an expression changes along a member. */
  public boolean dependsOnS(Expr expression) {
    return dependence.onS(expression);
  }

  public Scalar scalar(Expr expression) {
    return scalar(expression, NONE);
  }

  public Scalar scalar(Expr expression, Oracle oracle) {
    try {
      if (expression instanceof Expr.Constant constant) {
        return field.of(constant.value());
      }
      if (deciding() != this && !dependence.onResults(expression)) {
        return field.from(numbers.scalar(expression));
      }
      return compute(expression, oracle);
    } catch (UndefinedException e) {
      throw undefined(expression, e);
    }
  }

  /** An expression in s as a function along a member. */
  public Piecewise function(Expr expression, Member member) {
    return function(expression, member, NONE);
  }

  public Piecewise function(Expr expression, Member member, Oracle oracle) {
    if (!dependsOnS(expression)) {
      return Piecewise.polynomial(axis(member).extent(), scalar(expression, oracle));
    }
    try {
      return compute(expression, member, oracle);
    } catch (UndefinedException e) {
      throw undefined(expression, e);
    }
  }

  private static Refusal undefined(Expr expression, UndefinedException cause) {
    if (cause.isDivisionByZero()) {
      return expression instanceof Expr.Quotient quotient
          ? Refusal.badInput(
              "division-by-zero",
              "Division by zero: this divisor is 0. Change it, or the values in it.",
              quotient.divisor())
          : Refusal.badInput(
              "division-by-zero",
              "This is infinite: it comes to a division by zero. Change the values in it.",
              expression);
    }
    return Refusal.badInput(
        "undefined",
        "This has no value: " + cause.getMessage() + ". Change the values in it.",
        expression);
  }

  private Scalar compute(Expr e, Oracle oracle) {
    List<Expr> parts = e.children();
    if (e instanceof Expr.Decimal decimal) {
      return field.of(Rational.of(BigDecimal.valueOf(decimal.value())));
    } else if (e instanceof Expr.Name name) {
      return named(name, oracle);
    } else if (e instanceof Expr.Negation) {
      return scalar(parts.get(0), oracle).negate();
    } else if (e instanceof Expr.Sum || e instanceof Expr.Product) {
      return parts.stream()
          .map(part -> scalar(part, oracle))
          .reduce(e instanceof Expr.Sum ? Scalar::plus : Scalar::times)
          .orElseThrow();
    } else if (e instanceof Expr.Quotient) {
      return scalar(parts.get(0), oracle).over(scalar(parts.get(1), oracle));
    } else if (e instanceof Expr.Power) {
      return scalar(parts.get(0), oracle).pow(scalar(parts.get(1), oracle));
    } else if (e instanceof Expr.Call call && Dependence.isFunction(call.function())) {
      return call(call, oracle);
    }
    try {
      return oracle.value(e);
    } catch (Refusal refusal) {
      throw refusal.orBlaming(e);
    }
  }

  private Scalar named(Expr.Name name, Oracle oracle) {
    if (name.name().equals("pi")) {
      return field.pi();
    }
    if (name.name().equals("s")) {
      throw Refusal.badInput(
          "misplaced-s",
          "s, the distance along a member, has no value here. Put a number or a param in its place.",
          name);
    }
    Scalar known = values.get(name.name());
    if (known == null) {
      Value value =
          frame
              .value(name.name())
              .orElseThrow(
                  () ->
                      Refusal.badInput(
                          "unknown-name", "There is no value named " + name.name() + ".", name));
      known =
          value.param()
              ? field.parameter(value.name(), numbers.scalar(value.expression()))
              : scalar(value.expression(), oracle);
      if (!dependence.onResults(name)) {
        values.put(name.name(), known);
      }
    }
    return known;
  }

  private Scalar call(Expr.Call call, Oracle oracle) {
    List<Expr> arguments = call.children();
    if (call.function().equals("if")) {
      Expr.Comparison test = (Expr.Comparison) arguments.get(0);
      Scalar lower = scalar(test.lower(), oracle);
      Scalar upper = scalar(test.upper(), oracle);
      boolean holds = lower.compareTo(upper) < (test.strict() ? 0 : 1);
      field.assumeOrdered(holds ? lower : upper, holds ? upper : lower);
      return scalar(arguments.get(holds ? 1 : 2), oracle);
    }
    if (call.function().equals(Inclination.NAME)) {
      throw Inclination.misplaced(call);
    }
    Optional<Elementary> function = Elementary.named(call.function());
    if (function.isPresent()) {
      return scalar(arguments.get(0), oracle).apply(function.get());
    }
    Member member = frame.member(((Expr.Name) arguments.get(0)).name()).orElseThrow();
    if (call.function().equals("length")) {
      return axis(member).length();
    }
    List<Scalar> places = axis(member).distancesAtX(scalar(arguments.get(1), oracle));
    if (places.size() != 1) {
      String count =
          places.isEmpty() ? " never reaches this abscissa" : " has this abscissa more than once";
      throw Refusal.badInput(
          "position-off-member",
          "Member " + member.name() + count + ". Give the distance along the member instead.",
          arguments.get(1));
    }
    return places.get(0);
  }

  /** Turns fractions over first, so that 1/(EI/(1 + s/L)) stays a polynomial. */
  private Piecewise reciprocal(Expr e, Member member, Oracle oracle) {
    if (e instanceof Expr.Quotient quotient && dependsOnS(e)) {
      return function(quotient.divisor(), member, oracle)
          .times(reciprocal(quotient.dividend(), member, oracle));
    } else if (e instanceof Expr.Product && dependsOnS(e)) {
      return e.children().stream()
          .map(factor -> reciprocal(factor, member, oracle))
          .reduce(Piecewise::times)
          .orElseThrow();
    } else if (e instanceof Expr.Name name && dependsOnS(e) && !name.name().equals("s")) {
      return reciprocal(frame.value(name.name()).orElseThrow().expression(), member, oracle);
    }
    return function(e, member, oracle).pow(field.of(-1));
  }

  private Piecewise compute(Expr e, Member member, Oracle oracle) {
    List<Expr> parts = e.children();
    Function<Expr, Piecewise> along = part -> function(part, member, oracle);
    if (e instanceof Expr.Name name) {
      return name.name().equals("s")
          ? ((MemberAxis) axis(member)).distance()
          : along.apply(frame.value(name.name()).orElseThrow().expression());
    } else if (e instanceof Expr.Negation) {
      return along.apply(parts.get(0)).negate();
    } else if (e instanceof Expr.Sum || e instanceof Expr.Product) {
      return parts.stream()
          .map(along)
          .reduce(e instanceof Expr.Sum ? Piecewise::plus : Piecewise::times)
          .orElseThrow();
    } else if (e instanceof Expr.Quotient) {
      return along.apply(parts.get(0)).times(reciprocal(parts.get(1), member, oracle));
    } else if (e instanceof Expr.Power) {
      Piecewise base = along.apply(parts.get(0));
      return dependsOnS(parts.get(1))
          ? base.apply(Elementary.LN).times(along.apply(parts.get(1))).apply(Elementary.EXP)
          : base.pow(scalar(parts.get(1), oracle));
    } else if (e instanceof Expr.Call call && call.function().equals("if")) {
      Expr.Comparison test = (Expr.Comparison) parts.get(0);
      return along
          .apply(test.lower())
          .minus(along.apply(test.upper()))
          .ifNegative(along.apply(parts.get(1)), along.apply(parts.get(2)), !test.strict());
    } else if (e instanceof Expr.Call call && Inclination.isIn(call, frame)) {
      return Inclination.along((MemberAxis) axis(member), call, frame);
    } else if (e instanceof Expr.Call call && Dependence.isFunction(call.function())) {
      Elementary function =
          Elementary.named(call.function())
              .orElseThrow(
                  () ->
                      Refusal.badInput(
                          "misplaced-s", "The abscissa in at_x cannot depend on s.", e));
      return along.apply(parts.get(0)).apply(function);
    }
    return oracle.law(e);
  }
}
