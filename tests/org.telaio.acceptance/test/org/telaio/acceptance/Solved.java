package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Verdict;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;

/** A text, loaded and ready to be asked. */
public record Solved(Loader.Loaded loaded, Session numbers) {
  public static final Catalogue CATALOGUE = Catalogue.fromClassPath();

  public static Solved of(String text) {
    return of(text, Map.of());
  }

  public static Solved of(String text, Map<String, String> settings) {
    Loader.Loaded loaded = Loader.load(text, CATALOGUE, settings);
    return new Solved(
        loaded,
        Session.inNumbers(
            loaded
                .study()
                .orElseThrow(() -> new AssertionError(loaded.diagnostics() + "\n" + text))));
  }

  public double number(String query) {
    return ((Answer.Single) numbers.answer(loaded.query(query))).value().doubleValue();
  }

  /** The number, or NaN where the structure refuses it. */
  public double numberOrNaN(String query) {
    try {
      return number(query);
    } catch (Refusal refusal) {
      assertNotEquals("plugin-failed", refusal.diagnostic().code(), refusal.getMessage());
      assertTrue(
          refusal.isUnsolvable() || refusal.diagnostic().code().equals("hinge-rotation"),
          refusal.getMessage());
      return Double.NaN;
    }
  }

  public Refusal refusal(String query) {
    return assertThrows(Refusal.class, () -> numbers.answer(loaded.query(query)));
  }

  public ClosedForms closedForms() {
    return new ClosedForms(numbers.study(), Duration.ofMinutes(2));
  }

  public ClosedForms.Outcome<Expr> exact(String query, ClosedForms closedForms) {
    ClosedForms.Outcome<Expr> outcome =
        closedForms.formula(loaded.query(query), numbers.answer(loaded.query(query)));
    // A test that skips what has no formula must not skip a crash.
    assertFalse(outcome.note().contains("computation failed"), outcome.note());
    return outcome;
  }

  public ClosedForms.Outcome<Expr> exact(String query) {
    try (ClosedForms closedForms = closedForms()) {
      return exact(query, closedForms);
    }
  }

  public String formula(String query) {
    ClosedForms.Outcome<Expr> outcome = exact(query);
    return Printer.UNICODE.print(
        outcome.value().orElseThrow(() -> new AssertionError(outcome.note())));
  }

  public List<Verdict> verdicts() {
    try (ClosedForms closedForms = closedForms()) {
      return numbers.study().checks().stream()
          .map(check -> Marking.mark(check, numbers, closedForms))
          .toList();
    }
  }
}
