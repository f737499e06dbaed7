package org.telaio.analysis.engine;

import java.util.Comparator;
import java.util.Optional;
import org.telaio.analysis.Detail;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;

/** Chooses the method that a course would use, for a file that declares no analysis. */
public final class CourseMethod {
  /** Nobody solves a larger frame by hand. */
  private static final int MOST_MEMBERS = 60;

  private record Candidate(Study.Task task, int unknowns, int rank) {}

  private CourseMethod() {}

  /**
   * That with the fewest unknowns, among those that solve the loading; all loads if its name is
   * empty.
   */
  public static Optional<Study.Task> of(Study study, String loading) {
    int size = study.frame().members().size();
    if (!study.tasks().isEmpty() || size == 0 || size > MOST_MEMBERS) {
      return Optional.empty();
    }
    // A session of its own, since what the methods say while they are tried is not for the user.
    Session trial = Session.inNumbers(study);
    return study.catalogue().analyses().stream()
        .filter(analysis -> analysis.course() > 0)
        .flatMap(
            analysis ->
                candidate(trial, Study.unnamed(analysis, loading), analysis.course()).stream())
        .sorted(Comparator.comparingInt(Candidate::unknowns).thenComparingInt(Candidate::rank))
        .map(Candidate::task)
        .filter(task -> solves(trial, task))
        .findFirst();
  }

  private static Optional<Candidate> candidate(Session trial, Study.Task task, int rank) {
    try {
      return trial.unknowns(task).stream()
          .mapToObj(count -> new Candidate(task, count, rank))
          .findFirst();
    } catch (Refusal unsuited) {
      return Optional.empty();
    }
  }

  private static boolean solves(Session trial, Study.Task task) {
    try {
      trial.worksheet(task, Detail.BRIEF);
      return trial.run(task).remarks().stream().noneMatch(Diagnostic::isError);
    } catch (Refusal unsuited) {
      return false;
    }
  }
}
