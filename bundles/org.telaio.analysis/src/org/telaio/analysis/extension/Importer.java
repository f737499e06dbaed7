package org.telaio.analysis.extension;

/** Reads another file format, and is contributed to {@code org.telaio.analysis.importers}. */
public interface Importer {
  /**
   * The structure as Telaio's text. Throw a {@link org.telaio.mechanics.Refusal} to tell the user
   * what is wrong with the file.
   */
  String read(byte[] content);
}
