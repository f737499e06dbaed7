package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.ui.editor.Opener;

/** The workbench reads files as people save them, and saves them the same way. */
class SavedFormsTest extends Bench {
  private void editAndSave(String mark, String lineEnd, String encoding) throws Exception {
    String text =
        mark
            + ("// Città, 30°\n"
                    + BEAM.replace("L = 6", "L\u00A0=\t2² × 1.5").replace("node", "NODE"))
                .replace("\n", lineEnd);
    file = Files.write(Files.createTempFile("a structure ", ".telaio"), text.getBytes(encoding));
    editor = Opener.open(page, file).orElseThrow();
    settle();
    assertEquals(List.of("9"), labels(Ink.M));

    // Typed, so that the editor chooses the line end.
    StyledText source = editor.sourceViewer().getTextWidget();
    source.setCaretOffset(source.getCharCount());
    for (char key : "//\r".toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      source.notifyListeners(SWT.KeyDown, event);
    }
    editor.change(editor.gestures().draw(Tool.NODE, List.of(new Spot.Free(9, 9)), "").text());
    editor.doSave(new NullProgressMonitor());
    String expected =
        text.replace("beam AB", "node C (9, 9)" + lineEnd + "beam AB") + "//" + lineEnd;
    assertEquals(expected, new String(Files.readAllBytes(file), encoding));
  }

  @Test
  void utf8WithAMark() throws Exception {
    editAndSave("\uFEFF", "\n", "UTF-8");
  }

  @Test
  void utf16WithTheLineEndsOfWindows() throws Exception {
    editAndSave("\uFEFF", "\r\n", "UTF-16LE");
  }

  @Test
  void windows1252WithCarriageReturns() throws Exception {
    editAndSave("", "\r", "windows-1252");
  }
}
