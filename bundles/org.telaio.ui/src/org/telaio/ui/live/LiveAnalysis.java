package org.telaio.ui.live;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.telaio.algebra.UndefinedException;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Show;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.look.Settings;

/**
 * Keeps one editor's {@link Snapshot} up to date. Call it on the UI thread, where it also answers.
 */
public final class LiveAnalysis {
  /** How long a run may go on for its first picture, when the text has already changed again. */
  private static final int GRACE_MILLIS = 400;

  /** How often listeners hear of work in progress. Their repainting would slow the picture's. */
  private static final int PATIENCE_MILLIS = 400;

  private final Display display = Display.getCurrent();
  private final Supplier<String> text;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable start = this::start;
  private volatile Snapshot snapshot = Snapshot.NONE;
  private String loading = "";
  private final Set<String> opened = new HashSet<>();
  private Optional<Thread> worker = Optional.empty();

  private final Supplier<Set<Show>> shown;
  private boolean awaitingPicture;
  private boolean justStarted;

  /** Whether the text has changed since the run began. */
  private boolean outrun;

  private final Runnable picture;
  private final Runnable tell = this::tell;
  private boolean tellingDue;
  private AtomicReference<String> progress = new AtomicReference<>("");

  /**
   * The layers that are shown are worked out first, and the picture hears of every snapshot at
   * once.
   */
  public LiveAnalysis(Supplier<String> text, Supplier<Set<Show>> shown, Runnable picture) {
    this.picture = picture;
    this.text = text;
    this.shown = shown;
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

  /** The latest word of a long analysis, or none. */
  public String progress() {
    return progress.get();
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

  /** Opens a worksheet's fold, or closes it. */
  public void toggle(Unfolding.Link fold) {
    if (!opened.remove(fold.key())) {
      opened.add(fold.key());
    }
    restart();
  }

  /** A run that is about to give its picture is left to, or a drag would never show one. */
  public void restart() {
    if (snapshot.stage() != Snapshot.Stage.SOLVING) {
      show(snapshot.at(Snapshot.Stage.SOLVING, snapshot.stale()));
    }
    if (outrun) {
      return;
    }
    outrun = true;
    if (justStarted) {
      // One of several edits, as in a rename or an undo: the rest of them come first.
      cancel();
      outrun = true;
      display.asyncExec(start);
    } else if (awaitingPicture) {
      display.timerExec(GRACE_MILLIS, start);
    } else {
      start();
      justStarted = true;
      display.asyncExec(() -> justStarted = false);
    }
  }

  /** Stops at the user's wish. What is shown is stale unless its numbers had come. */
  public void stop() {
    cancel();
    show(
        snapshot.at(
            Snapshot.Stage.STOPPED,
            snapshot.stale() || snapshot.stage() == Snapshot.Stage.SOLVING));
  }

  private void cancel() {
    display.timerExec(-1, start);
    worker.ifPresent(Thread::interrupt);
    worker = Optional.empty();
    awaitingPicture = false;
    outrun = false;
  }

  private void show(Snapshot next) {
    snapshot = next;
    picture.run();
    if (next.stage() != Snapshot.Stage.SOLVING) {
      tell();
    } else if (!tellingDue) {
      tellingDue = true;
      display.timerExec(PATIENCE_MILLIS, tell);
    }
  }

  private void tell() {
    tellingDue = snapshot.stage() == Snapshot.Stage.SOLVING;
    display.timerExec(tellingDue ? PATIENCE_MILLIS : -1, tell);
    listeners.forEach(Runnable::run);
  }

  /** Ends all work and all reports. */
  public void dispose() {
    cancel();
    display.timerExec(-1, tell);
  }

  private void start() {
    if (!outrun) {
      return;
    }
    cancel();
    awaitingPicture = true;
    Pipeline.Order order =
        new Pipeline.Order(
            text.get(),
            loading,
            Set.copyOf(shown.get()),
            Settings.style(),
            new Unfolding(Settings.detail(), Set.copyOf(opened)),
            snapshot.solution());
    AtomicReference<String> lines = new AtomicReference<>("");
    progress = lines;
    Thread thread = DeepThreads.named("Telaio analysis").newThread(() -> work(order, lines));
    worker = Optional.of(thread);
    thread.start();
  }

  private void work(Pipeline.Order order, AtomicReference<String> lines) {
    try {
      Progress.during(
          lines::set,
          () -> {
            Pipeline.run(order, catalogue(), this::deliver);
            return order;
          });
    } catch (RuntimeException | VirtualMachineError e) {
      // A cancelled run ends here too, but by then nobody takes what it delivers.
      String message =
          e instanceof OutOfMemoryError
              ? "Out of memory. Start Telaio with more, as in TELAIO_JAVA_OPTIONS=-Xmx8g."
              : e instanceof Refusal || e instanceof UndefinedException
                  ? Session.refusalOf(e).getMessage()
                  : "Telaio itself failed (" + e + "). Please report this, with the file.";
      deliver(
          new Snapshot(
              Snapshot.Stage.DONE,
              true,
              List.of(Diagnostic.error("internal", String.valueOf(message), Source.NONE)),
              List.of(),
              order.previous()));
    }
  }

  private void deliver(Snapshot next) {
    Optional<Thread> sender = Optional.of(Thread.currentThread());
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (worker.equals(sender)) {
              awaitingPicture = false;
              boolean late = outrun;
              if (!late || next.stage() == Snapshot.Stage.SOLVING) {
                // The next run begins before the painting, which it then overlaps.
                snapshot = next;
                start();
                show(next);
              } else {
                start();
              }
            }
          });
    }
  }
}
