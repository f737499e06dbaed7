package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Xy;

/** A frame with too much in view to paint shape by shape. */
class LargeFrameTest extends MouseBench {
  private static final int BAYS = 25;

  @Test
  void aCrowdedPictureCanBePickedFromAndZoomedInto() throws IOException {
    open(WorkbenchBenchmark.frame(BAYS, BAYS));
    await(() -> count("M ") > 0);
    assertEquals(BAYS * (2 * BAYS + 1), count("member "));
    assertEquals(List.of(), editor.diagram().scene().labels());

    Xy column = editor.diagram().toPage(6 * BAYS, 4 * BAYS - 2);
    await(
        () -> {
          mouse(SWT.MouseDown, column.x() + 4, column.y(), 0);
          mouse(SWT.MouseUp, column.x() + 4, column.y(), SWT.BUTTON1);
          return !editor.selection().places().isEmpty();
        });
    assertTrue(editor.selection().statements().get(0).name().startsWith("" + BAYS, 1));

    editor.diagram().zoom(12);
    await(() -> !labels(Ink.M).isEmpty());
    assertTrue(count("member ") < 200, "Only what is in view is laid out");
    editor.diagram().fit();
    await(() -> count("member ") == BAYS * (2 * BAYS + 1));
  }

  @Test
  void aCrowdedPictureFollowsAnEdit() throws Exception {
    open(WorkbenchBenchmark.frame(BAYS, BAYS));
    await(() -> count("M ") > 0);
    replace("q = 10", "q = 0");
    await(() -> count("M ") == 0 && count("member ") > 0);
    assertFalse(editor.diagram().isStale());
  }

  private long count(String kind) {
    return editor.diagram().scene().parts().stream()
        .filter(part -> part.id().startsWith(kind))
        .count();
  }
}
