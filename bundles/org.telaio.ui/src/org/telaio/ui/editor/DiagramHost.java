package org.telaio.ui.editor;

import java.util.List;
import org.telaio.dsl.assist.Edit;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.diagram.DiagramPane;

/** Gives the diagram the editor's one text, and its one undo stack. */
record DiagramHost(StructureEditor editor) implements DiagramPane.Host {
  @Override
  public String text() {
    return editor.document().get();
  }

  @Override
  public void change(String text) {
    if (!text.equals(text())) {
      editor.commands().apply(List.of(Edit.between(text(), text)));
      editor.analysis().restartAtOnce();
    }
  }

  @Override
  public void group(boolean begin) {
    editor.commands().group(begin);
  }

  @Override
  public void reveal(Source source) {
    editor.reveal(source);
  }

  @Override
  public void say(String message) {
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
  }
}
