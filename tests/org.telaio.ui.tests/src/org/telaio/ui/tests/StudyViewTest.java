package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Settings;
import org.telaio.ui.study.StudyView;
import org.telaio.ui.views.ResultsView;

/** The Study view, and the language of the worksheets. */
class StudyViewTest extends Bench {
  /** Ry(A) = qL/2 − Fa/L, which is zero at a = qL²/(2F) = 3. */
  private static final String OVERHANG =
      BEAM.replace("param L", "units kN, m\nparam a = 200 [cm], F = 12, L")
          + """
      node C (L + a, 0)
      beam BC from B to C with S
      force at C fy = -F
      """;

  private StudyView study;

  @AfterEach
  void tidy() throws PartInitException {
    Settings.store().setToDefault(Settings.LANGUAGE);
    page.showView(ResultsView.ID);
  }

  private void openStudy() throws Exception {
    open(OVERHANG);
    study = view(StudyView.ID, StudyView.class);
    finish();
  }

  private void finish() {
    settle();
    await(() -> !study.isBusy());
  }

  private String status() {
    return within(study.control(), Label.class)
        .reduce((first, last) -> last)
        .orElseThrow()
        .getText();
  }

  private String roots() {
    return within(study.control(), StyledText.class).findFirst().orElseThrow().getText();
  }

  private void onPlot(int type, double value) {
    Event event = new Event();
    event.x = study.pixelOf(value);
    event.button = 1;
    within(study.control(), Canvas.class).findFirst().orElseThrow().notifyListeners(type, event);
  }

  @Test
  void findsTheSignChangeFollowsTheTextAndSetsTheParam() throws Exception {
    openStudy();
    assertTrue(status().startsWith("a = 200 cm:  Ry(A) = 2 kN"), status());
    assertEquals("It is zero at\na = 300 cm\n= qL²/(2F)", roots());
    replace("F = 12", "F = 24");
    finish();
    assertTrue(roots().contains("a = 150 cm"), roots());
    onPlot(SWT.MouseDown, 1.5);
    assertTrue(editor.document().get().contains("a = 150 [cm]"), editor.document().get());
    finish();
    onPlot(SWT.MouseDown, 3.5);
    assertTrue(editor.document().get().contains("a = 350 [cm]"), editor.document().get());
  }

  @Test
  void explainsFailuresAndMistakes() throws Exception {
    openStudy();
    List<Text> ends = within(study.control(), Text.class).toList();
    enter(ends.get(0), "0");
    finish();
    onPlot(SWT.MouseMove, 0);
    assertTrue(status().contains("zero length"), status());
    StudyView.open(page, Optional.of("Ry(Z)"));
    finish();
    assertTrue(status().contains("no node named Z"), status());
    replace("support A pin", "support A");
    finish();
    assertTrue(status().contains("has an error"), status());
  }

  @Test
  void exportsTheTableAndThePicture() throws Exception {
    openStudy();
    for (String format : List.of(".csv", ".svg")) {
      Path target = Files.createTempFile("study", format);
      study.export(target);
      String written = Files.readString(target);
      Files.delete(target);
      assertTrue(
          written.contains(format.equals(".csv") ? "a,Ry(A),note\n0.5,5,\n" : "a [cm]"), format);
    }
  }

  @Test
  void theLanguagePreferenceTakesEffectAtOnce() throws Exception {
    open(BEAM);
    Settings.store().setValue(Settings.LANGUAGE, "it");
    settle();
    Snapshot.Solution solution = editor.analysis().snapshot().solution().orElseThrow();
    assertEquals("Struttura isostatica", solution.headline());
    assertEquals(
        List.of("Analisi cinematica", "Statica lineare", "Equazioni cardinali della statica"),
        solution.sheets().stream().map(Snapshot.Sheet::title).toList());
    Settings.store().setToDefault(Settings.LANGUAGE);
    settle();
    assertEquals(
        "Statically determinate", editor.analysis().snapshot().solution().orElseThrow().headline());
  }
}
