package org.telaio.ui.live;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.Verdict;
import org.telaio.drawing.sketch.Overlays;
import org.telaio.drawing.sketch.Sketch;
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

  public static final Snapshot NONE =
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
      String headline,
      List<Sheet> sheets) {
    Solution with(Sketch withFormulas, List<Sheet> otherSheets) {
      return new Solution(
          loadings,
          loading,
          numbers,
          withFormulas,
          summary,
          refusal,
          probes,
          headline,
          otherSheets);
    }

    /** The figures in which the analyses that always run show the structure moving. */
    public List<Exhibit> motions() {
      return sheets.stream()
          .filter(sheet -> !sheet.declared)
          .flatMap(
              sheet ->
                  IntStream.range(0, sheet.numbers.figures.size())
                      .filter(i -> sheet.numbers.figures.get(i).sketch.overlays().moves())
                      .mapToObj(i -> new Exhibit(sheet.title, i)))
          .toList();
    }

    public Optional<Picture> picture(Exhibit exhibit, boolean withFormulas) {
      return sheets.stream()
          .filter(sheet -> sheet.title.equals(exhibit.sheet))
          .flatMap(sheet -> sheet.page(withFormulas).figures.stream())
          .skip(exhibit.figure)
          .findFirst();
    }
  }

  /**
   * One analysis, in numbers and, once they have come, in formulas; or why there are none.
   *
   * @param declared whether the text asks for it
   */
  public record Sheet(
      String name,
      String title,
      boolean declared,
      boolean refused,
      Page numbers,
      Optional<Page> formulas,
      String note) {
    /** The figure that shows its outcome. */
    public Optional<Exhibit> outcome() {
      return Overlays.outcome(
              numbers.figures.stream().map(figure -> figure.sketch.overlays()).toList())
          .map(i -> new Exhibit(title, i));
    }

    public Page page(boolean withFormulas) {
      return formulas.filter(any -> withFormulas).orElse(numbers);
    }
  }

  /** A worksheet, with a picture for each of its figures in turn. */
  public record Page(List<Step> steps, List<Picture> figures) {}

  /** A figure, ready to be laid out. */
  public record Picture(Sketch sketch, String caption) {}

  /** Names a figure by its sheet's title and its place there, which both outlast an edit. */
  public record Exhibit(String sheet, int figure) {}

  /**
   * A line of the Problems view and a mark in the text: an error, warning, note or passed check.
   */
  public record Marker(String kind, String code, String message, Source source) {}

  public List<Marker> markers() {
    Stream<Marker> problems =
        diagnostics.stream()
            .sorted(Comparator.comparing(Diagnostic::severity))
            .map(
                d ->
                    new Marker(
                        d.severity().name().toLowerCase(Locale.ROOT),
                        d.code(),
                        d.message(),
                        d.source()));
    Stream<Marker> checks =
        verdicts.stream()
            .map(
                v ->
                    new Marker(
                        v.passed() ? "passed" : "error",
                        "check",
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
