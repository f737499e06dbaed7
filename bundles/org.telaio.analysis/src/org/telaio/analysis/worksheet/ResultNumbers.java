package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.Field;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;

/** Turns each finding into an equation, which may end in its number and unit. */
final class ResultNumbers {
  private final Evaluator numbers;

  ResultNumbers(Frame frame) {
    this.numbers = new Evaluator(frame, Field.doubles());
  }

  static Step without(Step step) {
    return step instanceof Step.Finding finding ? finding.equation() : step;
  }

  Step with(Step step) {
    if (!(step instanceof Step.Finding finding) || finding.equation().sides().size() < 2) {
      return without(step);
    }
    List<Expr> sides = new ArrayList<>(finding.equation().sides());
    Expr last = sides.get(sides.size() - 1);
    try {
      if (numbers.dependsOnS(last)) {
        return finding.equation();
      }
      double value = numbers.scalar(last).doubleValue();
      if (isNumber(last)) {
        sides.set(sides.size() - 1, finding.magnitude().number(value, numbers.frame()));
      } else {
        sides.add(finding.magnitude().rounded(value, numbers.frame()));
      }
    } catch (Refusal | UndefinedException holdsAnUnknown) {
      return finding.equation();
    }
    return new Step.Equation(
        finding.equation().number(), List.copyOf(sides), finding.equation().remark());
  }

  static boolean isNumber(Expr e) {
    return e instanceof Expr.Decimal
        || e instanceof Expr.Constant constant && constant.value().isInteger()
        || e instanceof Expr.Negation negation && isNumber(negation.operand());
  }
}
