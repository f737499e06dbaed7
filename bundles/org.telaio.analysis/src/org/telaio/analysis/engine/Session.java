package org.telaio.analysis.engine;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.registry.Contribution;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.analysis.registry.Features;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Statics;

/** A study solved in one field. It solves on demand and remembers, so one thread owns it. */
public final class Session {
  private final Study study;
  private final Evaluator evaluator;
  private final Map<Set<Strain>, Statics> solvers = new HashMap<>();
  private final Map<List<Object>, Response> responses = new HashMap<>();
  private final Map<Study.Task, Result> results = new HashMap<>();
  private final Set<Diagnostic> remarks = new LinkedHashSet<>();

  public Session(Study study, Field field) {
    this.study = study;
    this.evaluator = new Evaluator(study.frame(), field);
  }

  public static Session inNumbers(Study study) {
    return new Session(study, Field.doubles());
  }

  public Study study() {
    return study;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  /** The warnings and notes of all that has been solved so far. */
  public List<Diagnostic> remarks() {
    return remarks.stream().map(Phrasebook::translate).distinct().toList();
  }

  /** The linear static response to one of the frame's own loadings. */
  public Response statics(Loading loading) {
    return statics(loading, Set.of());
  }

  private Response statics(Loading loading, Set<Strain> ignored) {
    boolean own =
        loading.name().isEmpty()
            ? loading.equals(study.frame().allLoads())
            : study.frame().loading(loading.name()).filter(loading::equals).isPresent();
    Supplier<Response> fresh =
        () ->
            solvers.computeIfAbsent(ignored, key -> new Statics(evaluator, ignored)).solve(loading);

    try {
      Response response =
          own
              ? responses.computeIfAbsent(List.of(loading.name(), ignored), key -> lasting(fresh))
              : lasting(fresh);
      remarks.addAll(response.remarks());
      return response;
    } catch (UndefinedException e) {
      throw refusalOf(e);
    }
  }

  /** Takes a refusal, or arithmetic that has failed where no expression of the text is to blame. */
  public static Refusal refusalOf(Throwable failure) {
    return failure instanceof Refusal refusal
        ? refusal
        : Refusal.unsolvable(
            "undefined",
            "The structure cannot be solved: "
                + failure.getMessage()
                + ". Look for a value that is far too large or too small.",
            Source.NONE);
  }

  /** Work that is remembered, so that every later formula rests on the orderings that it read. */
  private <T> T lasting(Supplier<T> work) {
    return evaluator.field() instanceof ExactField exact
        ? exact.conditions().lasting(work)
        : work.get();
  }

  public Result run(Study.Task task) {
    Result result = results.get(task);
    if (result == null) {
      Descriptor descriptor = descriptor(task);
      Features.require(descriptor, study.frame(), study.catalogue());
      Analysis analysis = guarded(task, descriptor.factory());
      Supplier<Result> fresh =
          () ->
              Objects.requireNonNull(
                  analysis.run(Request.of(evaluator, task.options(), this::statics)),
                  "it gave no result");
      result = guarded(task, () -> lasting(fresh));
      results.put(task, result);
      result
          .remarks()
          .forEach(remark -> remarks.add(remark.isError() ? remark.orAt(task.source()) : remark));
    }
    return result;
  }

  /** Every step, as data. */
  public Worksheet worksheet(Study.Task task) {
    return worksheet(task, Detail.FULL);
  }

  public Worksheet worksheet(Study.Task task, Detail detail) {
    Result result = run(task);
    return guarded(task, () -> Legibility.of(result.worksheet().at(detail), study.frame()));
  }

  /** The steps to print, whose results have their numbers and units. */
  public Worksheet page(Study.Task task, Detail detail) {
    return page(task, sheet -> sheet.at(detail));
  }

  /** Takes what opens the folds. One that it leaves must be empty. */
  public Worksheet page(Study.Task task, UnaryOperator<Worksheet> unfold) {
    Result result = run(task);
    return guarded(
        task, () -> Legibility.forPrint(unfold.apply(result.worksheet()), study.frame()));
  }

  /** What {@link Analysis#unknowns} says. */
  OptionalInt unknowns(Study.Task task) {
    Descriptor descriptor = descriptor(task);
    Features.require(descriptor, study.frame(), study.catalogue());
    Analysis analysis = guarded(task, descriptor.factory());
    return guarded(
        task, () -> analysis.unknowns(Request.of(evaluator, task.options(), this::statics)));
  }

  private Descriptor descriptor(Study.Task task) {
    return study
        .catalogue()
        .analysis(task.id())
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "unknown-analysis", study.catalogue().missing(task.id()), task.source()));
  }

  /** Runs a plug-in's code, so that its failure is its own and is reported under its name. */
  public <T> T guarded(Study.Task task, Callable<T> work) {
    try {
      return work.call();
    } catch (Refusal | UndefinedException failure) {
      Refusal refusal = refusalOf(failure);
      throw refusal.with(Phrasebook.translate(refusal.diagnostic().orAt(task.source())));
    } catch (NoClosedFormException | CancellationException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      String cause = Contribution.causeOf(e);
      throw Refusal.unsolvable(
          "plugin-failed",
          Phrasebook.translate(
              "The analysis "
                  + task.id()
                  + " of the plug-in "
                  + descriptor(task).plugin()
                  + " failed ("
                  + cause
                  + "). Update that plug-in, or tell its authors."),
          task.source());
    }
  }

  public Answer answer(Expr query) {
    return new Queries(this).answer(query);
  }
}
