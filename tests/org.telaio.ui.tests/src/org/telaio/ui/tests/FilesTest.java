package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.ui.app.Gallery;
import org.telaio.ui.app.SettingsPage;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.Recovery;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.look.Settings;

/** Templates, the gallery, preferences, and what happens to files behind the editor's back. */
class FilesTest extends Bench {
  private static void pickCard(Shell gallery, String title) {
    within(gallery, Canvas.class)
        .filter(card -> title.equals(card.getToolTipText()))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.MouseUp, new Event());
  }

  @Test
  void eachTemplateOpensSolved() {
    for (String title : List.of("Continuous beam", "Portal frame", "Truss", "Arch")) {
      inDialog(gallery -> pickCard(gallery, title));
      Gallery.ofTemplates(page);
      editor = (StructureEditor) page.getActiveEditor();
      settle();
      assertTrue(editor.text().contains(title) && editor.getTitle().startsWith("untitled"));
      assertEquals("Solved.", editor.diagram().footer().text());
      page.closeEditor(editor, false);
    }
  }

  @Test
  void theGalleryOpensAnExample() {
    inDialog(gallery -> pickCard(gallery, "Supports, releases and loads"));
    Gallery.ofExamples(page);
    assertEquals("symbols.telaio", page.getActiveEditor().getTitle());
  }

  @Test
  void preferencesChangeTheDigitsAndTheSideOfM() throws Exception {
    open(BEAM.replace("q = 2", "q = 2.345"));
    inDialog(
        dialog -> {
          within(dialog, Text.class)
              .filter(field -> field.getText().equals("4"))
              .findFirst()
              .orElseThrow()
              .setText("2");
          within(dialog, Button.class)
              .filter(button -> button.getText().contains("compressed"))
              .forEach(Bench::push);
          push(dialog.getDefaultButton());
        });
    try {
      SettingsPage.open(editor.getSite().getShell());
      settle();
      assertEquals(List.of("11"), labels(Ink.M));
      assertTrue(
          editor.diagram().scene().labels().stream()
              .filter(label -> label.ink() == Ink.M)
              .allMatch(label -> label.bounds().max().y() < editor.diagram().toPage(0, 0).y()));
    } finally {
      Stream.of(Settings.LABEL_DIGITS, Settings.MOMENT_SIDE)
          .forEach(Settings.store()::setToDefault);
    }
  }

  private static double luminance(int rgb) {
    IntToDoubleFunction channel =
        shift -> Math.pow(((rgb >> shift & 0xff) / 255.0 + 0.055) / 1.055, 2.4);
    return 0.2126 * channel.applyAsDouble(16)
        + 0.7152 * channel.applyAsDouble(8)
        + 0.0722 * channel.applyAsDouble(0)
        + 0.05;
  }

  @Test
  void everyInkForTextHasTheContrastThatWcagAsksInBothThemes() {
    for (boolean dark : new boolean[] {false, true}) {
      for (Ink ink :
          EnumSet.complementOf(EnumSet.of(Ink.PAPER, Ink.FAINT, Ink.SELECTION, Ink.HIGHLIGHT))) {
        double ratio = luminance(ink.rgb(dark)) / luminance(Ink.PAPER.rgb(dark));
        assertTrue((dark ? ratio : 1 / ratio) >= 4.5, ink + " " + dark);
      }
    }
  }

  @Test
  void anOutsideChangeIsLoaded() throws Exception {
    open(BEAM);
    Files.writeString(file, BEAM.replace("q = 2", "q = 10"));
    Files.setLastModifiedTime(file, java.nio.file.attribute.FileTime.fromMillis(0));
    await(() -> labels(Ink.M).equals(List.of("45")));
    assertFalse(editor.isDirty());
  }

  @Test
  void aFailedSaveSaysSoAndKeepsTheText() throws Exception {
    Path folder = Files.createTempDirectory("gone");
    file = Files.writeString(folder.resolve("beam.telaio"), BEAM);
    editor = Opener.open(page, file).orElseThrow();
    replace("q = 2", "q = 3");
    Files.delete(file);
    Files.delete(folder);
    List<String> said = new ArrayList<>();
    inDialog(
        dialog -> {
          within(dialog, Label.class).forEach(label -> said.add(label.getText()));
          dialog.close();
        });
    // The test harness turns error dialogs off.
    ErrorDialog.AUTOMATED_MODE = false;
    editor.doSave(new NullProgressMonitor());
    ErrorDialog.AUTOMATED_MODE = true;
    assertTrue(said.toString().contains("cannot be written"), said.toString());
    assertTrue(editor.isDirty() && editor.text().contains("q = 3"));
  }

  private static List<Path> copies(Path folder) {
    return Stream.of(folder.toFile().listFiles((any, name) -> name.endsWith(".txt")))
        .map(File::toPath)
        .toList();
  }

  @Test
  void unsavedWorkComesBackOnlyWhenItsProcessIsGone() throws Exception {
    Path folder = Settings.stateFolder("unsaved");
    open(BEAM);
    replace("q = 2", "q = 3");
    await(() -> copies(folder).size() == 1);
    assertEquals(List.of(), Recovery.restore(page));
    // As a killed process would leave it: no process has this number and time of birth.
    Files.copy(copies(folder).get(0), folder.resolve("1-1-left.txt"));
    page.closeEditor(editor, false);
    editor = Recovery.restore(page).get(0);
    assertEquals(Optional.of(file), editor.file());
    assertEdited(BEAM, BEAM.replace("q = 2", "q = 3"));
    editor.doSave(new NullProgressMonitor());
    await(() -> copies(folder).isEmpty());
  }
}
