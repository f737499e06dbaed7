package org.telaio.ui.solution;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.drawing.Ink;
import org.telaio.report.Latex;
import org.telaio.report.PlainText;
import org.telaio.ui.app.Controls;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.views.EditorView;

/** The worked solution of each analysis, in formulas or in numbers. */
public final class SolutionView extends EditorView {
  public static final String ID = "org.telaio.ui.solution";

  private final ExecutorService typesetting =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "Telaio typesetting");
            thread.setDaemon(true);
            return thread;
          });

  private Combo analyses;
  private ToolItem formulas;
  private Label note;
  private PageCanvas page;
  private Optional<Snapshot.Page> wanted = Optional.empty();
  private Future<?> pending = CompletableFuture.completedFuture("");

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(10, 2)
        .extendedMargins(4, 0, 2, 0)
        .applyTo(parent);
    analyses = new Combo(parent, SWT.READ_ONLY);
    analyses.addListener(SWT.Selection, event -> refresh());
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    formulas =
        Controls.tool(
            bar, SWT.RADIO, "Formulas", "Closed forms in the file's params", item -> refresh());
    formulas.setSelection(true);
    Controls.tool(bar, SWT.RADIO, "Numbers", "Numbers at the params' values", item -> refresh());
    new ToolItem(bar, SWT.SEPARATOR);
    Runnable copyText = () -> Controls.copy(PlainText.of(page.steps()));
    Controls.tool(
        bar,
        SWT.PUSH,
        "Copy as text",
        "Copy the step that you clicked, or else all",
        item -> copyText.run());
    Controls.tool(
        bar,
        SWT.PUSH,
        "Copy as LaTeX",
        "Copy the step that you clicked, or else all",
        item -> Controls.copy(Latex.of(page.steps())));
    Controls.onCopy(this, copyText);
    note = new Label(parent, SWT.NONE);
    note.setForeground(Controls.color(Ink.LOAD.rgb()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(note);
    page = new PageCanvas(parent);
    // Nothing is typeset while the view is hidden, so it catches up when it is first painted.
    page.control()
        .addListener(
            SWT.Paint,
            event ->
                parent
                    .getDisplay()
                    .asyncExec(
                        () -> {
                          if (!parent.isDisposed()) {
                            refresh();
                          }
                        }));
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(page.control());
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    List<Snapshot.Sheet> sheets =
        snapshot.flatMap(Snapshot::solution).map(Snapshot.Solution::sheets).orElse(List.of());
    List<String> titles = sheets.stream().map(Snapshot.Sheet::title).toList();
    int index = Math.max(0, titles.indexOf(analyses.getText()));
    Controls.fill(analyses, titles, index);
    Optional<Snapshot.Sheet> sheet = sheets.stream().skip(index).findFirst();
    boolean waiting =
        snapshot.filter(known -> known.stage() == Snapshot.Stage.FORMULAS).isPresent();
    String about =
        sheet
            .filter(known -> formulas.getSelection())
            .map(known -> waiting ? "Working out the formulas..." : known.note())
            .orElse("");
    note.setText(
        sheet.isPresent() && snapshot.filter(Snapshot::stale).isPresent()
            ? "Out of date: this is the solution of an earlier text."
            : about);
    note.setToolTipText(note.getText());
    Optional<Snapshot.Page> current =
        sheet.map(
            known ->
                known.formulas().filter(any -> formulas.getSelection()).orElse(known.numbers()));
    if (page.control().isVisible() && current.orElse(null) != wanted.orElse(null)) {
      typeset(current);
    }
  }

  private void typeset(Optional<Snapshot.Page> current) {
    wanted = current;
    pending.cancel(true);
    Display display = analyses.getDisplay();
    pending =
        typesetting.submit(
            () -> {
              List<Block> blocks = current.map(Block::of).orElse(List.of());
              display.asyncExec(
                  () -> {
                    if (!analyses.isDisposed() && wanted.orElse(null) == current.orElse(null)) {
                      page.show(blocks);
                    }
                  });
            });
  }

  /** The LaTeX of every formula on the page. */
  public List<String> typesetFormulas() {
    return page.formulas();
  }

  public Composite control() {
    return analyses.getParent();
  }

  @Override
  public void setFocus() {
    page.control().setFocus();
  }

  @Override
  public void dispose() {
    typesetting.shutdownNow();
    super.dispose();
  }
}
