package org.telaio.acceptance;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Reads the tables of virtual work as the equations that they stand for. */
final class WorkTables {
  private WorkTables() {}

  /** The steps, with such equations after each table. */
  static List<Step> asEquations(List<Step> steps) {
    boolean integrated =
        steps.stream()
            .anyMatch(step -> step instanceof Step.Table table && column(table, "Term") >= 0);
    List<Step> all = new ArrayList<>();
    for (Step step : steps) {
      all.add(step);
      if (step instanceof Step.Table table && column(table, "Place") == 0) {
        all.addAll(column(table, "Term") >= 0 ? terms(table) : sums(table, !integrated));
      }
    }
    return all;
  }

  private static int column(Step.Table table, String header) {
    return table.headers().indexOf(Text.of(header));
  }

  private static List<Expr> formulas(Text cell) {
    return cell.runs().stream()
        .filter(Text.Formula.class::isInstance)
        .map(run -> ((Text.Formula) run).expression())
        .toList();
  }

  private static Step equation(Expr... sides) {
    return new Step.Equation(0, List.of(sides), Text.EMPTY);
  }

  /** Each term is its value, and the terms since the last sum make the next. */
  private static List<Step> terms(Step.Table table) {
    List<Step> equations = new ArrayList<>();
    List<Expr> terms = new ArrayList<>();
    for (List<Text> row : table.rows()) {
      List<Expr> term = formulas(row.get(column(table, "Term")));
      terms.addAll(term);
      if (column(table, "Value") >= 0 && !term.isEmpty()) {
        equations.add(equation(term.get(0), formulas(row.get(column(table, "Value"))).get(0)));
      }
      List<Expr> sum =
          column(table, "Sum") >= 0 ? formulas(row.get(column(table, "Sum"))) : List.of();
      if (!sum.isEmpty()) {
        equations.add(equation(sum.get(0), Terms.sum(terms), sum.get(1)));
        terms.clear();
      }
    }
    return equations;
  }

  /** Each column adds up to its last row. */
  private static List<Step> sums(Step.Table table, boolean named) {
    List<Step> equations = new ArrayList<>();
    for (int j = 1; j < table.headers().size(); j++) {
      int column = j;
      List<Expr> cells =
          table.rows().stream().map(row -> formulas(row.get(column)).get(0)).toList();
      Expr terms = Terms.sum(cells.subList(0, cells.size() - 1));
      Expr total = cells.get(cells.size() - 1);
      equations.add(
          named
              ? equation(formulas(table.headers().get(j)).get(0), terms, total)
              : equation(terms, total));
    }
    return equations;
  }
}
