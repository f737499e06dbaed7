package org.telaio.analysis.engine;

import java.util.Optional;
import java.util.Random;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Admissibility;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;

/** Marks a check, and says in what way a wrong answer is wrong. */
public final class Marking {
  /** Relative; for sides that have no closed form. */
  private static final double DEFAULT_TOLERANCE = 1e-9;

  private static final int LONGEST_QUOTED_FORMULA = 400;
  private static final int SIDES_TRIED = 24;

  /** Relative to each param's value. */
  private static final double BESIDE = 1e-3;

  private final Study.Check check;
  private final Expr asked;
  private final Expr claimed;
  private final Optional<Member> member;

  private Marking(Study.Check check, Session numbers) {
    Dependence dependence = new Dependence(numbers.study().frame());
    boolean reversed = !dependence.onResults(check.left()) && dependence.onResults(check.right());
    this.check = check;
    this.asked = reversed ? check.right() : check.left();
    this.claimed = reversed ? check.left() : check.right();
    this.member = new Queries(numbers).lawMember(asked.minus(claimed));
  }

  /** Throws a {@link Refusal} if a side cannot be answered. */
  public static Verdict mark(Study.Check check, Session numbers, ClosedForms closedForms) {
    Marking marking = new Marking(check, numbers);
    double tolerance =
        check
            .tolerance()
            .map(value -> numbers.evaluator().scalar(value).doubleValue())
            .orElse(DEFAULT_TOLERANCE);
    if (!check.relation().equals("=")) {
      return marking.inequality(numbers, tolerance);
    }
    Verdict byNumbers = marking.byNumbers(numbers, tolerance);
    if (check.tolerance().isPresent()) {
      return byNumbers;
    }
    ClosedForms.Outcome<Verdict> exact =
        closedForms.attempt(session -> marking.byFormulas(session, byNumbers.passed()));
    return exact
        .value()
        .orElseGet(
            () ->
                new Verdict(
                    check,
                    byNumbers.kind(),
                    (byNumbers.message() + " Compared as numbers. " + exact.note()).strip()));
  }

  /** For an editor, where a check that cannot be answered is one more failed check. */
  public static Verdict markOrExplain(Study.Check check, Session numbers, ClosedForms closedForms) {
    try {
      return mark(check, numbers, closedForms);
    } catch (Refusal refusal) {
      return new Verdict(check, Verdict.Kind.UNANSWERED, refusal.getMessage());
    }
  }

  /** A law must obey it all along. Sides that differ by no more than the tolerance are equal. */
  private Verdict inequality(Session session, double tolerance) {
    boolean below = check.relation().startsWith("<");
    Expr excess = below ? check.left().minus(check.right()) : check.right().minus(check.left());
    Optional<Scalar> place =
        new Queries(session).answer(excess, member) instanceof Answer.Law along
            ? Optional.of(along.law().max().place())
            : Optional.empty();
    double worst = valueAt(session, excess, place);
    double left = valueAt(session, check.left(), place);
    double right = valueAt(session, check.right(), place);
    double slack = tolerance * Math.max(Math.abs(left), Math.abs(right));
    boolean holds = check.relation().endsWith("=") ? worst <= slack : worst < -slack;
    String sides =
        Printer.SYNTAX.withDigits(10).print(new Expr.Decimal(left))
            + (Math.abs(worst) <= slack ? " = " : left < right ? " < " : " > ")
            + Printer.SYNTAX.withDigits(10).print(new Expr.Decimal(right))
            + (place.isPresent() ? ", at the worst section." : ".");
    return new Verdict(
        check,
        holds ? Verdict.Kind.PASSED : Verdict.Kind.WRONG,
        holds ? sides : "It does not hold: " + sides);
  }

  private double valueAt(Session session, Expr expression, Optional<Scalar> place) {
    Answer answer = new Queries(session).answer(expression, member);
    return (answer instanceof Answer.Law along
            ? along.law().at(place.orElseThrow())
            : ((Answer.Single) answer).value())
        .doubleValue();
  }

  private Verdict byNumbers(Session session, double tolerance) {
    double size = magnitude(session, claimed);
    double allowed = tolerance * (size == 0 ? 1 : size);
    if (magnitude(session, asked.minus(claimed)) <= allowed) {
      return new Verdict(check, Verdict.Kind.PASSED, "");
    }
    String right =
        new Queries(session)
            .answer(asked, member)
            .toExpr()
            .map(value -> written(asked) + " = " + Printer.SYNTAX.withDigits(10).print(value))
            .orElse(
                written(asked)
                    + " differs from it by up to "
                    + Printer.SYNTAX
                        .withDigits(4)
                        .print(new Expr.Decimal(magnitude(session, asked.minus(claimed)))));
    boolean opposite = magnitude(session, asked.plus(claimed)) <= allowed;
    return opposite
        ? new Verdict(check, Verdict.Kind.WRONG_SIGN, "Only the sign is wrong: " + right + ".")
        : new Verdict(check, Verdict.Kind.WRONG, "Wrong: " + right + ".");
  }

