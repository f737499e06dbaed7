package org.telaio.ui.diagram.forms;

import java.util.List;
import org.telaio.dsl.edit.Gestures;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Selection;

/** What the diagram needs of its editor. */
public interface DiagramHost {
  String text();

  void change(String text);

  /** Begins or ends a run of changes that undo as one. */
  void group(boolean begin);

  Selection selection();

  /** Chooses the statements at some places, and shows the last in the text. */
  void select(List<Source> places);

  /** Brings up the worked solution of the analysis of that name. */
  void showSolution(String analysis);

  /** Asks where to, and writes what the diagram shows. */
  void exportDiagram();

  /** Writes in the window's status line. */
  void say(String message);

  /** A place for {@link #select}, which needs no line or column. */
  static Source place(int offset) {
    return new Source(offset, 0, 1, 1);
  }

  /** Throws a {@link Refusal} while the text has errors. */
  default Gestures gestures() {
    return new Gestures(text(), LiveAnalysis.catalogue());
  }
}
