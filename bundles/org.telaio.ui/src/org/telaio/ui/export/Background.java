package org.telaio.ui.export;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.telaio.analysis.Progress;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.mechanics.Refusal;

/** Does an export on a thread of its own, behind a dialog that shows progress and can cancel it. */
final class Background {

  private static final int POLL_MILLIS = 50;

  /** The dialog opens only for work that takes longer. */
  private static final int PATIENCE_MILLIS = 400;

  private Background() {}

  /** What the work gives; nothing if it was cancelled or failed, which the user is then told. */
  static <T> Optional<T> run(Shell shell, String title, Supplier<T> work) {
    AtomicReference<String> line = new AtomicReference<>("");
    FutureTask<T> task = new FutureTask<>(() -> Progress.during(line::set, work));
    Thread thread = DeepThreads.named("Telaio export").newThread(task);
    thread.start();
    try {
      thread.join(PATIENCE_MILLIS);
      if (!task.isDone()) {
        new ProgressMonitorDialog(shell) {
          @Override
          protected void configureShell(Shell own) {
            super.configureShell(own);
            own.setText("Exporting");
          }
        }.run(
            true,
            true,
            monitor -> {
              monitor.beginTask(title, IProgressMonitor.UNKNOWN);
              // Waiting for the thread tells a late cancel from a file that was written.
              while (thread.isAlive()) {
                monitor.subTask(line.get());
                if (monitor.isCanceled()) {
                  thread.interrupt();
                }
                thread.join(POLL_MILLIS);
              }
            });
      }
      return Optional.of(task.get());
    } catch (ExecutionException | InvocationTargetException e) {
      Throwable cause = e.getCause();
      if (!(cause instanceof CancellationException)) {
        MessageDialog.openError(
            shell,
            "Cannot export",
            cause instanceof Refusal
                ? cause.getMessage()
                : cause instanceof OutOfMemoryError
                    ? "Out of memory. Start Telaio with more, as in TELAIO_JAVA_OPTIONS=-Xmx8g."
                    : "Telaio itself failed (" + cause + "). Please report this, with the file.");
      }
      return Optional.empty();
    } catch (InterruptedException e) {
      thread.interrupt();
      return Optional.empty();
    }
  }
}
