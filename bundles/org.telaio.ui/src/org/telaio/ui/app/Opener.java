package org.telaio.ui.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.telaio.dsl.load.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.editor.StructureInput;

/** Opens files from anywhere on disk, and the examples, with no project or workspace between. */
public final class Opener {
  private static final String FIRST_EXAMPLE = "portal.telaio";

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

  static void ask(IWorkbenchPage page) {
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

  /** A folder of the workbench's own, which outlives the process. */
  public static Path stateFolder(String name) throws IOException {
    return Files.createDirectories(
        Platform.getStateLocation(FrameworkUtil.getBundle(Opener.class)).toPath().resolve(name));
  }

  /** The examples, each opened as a copy that is saved under a new name. */
  public static List<StructureInput> examples() {
    return bundled("examples");
  }

  static List<StructureInput> bundled(String folder) {
    Bundle bundle = FrameworkUtil.getBundle(Opener.class);
    List<StructureInput> examples = new ArrayList<>();
    for (URL entry : Collections.list(bundle.findEntries("/", "*.telaio", true))) {
      if (!entry.getPath().matches(".*/" + folder + "/[^/]+")) {
        continue;
      }
      try (InputStream in = entry.openStream()) {
        examples.add(
            new StructureInput(
                entry.getPath().replaceFirst(".*/", ""),
                Optional.empty(),
                TextFile.decode(in.readAllBytes()).text()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    examples.sort(
        Comparator.comparing((StructureInput example) -> !example.getName().equals(FIRST_EXAMPLE))
            .thenComparing(StructureInput::getName));
    return examples;
  }
}
