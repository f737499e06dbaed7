package org.telaio.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;

/** Opens files from anywhere on disk, with no project or workspace between. */
public final class Opener {

  private Opener() {}

  public static Optional<StructureEditor> open(IWorkbenchPage page, Path file) {
    try {
      TextFile.read(file);
      return open(page, StructureInput.of(file));
    } catch (Refusal refusal) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Cannot open",
          file + "\n\n" + refusal.getMessage());
      return Optional.empty();
    }
  }

  public static Optional<StructureEditor> open(IWorkbenchPage page, StructureInput input) {
    try {
      return Optional.ofNullable(page.openEditor(input, StructureEditor.ID))
          .filter(StructureEditor.class::isInstance)
          .map(StructureEditor.class::cast);
    } catch (PartInitException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Cannot open",
          input.getName() + "\n\n" + e.getMessage());
      return Optional.empty();
    }
  }

  public static void ask(IWorkbenchPage page) {
    FileDialog dialog = new FileDialog(page.getWorkbenchWindow().getShell(), SWT.OPEN);
    dialog.setText("Open a structure");
    dialog.setFilterExtensions(new String[] {"*.telaio", "*"});
    Optional.ofNullable(dialog.open()).ifPresent(name -> open(page, Path.of(name)));
  }

  public static Optional<IViewPart> showView(IWorkbenchPage page, String id) {
    try {
      return Optional.of(page.showView(id));
    } catch (PartInitException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(), "Cannot show the view", e.getMessage());
      return Optional.empty();
    }
  }
}
