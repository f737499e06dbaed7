package org.telaio.ui.live;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.Verdict;
import org.telaio.drawing.Sketch;
import org.telaio.dsl.assist.Navigation;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.Summary;

/**
 * What is known about an editor's text at one moment. It is immutable, and holds no live solver.
 *
 * @param solution of the last text that had no error; stale if the text has since broken
 */
public record Snapshot(
    Stage stage,
    boolean stale,
    List<Diagnostic> diagnostics,
    List<Verdict> verdicts,
    Optional<Solution> solution,
    Optional<Navigation> navigation) {
  Snapshot(
      Stage stage,
      boolean stale,
      List<Diagnostic> diagnostics,
      List<Verdict> verdicts,
      Optional<Solution> solution) {
    this(stage, stale, diagnostics, verdicts, solution, Optional.empty());
  }

  static final Snapshot NONE =
      new Snapshot(Stage.SOLVING, false, List.of(), List.of(), Optional.empty());

  /** How far the work has come. */
  public enum Stage {
    SOLVING,
    FORMULAS,
    DONE,
    STOPPED
  }

  /**
   * One text solved for one loading.
   *
   * @param loading empty for all cases together
   * @param refusal why there are no results, or empty
   */
  public record Solution(
      List<String> loadings,
      String loading,
      Sketch numbers,
      Sketch formulas,
      Optional<Summary> summary,
      String refusal,
      Map<String, Probe> probes,
      List<Sheet> sheets) {
    Solution with(Sketch withFormulas, List<Sheet> otherSheets) {
      return new Solution(
          loadings, loading, numbers, withFormulas, summary, refusal, probes, otherSheets);
    }
  }

  /** One analysis, in numbers and, once they have come, in formulas; or why there are none. */
  public record Sheet(String title, Page numbers, Optional<Page> formulas, String note) {}

  /** A worksheet, with a sketch for each of its figures in turn. */
  public record Page(List<Step> steps, List<Sketch> figures) {}

  /**
   * A line of the Problems view and a mark in the text: an error, warning, note or passed check.
   */
  public record Marker(String kind, String message, Source source) {}

  public List<Marker> markers() {
    Stream<Marker> problems =
        diagnostics.stream()
            .sorted(Comparator.comparing(Diagnostic::severity))
            .map(
                d ->
                    new Marker(
                        d.severity().name().toLowerCase(Locale.ROOT), d.message(), d.source()));
    Stream<Marker> checks =
        verdicts.stream()
            .map(
                v ->
                    new Marker(
                        v.passed() ? "passed" : "error",
                        v.passed()
                            ? ("Check passed: " + v.check().text() + ". " + v.message()).strip()
                            : "Check failed. " + v.message(),
                        v.check().source()));
    return Stream.concat(problems, checks).limit(500).toList();
  }

  Snapshot at(Stage other, boolean outdated) {
    return new Snapshot(other, outdated, diagnostics, verdicts, solution, navigation);
  }

  Snapshot with(Optional<Navigation> read) {
    return new Snapshot(stage, stale, diagnostics, verdicts, solution, read);
  }
}
