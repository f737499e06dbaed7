package org.telaio.ui.export;

import java.util.List;
import java.util.Locale;
import org.telaio.analysis.extension.Exporter;
import org.telaio.analysis.registry.Contribution;
import org.telaio.report.export.PictureFiles;
import org.telaio.ui.live.LiveAnalysis;

/** What can be exported. */
enum Kind {
  REPORT("&Report...", "Export the report", "", "report"),
  EXERCISE("E&xercise Sheet...", "Export the exercise sheet", "-exercise", "report"),
  TABLES("Result &Tables...", "Export the result tables", "", "results"),
  DIAGRAM("&Diagram...", "Export the diagram", "-diagram", "");

  final String item;
  final String title;

  /** Follows the structure's name in the file name that is proposed. */
  final String suffix;

  /** That of its exporters. A picture has none. */
  private final String content;

  Kind(String item, String title, String suffix, String content) {
    this.item = item;
    this.title = title;
    this.suffix = suffix;
    this.content = content;
  }

  List<String> formats() {
    return this == DIAGRAM
        ? new PictureFiles(LiveAnalysis.catalogue()).formats()
        : exporters().stream().map(Contribution::id).toList();
  }

  private List<Contribution<Exporter>> exporters() {
    return LiveAnalysis.catalogue().exporters(content);
  }

  String describe(String format) {
    return exporters().stream()
            .filter(each -> each.id().equals(format))
            .map(Contribution::title)
            .findFirst()
            .orElse(format.toUpperCase(Locale.ROOT))
        + " (."
        + format
        + ")";
  }
}
