package org.telaio.report.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.report.markup.Markdown;

/**
 * The folder of a Markdown report's figures. Their names follow from their content, so the earlier
 * report keeps its own until the new one is in place.
 */
record FigureFolder(Path path) {

  static FigureFolder beside(Path report) {
    String name = report.getFileName().toString();
    return new FigureFolder(
        report.resolveSibling(name.substring(0, name.lastIndexOf('.')) + "-figures"));
  }

  String name() {
    return path.getFileName().toString();
  }

  /** Adds the figures, writes the report, and removes those of whichever report is not there. */
  void replace(Map<String, byte[]> figures, Runnable report) {
    boolean existed = Files.exists(path);
    Set<String> kept = names();
    try {
      if (!figures.isEmpty() && !Files.isDirectory(path)) {
        Files.createDirectory(path);
      }
      figures.forEach((name, content) -> SafeFile.write(path.resolve(name), content));
      report.run();
      kept = figures.keySet();
    } catch (IOException e) {
      throw SafeFile.unwritable(
          path, "The figures go into a folder of this name. Make way for it.");
    } finally {
      for (String name : names()) {
        if (!kept.contains(name)) {
          path.resolve(name).toFile().delete();
        }
      }
      if (!existed && kept.isEmpty()) {
        path.toFile().delete();
      }
    }
  }

  private Set<String> names() {
    return Stream.ofNullable(path.toFile().list())
        .flatMap(Stream::of)
        .filter(Markdown.FIGURE_NAME.asMatchPredicate())
        .collect(Collectors.toSet());
  }
}
