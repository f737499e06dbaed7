package org.telaio.analysis.extension;

import java.util.List;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;

/** What an {@link Exporter} is asked to write. Only Telaio implements it. */
public interface ExportRequest {
  /** One analysis, solved in numbers. */
  record Solution(String name, String title, Result result, Worksheet worksheet) {}

  /** The file's text, as it stands. */
  String text();

  /** The frame, with its values in doubles. */
  Evaluator evaluator();

  /**
   * Solves the analyses that are wanted: none for an exercise sheet or for a model. One that is
   * refused is left out, and Telaio tells the user why.
   */
  List<Solution> solutions();

  /** Writes the file, whole or not at all. */
  void save(byte[] content);
}
