package org.telaio.ui.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.Snapshot;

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
    follow();
  }

  protected abstract void createContent(Composite parent);

  /** Shows the latest snapshot, or nothing if no structure is open. */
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
    editor.ifPresent(followed -> followed.analysis().removeListener(refresh));
    editor = next;
    editor.ifPresent(followed -> followed.analysis().addListener(refresh));
    refresh();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(tracker);
    editor.ifPresent(followed -> followed.analysis().removeListener(refresh));
    super.dispose();
  }
}
