package org.telaio.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.assist.Param;
import org.telaio.mechanics.Refusal;
import org.telaio.report.export.PictureFiles;
import org.telaio.report.export.SafeFile;
import org.telaio.study.Row;
import org.telaio.study.Suggestions;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;

/** Plots a quantity against a param, and follows the text. Nothing is solved while it is hidden. */
public final class StudyView extends EditorView {
  public static final String ID = "org.telaio.ui.study";

  private final Map<StructureEditor, Question> questions = new WeakHashMap<>();
  private QuestionBar bar;
  private StudyCanvas canvas;
  private RootList roots;
  private Label status;
  private ToolBar exports;

  /** The text and the question that are shown or being worked on. */
  private List<Object> subject = List.of();

  private Optional<Thread> worker = Optional.empty();
  private Optional<Finding> finding = Optional.empty();
  private String remark = "";

  /** Shows the view, with a quantity of the structure that is on top. */
  public static void open(IWorkbenchPage page, Optional<String> quantity) {
    Opener.showView(page, ID)
        .map(StudyView.class::cast)
        .ifPresent(view -> quantity.ifPresent(name -> view.ask(view.question().about(name))));
  }

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    bar = new QuestionBar(parent, this::ask);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar.control());
    exports = new ToolBar(bar.control(), SWT.FLAT | SWT.RIGHT);
    Controls.tool(
        exports,
        SWT.PUSH,
        "CSV...",
        "Save the values as a table",
        item -> askWhereTo(List.of("csv")));
    Controls.tool(
        exports,
        SWT.PUSH,
        "Picture...",
        "Save the plot as SVG, PNG or PDF",
        item -> askWhereTo(new PictureFiles(LiveAnalysis.catalogue()).formats()));
    canvas = new StudyCanvas(parent, this::say, this::setParam);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    roots = new RootList(parent, this::setParam);
    GridDataFactory.fillDefaults().hint(190, 40).applyTo(roots.control());
    status = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).indent(6, 2).hint(50, SWT.DEFAULT).applyTo(status);
    Settings.watch(parent, () -> subject = List.of());
  }

  private Question question() {
    return editor().map(questions::get).orElse(Question.OPEN);
  }

  private void ask(Question question) {
    editor().ifPresent(open -> questions.put(open, question));
    refresh();
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    Optional<Navigation> read = snapshot.flatMap(Snapshot::navigation);
    if (!getSite().getPage().isPartVisible(this)
        || snapshot.filter(known -> known.stage() == Snapshot.Stage.SOLVING).isPresent()) {
      // The diagram comes first, and the text is about to be another.
      cancel();
      if (subject.isEmpty() || editor().filter(subject::contains).isEmpty()) {
        clear("");
      }
    } else if (read.isEmpty()) {
      clear("Open a structure to plot its quantities against its params.");
    } else if (read.get().study().isEmpty()) {
      clear("The text has an error. Mend it to see the study again.");
    } else if (read.get().params().isEmpty()) {
      clear("A study varies a param. Declare one, as in param L = 4, and use it in the structure.");
    } else {
      study(read.get());
    }
  }

  private void clear(String reason) {
    cancel();
    subject = List.of();
    present(Optional.empty(), reason);
  }

  private void cancel() {
    if (worker.isPresent()) {
      worker.get().interrupt();
      worker = Optional.empty();
      subject = editor().<List<Object>>map(List::of).filter(subject::containsAll).orElse(List.of());
    }
  }

  private void study(Navigation read) {
    Param param =
        read.params().stream()
            .filter(each -> each.name().equals(question().param()))
            .findFirst()
            .orElse(read.params().get(0));
    Question question =
        param.name().equals(question().param()) ? question() : question().against(param.name());
    StructureEditor owner = editor().orElseThrow();
    if (subject.equals(List.of(owner, read.text(), question))) {
      return;
    }
    cancel();
    boolean same =
        subject.contains(owner)
            && finding.filter(known -> known.question().equals(question)).isPresent();
    present(finding.filter(any -> same), "Solving...");
    subject = List.of(owner, read.text(), question);
    bar.offer(
        Suggestions.of(read.study().orElseThrow()),
        read.params().stream().map(Param::name).toList());
    bar.show(question);
    Display display = status.getDisplay();
    worker =
        Optional.of(
            DeepThreads.named("Telaio study")
                .newThread(new Work(display, owner, read.text(), param, question)));
    worker.get().start();
  }

  /** One inquiry. What it finds is dropped once another has taken its place. */
  private final class Work implements Runnable, Inquiry.Audience {
    private final Display display;
    private final StructureEditor owner;
    private final String text;
    private final Param param;
    private final Question asked;

    Work(Display display, StructureEditor owner, String text, Param param, Question asked) {
      this.display = display;
      this.owner = owner;
      this.text = text;
      this.param = param;
      this.asked = asked;
    }

    @Override
    public void run() {
      try {
        new Inquiry(text, param).answer(asked, this);
      } catch (RuntimeException | VirtualMachineError e) {
        String reason =
            e instanceof Refusal
                ? e.getMessage()
                : "Telaio itself failed (" + e + "). Please report this, with the file.";
        deliver(
            () -> {
              worker = Optional.empty();
              present(Optional.empty(), reason);
            });
      }
    }

    @Override
    public void settled(Question question) {
      deliver(
          () -> {
            questions.put(owner, question);
            subject = List.of(owner, text, question);
            bar.show(question);
          });
    }

    @Override
    public void found(Finding next, boolean complete) {
      deliver(
          () -> {
            worker = worker.filter(any -> !complete);
            present(Optional.of(next), complete ? "" : "Solving...");
          });
    }

    private void deliver(Runnable news) {
      Optional<Thread> sender = Optional.of(Thread.currentThread());
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (worker.equals(sender)) {
                news.run();
              }
            });
      }
    }
  }

  private void present(Optional<Finding> next, String words) {
    finding = next;
    remark = words;
    canvas.show(next);
    canvas.explain(words);
    exports.setEnabled(next.isPresent());
    roots.show(next, words.isEmpty());
    say();
  }

  private void say() {
    String line =
        finding
            .flatMap(known -> canvas.hovered().map(known::readOut))
            .orElseGet(
                () -> remark.isEmpty() ? finding.map(StudyView::summary).orElse("") : remark);
    status.setText(line.replace("&", "&&"));
    status.setVisible(finding.isPresent());
    status.setToolTipText(status.getText());
  }

  private static String summary(Finding known) {
    List<Row> rows = known.chart().rows();
    return rows.stream().allMatch(Row::hasFailed)
        ? known.readOut(rows.get(0))
        : known.readOut(known.present())
            + "    "
            + (rows.stream().anyMatch(row -> row.hasFailed() || !row.warnings().isEmpty())
                ? "Point at a shaded band for its reason. "
                : "")
            + "Click to set the param.";
  }

  private void setParam(double value) {
    editor()
        .ifPresent(
            open ->
                Param.of(open.text()).stream()
                    .filter(param -> param.name().equals(question().param()))
                    .findFirst()
                    .ifPresent(param -> open.commands().apply(List.of(param.setExactly(value)))));
  }

  private void askWhereTo(List<String> formats) {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(
        new String[] {formats.stream().map(each -> "*." + each).collect(Collectors.joining(";"))});
    dialog.setFileName("study." + formats.get(0));
    editor()
        .flatMap(StructureEditor::file)
        .map(Path::getParent)
        .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    String name = dialog.open();
    try {
      if (name != null) {
        export(Path.of(name));
      }
    } catch (Refusal refusal) {
      MessageDialog.openError(getSite().getShell(), "Cannot save the study", refusal.getMessage());
    }
  }

  /** Writes the table or the picture, as the name's extension says, or throws a {@link Refusal}. */
  public void export(Path target) {
    List<String> formats =
        Stream.concat(
                Stream.of("csv"), new PictureFiles(LiveAnalysis.catalogue()).formats().stream())
            .toList();
    if (SafeFile.extension(target, formats).equals("csv")) {
      finding.ifPresent(known -> SafeFile.write(target, known.csv()));
    } else {
      finding.ifPresent(
          known -> new PictureFiles(LiveAnalysis.catalogue()).write(known.plot(), target));
    }
  }

  public boolean isBusy() {
    return worker.isPresent();
  }

  public Composite control() {
    return status.getParent();
  }

  /** Where on the plot the param has a value, in pixels. */
  public int pixelOf(double value) {
    return (int) Math.round(canvas.pageX(value));
  }

  @Override
  public void setFocus() {
    bar.setFocus();
  }

  @Override
  public void dispose() {
    cancel();
    super.dispose();
  }
}
