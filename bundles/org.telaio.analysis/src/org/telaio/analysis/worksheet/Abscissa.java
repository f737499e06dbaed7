package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;

/**
 * What a page measures along a member, as a textbook would: the distance s on a line, the
 * horizontal distance x on a parabola, and the angle θ on a circle. Each starts from the member's
 * start. Places that are passed in are values of the axis's parameter.
 */
public final class Abscissa {
  /** The shapes of an axis, each with its letters; the first that the file leaves free is taken. */
  public enum Kind {
    LINE("s"),
    PARABOLA("x", "xi", "zeta"),
    ARC("theta", "phi", "psi", "omega");

    private final List<String> letters;

    Kind(String... letters) {
      this.letters = List.of(letters);
    }

    private String letterIn(Frame frame) {
      return letters.stream()
          .filter(
              letter ->
                  Stream.of(letter, Printer.UNICODE.print(Expr.name(letter)))
                      .allMatch(spelling -> frame.value(spelling).isEmpty()))
          .findFirst()
          .orElse(letters.get(0));
    }
  }

  /** A part of a law, between two values of the parameter, and its formula if it has one. */
  public record Segment(Scalar from, Scalar to, Optional<Expr> formula) {}

  private final Axis axis;
  private final Kind kind;
  private final String letter;

  /** The change of the parameter for one of the variable. */
  private final Scalar unit;

  public Abscissa(Evaluator evaluator, Member member) {
    this.axis = evaluator.axis(member);
    this.kind =
        member.bend().map(bend -> bend.circular() ? Kind.ARC : Kind.PARABOLA).orElse(Kind.LINE);
    this.letter = kind.letterIn(evaluator.frame());
    this.unit = Along.radius(axis).orElse(evaluator.field().one());
  }

  /** Whether a name on a page stands for a place along some member. */
  static boolean isVariable(String name, Frame frame) {
    return Stream.of(Kind.values()).anyMatch(kind -> kind.letterIn(frame).equals(name));
  }

  public Axis axis() {
    return axis;
  }

  public Kind kind() {
    return kind;
  }

  public Expr variable() {
    return Expr.name(letter);
  }

  /** The length of a line, the span of a parabola, or the radius of an arc. */
  public Scalar size() {
    return kind == Kind.ARC ? unit : axis.extent();
  }

  /** The variable's value at a place. */
  public Scalar at(Scalar parameter) {
    return kind == Kind.ARC ? parameter.over(unit) : parameter;
  }

  /** As in "x = L/4". */
  public Text place(Scalar parameter) {
    return Text.of(variable(), " = ", at(parameter));
  }

  /** As in "0 ≤ θ ≤ π". */
  public Text range() {
    return Text.of(Expr.of(0), " ≤ ", variable(), " ≤ ", at(axis.extent()));
  }

  public List<Segment> segments(Piecewise law) {
    List<Segment> segments = new ArrayList<>();
    for (Stretch stretch : law.stretches()) {
      Optional<Expr> formula = stretch.toExpr(letter, unit);
      if (formula.isPresent() || kind == Kind.LINE || unit.field().isExact()) {
        segments.add(new Segment(stretch.from(), stretch.to(), formula));
      } else {
        segments.addAll(recognition().of(stretch));
      }
    }
    return segments;
  }

  private Recognition recognition() {
    return kind == Kind.ARC
        ? Recognition.onArc(variable(), unit.doubleValue())
        : Recognition.onParabola(variable(), axis);
  }

  /** The law as one formula, with {@code if} where its parts differ. */
  public Optional<Expr> formula(Piecewise law) {
    if (kind == Kind.LINE) {
      return law.toExpr(letter);
    }
    List<Segment> segments = segments(law);
    Optional<Expr> rest = segments.get(segments.size() - 1).formula;
    for (int i = segments.size() - 2; i >= 0; i--) {
      Segment own = segments.get(i);
      Expr before = new Expr.Comparison(variable(), at(own.to).toExpr(), true);
      rest = rest.flatMap(after -> own.formula.map(here -> Expr.call("if", before, here, after)));
    }
    return rest;
  }

  /** The integral by length of axis, written in the variable. */
  public Expr integral(Expr integrand, Scalar from, Scalar to) {
    Expr perVariable =
        switch (kind) {
          case LINE -> Expr.of(1);
          case ARC -> unit.toExpr();
          case PARABOLA -> formula(Along.speed(axis)).orElse(Expr.name("s'"));
        };
    return Terms.integral(
        Terms.isOne(perVariable) ? integrand : Terms.product(integrand, perVariable),
        variable(),
        at(from).toExpr(),
        at(to).toExpr());
  }
}
