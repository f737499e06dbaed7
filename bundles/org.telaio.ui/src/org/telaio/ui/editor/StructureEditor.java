package org.telaio.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.IUpdate;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.diagram.DiagramCommands;
import org.telaio.ui.diagram.DiagramPane;
import org.telaio.ui.export.Exportable;
import org.telaio.ui.export.Exports;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Selection;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;
import org.telaio.ui.text.Decorations;
import org.telaio.ui.text.Markers;
import org.telaio.ui.text.SourceCommands;
import org.telaio.ui.text.SourceConfiguration;

/** The text of a structure with its diagram beside it. The text is the only stored form. */
public final class StructureEditor extends AbstractTextEditor implements Exportable {
  private static final int WATCH_MILLIS = 700;
  public static final String ID = "org.telaio.ui.editor";

  private final Documents documents = new Documents();
  private final Markers markers = new Markers();
  private final LiveAnalysis analysis =
      new LiveAnalysis(
          () -> this.coming.orElseGet(this::text),
          () -> diagram().shown(),
          () -> diagram().show(analysis().snapshot()));
  private final Selection selection = new Selection(this::document);
  private final Recovery recovery = new Recovery(this);

  private final Caret caret = new Caret(this);

  private final IDocumentListener edits =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
          // Only the new text matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
          if (coming.isEmpty()) {
            analysis.restart();
          }
        }
      };

  /** The text that a gesture's edits are on their way to. */
  private Optional<String> coming = Optional.empty();

  private boolean dirty;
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

  @Override
  public LiveAnalysis analysis() {
    return analysis;
  }

  @Override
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

  @Override
  public Optional<Path> file() {
    return ((StructureInput) getEditorInput()).file();
  }

  /** The analysis hears of an edit first, and works while the text is being painted. */
  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    document().addPrenotifiedDocumentListener(edits);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    Composite top = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    SashForm sash = new SashForm(whole, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    diagram = new DiagramPane(sash, this);
    Composite source = new Composite(sash, SWT.NONE);
    source.setLayout(new FillLayout());
    super.createPartControl(source);
    sash.setWeights(63, 37);
    bar = new EditorBar(top, sash, diagram, analysis);

    markers.install(getSourceViewer());
    commands = new SourceCommands(getSourceViewer(), this::reveal);
    Decorations decorations = new Decorations((ProjectionViewer) getSourceViewer(), markers);
    getSourceViewer()
        .addTextListener(
            event -> {
              recovery.changed();
              if (dirty != isDirty()) {
                firePropertyChange(PROP_DIRTY);
              }
            });
    ((TextViewer) getSourceViewer()).addPostSelectionChangedListener(event -> caret.follow());
    addPropertyListener(
        (part, property) -> {
          dirty = isDirty();
          recovery.changed();
        });
    Settings.watch(whole, analysis::restart);
    watchFile();
    analysis.addListener(
        () -> {
          diagram.footer().show(analysis.snapshot(), analysis.progress());
          bar.show(analysis.snapshot());
          markers.show(analysis.snapshot());
          if (analysis.snapshot().stage() != Snapshot.Stage.SOLVING) {
            decorations.show(analysis.snapshot().navigation());
          }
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
    share(ITextEditorActionConstants.DELETE, DiagramCommands::delete);
    share(ITextEditorActionConstants.CUT, DiagramCommands::cut);
    share(ITextEditorActionConstants.COPY, DiagramCommands::copy);
    share(ITextEditorActionConstants.PASTE, DiagramCommands::paste);
    share(ITextEditorActionConstants.SELECT_ALL, DiagramCommands::selectAll);
    for (SourceAction each : SourceAction.values()) {
      IAction action = Controls.action(each.label(), () -> each.run(this));
      action.setActionDefinitionId(each.commandId());
      setAction(each.name(), action);
    }
  }

  /** Lets one of the text's commands, and its key, serve the diagram too. */
  private void share(String id, Consumer<DiagramCommands> onDiagram) {
    IAction onText = getAction(id);
    IAction shared =
        Controls.action(
            onText.getText(),
            () ->
                byFocus(
                    () -> onDiagram.accept(diagram.commands()),
                    () -> {
                      ((IUpdate) onText).update();
                      onText.run();
                    }));
    shared.setActionDefinitionId(onText.getActionDefinitionId());
    setAction(id, shared);
  }

  void byFocus(Runnable onDiagram, Runnable onText) {
    (diagram.canvas().isFocusControl() ? onDiagram : onText).run();
  }

  /** A click on the diagram activates the editor, which would hand the keys to the text. */
  @Override
  public void setFocus() {
    if (!diagram.canvas().isFocusControl()) {
      super.setFocus();
    }
  }

  /**
   * Loads another program's changes at once. Over unsaved ones, the user is asked on coming back.
   */
  private void watchFile() {
    if (getSourceViewer() != null) {
      if (!isDirty() && !documents.isSynchronized(getEditorInput())) {
        handleEditorInputChanged();
      }
      Display.getCurrent().timerExec(WATCH_MILLIS, this::watchFile);
    }
  }

  @Override
  protected void handleEditorInputChanged() {
    if (isDirty()) {
      super.handleEditorInputChanged();
      return;
    }
    try {
      documents.synchronize(getEditorInput());
      say("Loaded again, since another program has changed the file.");
    } catch (CoreException e) {
      say("The file has changed, and cannot be loaded again. " + e.getMessage());
    }
  }

  Recovery recovery() {
    return recovery;
  }

  @Override
  public String text() {
    return document().get();
  }

  @Override
  public void change(String text) {
    if (!text.equals(text())) {
      coming = Optional.of(text);
      try {
        analysis.restart();
        commands.apply(Differences.between(text(), text));
      } finally {
        coming = Optional.empty();
      }
      caret.movedByTheEditor();
    }
  }

  @Override
  public void group(boolean begin) {
    commands.group(begin);
  }

  @Override
  public Selection selection() {
    return selection;
  }

  @Override
  public void exportDiagram() {
    Exports.diagram(this);
  }

  @Override
  public void showSolution(String name) {
    Opener.showView(getSite().getPage(), AnalysisPage.ID)
        .ifPresent(view -> ((AnalysisPage) view).prefer(name));
  }

  @Override
  public void say(String message) {
    getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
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

  public void reveal(Source source) {
    select(List.of(source));
  }

  @Override
  public void select(List<Source> places) {
    caret.select(places);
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
    analysis.dispose();
    recovery.discard();
    super.dispose();
  }
}
