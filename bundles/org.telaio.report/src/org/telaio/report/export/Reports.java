package org.telaio.report.export;

import java.nio.file.Path;
import java.util.List;
import org.telaio.analysis.extension.Exporter;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Contribution;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.compose.Origin;
import org.telaio.report.compose.StudySolver;
import org.telaio.report.document.Paper;

/** Writes a report, in the format that its name ends in. Every failure is a {@link Refusal}. */
public final class Reports {

  /**
   * What a report holds.
   *
   * @param only the name of one analysis, or empty for all
   * @param solution false for an exercise sheet
   * @param source whether the file's text is listed at the end
   */
  public record Scope(String only, boolean solution, boolean source, Paper paper) {}

  private Reports() {}

  /** The exporter that a target's name asks for, among those of some contents. */
  public static Contribution<Exporter> exporter(
      Path target, Catalogue catalogue, String... contents) {
    List<Contribution<Exporter>> known = catalogue.exporters(contents);
    List<String> endings = known.stream().map(Contribution::id).toList();
    return known.get(endings.indexOf(SafeFile.extension(target, endings)));
  }

  /** Refuses what could never be written, and gives the format. */
  public static Contribution<Exporter> format(Path target, Scope scope, Catalogue catalogue) {
    Contribution<Exporter> format = exporter(target, catalogue, "report", "results");
    if (format.content().equals("results") && !scope.solution) {
      throw Refusal.badInput(
          "usage",
          "A "
              + format.title()
              + " file holds only results, so it cannot leave the solution out. End the name in "
              + Wording.list(
                  catalogue.exporters("report").stream().map(each -> "." + each.id()).toList(),
                  "or")
              + ".",
          Source.NONE);
    }
    return format;
  }

  public static void write(Origin origin, StudySolver working, Scope scope, Path target) {
    Contribution<Exporter> format = format(target, scope, working.study().catalogue());
    write(
        format,
        new ExportJob(
            origin, working, StudySolver.chosen(working.study(), scope.only), scope, target));
  }

  /** Writes the model alone. */
  public static void writeModel(Origin origin, StudySolver working, Path target) {
    write(
        exporter(target, working.study().catalogue(), "model"),
        new ExportJob(origin, working, List.of(), new Scope("", false, false, Paper.A4), target));
  }

  private static void write(Contribution<Exporter> format, ExportJob job) {
    format.use(
        exporter -> {
          exporter.write(job);
          return exporter;
        });
  }
}
