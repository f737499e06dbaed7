package org.telaio.analysis.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;

/** All that a file says: the frame, and what is asked about it. */
public record Study(
    Frame frame, List<Task> tasks, List<Check> checks, Prose prose, Catalogue catalogue) {
  /**
   * How the file words its problem.
   *
   * @param paragraphs those of the {@code text} statements, as they were typed
   * @param typed each of the frame's values that had a unit, with that unit; by identity
   */
  public record Prose(List<String> paragraphs, Map<Expr, Expr> typed) {}

  /** An {@code analysis} statement. */
  public record Task(String name, String id, Map<String, Expr> options, Source source) {}

  /**
   * A {@code check} statement, with its text.
   *
   * @param relation "=", or the sign of an inequality as it is typed
   */
  public record Check(
      Expr left,
      String relation,
      Expr right,
      Optional<Expr> tolerance,
      String text,
      Source source) {
    /** An equality. */
    public Check(Expr left, Expr right, Optional<Expr> tolerance, String text, Source source) {
      this(left, "=", right, tolerance, text, source);
    }
  }

  public Study with(Frame other) {
    return new Study(other, tasks, checks, prose, catalogue);
  }

  public Optional<Task> task(String name) {
    return tasks.stream().filter(task -> task.name.equals(name)).findFirst();
  }

  /** The installed default analyses, for one loading or, if its name is empty, for all loads. */
  public List<Task> defaultTasks(String loading) {
    return catalogue.analyses().stream()
        .filter(Descriptor::runsByDefault)
        .map(analysis -> unnamed(analysis, loading))
        .toList();
  }

  /** An analysis that the file does not declare. */
  static Task unnamed(Descriptor analysis, String loading) {
    boolean chosen = !loading.isEmpty() && analysis.option("case").isPresent();
    return new Task(
        analysis.id(),
        analysis.id(),
        chosen ? Map.of("case", Expr.name(loading)) : Map.of(),
        Source.NONE);
  }

  /** "Force method", with the task's own name only where the file has that method twice. */
  public String headingOf(Task task) {
    String title = catalogue.analysis(task.id).map(Descriptor::translatedTitle).orElse(task.id);
    return tasks.stream().filter(other -> other.id.equals(task.id)).count() > 1
            && !task.source.equals(Source.NONE)
        ? title + " (" + task.name + ")"
        : title;
  }

  /** "Linear statics", with the task's own name if it has one. */
  public String titleOf(Task task) {
    String title = catalogue.analysis(task.id).map(Descriptor::translatedTitle).orElse(task.id);
    return task.source.equals(Source.NONE) ? title : task.name + ": " + title;
  }
}
