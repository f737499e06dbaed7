package org.telaio.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** What an editor holds: a file, or a text that has none yet. */
public record StructureInput(String name, Optional<Path> file, String initialText)
    implements IEditorInput {
  private static final AtomicInteger UNTITLED = new AtomicInteger();

  public static StructureInput of(Path file) {
    return new StructureInput(
        String.valueOf(file.getFileName()), Optional.of(file.toAbsolutePath().normalize()), "");
  }

  public static StructureInput untitled(String text) {
    return new StructureInput(
        "untitled-" + UNTITLED.incrementAndGet() + ".telaio", Optional.empty(), text);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return file.map(Path::toString).orElse(name + " (not saved as a file)");
  }

  @Override
  public boolean exists() {
    return file.filter(Files::exists).isPresent();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
