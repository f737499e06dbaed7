package org.telaio.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.telaio.dsl.load.Reference;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;

/** A view that follows whichever structure is on top. */
public abstract class EditorView extends ViewPart {
  private final Runnable refresh = this::refresh;
  private Optional<StructureEditor> editor = Optional.empty();

  private final IPartListener2 tracker =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          if (editor.filter(followed -> followed == part.getPart(false)).isPresent()) {
            attach(Optional.empty());
          }
        }
      };

  @Override
  public final void createPartControl(Composite parent) {
    createContent(parent);
    getSite().getPage().addPartListener(tracker);

    for (String id : List.of(ITextEditorActionConstants.UNDO, ITextEditorActionConstants.REDO)) {
      getViewSite()
          .getActionBars()
          .setGlobalActionHandler(
              id,
              Controls.action(
                  id.equals(ITextEditorActionConstants.UNDO) ? "&Undo" : "&Redo",
                  () ->
                      editor
                          .map(followed -> followed.getAction(id))
                          .filter(IAction::isEnabled)
                          .ifPresent(IAction::run)));
    }
    follow();
  }

  protected abstract void createContent(Composite parent);

  /** Shows the latest snapshot and the selection, or nothing if no structure is open. */
  protected abstract void show(Optional<Snapshot> snapshot);

  protected final Optional<StructureEditor> editor() {
    return editor;
  }

  protected final void refresh() {
    show(editor.map(followed -> followed.analysis().snapshot()));
  }

  private void follow() {
    attach(
        getSite().getPage().getActiveEditor() instanceof StructureEditor top
            ? Optional.of(top)
            : Optional.empty());
  }

  private void attach(Optional<StructureEditor> next) {
    detach();
    editor = next;
    editor.ifPresent(followed -> followed.analysis().addListener(refresh));
    editor.ifPresent(followed -> followed.selection().addListener(refresh));
    refresh();
  }

  private void detach() {
    editor.ifPresent(followed -> followed.analysis().removeListener(refresh));
    editor.ifPresent(followed -> followed.selection().removeListener(refresh));
  }

  /** The names of the chosen things of a kind. */
  protected final Set<String> chosen(Reference.Kind kind) {
    return editor.map(followed -> followed.selection().names(kind)).orElse(Set.of());
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(tracker);
    detach();
    super.dispose();
  }
}
