package org.telaio.analysis.extension;

/** Writes a file format, and is contributed to {@code org.telaio.analysis.exporters}. */
public interface Exporter {
  /**
   * Ends in {@link ExportRequest#save}. Throw a {@link org.telaio.mechanics.Refusal} to tell the
   * user why nothing can be written.
   */
  void write(ExportRequest request);
}
