package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.report.document.Report;

/** What the first chapter has said or shown, and no worksheet need repeat. */
final class Repetitions {
  /** Worksheets draw no larger frame. */
  private static final int MOST_MEMBERS = 60;

  private static final int MOST_COMBINATIONS = 8;

  private final List<Text> premises;
  private boolean linear;
  private final Set<Sketch> loadings = new HashSet<>();

  Repetitions(StudySolver working) {
    Frame frame = working.study().frame();
    this.premises = ModelChapter.premises(working.numbers());
    if (frame.members().size() <= MOST_MEMBERS) {
      List<Loading> known =
          new ArrayList<>(frame.cases().stream().limit(ModelChapter.MOST_CASES_DRAWN).toList());
      if (known.size() > 1 && known.size() == frame.cases().size()) {
        // Sums of cases that have all been drawn.
        known.add(frame.allLoads());
        known.addAll(frame.combinations().stream().limit(MOST_COMBINATIONS).toList());
      }
      for (Loading loading : known) {
        Function<Session, Step.Figure> figure =
            session ->
                new Step.Figure(
                    Text.EMPTY, session.evaluator(), loading, Optional.empty(), Set.of(Show.LOADS));
        loadings.add(working.picture(figure).sketch());
        loadings.add(working.picture(figure.apply(working.numbers())).sketch());
      }
    }
  }

  /** Whether a worksheet so far has opened with the premise of small displacements. */
  boolean wasLinearityAssumed() {
    return linear;
  }

  /** A figure of the loads is known from its first time on. */
  boolean isKnown(Step step) {
    linear |= step.equals(new Step.Sentence(premises.get(0)));
    return step instanceof Step.Sentence sentence && premises.contains(sentence.text())
        || step instanceof Report.Picture picture
            && picture.sketch().layers().keySet().equals(Set.of(Show.LOADS))
            && !loadings.add(picture.sketch());
  }
}
