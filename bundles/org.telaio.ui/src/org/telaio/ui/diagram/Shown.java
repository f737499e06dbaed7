package org.telaio.ui.diagram;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Layout;
import org.telaio.ui.live.Snapshot;

/** What the diagram shows at one moment, in a form that any thread can write to a file. */
public record Shown(Scene scene, Xy window, Map<Ink, String> legend, String caption) {

  /** Nothing, while the picture is missing or out of date. */
  public static Optional<Shown> by(DiagramPane pane, Snapshot snapshot) {
    Point size = pane.canvas().getSize();
    return snapshot
        .solution()
        .filter(any -> !pane.isStale() && !pane.scene().parts().isEmpty())
        .map(
            solution ->
                new Shown(
                    pane.scene(),
                    new Xy(size.x, size.y),
                    pane.isExhibiting()
                        ? Map.of()
                        : Layout.legend(solution.numbers(), pane.shown()),
                    pane.isExhibiting() ? pane.footer().text() : solution.loading()));
  }
}
