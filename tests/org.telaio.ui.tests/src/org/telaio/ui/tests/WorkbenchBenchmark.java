package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Xy;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.live.Snapshot;

/**
 * Times edits and drags in the real workbench. It is run by tools/benchmark, and not with the
 * tests.
 */
// The large frame comes last, since it leaves the collector a full heap.
@TestMethodOrder(MethodOrderer.MethodName.class)
class WorkbenchBenchmark extends MouseBench {
  private static final int WARM_UP = 200;
  private static final int TIMED = 25;
  private static final long DRAG_NANOS = 4_000_000_000L;

  private final Set<Scene> painted = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A frame of equal bays, with a load on every beam. */
  static String frame(int bays, int storeys) {
    StringBuilder text =
        new StringBuilder("param L = 6, H = 4, q = 10\nsection S EI = 2e4, EA = 2e6\n");
    for (int j = 0; j <= storeys; j++) {
      for (int i = 0; i <= bays; i++) {
        String at = i + "_" + j;
        text.append("node N%s (%d*L, %d*H)\n".formatted(at, i, j));
        text.append(
            j == 0
                ? "support N%s fixed\n".formatted(at)
                : "beam C%s from N%d_%d to N%s with S\n".formatted(at, i, j - 1, at));
        text.append(
            i == 0 || j == 0
                ? ""
                : "beam B%s from N%d_%d to N%s with S\nload on B%s qy = -q\n"
                    .formatted(at, i - 1, j, at, at));
      }
    }
    return text.toString();
  }

