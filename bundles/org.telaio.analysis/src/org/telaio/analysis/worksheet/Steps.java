package org.telaio.analysis.worksheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Changes every formula in the steps of a worksheet, in the order in which they are read. */
final class Steps {
  private Steps() {}

  static List<Step> map(List<Step> steps, UnaryOperator<Expr> change) {
    return steps.stream().map(step -> map(step, change)).toList();
  }

  static Step map(Step step, UnaryOperator<Expr> change) {
    if (step instanceof Step.Equation equation) {
      return new Step.Equation(
          equation.number(),
          equation.sides().stream().map(change).toList(),
          map(equation.remark(), change));
    } else if (step instanceof Step.Sentence sentence) {
      return new Step.Sentence(map(sentence.text(), change));
    } else if (step instanceof Step.Table table) {
      return new Step.Table(
          table.caption(),
          table.headers(),
          table.rows().stream()
              .map(row -> row.stream().map(cell -> map(cell, change)).toList())
              .toList());
    } else if (step instanceof Step.Matrix matrix) {
      return new Step.Matrix(
          matrix.name(),
          matrix.rowLabels(),
          matrix.columnLabels(),
          matrix.rows().stream().map(row -> row.stream().map(change).toList()).toList());
    }
    return step;
  }

  private static Text map(Text text, UnaryOperator<Expr> change) {
    return new Text(
        text.runs().stream()
            .map(
                run ->
                    run instanceof Text.Formula formula
                        ? new Text.Formula(change.apply(formula.expression()))
                        : run)
            .toList());
  }
}
