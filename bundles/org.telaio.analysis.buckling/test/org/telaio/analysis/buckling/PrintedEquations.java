package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.report.PlainText;

/** Reads the characteristic equations back off a page in numbers, as a student would. */
final class PrintedEquations {
  private static final Expr ALPHA = Expr.name("alpha");

  final List<Step.Equation> equations = new ArrayList<>();
  private final Map<Expr, Double> letters = new HashMap<>();
  private final Map<Expr, Expr> definitions = new HashMap<>();
  private final List<Step> steps;

  /** The reference's compression for a factor of 1. */
  private double compression;

  PrintedEquations(Solved solved) {
    steps = solved.numbers().worksheet(solved.numbers().study().tasks().get(0)).steps();
    boolean reached = false;
    for (Step step : steps) {
      if (step instanceof Step.Sentence sentence) {
        readData(sentence.text().runs());
        reached |= sentence.text().toString().contains("characteristic equation:");
      } else if (step instanceof Step.Heading) {
        reached = false;
      } else if (step instanceof Step.Equation equation) {
        if (reached && equation.number() > 0) {
          equations.add(equation);
        } else {
          definitions.putIfAbsent(
              equation.sides().get(0), equation.sides().get(equation.sides().size() - 1));
        }
      }
    }
  }

  /** "L = 3" and "Pcr = 10λ" within a sentence. */
  private void readData(List<Text.Run> runs) {
    for (int i = 0; i + 2 < runs.size(); i++) {
      if (runs.get(i) instanceof Text.Formula left
          && runs.get(i + 1).equals(new Text.Words(" = "))
          && runs.get(i + 2) instanceof Text.Formula right) {
        if (left.expression().equals(Expr.name("P_cr")) && compression == 0) {
          letters.put(Expr.name("lambda"), 1.0);
          compression = value(right.expression());
        } else if (right.expression() instanceof Expr.Decimal number) {
          definitions.putIfAbsent(left.expression(), number);
        }
      }
    }
  }

  /** The left side less the right, at a load factor. */
  double gap(Step.Equation equation, double factor) {
    letters.put(ALPHA, Math.sqrt(factor * compression / value(Expr.name("EI"))));
    return value(equation.sides().get(0)) - value(equation.sides().get(1));
  }

  /** Whether the sides meet between two factors, and do not just leap past each other. */
  boolean hasRoot(Step.Equation equation, double from, double to) {
    if (!(gap(equation, from) * gap(equation, to) < 0)) {
      return false;
    }
    double place = Bisection.crossing(factor -> gap(equation, factor), from, to);
    return Math.abs(gap(equation, place * (1 + 1e-9)))
        < Math.abs(gap(equation, place * (1 + 1e-6)));
  }

  private double value(Expr e) {
    if (e instanceof Expr.Constant constant) {
      return constant.value().doubleValue();
    } else if (e instanceof Expr.Decimal decimal) {
      return decimal.value();
    } else if (e instanceof Expr.Name) {
      return letters.containsKey(e)
          ? letters.get(e)
          : value(
              Optional.ofNullable(definitions.get(e))
                  .orElseThrow(() -> new AssertionError("undefined " + e)));
    }
    double[] parts = e.children().stream().mapToDouble(this::value).toArray();
    if (e instanceof Expr.Call call) {
      return Elementary.named(call.function()).orElseThrow().applyTo(parts[0]);
    } else if (e instanceof Expr.Negation) {
      return -parts[0];
    } else if (e instanceof Expr.Quotient) {
      return parts[0] / parts[1];
    } else if (e instanceof Expr.Power) {
      return Math.pow(parts[0], parts[1]);
    }
    return e instanceof Expr.Sum
        ? Arrays.stream(parts).sum()
        : Arrays.stream(parts).reduce(1, (a, b) -> a * b);
  }

  String page() {
    return PlainText.of(steps);
  }
}
