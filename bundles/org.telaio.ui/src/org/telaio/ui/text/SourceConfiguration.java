package org.telaio.ui.text;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.telaio.drawing.Ink;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Theme;

/** Wires colouring, content assist, quick fixes and hovers into the source viewer. */
public final class SourceConfiguration extends SourceViewerConfiguration {
  private static final int UNDO_STEPS = 10_000;

  private final LiveAnalysis analysis;

  public SourceConfiguration(LiveAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public org.eclipse.jface.text.quickassist.IQuickAssistAssistant getQuickAssistAssistant(
      ISourceViewer viewer) {
    var assistant = new org.eclipse.jface.text.quickassist.QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new Fixes());
    return assistant;
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return new TextViewerUndoManager(UNDO_STEPS);
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return 2;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Colouring colouring = new Colouring();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Proposals(), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoInsert(true);
    return assistant;
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new DefaultAnnotationHover();
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new DefaultTextHover(viewer) {
      @Deprecated
      @Override
      public String getHoverInfo(ITextViewer text, IRegion word) {
        Optional<String> meaning =
            analysis
                .snapshot()
                .navigation()
                .filter(read -> read.text().equals(text.getDocument().get()))
                .flatMap(read -> read.hover(word.getOffset()));
        return Stream.concat(meaning.stream(), Stream.ofNullable(super.getHoverInfo(text, word)))
            .reduce((one, other) -> one + "\n" + other)
            .orElse(null);
      }
    };
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return shell -> {
      DefaultInformationControl hover =
          new DefaultInformationControl(
              shell, (DefaultInformationControl.IInformationPresenter) null);
      hover.setBackgroundColor(Theme.color(Ink.HIGHLIGHT));
      hover.setForegroundColor(Theme.color(Ink.STRUCTURE));
      return hover;
    };
  }
}