  private double magnitude(Session session, Expr expression) {
    Answer answer = new Queries(session).answer(expression, member);
    if (answer instanceof Answer.Law along) {
      return Math.max(
          along.law().max().value().doubleValue(), -along.law().min().value().doubleValue());
    }
    return Math.abs(((Answer.Single) answer).value().doubleValue());
  }

  private Verdict byFormulas(Session session, boolean numbersAgree) {
    if (vanishes(session, asked.minus(claimed))) {
      if (!numbersAgree && !vanishes(session, claimed)) {
        throw ExactField.specialCase();
      }
      return new Verdict(check, Verdict.Kind.PASSED, "");
    }
    if (numbersAgree && holdsOnOneSideOfATie(session.study())) {
      return new Verdict(check, Verdict.Kind.PASSED, "");
    }
    Expr formula =
        new Queries(session).answer(asked, member).toExpr().orElseThrow(ExactField::notElementary);
    new Queries(session).answer(claimed, member).toExpr().orElseThrow(ExactField::notElementary);
    String right = rightAnswer(formula, session);

    if (vanishes(session, asked.plus(claimed))) {
      return new Verdict(check, Verdict.Kind.WRONG_SIGN, "Only the sign is wrong: " + right);
    }
    Optional<Expr> factor = factor(session);
    if (numbersAgree) {
      String how =
          factor.isPresent()
              ? "Right as a rounded number, but not exactly (add \"within 1e-6\" to compare numbers): "
              : "Right only at today's values: in general ";
      return new Verdict(
          check,
          Verdict.Kind.ONLY_AT_THESE_VALUES,
          formula.equals(asked)
              ? "True only at today's values: a param is a symbol of its own. To tie it to others, use let."
              : how + right);
    }
    return factor
        .map(
            f ->
                new Verdict(
                    check,
                    Verdict.Kind.WRONG_FACTOR,
                    "Off by a constant factor; multiply by " + written(f) + ": " + right))
        .orElseGet(() -> new Verdict(check, Verdict.Kind.WRONG, "Wrong: " + right));
  }

  /**
   * Where two positions or extremes tie at the params' values, each side of the tie has its own
   * formula, and either is right. So the identity is also tried at values just beside them.
   */
  private boolean holdsOnOneSideOfATie(Study study) {
    Evaluator values = Session.inNumbers(study).evaluator();
    Random random = new Random(1);
    for (int i = 0; i < SIDES_TRIED; i++) {
      Frame frame = study.frame();
      for (Value param : frame.values().stream().filter(Value::param).toList()) {
        frame =
            frame.with(
                param.name(),
                new Expr.Decimal(
                    values.scalar(param.expression()).doubleValue()
                        * (1 + BESIDE * random.nextGaussian())));
      }
      Session numbers = Session.inNumbers(study.with(frame));
      try {
        if (Admissibility.holds(numbers.evaluator())
            && byNumbers(numbers, DEFAULT_TOLERANCE).passed()) {
          return vanishes(
              new Session(study.with(frame), new ExactField(Roles.of(frame))),
              asked.minus(claimed));
        }
      } catch (Refusal offTheMember) {
        continue;
      }
    }
    return false;
  }

  private String rightAnswer(Expr formula, Session session) {
    String text = written(formula);
    String conditions =
        ClosedForms.describe(((ExactField) session.evaluator().field()).conditions().take());
    return text.length() > LONGEST_QUOTED_FORMULA
        ? "the right formula is long; telaio eval --exact prints it."
        : (written(asked) + " = " + text + ". " + conditions).strip();
  }

  private boolean vanishes(Session session, Expr expression) {
    Answer answer = new Queries(session).answer(expression, member);
    return answer instanceof Answer.Law along
        ? along.law().asConstant().filter(Scalar::isZero).isPresent()
        : ((Answer.Single) answer).value().isZero();
  }

  /** The constant by which the claim must be multiplied, if there is one. */
  private Optional<Expr> factor(Session session) {
    Scalar claim = sample(new Queries(session).answer(claimed, member));
    Scalar truth = sample(new Queries(session).answer(asked, member));
    if (claim.signum() == 0 || truth.isZero() || !((Exact) truth.over(claim)).isConstant()) {
      return Optional.empty();
    }
    return Optional.of(truth.over(claim).toExpr())
        .filter(factor -> vanishes(session, asked.minus(factor.times(claimed))));
  }

  private static Scalar sample(Answer answer) {
    return answer instanceof Answer.Law along
        ? along.law().at(along.axis().extent().times(37).over(101))
        : ((Answer.Single) answer).value();
  }

  private static String written(Expr expression) {
    return Printer.SYNTAX.print(expression);
  }
}
