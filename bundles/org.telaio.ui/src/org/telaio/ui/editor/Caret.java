package org.telaio.ui.editor;

import java.util.List;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Point;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.live.Selection;

/** Keeps the text's caret and the editor's selection in step. */
final class Caret {
  private final StructureEditor editor;

  /** Where the editor itself has left the caret, which then chooses nothing. */
  private Point own = new Point(0, 0);

  Caret(StructureEditor editor) {
    this.editor = editor;
  }

  void movedByTheEditor() {
    own = editor.sourceViewer().getSelectedRange();
  }

  void follow() {
    Point caret = editor.sourceViewer() == null ? own : editor.sourceViewer().getSelectedRange();
    Selection selection = editor.selection();
    if (!caret.equals(own)) {
      own = caret;
      selection.set(
          caret.y == 0
              ? selection.at(List.of(caret.x))
              : selection.all().stream()
                  .filter(
                      statement ->
                          statement.offset() < caret.x + caret.y && caret.x < statement.end())
                  .toList());
    }
  }

  void select(List<Source> places) {
    ISourceViewer viewer = editor.sourceViewer();
    List<Source> real =
        places.stream()
            .filter(
                source ->
                    source.line() > 0
                        && source.offset() + source.length() <= editor.document().getLength())
            .toList();
    real.stream()
        .reduce((earlier, later) -> later)
        .ifPresentOrElse(
            last -> editor.selectAndReveal(last.offset(), last.length()),
            () -> viewer.setSelectedRange(viewer.getSelectedRange().x, 0));
    movedByTheEditor();
    editor.selection().set(editor.selection().at(real.stream().map(Source::offset).toList()));
  }
}