  /** Unlike await, this does not go on to the end of the queue. */
  private void pump(BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      if (!display.readAndDispatch()) {
        display.timerExec(1, () -> {});
        display.sleep();
      }
    }
  }

  /**
   * The median from the edit to the end of the paint that shows its results, with a rest between
   * edits.
   */
  private double editMillis() throws Exception {
    double[] times = new double[TIMED];
    for (int i = -WARM_UP; i < TIMED; i++) {
      Scene before = editor.diagram().scene();
      long start = System.nanoTime();
      editor
          .document()
          .replace(editor.text().indexOf("q = ") + 4, 2, "" + (11 + Math.floorMod(i, 9)));
      pump(() -> editor.diagram().scene() != before && painted.contains(editor.diagram().scene()));
      times[Math.max(0, i)] = (System.nanoTime() - start) / 1e6;
      painted.clear();
      long rested = System.nanoTime() + (i < -10 ? 0 : 400_000_000L);
      pump(() -> System.nanoTime() > rested);
    }
    Arrays.sort(times);
    return times[TIMED / 2];
  }

  /** Pictures with new results, while the mouse reports at 60 Hz. */
  private double framesPerSecond(double x, double y) {
    send(SWT.MouseDown, x, y, 0);
    for (int round = 0; round < 2; round++) {
      painted.clear();
      long start = System.nanoTime();
      for (long step = 0;
          System.nanoTime() < start + DRAG_NANOS;
          step = (System.nanoTime() - start) / 16_666_667 + 1) {
        long due = start + step * 16_666_667;
        pump(() -> System.nanoTime() >= due);
        Xy at = editor.diagram().toPage(x, y);
        mouse(
            SWT.MouseMove,
            at.x() + 115 * (1 + step % 3),
            at.y() - 115 * (1 + step % 5),
            SWT.BUTTON1);
      }
    }
    key(SWT.ESC);
    return painted.size() * 1e9 / DRAG_NANOS;
  }

  private double[] measure(int bays, int storeys) throws Exception {
    closeEditor();
    open(frame(bays, storeys));
    editor
        .diagram()
        .canvas()
        .addListener(SWT.Paint, event -> painted.add(editor.diagram().scene()));
    return new double[] {editMillis(), framesPerSecond(6 * bays, 4 * storeys)};
  }

  /**
   * The longest that the window did not answer while something was done, until its results came.
   */
  private double longestStallMillis(Runnable begin, BooleanSupplier done) {
    long start = System.nanoTime();
    begin.run();
    long longest = System.nanoTime() - start;
    while (!done.getAsBoolean()) {
      start = System.nanoTime();
      boolean busy = display.readAndDispatch();
      longest = Math.max(longest, System.nanoTime() - start);
      if (!busy) {
        display.timerExec(1, () -> {});
        display.sleep();
      }
    }
    return longest / 1e6;
  }

  private double typingStallMillis(int keys, BooleanSupplier settled) {
    StyledText source = editor.sourceViewer().getTextWidget();
    source.setCaretOffset(editor.text().indexOf("q = ") + 4);
    double longest = 0;
    for (int i = 0; i < keys; i++) {
      long next = System.nanoTime() + 150_000_000L;
      longest =
          Math.max(
              longest,
              longestStallMillis(() -> source.insert("1"), () -> System.nanoTime() > next));
    }
    return Math.max(longest, longestStallMillis(() -> {}, settled));
  }

  /** The median from a turn of the wheel, or a step of the hand, to the end of its paint. */
  private double viewMillis(IntConsumer step) {
    double[] times = new double[TIMED];
    for (int i = 0; i < TIMED; i++) {
      int turn = i;
      painted.clear();
      long start = System.nanoTime();
      step.accept(turn);
      pump(() -> !painted.isEmpty());
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[TIMED / 2];
  }

  private double[] responses(int bays, int storeys) throws Exception {
    closeEditor();
    long start = System.nanoTime();
    file = Files.writeString(Files.createTempFile("frame", ".telaio"), frame(bays, storeys));
    editor = Opener.open(page, file).orElseThrow();
    double opening = (System.nanoTime() - start) / 1e6;
    await(() -> !editor.diagram().scene().parts().isEmpty());
    double drawn = (System.nanoTime() - start) / 1e6;
    await(
        () ->
            editor.diagram().scene().parts().stream()
                .limit(1)
                .anyMatch(part -> part.id().startsWith("M ")));
    double solved = (System.nanoTime() - start) / 1e6;
    settle();
    editor
        .diagram()
        .canvas()
        .addListener(SWT.Paint, event -> painted.add(editor.diagram().scene()));
    double typing =
        typingStallMillis(8, () -> editor.analysis().snapshot().stage() == Snapshot.Stage.DONE);
    double zoom = viewMillis(i -> editor.diagram().zoom(i < TIMED / 2 ? 1 : -1));
    editor.diagram().fit();
    double pan = viewMillis(i -> editor.diagram().pan(new Xy(i % 2 == 0 ? 9 : -7, 1)));
    return new double[] {opening, drawn, solved, typing, zoom, pan};
  }

  @Test
  void twentyThousandMembers() throws Exception {
    double[] small = responses(12, 8);
    double[] large = responses(100, 100);
    List<String> names =
        List.of(
            "text shown",
            "structure drawn",
            "moments drawn",
            "longest stall while typing",
            "zoom step",
            "pan step");
    for (int i = 0; i < names.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "workbench: %s: %.0f ms with 20,100 members, %.0f ms with 200, ratio %.1f%n",
          names.get(i),
          large[i],
          small[i],
          large[i] / small[i]);
    }
  }

  @Test
  void editAndDrag() throws Exception {
    double[] large = measure(12, 8);
    double[] small = measure(1, 1);
    assertTrue(large[1] > 0, "No picture came during the drag");
    System.out.printf(
        Locale.ROOT,
        "workbench: edit to repaint: %.1f ms with 200 members, %.1f ms with 3, ratio %.1f%n",
        large[0],
        small[0],
        large[0] / small[0]);
    System.out.printf(
        Locale.ROOT,
        "workbench: drag: %.1f frames/s with 200 members, %.1f with 3, ratio %.2f%n",
        large[1],
        small[1],
        large[1] / small[1]);
  }
}
