package org.telaio.ui.text;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension6;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.telaio.dsl.assist.Blocks;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Reference;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.live.LiveAnalysis;

/** The commands that read or change the source. Each change is one step of the undo stack. */
public final class SourceCommands {
  private final ISourceViewer viewer;
  private final Consumer<Source> reveal;
  private int depth;
  private String textBefore = "";
  private long stampBefore;

  public SourceCommands(ISourceViewer viewer, Consumer<Source> reveal) {
    this.viewer = viewer;
    this.reveal = reveal;
  }

  /** Read afresh: a command must never act on the places of an earlier text. */
  static Navigation navigation(ITextViewer viewer) {
    String text = viewer.getDocument().get();
    return new Navigation(text, Loader.load(text, LiveAnalysis.catalogue()));
  }

  public void apply(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    group(true);
    try {
      all.apply(viewer.getDocument(), 0);
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit was made for another text", e);
    } finally {
      group(false);
    }
  }

  /** Begins or ends a run of changes that undo as one. Runs may nest. */
  public void group(boolean begin) {
    IUndoManager history = ((ITextViewerExtension6) viewer).getUndoManager();
    if (begin && depth++ == 0) {
      history.beginCompoundChange();
      textBefore = viewer.getDocument().get();
      stampBefore = stamp();
    } else if (!begin && --depth == 0) {
      history.endCompoundChange();
      // A drag that ends where it began is no step, and leaves a saved file saved.
      if (stamp() != stampBefore && textBefore.equals(viewer.getDocument().get())) {
        history.undo();
      }
    }
  }

  private long stamp() {
    return ((IDocumentExtension4) viewer.getDocument()).getModificationStamp();
  }

  public void goToDefinition() {
    navigation(viewer)
        .definition(viewer.getSelectedRange().x)
        .map(Reference::source)
        .ifPresent(reveal);
  }

  public void toggleComment() {
    apply(
        Blocks.toggleComment(
            viewer.getDocument().get(), viewer.getSelectedRange().x, viewer.getSelectedRange().y));
  }

  public void format() {
    try {
      apply(Formatter.edits(viewer.getDocument().get(), LiveAnalysis.catalogue()));
    } catch (Refusal refusal) {
      reveal.accept(refusal.diagnostic().source());
      MessageDialog.openInformation(
          viewer.getTextWidget().getShell(), "Format", "Mend this first. " + refusal.getMessage());
    }
  }

  public void rename() {
    Navigation navigation = navigation(viewer);
    int offset = viewer.getSelectedRange().x;
    String old = navigation.at(offset).map(Reference::name).orElse("");
    IInputValidator validator =
        name -> {
          try {
            navigation.rename(offset, name);
            return null;
          } catch (Refusal refusal) {
            return refusal.getMessage();
          }
        };
    Shell shell = viewer.getTextWidget().getShell();
    if (validator.isValid(old) != null) {
      MessageDialog.openInformation(shell, "Rename", validator.isValid(old));
      return;
    }
    InputDialog dialog =
        new InputDialog(
            shell,
            "Rename",
            "New name for "
                + old
                + ", in all "
                + navigation.occurrences(offset).size()
                + " places:",
            old,
            validator);
    if (dialog.open() == Window.OK) {
      apply(navigation.rename(offset, dialog.getValue()));
    }
  }
}
