package org.telaio.report.export;

import java.nio.charset.StandardCharsets;
import org.telaio.analysis.extension.PictureExporter;
import org.telaio.report.pdf.PdfFile;
import org.telaio.report.picture.Plate;
import org.telaio.report.picture.Png;
import org.telaio.report.picture.Svg;

/**
 * Telaio's own formats for pictures. They draw its shapes, which they reach through the picture.
 */
public final class PictureFormats {
  private PictureFormats() {}

  /** A plate, as a plug-in sees it. */
  record Drawn(Plate plate) implements PictureExporter.Picture {
    @Override
    public String svg() {
      return new String(Svg.file(plate), StandardCharsets.UTF_8);
    }
  }

  /** SVG. */
  public static final class Vector implements PictureExporter {
    @Override
    public byte[] write(PictureExporter.Picture picture) {
      return picture.svg().getBytes(StandardCharsets.UTF_8);
    }
  }

  /** PNG. */
  public static final class Raster implements PictureExporter {
    @Override
    public byte[] write(PictureExporter.Picture picture) {
      return Png.of(((Drawn) picture).plate);
    }
  }

  /** PDF, as one page of the picture's own size. */
  public static final class Page implements PictureExporter {
    @Override
    public byte[] write(PictureExporter.Picture picture) {
      return PdfFile.of(((Drawn) picture).plate);
    }
  }
}
