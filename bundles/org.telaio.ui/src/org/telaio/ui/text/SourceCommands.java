package org.telaio.ui.text;

import org.eclipse.jface.text.BadLocationException;
import org.telaio.dsl.assist.Blocks;
import java.util.function.Consumer;
import org.telaio.dsl.assist.Edit;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.dialogs.InputDialog;
import java.util.List;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.dsl.load.Loader;
import org.eclipse.jface.dialogs.MessageDialog;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Reference;
import org.telaio.mechanics.Refusal;
import org.eclipse.swt.widgets.Shell;
import org.telaio.mechanics.frame.Source;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.jface.window.Window;
import org.telaio.dsl.assist.Formatter;

/** The commands that read or change the source. Each change is one step of the undo stack. */
public final class SourceCommands {
  private final ISourceViewer viewer;
  private final Consumer<Source> reveal;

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
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      all.apply(viewer.getDocument(), 0);
    } catch (BadLocationException e) {
      throw new IllegalStateException("An edit was made for another text", e);
    } finally {
      target.endCompoundChange();
    }
  }

  public void goToDefinition() {
    navigation(viewer).definition(viewer.getSelectedRange().x).map(Reference::source).ifPresent(reveal);
  }

  public void toggleComment() {
    apply(Blocks.toggleComment(viewer.getDocument().get(), viewer.getSelectedRange().x, viewer.getSelectedRange().y));
  }

  public void format() {
    try {
      apply(Formatter.edits(viewer.getDocument().get()));
    } catch (Refusal refusal) {
      reveal.accept(refusal.diagnostic().source());
      MessageDialog.openInformation(viewer.getTextWidget().getShell(), "Format", "Mend this first. " + refusal.getMessage());
    }
  }

  public void rename() {
    Navigation navigation = navigation(viewer);
    int offset = viewer.getSelectedRange().x;
    String old = navigation.at(offset).map(Reference::name).orElse("");
    IInputValidator validator = name -> {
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
    InputDialog dialog = new InputDialog(shell, "Rename", "New name for " + old + ", in all " + navigation.occurrences(offset).size() + " places:", old, validator);
    if (dialog.open() == Window.OK) {
      apply(navigation.rename(offset, dialog.getValue()));
    }
  }
}
