package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.SourceAction;
import org.telaio.ui.editor.StructureInput;
import org.telaio.ui.views.ProblemsView;

/** The source half of the editor, and its file. */
class SourceTest extends Bench {
  /** Each marker as its kind and the text that it underlines. */
  private List<String> markers() {
    IAnnotationModel model = editor.sourceViewer().getAnnotationModel();
    List<String> found = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation marker = all.next();
      Position place = model.getPosition(marker);
      if (marker.getText() == null) {
        continue;
      }
      found.add(
          marker.getType()
              + " "
              + editor.document().get().substring(place.offset, place.offset + place.length));
    }
    return found.stream().sorted().toList();
  }

  @Test
  void problemsAndChecksAreMarkedAsOneTypes() throws Exception {
    open(BEAM + "check Ry(A) = q*L/2\ncheck Ry(B) = -q*L/2");
    assertEquals(List.of("error check Ry(B) = -q*L/2", "passed check Ry(A) = q*L/2"), markers());
    Table problems = view(ProblemsView.ID, ProblemsView.class).table();
    assertEquals(
        "Check failed. Only the sign is wrong: Ry(B) = q*L/2.", problems.getItem(1).getText(1));
    replace("with S", "with T");
    settle();
    assertEquals(List.of("error T"), markers());
  }

  @Test
  void keywordsAreColouredAndNamesAreNot() throws Exception {
    open("NODE Beam (0, 0)");
    StyledText text = editor.sourceViewer().getTextWidget();
    assertEquals(SWT.BOLD, text.getStyleRangeAtOffset(1).fontStyle);
    assertEquals(
        SWT.NORMAL,
        Optional.ofNullable(text.getStyleRangeAtOffset(6))
            .map(style -> style.fontStyle)
            .orElse(SWT.NORMAL));
  }

  @Test
  void openingACommentRecoloursWhatItHides() throws Exception {
    open("node A (0, 0)\nnode B (1, 0)\n// */");
    StyledText text = editor.sourceViewer().getTextWidget();
    replace("node A", "/* node A");
    assertEquals(SWT.NORMAL, text.getStyleRangeAtOffset(editor.text().indexOf("node B")).fontStyle);
    replace("/* ", "");
    assertEquals(SWT.BOLD, text.getStyleRangeAtOffset(editor.text().indexOf("node B")).fontStyle);
  }

  @Test
  void contentAssistKnowsThePlugins() throws Exception {
    open(BEAM + "analysis a: sho");
    editor.selectAndReveal(editor.document().getLength(), 0);
    editor.getAction(SourceAction.CONTENT_ASSIST.name()).run();
    await(() -> editor.document().get().endsWith("a: showcase"));
  }

  @Test
  void savingKeepsLineEndsAndUndoRestoresTheText() throws Exception {
    String original = BEAM.replace("\n", "\r\n");
    open(original);
    replace("q = 2", "q = 3");
    assertTrue(editor.isDirty());
    editor.doSave(new NullProgressMonitor());
    assertFalse(editor.isDirty());
    assertEquals(original.replace("q = 2", "q = 3"), Files.readString(file));
    editor.getAction(ITextEditorActionConstants.UNDO).run();
    assertEquals(original, editor.document().get());
  }

  @Test
  void aNewStructureGetsAFileAndStaysLive() throws Exception {
    file = Files.createTempFile("new", ".telaio");
    editor = Opener.open(page, StructureInput.untitled("")).orElseThrow();
    assertTrue(editor.saveAs(file));
    assertEquals(Optional.of(file), editor.file());
    editor.document().set(BEAM.replace("L = 6", "L = 0"));
    settle();
    assertEquals(List.of("error AB"), markers());
  }

  @Test
  void aRunningAnalysisCanBeStopped() throws Exception {
    open(BEAM);
    replace("node A", "analysis slow: endless node A");
    await(() -> editor.diagram().footer().text().equals("Solving... Still going"));
    assertTrue(Guests.Endless.RUNNING.get());
    press(editor.bar().control(), "Stop");
    await(() -> !Guests.Endless.RUNNING.get());
    assertTrue(editor.diagram().footer().text().startsWith("Stopped"));
  }
}
