package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.AfterEach;
import org.telaio.drawing.Ink;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.Snapshot;

/** Drives the real workbench for one test. */
abstract class Bench {
  /** Its reactions are qL/2 = 6, and its greatest moment is qL²/8 = 9. */
  static final String BEAM =
      """
      param L = 6, q = 2, EI = 100
      section S EI = EI
      node A (0, 0)
      node B (L, 0)
      beam AB from A to B with S
      support A pin
      support B roller
      load on AB qy = -q
      """;

  private static final long PATIENCE_MILLIS = 60_000;

  final Display display = Display.getCurrent();
  final IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  private final List<Throwable> failures = new ArrayList<>();
  private Runnable watcher = () -> {};
  Path file;
  StructureEditor editor;

  @AfterEach
  void closeEditor() throws IOException {
    display.timerExec(-1, watcher);
    if (file != null) {
      page.closeEditor(editor, false);
      Files.deleteIfExists(file);
    }
    assertEquals(List.of(), failures);
  }

  void open(String text) throws IOException {
    file = Files.writeString(Files.createTempFile("a structure ", ".telaio"), text);
    editor = Opener.open(page, file).orElseThrow();
    settle();
  }

  void replace(String old, String replacement) throws BadLocationException {
    editor.document().replace(editor.document().get().indexOf(old), old.length(), replacement);
  }

  void settle() {
    await(() -> editor.analysis().snapshot().stage() == Snapshot.Stage.DONE);
  }

  void await(BooleanSupplier condition) {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (true) {
      assertTrue(System.currentTimeMillis() < end, "The workbench never got there");
      if (!display.readAndDispatch()) {
        if (condition.getAsBoolean()) {
          return;
        }
        display.timerExec(1, () -> {});
        display.sleep();
      }
    }
  }

  /** The texts that the diagram shows in one colour. */
  List<String> labels(Ink ink) {
    return editor.diagram().scene().labels().stream()
        .filter(label -> label.ink() == ink)
        .map(label -> label.text())
        .sorted()
        .toList();
  }

  <T> T view(String id, Class<T> type) throws PartInitException {
    return type.cast(page.showView(id));
  }

  static <T> Stream<T> within(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  static void press(Control root, String text) {
    ToolItem item =
        within(root, ToolBar.class)
            .flatMap(bar -> Arrays.stream(bar.getItems()))
            .filter(each -> each.getText().strip().equals(text))
            .findFirst()
            .orElseThrow();
    boolean radio = (item.getStyle() & SWT.RADIO) != 0;
    Arrays.stream(item.getParent().getItems())
        .filter(other -> radio && (other.getStyle() & SWT.RADIO) != 0)
        .forEach(other -> other.setSelection(false));
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Control root, String text) {
    Combo combo =
        within(root, Combo.class)
            .filter(each -> each.indexOf(text) >= 0)
            .findFirst()
            .orElseThrow(() -> new AssertionError("no list offers " + text));
    combo.select(combo.indexOf(text));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Display.post cannot drag on GTK 3, so events go straight to the canvas. */
  void mouse(int type, double x, double y, int held) {
    Event event = new Event();
    event.x = (int) Math.round(x);
    event.y = (int) Math.round(y);
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = held;
    editor.diagram().canvas().notifyListeners(type, event);
  }

  /** The text has been edited, in one step that undoes and redoes. */
  void assertEdited(String original, String edited) {
    assertEquals(edited, editor.document().get());
    editor.getAction(ITextEditorActionConstants.UNDO).run();
    assertEquals(original, editor.document().get());
    editor.getAction(ITextEditorActionConstants.REDO).run();
    assertEquals(edited, editor.document().get());
  }

  static void push(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }

  static void enter(Text field, String value) {
    field.setText(value);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /**
   * Answers the dialog that is about to open. A failure closes it, and fails the test at its end.
   */
  void inDialog(Consumer<Shell> answer) {
    Set<Shell> before = Set.of(display.getShells());
    watcher =
        new Runnable() {
          @Override
          public void run() {
            Arrays.stream(display.getShells())
                .filter(
                    shell ->
                        !before.contains(shell) && shell.isVisible() && !shell.getText().isEmpty())
                .findFirst()
                .ifPresentOrElse(
                    shell -> {
                      try {
                        answer.accept(shell);
                      } catch (RuntimeException | AssertionError e) {
                        failures.add(e);
                        shell.close();
                      }
                    },
                    () -> display.timerExec(20, this));
          }
        };
    display.timerExec(20, watcher);
  }

  String clipboard() {
    Clipboard clipboard = new Clipboard(display);
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return text;
  }
}
