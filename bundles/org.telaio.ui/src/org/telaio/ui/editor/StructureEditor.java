package org.telaio.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.diagram.DiagramPane;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.text.Decorations;
import org.telaio.ui.text.Markers;
import org.telaio.ui.text.SourceCommands;
import org.telaio.ui.text.SourceConfiguration;

/** The text of a structure with its diagram beside it. The text is the only stored form. */
public final class StructureEditor extends AbstractTextEditor {
  public static final String ID = "org.telaio.ui.editor";

  private final Documents documents = new Documents();
  private final Markers markers = new Markers();
  private final LiveAnalysis analysis = new LiveAnalysis(() -> document().get());
  private long stamp = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;
  private DiagramPane diagram;
  private EditorBar bar;
  private SourceCommands commands;

  public StructureEditor() {
    setDocumentProvider(documents);
    setSourceViewerConfiguration(new SourceConfiguration(analysis));
    PreferenceStore preferences = new PreferenceStore();
    preferences.setDefault(PREFERENCE_NAVIGATION_SMART_HOME_END, true);
    setPreferenceStore(preferences);
    setKeyBindingScopes(new String[] {"org.eclipse.ui.textEditorScope"});
    configureInsertMode(SMART_INSERT, false);
    setInsertMode(INSERT);
  }

  public IDocument document() {
    return documents.getDocument(getEditorInput());
  }

  public LiveAnalysis analysis() {
    return analysis;
  }

  public DiagramPane diagram() {
    return diagram;
  }

  public EditorBar bar() {
    return bar;
  }

  public SourceCommands commands() {
    return commands;
  }

  public ISourceViewer sourceViewer() {
    return getSourceViewer();
  }

  public Optional<Path> file() {
    return ((StructureInput) getEditorInput()).file();
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    Composite top = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    SashForm sash = new SashForm(whole, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    diagram = new DiagramPane(sash, new DiagramHost(this));
    Composite source = new Composite(sash, SWT.NONE);
    source.setLayout(new FillLayout());
    super.createPartControl(source);
    sash.setWeights(61, 39);
    bar = new EditorBar(top, sash, diagram, analysis);

    markers.install(getSourceViewer());
    commands = new SourceCommands(getSourceViewer(), this::reveal);
    Decorations decorations = new Decorations((ProjectionViewer) getSourceViewer(), markers);
    getSourceViewer()
        .addTextListener(
            event -> {
              // Folding changes what is shown, and not the text.
              if (event.getDocumentEvent() != null
                  && stamp != ((IDocumentExtension4) document()).getModificationStamp()) {
                stamp = ((IDocumentExtension4) document()).getModificationStamp();
                analysis.restart();
              }
            });
    analysis.addListener(
        () -> {
          diagram.show(analysis.snapshot());
          bar.show(analysis.snapshot());
          markers.show(analysis.snapshot());
          decorations.show(analysis.snapshot().navigation());
        });
    analysis.restart();
  }

  @Override
  protected IVerticalRuler createVerticalRuler() {
    return markers.ruler();
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    return new ProjectionViewer(parent, ruler, null, false, styles);
  }

  @Override
  protected void createActions() {
    super.createActions();
    IAction deleteText = getAction(ITextEditorActionConstants.DELETE);
    IAction delete =
        new org.eclipse.jface.action.Action(deleteText.getText()) {
          @Override
          public void run() {
            if (diagram.canvas().isFocusControl()) {
              diagram.deleteSelection();
            } else {
              deleteText.run();
            }
          }
        };
    delete.setActionDefinitionId(deleteText.getActionDefinitionId());
    setAction(ITextEditorActionConstants.DELETE, delete);
    for (SourceAction each : SourceAction.values()) {
      IAction action =
          new org.eclipse.jface.action.Action(each.label()) {
            @Override
            public void run() {
              each.run(StructureEditor.this);
            }
          };
      action.setActionDefinitionId(each.commandId());
      setAction(each.name(), action);
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    Stream.of(
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE)
        .forEach(id -> addAction(menu, id));
    menu.add(new Separator());
    Arrays.stream(SourceAction.values()).forEach(each -> addAction(menu, each.name()));
  }

  /** Selects a place in the text. */
  public void reveal(Source source) {
    if (source.line() > 0 && source.offset() + source.length() <= document().getLength()) {
      selectAndReveal(source.offset(), source.length());
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (file().isEmpty()) {
      performSaveAs(monitor);
    } else if (documents.isSynchronized(getEditorInput())
        || MessageDialog.openConfirm(
            getSite().getShell(),
            "File changed",
            getPartName() + " has been changed by another program. Overwrite those changes?")) {
      performSave(true, monitor);
    } else if (monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save the structure");
    dialog.setFileName(getEditorInput().getName());
    dialog.setOverwrite(true);
    file().ifPresent(path -> dialog.setFilterPath(path.getParent().toString()));
    boolean saved =
        Optional.ofNullable(dialog.open()).map(Path::of).filter(this::saveAs).isPresent();
    if (monitor != null) {
      monitor.setCanceled(!saved);
    }
  }

  public boolean saveAs(Path path) {
    try {
      documents.write(path, document());
    } catch (IOException e) {
      MessageDialog.openError(getSite().getShell(), "Cannot save", Documents.failure(path));
      return false;
    }
    setInput(StructureInput.of(path));
    analysis.restart();
    return true;
  }

  @Override
  public void dispose() {
    analysis.cancel();
    super.dispose();
  }
}
