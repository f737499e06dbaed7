package org.telaio.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.document.Block;
import org.telaio.report.document.Formulas;
import org.telaio.report.document.Galley;
import org.telaio.report.document.Report;
import org.telaio.report.markup.Html;
import org.telaio.report.markup.LatexReport;
import org.telaio.report.markup.Markdown;
import org.telaio.report.pdf.PdfReport;

/** Writes a report, in the format that its name ends in. Every failure is a {@link Refusal}. */
public final class Reports {

  public static final List<String> FORMATS = List.of("pdf", "html", "tex", "md", "csv");

  /**
   * The file that a report is about.
   *
   * @param name stands in for a title that the text does not give
   * @param changed the params that were given other values than the text's
   */
  public record Origin(String name, String text, Set<String> changed, List<Diagnostic> problems) {}

  /**
   * What a report holds.
   *
   * @param only the name of one analysis, or empty for all
   * @param solution false for an exercise sheet
   */
  public record Scope(String only, boolean solution) {}

  private Reports() {}

  /** Refuses what could never be written, and gives the format. */
  public static String format(Path target, Scope scope) {
    String format = SafeFile.extension(target, FORMATS);
    if (format.equals("csv") && !scope.solution) {
      throw Refusal.badInput(
          "usage",
          "A CSV file holds only results, so it cannot leave the solution out. End the name in .pdf, .html, .tex or .md.",
          Source.NONE);
    }
    return format;
  }

  public static void write(Origin origin, Working working, Scope scope, Path target) {
    String format = format(target, scope);
    List<Study.Task> tasks = Working.chosen(working.study(), scope.only);
    if (format.equals("csv")) {
      SafeFile.write(target, utf8(ResultTables.of(working, tasks, origin.problems)));
      return;
    }
    Report report = new Composer(origin, working, tasks).report(scope.solution);
    Formulas formulas = new Formulas(working.manner().digits());
    List<Block> blocks = Galley.of(report, formulas);
    Progress.report(Text.of(target.getFileName()));
    switch (format) {
      case "pdf" -> SafeFile.write(target, PdfReport.of(report.title(), blocks, formulas));
      case "html" -> SafeFile.write(target, utf8(Html.of(report.title(), blocks, formulas)));
      case "tex" -> SafeFile.write(target, utf8(LatexReport.of(report.title(), blocks, formulas)));
      default -> {
        FigureFolder folder = FigureFolder.beside(target);
        Markdown markdown = Markdown.of(report.title(), blocks, formulas, folder.name());
        folder.replace(markdown.figures(), () -> SafeFile.write(target, utf8(markdown.text())));
      }
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
