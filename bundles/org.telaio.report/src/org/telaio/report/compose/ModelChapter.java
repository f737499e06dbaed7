package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.drawing.sketch.ProblemMarks;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.report.document.ReportWords;

/**
 * The problem as a teacher sets it: its text, its figure, one line of data, and what is assumed.
 */
final class ModelChapter {
  private static final int MOST_DRAWN = 3000;
  static final int MOST_CASES_DRAWN = 12;

  private final StudySolver working;
  private final Frame frame;
  private final Givens data;
  private final ModelTables tables;
  private final boolean full;

  private ModelChapter(StudySolver working, boolean solution) {
    this.working = working;
    this.frame = working.study().frame();
    this.data = new Givens(working.numbers());
    this.tables = new ModelTables(working.study(), data, solution);
    this.full = working.manner().detail() == Detail.FULL;
  }

  /** Takes further expressions whose params belong to the data. */
  static List<Step> of(StudySolver working, List<Expr> asked, boolean solution) {
    ModelChapter chapter = new ModelChapter(working, solution);
    asked.forEach(chapter.data::shown);
    return chapter.steps();
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    ProblemText.of(working.numbers())
        .forEach(paragraph -> steps.add(new Step.Sentence(Text.of(paragraph))));
    steps.addAll(figures());
    // Before the values, which are those that all these use.
    List<Step> structure = tables.structure();
    List<Step> loads = tables.loads();
    List<Text> lines = new ArrayList<>(new SectionData(frame, data).sentences());
    lines.addAll(tables.combinations());
    data.values().ifPresent(values -> lines.add(0, ReportWords.text("data", values)));
    lines.forEach(line -> steps.add(new Step.Sentence(line)));
    premises(working.numbers()).forEach(paragraph -> steps.add(new Step.Sentence(paragraph)));
    boolean crowded = !ProblemMarks.statesGeometry(working.numbers().evaluator());
    steps.addAll(full || crowded ? structure : List.of());
    steps.addAll(full || crowded || !figuresStateLoads() ? loads : List.of());
    return steps;
  }

  static List<Text> premises(Session numbers) {
    return request(numbers).premises();
  }

  /**
   * Leaves the signs alone of the first premise, for a report in which no analysis assumes small
   * displacements.
   */
  static void dropLinearity(List<Step> steps, Session numbers) {
    Collections.replaceAll(
        steps,
        new Step.Sentence(premises(numbers).get(0)),
        new Step.Sentence(request(numbers).signs()));
  }

  private static Request request(Session numbers) {
    return Request.of(numbers.evaluator(), Map.of(), (loading, none) -> numbers.statics(loading));
  }

  private boolean figuresStateLoads() {
    return frame.cases().size() <= MOST_CASES_DRAWN
        && frame.allLoads().parts().stream()
            .flatMap(part -> part.loads().stream())
            .allMatch(this::isPlain);
  }

  /** A figure gives a load's ends, and does not say how it turns. */
  private boolean isPlain(Load load) {
    Evaluator evaluator = working.numbers().evaluator();
    return load.aim().equals(Load.Aim.FIXED)
        && load.intensities().stream()
            .filter(evaluator::dependsOnS)
            .allMatch(
                size ->
                    load.isForce()
                        && evaluator
                            .function(size, load.onMember().orElseThrow())
                            .stretches()
                            .stream()
                            .allMatch(Stretch::isLinear));
  }

  private List<Step> figures() {
    Progress.report(ReportWords.text("model"));
    List<Step> steps = new ArrayList<>();
    int size = frame.members().size();
    if (size > ModelTables.MOST_ROWS) {
      steps.add(new Step.Sentence(ReportWords.text("model.size", frame.nodes().size(), size)));
    }
    if (size > MOST_DRAWN) {
      steps.add(new Step.Sentence(ReportWords.text("model.undrawn")));
    } else if (frame.cases().size() == 1) {
      steps.add(figure(Text.EMPTY, frame.allLoads(), Show.LOADS, Show.DIMENSIONS));
    } else {
      frame.cases().stream()
          .limit(Math.min(MOST_CASES_DRAWN, MOST_DRAWN / size))
          .forEach(
              each ->
                  steps.add(
                      figure(ReportWords.text("figure.case", each.name()), each, Show.LOADS)));
      steps.add(
          steps.size() - StudySolver.pictures(steps).size(),
          figure(ReportWords.text("figure.structure"), frame.allLoads(), Show.DIMENSIONS));
    }
    return steps;
  }

  private Step figure(Text caption, Loading loading, Show... shown) {
    return working.statement(
        session ->
            new Step.Figure(caption, session.evaluator(), loading, Optional.empty(), Set.of(shown)),
        frame.members().size() <= ModelTables.MOST_ROWS);
  }
}
