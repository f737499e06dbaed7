package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Result;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Csv;
import org.telaio.report.Summary;
import org.telaio.report.document.Tables;

/** Every result of the analyses as one CSV table, a value to a row. */
public final class ResultTables {

  private final StudySolver working;
  private final StringBuilder out = new StringBuilder();
  private final List<Diagnostic> notes = new ArrayList<>();
  private String analysis = "";
  private String heading = "";

  private ResultTables(StudySolver working) {
    this.working = working;
  }

  public static String of(StudySolver working, List<Study.Task> tasks, List<Diagnostic> problems) {
    ResultTables tables = new ResultTables(working);
    tables.line("analysis", "table", "item", "quantity", "value", "unit", "formula");
    tables.problems(problems);
    for (Study.Task task : tasks) {
      tables.analysis = task.name();
      tables.problems(working.attempt(task, () -> tables.results(task)));
    }
    tables.analysis = "";
    tables.problems(tables.notes);
    return tables.out.toString();
  }

  /** The last cell is for closed forms, and is there only if they are wanted. */
  private void line(Object... cells) {
    int count = cells.length - (working.manner().exact() ? 0 : 1);
    out.append(Csv.line(List.of(cells).subList(0, count))).append('\n');
  }

  private void problems(List<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      String severity = problem.severity().name().toLowerCase(Locale.ROOT);
      line(analysis, "problems", severity, problem.code(), problem.message(), "", "");
    }
  }

  private void results(Study.Task task) {
    Session numbers = working.numbers();
    Result result = numbers.run(task);
    if (result.quantities().isPresent()) {
      Summary summary =
          numbers.guarded(task, () -> Summary.of(numbers.evaluator(), result.quantities().get()));
      table(task, "reactions", summary.reactions());
      table(task, "displacements", summary.displacements());
      table(task, "members", summary.actions());
    }
    working.study().catalogue().analysis(task.id()).stream()
        .flatMap(descriptor -> descriptor.output().parts().stream())
        .filter(output -> output.isValue() && output.required() == 0)
        .forEach(output -> named(task, output.name()));
    heading = "";
    numbers.worksheet(task).steps().forEach(this::step);
  }

  private void table(Study.Task task, String name, Summary.Table table) {
    for (Summary.Row row : table.rows()) {
      Cancellation.check();
      for (int j = 0; j < table.columns().size(); j++) {
        Summary.Column column = table.columns().get(j);
        OptionalDouble value = row.values().get(j);
        line(
            analysis,
            name,
            row.name(),
            column.key(),
            value.orElse(Double.NaN),
            column.unit(),
            value.isPresent() ? formula(query(task, column.key(), Expr.name(row.name()))) : "");
      }
    }
  }

  /** The question that a column of the summary answers. */
  private Expr query(Study.Task task, String key, Expr owner) {
    String[] parts = key.split("_");
    Expr length = Expr.call("length", owner);
    if (parts.length == 1) {
      return key.equals("length") ? length : asked(task, Expr.call(key, owner));
    }
    return switch (parts[1]) {
      case "start" -> asked(task, Expr.call(parts[0], owner, Expr.of(0)));
      case "end" -> asked(task, Expr.call(parts[0], owner, length));
      default -> Expr.call(parts[1], asked(task, Expr.call(parts[0], owner, Expr.name("s"))));
    };
  }

  private boolean isDeclared(Study.Task task) {
    return working.study().tasks().contains(task);
  }

  private Expr asked(Study.Task task, Expr item) {
    return isDeclared(task) ? new Expr.Selection(Expr.name(task.name()), item) : item;
  }

  private String formula(Expr query) {
    if (!working.manner().exact()) {
      return "";
    }
    try {
      ClosedForms.Outcome<Expr> outcome =
          working.closedForms().formula(query, working.numbers().answer(query));
      working.note(outcome, Source.NONE).ifPresent(notes::add);
      return outcome.value().map(Printer.SYNTAX::print).orElse("");
    } catch (Refusal noSuchQuestion) {
      return "";
    }
  }

  private void named(Study.Task task, String name) {
    Session numbers = working.numbers();
    Arguments none = new Arguments(List.of(), numbers.study().frame(), numbers.evaluator()::scalar);
    try {
      numbers
          .guarded(task, () -> numbers.run(task).value(name).map(value -> value.apply(none)))
          .ifPresent(
              value ->
                  line(
                      analysis,
                      "results",
                      "",
                      name,
                      number(value.toExpr()).orElse(Double.NaN),
                      "",
                      isDeclared(task) ? formula(asked(task, Expr.name(name))) : ""));
    } catch (Refusal notForThisStructure) {
      line(analysis, "results", "", name, "", "", "");
    }
  }

  private void step(Step step) {
    if (step instanceof Step.Heading title) {
      heading = title.text() + " / ";
    } else if (step instanceof Step.Matrix matrix) {
      table(Tables.numbered(matrix));
    } else if (step instanceof Step.Table table) {
      table(table);
    } else if (step instanceof Step.Equation equation && equation.sides().size() > 1) {
      List<Expr> sides = equation.sides();
      number(sides.get(sides.size() - 1))
          .ifPresent(
              value ->
                  line(
                      analysis,
                      "equations",
                      equation.number() == 0 ? "" : equation.number(),
                      Printer.SYNTAX.print(sides.get(0)),
                      value,
                      "",
                      ""));
    }
  }

  /** A row goes by its first cell, and by its number too if that is not enough. */
  private void table(Step.Table table) {
    List<List<Text>> rows = table.rows().stream().filter(row -> !row.isEmpty()).toList();
    boolean distinct = rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
    for (int i = 0; i < rows.size(); i++) {
      List<Text> row = rows.get(i);
      Object item = distinct ? cell(row.get(0)) : row.get(0) + " #" + (i + 1);
      for (int j = 1; j < row.size(); j++) {
        Object head = j < table.headers().size() ? table.headers().get(j) : j;
        if (!row.get(j).runs().isEmpty()) {
          line(analysis, heading + table.caption(), item, head, cell(row.get(j)), "", "");
        }
      }
    }
  }

  private static Object cell(Text text) {
    Optional<Double> number =
        text.runs().size() == 1 && text.runs().get(0) instanceof Text.Formula formula
            ? number(formula.expression())
            : Optional.empty();
    return number.isPresent() ? number.get() : text.write(words -> words, Printer.SYNTAX::print);
  }

  private static Optional<Double> number(Expr e) {
    if (e instanceof Expr.Negation negation) {
      return number(negation.operand()).map(value -> -value);
    }
    return e instanceof Expr.Constant constant
        ? Optional.of(constant.value().doubleValue())
        : e instanceof Expr.Decimal decimal ? Optional.of(decimal.value()) : Optional.empty();
  }
}
