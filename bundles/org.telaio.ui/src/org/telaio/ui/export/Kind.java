package org.telaio.ui.export;

import java.util.List;
import java.util.Locale;

/** What can be exported. */
enum Kind {
  REPORT("&Report...", "Export the report", "", List.of("pdf", "html", "tex", "md")),
  EXERCISE("E&xercise Sheet...", "Export the exercise sheet", "-exercise", REPORT.formats),
  TABLES("Result &Tables...", "Export the result tables", "", List.of("csv")),
  DIAGRAM("&Diagram...", "Export the diagram", "-diagram", org.telaio.report.Figures.FORMATS);

  final String item;
  final String title;

  /** Follows the structure's name in the file name that is proposed. */
  final String suffix;

  final List<String> formats;

  Kind(String item, String title, String suffix, List<String> formats) {
    this.item = item;
    this.title = title;
    this.suffix = suffix;
    this.formats = formats;
  }

  static String describe(String format) {
    return switch (format) {
      case "html" -> "Web page (.html)";
      case "tex" -> "LaTeX (.tex)";
      case "md" -> "Markdown (.md)";
      default -> format.toUpperCase(Locale.ROOT) + " (." + format + ")";
    };
  }
}
