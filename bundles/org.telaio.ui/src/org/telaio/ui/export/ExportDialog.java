package org.telaio.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.telaio.analysis.Detail;
import org.telaio.drawing.Ink;
import org.telaio.mechanics.Refusal;
import org.telaio.report.document.Paper;
import org.telaio.report.export.SafeFile;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;
import org.telaio.ui.look.Theme;

/** Asks for the format and the file. The name's ending and the format follow each other. */
final class ExportDialog extends Dialog {

  /** What was chosen. */
  record Choice(Path target, boolean exact, boolean source) {}

  private final Kind kind;
  private final Optional<Path> input;
  private Choice choice;
  private Combo format;
  private Text file;
  private Label problem;
  private boolean exact;
  private boolean source;

  ExportDialog(Shell parent, Kind kind, Choice proposed, Optional<Path> input) {
    super(parent);
    this.kind = kind;
    this.choice = proposed;
    this.input = input;
    this.exact = proposed.exact;
    this.source = proposed.source;
  }

  Optional<Choice> ask() {
    return open() == OK ? Optional.of(choice) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(kind.title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    new Label(area, SWT.NONE).setText("F&ormat:");
    format = new Combo(area, SWT.READ_ONLY);
    Controls.fill(format, kind.formats().stream().map(kind::describe).toList(), 0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(format);
    format.addListener(SWT.Selection, event -> file.setText(stem() + "." + chosenFormat()));
    new Label(area, SWT.NONE).setText("&File:");
    file = new Text(area, SWT.BORDER);
    GridDataFactory.swtDefaults().hint(convertWidthInCharsToPixels(60), SWT.DEFAULT).applyTo(file);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("&Browse...");
    browse.addListener(SWT.Selection, event -> browse());
    if (kind != Kind.DIAGRAM) {
      pageOptions(area);
    }
    problem = new Label(area, SWT.WRAP);
    problem.setForeground(Theme.color(Ink.M));
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(100, convertHeightInCharsToPixels(2))
        .applyTo(problem);
    file.addListener(
        SWT.Modify,
        event -> {
          typedFormat().map(kind.formats()::indexOf).ifPresent(format::select);
          problem.setText("");
        });
    file.setText(choice.target.toString());
    file.setFocus();
    // Typing then gives another name in the same folder and format.
    file.setSelection(
        file.getCharCount() - String.valueOf(choice.target.getFileName()).length(),
        stem().length());
    return area;
  }

  private void pageOptions(Composite area) {
    list(
        area,
        "&Paper:",
        List.of("A4", "Letter"),
        Settings.paper().ordinal(),
        i -> Settings.use(Paper.values()[i]));
    if (kind != Kind.EXERCISE) {
      list(
          area,
          "&Detail:",
          List.of("Brief", "Normal", "Full"),
          Settings.detail().ordinal(),
          i -> Settings.use(Detail.values()[i]));
      box(area, "With &closed forms in the file's params", exact, on -> exact = on);
      box(area, "With the file's &text at the end", source, on -> source = on);
    }
  }

  private static void list(
      Composite area, String title, List<String> items, int first, IntConsumer onChoice) {
    new Label(area, SWT.NONE).setText(title);
    Combo combo = new Combo(area, SWT.READ_ONLY);
    Controls.fill(combo, items, first);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(combo);
    combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getSelectionIndex()));
  }

  private static void box(Composite area, String title, boolean first, Consumer<Boolean> onChange) {
    new Label(area, SWT.NONE);
    Button box = new Button(area, SWT.CHECK);
    box.setText(title);
    box.setSelection(first);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.addListener(SWT.Selection, event -> onChange.accept(box.getSelection()));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "&Export", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  private String chosenFormat() {
    return kind.formats().get(format.getSelectionIndex());
  }

  private Optional<String> typedFormat() {
    String name = file.getText().toLowerCase(Locale.ROOT);
    return kind.formats().stream().filter(each -> name.endsWith("." + each)).findFirst();
  }

  private String stem() {
    String name = file.getText();
    return name.substring(0, name.length() - typedFormat().map(end -> end.length() + 1).orElse(0));
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    File now = new File(file.getText());
    dialog.setText(kind.title);
    dialog.setFilterPath(now.getParent());
    dialog.setFileName(now.getName());
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  /** A name with no ending gets the format's, and one with no folder the proposed folder. */
  private Path target() {
    Path typed = choice.target.resolveSibling(file.getText());
    boolean bare = !Files.isDirectory(typed) && !typed.getFileName().toString().contains(".");
    return bare ? Path.of(typed + "." + chosenFormat()) : typed;
  }

  @Override
  protected void okPressed() {
    try {
      Path target = target();
      SafeFile.check(target, input);
      SafeFile.extension(target, kind.formats());
      if (!Files.exists(target)
          || MessageDialog.openConfirm(
              getShell(), "Replace the file", target + " exists already. Replace it?")) {
        choice = new Choice(target, exact, source);
        super.okPressed();
      }
    } catch (Refusal refusal) {
      problem.setText(refusal.diagnostic().message().replace("&", "&&"));
    } catch (InvalidPathException e) {
      problem.setText("A file cannot have this name. Give another.");
    }
  }
}
