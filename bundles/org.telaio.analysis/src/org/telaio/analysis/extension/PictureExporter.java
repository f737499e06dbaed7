package org.telaio.analysis.extension;

/**
 * Writes a diagram or a plot in one format, for the extension point {@code
 * org.telaio.analysis.pictures}.
 */
public interface PictureExporter {
  /** A finished picture. Only Telaio implements it. */
  interface Picture {
    /** A whole SVG document of polylines, polygons, rectangles and text, in pixels. */
    String svg();
  }

  /** Gives the file's content, which Telaio saves whole or not at all. */
  byte[] write(Picture picture);
}
