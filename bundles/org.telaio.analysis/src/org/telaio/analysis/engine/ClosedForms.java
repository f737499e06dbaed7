package org.telaio.analysis.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.exact.Conditions;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.checks.Wording;

/**
 * Does exact work on a thread of its own, within one budget of time. Whatever goes wrong there, the
 * caller gets a reason and can fall back on numbers. Interrupting the caller cancels the work.
 */
public final class ClosedForms implements AutoCloseable {
  public static final Duration DEFAULT_BUDGET = Duration.ofSeconds(10);

  /** Closed form and number must agree to this, relatively, or the formula is withheld. */
  private static final double AGREEMENT = 1e-7;

  private static final List<Double> STATIONS = List.of(0.137, 0.377, 0.619, 0.883);

  /** A value, with a note on the orderings that it rests on; or no value, and the reason. */
  public record Outcome<T>(Optional<T> value, String note) {}

  private final Study study;

  /** Made by the worker, when it is first needed. */
  private @Nullable Session lazySession;

  private final Duration budget;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(DeepThreads.named("Telaio closed forms"));
  private long nanosLeft;

  public ClosedForms(Study study, Duration budget) {
    this.study = study;
    this.budget = budget;
    this.nanosLeft = budget.toNanos();
  }

  /** Runs work on the exact session. Its scalars must not be used after it returns. */
  public <T> Outcome<T> attempt(Function<Session, T> work) {
    long start = System.nanoTime();
    Future<Outcome<T>> future = worker.submit(() -> nanosLeft <= 0 ? overBudget() : perform(work));
    try {
      return nanosLeft <= 0 ? overBudget() : future.get(nanosLeft, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return overBudget();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      boolean tooBig = e.getCause() instanceof VirtualMachineError;
      return failed(
          tooBig
              ? "the formulas outgrew the memory"
              : "the exact computation failed (" + e.getCause() + ")");
    } finally {
      future.cancel(true);
      nanosLeft -= System.nanoTime() - start;
    }
  }

  private Session session() {
    Session known = lazySession;
    if (known == null) {
      known = new Session(study, new ExactField(Roles.of(study.frame())));
      lazySession = known;
    }
    return known;
  }

  private static Conditions conditions(Session exact) {
    return ((ExactField) exact.evaluator().field()).conditions();
  }

  private <T> Outcome<T> perform(Function<Session, T> work) {
    try {
      Session session = session();
      conditions(session)
          .lasting(
              () ->
                  session.study().frame().members().stream()
                      .map(session.evaluator()::axis)
                      .toList());
      conditions(session).take();
      T value = work.apply(session);
      return new Outcome<>(Optional.of(value), describe(conditions(session).take()));
    } catch (NoClosedFormException e) {
      return failed(e.getMessage());
    } catch (Refusal | UndefinedException e) {
      boolean crashed =
          e instanceof Refusal refusal && refusal.diagnostic().code().equals("plugin-failed");
      return failed(
          crashed
              ? "the exact computation failed (" + e.getMessage() + ")"
              : ExactField.specialCase().getMessage());
    }
  }

  private <T> Outcome<T> overBudget() {
    return failed(
        "it took longer than the "
            + Printer.UNICODE.print(new Expr.Decimal(budget.toMillis() / 1000.0))
            + " s allowed");
  }

  private static <T> Outcome<T> failed(@Nullable String reason) {
    return new Outcome<>(Optional.empty(), Phrasebook.translate("No closed form: " + reason + "."));
  }

  static String describe(Conditions.Taken conditions) {
    List<String> parts =
        new ArrayList<>(
            conditions.comparisons().stream().limit(4).map(Printer.UNICODE::print).toList());
    if (conditions.others() || conditions.comparisons().size() > parts.size()) {
      parts.add(
          (parts.isEmpty() ? "" : "other ")
              + "positions and extremes keep the order that they have at the params' values");
    }
    return parts.isEmpty()
        ? ""
        : Phrasebook.translate("Valid while " + Wording.list(parts, "and") + ".");
  }

  /** The steps in closed form, ending in what they rest on. */
  public static List<Step> withNote(List<Step> steps, String note) {
    return note.isEmpty()
        ? steps
        : Stream.concat(steps.stream(), Stream.of(new Step.Sentence(Text.of(note)))).toList();
  }

  /** The formula for a query whose numeric answer is at hand, and which it must reproduce. */
  public Outcome<Expr> formula(Expr query, Answer numeric) {
    List<Real> expected = samples(numeric).stream().map(Real.class::cast).toList();
    double size = expected.stream().mapToDouble(real -> Math.abs(real.value())).max().orElse(0);
    return attempt(
        exact -> {
          Answer answer = exact.answer(query);
          Expr formula = answer.toExpr().orElseThrow(ExactField::notElementary);
          List<Scalar> found = conditions(exact).unrecorded(() -> samples(answer));
          for (int i = 0; i < found.size(); i++) {
            if (Math.abs(found.get(i).simplified().doubleValue() - expected.get(i).value())
                > AGREEMENT * size + 1000 * expected.get(i).noise()) {
              throw ExactField.specialCase();
            }
          }
          return formula;
        });
  }

  private static List<Scalar> samples(Answer answer) {
    if (answer instanceof Answer.Law along) {
      Scalar extent = along.axis().extent();
      return STATIONS.stream()
          .map(
              part ->
                  along
                      .law()
                      .at(extent.times(extent.field().of(Rational.of(BigDecimal.valueOf(part))))))
          .toList();
    }
    return List.of(((Answer.Single) answer).value());
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
