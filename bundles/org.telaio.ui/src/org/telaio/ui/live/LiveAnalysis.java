package org.telaio.ui.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/**
 * Keeps one editor's {@link Snapshot} up to date. Call it on the UI thread, where it also answers.
 */
public final class LiveAnalysis {
  /** Long enough to let a burst of keys pass, short enough to feel live. */
  private static final int PAUSE_MILLIS = 90;

  private static final long STACK_BYTES = 256L << 20;

  private final Display display = Display.getCurrent();
  private final Supplier<String> text;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable start = this::start;
  private volatile Snapshot snapshot = Snapshot.NONE;
  private String loading = "";
  private Optional<Thread> worker = Optional.empty();

  public LiveAnalysis(Supplier<String> text) {
    this.text = text;
  }

  private static final class Installed {
    static final Catalogue CATALOGUE = new Catalogue(Platform.getExtensionRegistry());
  }

  public static Catalogue catalogue() {
    return Installed.CATALOGUE;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Takes a case or combination, or no name for all cases together. */
  public void choose(String loadingName) {
    loading = loadingName;
    restart();
  }

  public void restart() {
    cancel();
    show(snapshot.at(Snapshot.Stage.SOLVING, snapshot.stale()));
    display.timerExec(PAUSE_MILLIS, start);
  }

  /** For a slider, whose results should follow it without waiting for a pause. */
  public void restartAtOnce() {
    cancel();
    start();
  }

  /** Stops at the user's wish. What is shown is stale unless its numbers had come. */
  public void stop() {
    cancel();
    show(
        snapshot.at(
            Snapshot.Stage.STOPPED,
            snapshot.stale() || snapshot.stage() == Snapshot.Stage.SOLVING));
  }

  public void cancel() {
    display.timerExec(-1, start);
    worker.ifPresent(Thread::interrupt);
    worker = Optional.empty();
  }

  private void show(Snapshot next) {
    snapshot = next;
    listeners.forEach(Runnable::run);
  }

  private void start() {
    String content = text.get();
    String chosen = loading;
    Optional<Snapshot.Solution> previous = snapshot.solution();
    Thread thread =
        new Thread(null, () -> work(content, chosen, previous), "Telaio analysis", STACK_BYTES);
    thread.setDaemon(true);
    worker = Optional.of(thread);
    thread.start();
  }

  private void work(String content, String chosen, Optional<Snapshot.Solution> previous) {
    try {
      Pipeline.run(content, chosen, catalogue(), previous, this::deliver);
    } catch (RuntimeException | VirtualMachineError e) {
      // A cancelled run ends here too, but by then nobody takes what it delivers.
      String message =
          e instanceof OutOfMemoryError
              ? "Out of memory. Start Telaio with more, as in TELAIO_JAVA_OPTIONS=-Xmx8g."
              : e instanceof Refusal
                  ? e.getMessage()
                  : "Telaio itself failed (" + e + "). Please report this, with the file.";
      deliver(
          new Snapshot(
              Snapshot.Stage.DONE,
              true,
              List.of(Diagnostic.error("internal", String.valueOf(message), Source.NONE)),
              List.of(),
              previous));
    }
  }

  private void deliver(Snapshot next) {
    Optional<Thread> sender = Optional.of(Thread.currentThread());
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (worker.equals(sender)) {
              show(next);
            }
          });
    }
  }
}
