package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;

/** Changes every formula in the steps of a worksheet, in the order in which they are read. */
final class Steps {
  private Steps() {}

  static List<Step> map(List<Step> steps, UnaryOperator<Expr> change) {
    return steps.stream().map(step -> map(step, change)).toList();
  }

  static List<Expr> formulas(List<Step> steps) {
    List<Expr> all = new ArrayList<>();
    map(
        steps,
        e -> {
          all.add(e);
          return e;
        });
    return all;
  }

  /**
   * Adds definitions before the run of equations that needs them, and before the sentence that
   * leads to it.
   */
  static void define(List<Step> page, List<Step> definitions) {
    Step where = new Step.Sentence(Messages.beside(Worksheet.class).text("where"));
    int at = page.size();
    while (at > 0 && page.get(at - 1) instanceof Step.Equation equation && equation.number() > 0) {
      at--;
    }
    at -=
        at > 0
                && page.get(at - 1) instanceof Step.Sentence sentence
                && !sentence.text().toString().endsWith(".")
                && !sentence.equals(where)
            ? 1
            : 0;
    int first = at;
    while (first > 0
        && ResultNumbers.without(page.get(first - 1)) instanceof Step.Equation equation
        && equation.number() == 0) {
      first--;
    }
    page.addAll(at, definitions);
    if (first == 0 || !page.get(first - 1).equals(where)) {
      page.add(at, where);
    }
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
