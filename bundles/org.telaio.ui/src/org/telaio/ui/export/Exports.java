package org.telaio.ui.export;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.report.compose.Origin;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.export.PictureFiles;
import org.telaio.report.export.Reports;
import org.telaio.ui.diagram.Shown;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Settings;

/** Exports an editor's text as it stands, saved or not, or what its diagram shows. */
public final class Exports {

  /** The last export of each editor and kind, which the next one proposes again. */
  private static final Map<Exportable, Map<Kind, ExportDialog.Choice>> LAST = new WeakHashMap<>();

  private final Exportable editor;
  private final Kind kind;
  private final Shell shell;

  Exports(Exportable editor, Kind kind) {
    this.editor = editor;
    this.kind = kind;
    this.shell = editor.getSite().getShell();
  }

  public static void diagram(Exportable editor) {
    new Exports(editor, Kind.DIAGRAM).run();
  }

  void run() {
    Snapshot snapshot = editor.analysis().snapshot();
    if (kind != Kind.DIAGRAM) {
      ask().ifPresent(this::report);
      return;
    }
    Shown.by(editor.diagram(), snapshot)
        .ifPresentOrElse(
            shown -> ask().ifPresent(choice -> picture(shown, choice.target())),
            () ->
                MessageDialog.openInformation(
                    shell,
                    "Cannot export",
                    "The diagram is empty or out of date. Mend the text, or wait for the picture."));
  }

  private Optional<ExportDialog.Choice> ask() {
    Map<Kind, ExportDialog.Choice> last = LAST.computeIfAbsent(editor, any -> new HashMap<>());
    Path folder =
        editor
            .file()
            .map(Path::getParent)
            .orElseGet(() -> Path.of(System.getProperty("user.home")));
    String name = editor.getEditorInput().getName().replaceFirst("\\.telaio$", "") + kind.suffix;
    ExportDialog.Choice first =
        new ExportDialog.Choice(
            folder.resolve(name + "." + kind.formats().get(0)), kind != Kind.TABLES, false);
    Optional<ExportDialog.Choice> choice =
        new ExportDialog(shell, kind, last.getOrDefault(kind, first), editor.file()).ask();
    choice.ifPresent(made -> last.put(kind, made));
    return choice;
  }

  private void picture(Shown shown, Path target) {
    write(
        target,
        () -> {
          new PictureFiles(LiveAnalysis.catalogue())
              .write(shown.scene(), shown.window(), shown.legend(), shown.caption(), target);
          return List.of();
        });
  }

  private void report(ExportDialog.Choice choice) {
    String text = editor.text();
    String name = editor.getEditorInput().getName();
    StudySolver.Manner manner =
        new StudySolver.Manner(
            choice.exact(),
            Settings.style(),
            Settings.store().getInt(Settings.DIGITS),
            Settings.detail());
    Reports.Scope scope =
        new Reports.Scope("", kind != Kind.EXERCISE, choice.source(), Settings.paper());
    write(
        choice.target(),
        () -> {
          Loader.Loaded loaded = Loader.load(text, LiveAnalysis.catalogue());
          Study study = loaded.study().orElseThrow(() -> broken(loaded.diagnostics()));
          try (ClosedForms closedForms = new ClosedForms(study, ClosedForms.DEFAULT_BUDGET)) {
            StudySolver working = new StudySolver(study, closedForms, manner);
            Reports.write(
                new Origin(name, text, Set.of(), loaded.diagnostics()),
                working,
                scope,
                choice.target());
            return Stream.concat(
                    working.refusals().stream().map(Refusal::diagnostic),
                    working.remarks().stream())
                .filter(remark -> remark.isError() || remark.code().equals("unprintable-letter"))
                .toList();
          }
        });
  }

  private static Refusal broken(List<Diagnostic> diagnostics) {
    Diagnostic first = diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
    return Refusal.badInput(
        first.code(),
        "The text has an error. Line "
            + Math.max(1, first.source().line())
            + ": "
            + first.message(),
        first.source());
  }

  /** The work gives the reasons for what it had to leave unsolved. */
  private void write(Path target, Supplier<List<Diagnostic>> work) {
    Optional<List<Diagnostic>> unsolved = Background.run(shell, kind.title, work);
    // The status line shows what the active part says.
    editor.getSite().getPage().activate(editor);
    editor.say(unsolved.isPresent() ? "Exported to " + target : "Nothing was exported.");
    unsolved
        .flatMap(reasons -> reasons.stream().findFirst())
        .ifPresent(
            reason ->
                MessageDialog.openWarning(
                    shell,
                    "Exported in part",
                    "The file was written, but not every analysis has a result. "
                        + reason.message()));
  }
}
