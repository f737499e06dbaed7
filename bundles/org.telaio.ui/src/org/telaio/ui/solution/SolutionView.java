package org.telaio.ui.solution;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Step;
import org.telaio.drawing.Ink;
import org.telaio.report.Latex;
import org.telaio.report.PlainText;
import org.telaio.ui.editor.AnalysisPage;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.live.Unfolding;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;
import org.telaio.ui.look.Theme;

/** The worked solution of each analysis, in formulas or in numbers. */
public final class SolutionView extends EditorView implements AnalysisPage {

  private final ExecutorService typesetting =
      Executors.newSingleThreadExecutor(Controls.daemons("Telaio typesetting"));

  private List<Snapshot.Sheet> sheets = List.of();
  private String preferred = "";
  private Combo analyses;
  private ToolItem formulas;
  private Label note;
  private PageCanvas page;
  private Optional<Snapshot.Page> wanted = Optional.empty();
  private Future<?> pending = CompletableFuture.completedFuture("");

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(10, 2)
        .extendedMargins(4, 0, 2, 0)
        .applyTo(parent);
    analyses = new Combo(parent, SWT.READ_ONLY);
    analyses.addListener(
        SWT.Selection,
        event -> {
          preferred =
              sheets.stream()
                  .skip(analyses.getSelectionIndex())
                  .findFirst()
                  .map(Snapshot.Sheet::name)
                  .orElse("");
          refresh();
        });
    Combo detail = new Combo(parent, SWT.READ_ONLY);
    detail.setToolTipText("How much of the working to show, here and in reports");
    Controls.fill(detail, List.of("Brief", "Normal", "Full"), Settings.detail().ordinal());
    detail.addListener(
        SWT.Selection, event -> Settings.use(Detail.values()[detail.getSelectionIndex()]));
    Settings.watch(detail, () -> detail.select(Settings.detail().ordinal()));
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
    note.setForeground(Theme.color(Ink.LOAD));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(note);
    page =
        new PageCanvas(
            parent,
            this::choose,
            pose -> editor().ifPresent(open -> open.diagram().showPose(pose)));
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
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(page.control());
  }

  /** Shows the analysis of that name, now or when it comes. */
  @Override
  public void prefer(String name) {
    preferred = name;
    refresh();
  }

  /** The user's choice; or else what the text asks for; or else the last that has an answer. */
  private int sheetToShow() {
    ToIntFunction<Snapshot.Sheet> merit =
        sheet ->
            sheet.name().equals(preferred) ? 3 : sheet.declared() ? 2 : sheet.refused() ? 0 : 1;
    return IntStream.range(0, sheets.size())
        .boxed()
        .max(
            Comparator.<Integer>comparingInt(i -> merit.applyAsInt(sheets.get(i)))
                .thenComparingInt(i -> sheets.get(i).declared() ? -i : i))
        .orElse(0);
  }

  private void choose(Optional<Step> step) {
    if (step.orElse(null) instanceof Unfolding.Link link) {
      editor().ifPresent(open -> open.analysis().toggle(link));
    } else {
      exhibit(step);
    }
  }

  /** A step's system is the last figure up to it under its heading, or else the first one after. */
  private void exhibit(Optional<Step> chosen) {
    List<Step> steps = wanted.map(Snapshot.Page::steps).orElse(List.of());
    int figures = 0;
    int found = -1;
    boolean reached = false;
    for (Step step : chosen.isPresent() ? steps : List.<Step>of()) {
      if (reached && (found >= 0 || step instanceof Step.Heading)) {
        break;
      }
      found = step instanceof Step.Figure ? figures++ : step instanceof Step.Heading ? -1 : found;
      reached |= step == chosen.get();
    }
    int figure = reached ? found : -1;
    editor()
        .map(StructureEditor::diagram)
        .ifPresent(
            diagram -> {
              if (figure < 0) {
                diagram.closeExhibit();
              } else {
                diagram.exhibit(new Snapshot.Exhibit(analyses.getText(), figure));
              }
            });
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    sheets = snapshot.flatMap(Snapshot::solution).map(Snapshot.Solution::sheets).orElse(List.of());
    List<String> titles = sheets.stream().map(Snapshot.Sheet::title).toList();
    int index = sheetToShow();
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
            : snapshot.filter(known -> known.stage() == Snapshot.Stage.SOLVING).isPresent()
                ? "Solving..."
                : about);
    note.setToolTipText(note.getText());
    Optional<Snapshot.Page> current = sheet.map(known -> known.page(formulas.getSelection()));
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
              List<StepBlock> blocks = current.map(StepBlock::of).orElse(List.of());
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
