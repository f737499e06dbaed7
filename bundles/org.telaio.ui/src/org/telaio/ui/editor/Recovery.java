package org.telaio.ui.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;

/**
 * Keeps a copy of an editor's unsaved text, which the next start opens if this process is killed. A
 * copy's first line is the file's address, or else the editor's name.
 */
public final class Recovery {
  private static final String FOLDER = "unsaved";
  private static final int DELAY_MILLIS = 1000;

  /** A busy disk can take seconds over one small file, which typing must not wait for. */
  private static final ExecutorService DISK =
      Executors.newSingleThreadExecutor(Controls.daemons("Telaio safety copies"));

  private final StructureEditor editor;
  private final String name = mark(ProcessHandle.current()) + UUID.randomUUID() + ".txt";
  private boolean due;

  Recovery(StructureEditor editor) {
    this.editor = editor;
  }

  /** With its time of birth, since process numbers are used again. */
  private static String mark(ProcessHandle process) {
    return process.pid()
        + "-"
        + process.info().startInstant().map(java.time.Instant::getEpochSecond).orElse(0L)
        + "-";
  }

  /** Call it when the text, or whether it is saved, has changed. */
  void changed() {
    if (!due) {
      due = true;
      Display.getCurrent().timerExec(DELAY_MILLIS, () -> write(Optional.empty()));
    }
  }

  /** An earlier copy is removed once this one is safe. */
  private void write(Optional<Path> earlier) {
    due = false;
    boolean unsaved = editor.sourceViewer() != null && editor.isDirty();
    Optional<String> content =
        Optional.of(editor)
            .filter(any -> unsaved)
            .map(
                open ->
                    open.file().map(path -> path.toUri().toString()).orElse(open.getTitle())
                        + "\n"
                        + open.text());
    Display display = Display.getCurrent();
    DISK.execute(
        () -> {
          try {
            store(content);
            if (earlier.isPresent()) {
              Files.deleteIfExists(earlier.get());
            }
          } catch (IOException e) {
            display.asyncExec(
                () ->
                    editor.say("No safety copy of your changes could be written. Save them soon."));
          }
        });
  }

  private void store(Optional<String> content) throws IOException {
    Path copy = Settings.stateFolder(FOLDER).resolve(name);
    if (content.isPresent()) {
      Files.move(
          Files.write(
              copy.resolveSibling(name + ".new"), content.get().getBytes(StandardCharsets.UTF_8)),
          copy,
          StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.deleteIfExists(copy);
    }
  }

  /** Waits for it, since the process may be about to end. */
  void discard() {
    try {
      DISK.submit(
              () -> {
                store(Optional.empty());
                return name;
              })
          .get();
    } catch (ExecutionException | InterruptedException e) {
      ILog.of(Recovery.class).info("A safety copy is left behind: " + e);
    }
  }

  /** Opens what killed processes have left, as unsaved changes. Undo gives the saved text. */
  public static List<StructureEditor> restore(IWorkbenchPage page) {
    List<StructureEditor> restored = new ArrayList<>();
    try (Stream<Path> copies = Files.list(Settings.stateFolder(FOLDER))) {
      for (Path copy : copies.filter(Recovery::isOrphan).sorted().toList()) {
        String[] parts =
            (new String(Files.readAllBytes(copy), StandardCharsets.UTF_8)).split("\n", 2);
        Optional<Path> file =
            Optional.of(parts[0])
                .filter(head -> head.startsWith("file:"))
                .map(head -> Path.of(java.net.URI.create(head)));
        Optional<StructureEditor> editor =
            file.filter(Files::isReadable)
                .filter(path -> restored.stream().noneMatch(other -> other.file().equals(file)))
                .flatMap(path -> Opener.open(page, path))
                .or(() -> Opener.open(page, StructureInput.untitled("")));
        if (editor.isPresent()) {
          editor.get().change(parts[parts.length - 1]);
          editor.get().recovery().write(Optional.of(copy));
          editor
              .get()
              .say(
                  "Telaio did not close last time. These are your unsaved changes to "
                      + file.map(Path::toString).orElse(parts[0])
                      + ".");
          restored.add(editor.get());
        }
      }
    } catch (IOException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Unsaved work",
          "The safety copies of unsaved work cannot be read: " + e.getMessage());
    }
    return restored;
  }

  private static boolean isOrphan(Path copy) {
    String file = String.valueOf(copy.getFileName());
    return file.matches("\\d{1,18}-.*\\.txt")
        && ProcessHandle.of(Long.parseLong(file.split("-")[0]))
            .filter(process -> file.startsWith(mark(process)))
            .isEmpty();
  }
}
