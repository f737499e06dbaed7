package org.telaio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code telaio eval}. It prints all the answers or none, so that lines and expressions match. */
@Command(
    name = "eval",
    description = "Print one line for each expression, such as \"Ry(A)\" or \"M(AB, s)\".")
final class EvalCommand implements Callable<Integer> {
  private record Line(String text, Answer numeric, Expr shown, boolean exact) {}

  private final Console console;

  @Mixin CommonOptions options;

  @Parameters(index = "0", paramLabel = "FILE")
  String file;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "EXPR")
  List<String> expressions;

  EvalCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Line> lines =
        Stream.concat(Stream.of(file), expressions.stream())
            .filter(word -> word.matches("--\\p{Alpha}.*"))
            .findFirst()
            .map(this::unknownOption)
            .orElseGet(
                () -> console.load(file, options.settings).map(this::evaluate).orElse(List.of()));
    List<Line> shown = console.exitCode() == 0 ? lines : List.of();
    if (options.json) {
      console.print(
          Json.write(
              Json.object(
                  "results",
                  shown.stream().map(EvalCommand::json).toList(),
                  "diagnostics",
                  console.diagnosticsAsJson())));
    } else {
      shown.forEach(line -> console.print(Printer.SYNTAX.print(line.shown)));
    }
    return console.exitCode();
  }

  private List<Line> unknownOption(String word) {
    console.report(
        List.of(
            Diagnostic.error(
                "usage", "Unknown option " + word + ". See: telaio eval --help", Source.NONE)));
    console.fail(Console.BAD_INPUT);
    return List.of();
  }

  private static Object json(Line line) {
    Optional<Double> value =
        line.numeric instanceof Answer.Single single
            ? Optional.of(((Expr.Decimal) single.value().toExpr()).value())
            : Optional.empty();
    return Json.object(
        "expression",
        line.text,
        "value",
        Json.orNull(value),
        "exact",
        line.exact,
        "formula",
        Json.of(line.shown));
  }

  private List<Line> evaluate(Loader.Loaded loaded) {
    Study study = loaded.study().orElseThrow();
    Session numbers = Session.inNumbers(study);
    try (ClosedForms closedForms = options.closedForms(study)) {
      List<Line> lines = new ArrayList<>();
      for (String text : expressions) {
        console
            .attempt(loaded.ask(text), query -> line(text, query, numbers, closedForms))
            .ifPresent(lines::add);
      }
      console.report(numbers.remarks());
      return lines;
    }
  }

  private Line line(String text, Expr query, Session numbers, ClosedForms closedForms) {
    Answer numeric = numbers.answer(query);
    Optional<Expr> inNumbers = numeric.toExpr();
    if (!options.exact && inNumbers.isPresent()) {
      return new Line(text, numeric, inNumbers.get(), false);
    }
    ClosedForms.Outcome<Expr> outcome = closedForms.formula(query, numeric);
    Expr shown =
        outcome
            .value()
            .map(formula -> options.exact ? formula : inNumbers(formula, numbers.evaluator()))
            .or(() -> inNumbers)
            .orElseThrow(
                () ->
                    Refusal.unsolvable(
                        "no-formula",
                        "This law has no formula in s. Ask for it at a position, or for its max or min. On a parabola, telaio run gives it in x.",
                        Source.NONE));
    if (options.exact && !outcome.note().isEmpty()) {
      console.report(
          List.of(
              Diagnostic.note(
                  outcome.value().isPresent() ? "condition" : "no-closed-form",
                  text + ": " + outcome.note(),
                  Source.NONE)));
    }
    return new Line(text, numeric, shown, options.exact && outcome.value().isPresent());
  }

  /** A law that is no polynomial is written from its closed form, with all but s worked out. */
  private static Expr inNumbers(Expr formula, Evaluator doubles) {
    return doubles.dependsOnS(formula)
        ? formula.map(part -> inNumbers(part, doubles))
        : doubles.scalar(formula).toExpr();
  }
}
