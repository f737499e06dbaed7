package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Session;
import org.telaio.drawing.Xy;
import org.telaio.dsl.load.Loader;
import org.telaio.ui.live.LiveAnalysis;

/** The X server's own pointer, moved by xdotool, draws a portal from an empty file. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class RealMouseTest extends MouseBench {
  private void clickAt(Point screen, BooleanSupplier done) throws IOException {
    Process xdotool =
        new ProcessBuilder(
                "xdotool",
                "mousemove",
                "" + screen.x,
                "" + screen.y,
                "sleep",
                "0.1",
                "click",
                "1",
                "sleep",
                "0.1")
            .start();
    await(() -> !xdotool.isAlive() && done.getAsBoolean());
    assertEquals(0, xdotool.exitValue());
    settle();
  }

  private void draw(String tip, double... coordinates) throws IOException {
    ToolItem item = tool(tip);
    Rectangle bounds = item.getBounds();
    clickAt(
        item.getParent().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2),
        item::getSelection);
    for (int i = 0; i < coordinates.length; i += 2) {
      String before = editor.text();
      boolean writes = i > 0 || !tip.equals("Beam");
      Xy at = editor.diagram().toPage(coordinates[i], coordinates[i + 1]);
      clickAt(
          editor.diagram().canvas().toDisplay((int) at.x(), (int) at.y()),
          () -> !writes || !before.equals(editor.text()));
    }
  }

  @Test
  void aPortalIsDrawnAndSaved() throws Exception {
    open("");
    draw("Beam", 0, 0, 0, 4, 6, 4, 6, 0);
    draw("Pin", 0, 0, 6, 0);
    draw("Hinge", 3, 4);
    draw("Distributed load", 1.5, 4, 4.5, 4);
    editor.doSave(new NullProgressMonitor());
    Loader.Loaded saved = Loader.load(Files.readString(file), LiveAnalysis.catalogue());
    Session session = Session.inNumbers(saved.study().orElseThrow());
    // Three hinges under q = 5: qL/2 upwards, and a thrust of qL²/(8H).
    Map.of("Ry(A)", 15.0, "Ry(D)", 15.0, "Rx(A)", 5.625, "Rx(D)", -5.625)
        .forEach(
            (query, expected) ->
                assertEquals(
                    expected,
                    ((Answer.Single) session.answer(saved.query(query))).value().doubleValue(),
                    1e-9));
  }
}
