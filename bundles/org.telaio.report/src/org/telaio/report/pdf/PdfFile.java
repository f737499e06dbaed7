package org.telaio.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.Language;
import org.telaio.drawing.Xy;
import org.telaio.report.picture.Plate;
import org.telaio.report.type.Characters;
import org.telaio.report.type.Mark;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** Paints finished pages into a PDF, with the letters that they use embedded. */
public final class PdfFile {

  private static final double POINTS_PER_PIXEL = 0.75;

  /** An entry of the viewer's outline, at a height on a page that is counted from 0. */
  record Bookmark(String title, int page, double y) {}

  private final PDDocument document;
  private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfFile(PDDocument document) {
    this.document = document;
  }

  /** One page, of the picture's own size. */
  public static byte[] of(Plate plate) {
    return of(
        plate.caption().toString(), List.of(plate.tile().scaled(POINTS_PER_PIXEL)), List.of());
  }

  /** Each page is a tile that stands on its baseline. */
  static byte[] of(String title, List<Tile> pages, List<Bookmark> bookmarks) {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(Characters.printable(title));
      document.getDocumentInformation().setCreator("Telaio");
      document.getDocumentCatalog().setLanguage(Language.current().locale().toLanguageTag());
      PdfFile file = new PdfFile(document);
      for (Tile page : pages) {
        Cancellation.check();
        file.add(page);
      }
      if (!bookmarks.isEmpty()) {
        PDDocumentOutline outline = new PDDocumentOutline();
        bookmarks.forEach(bookmark -> outline.addLast(file.entry(bookmark)));
        document.getDocumentCatalog().setDocumentOutline(outline);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PDOutlineItem entry(Bookmark bookmark) {
    PDPageXYZDestination place = new PDPageXYZDestination();
    place.setPage(document.getPage(bookmark.page));
    place.setTop((int) bookmark.y);
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(Characters.printable(bookmark.title));
    item.setDestination(place);
    return item;
  }

  private void add(Tile tile) throws IOException {
    PDPage page = new PDPage(new PDRectangle((float) tile.width(), (float) tile.height()));
    document.addPage(page);
    try (PDPageContentStream out = new PDPageContentStream(document, page)) {
      out.setLineJoinStyle(1);
      for (Mark mark : tile.marks()) {
        if (mark instanceof Mark.Glyphs glyphs) {
          write(out, glyphs);
        } else if (mark instanceof Mark.Line line) {
          out.setStrokingColor(colour(line.rgb()));
          out.setLineWidth((float) line.width());
          out.setLineCapStyle(line.dashes().isEmpty() ? 1 : 0);
          out.setLineDashPattern(line.pattern(), 0);
          trace(out, line.points());
          out.stroke();
        } else if (mark instanceof Mark.Fill fill) {
          out.saveGraphicsState();
          out.setGraphicsStateParameters(opacities.computeIfAbsent(fill.opacity(), PdfFile::state));
          out.setNonStrokingColor(colour(fill.rgb()));
          trace(out, fill.points());
          out.fill();
          out.restoreGraphicsState();
        }
      }
    }
  }

  private void write(PDPageContentStream out, Mark.Glyphs glyphs) throws IOException {
    if (!fonts.containsKey(glyphs.face())) {
      fonts.put(glyphs.face(), PDType0Font.load(document, glyphs.face().open(), true));
    }
    out.setNonStrokingColor(colour(glyphs.rgb()));
    out.beginText();
    out.setFont(fonts.get(glyphs.face()), (float) glyphs.size());
    out.setTextMatrix(
        new Matrix(
            1,
            0,
            0,
            (float) (glyphs.height() / glyphs.size()),
            (float) glyphs.at().x(),
            (float) glyphs.at().y()));
    out.showText(glyphs.text());
    out.endText();
  }

  private static PDExtendedGraphicsState state(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  private static PDColor colour(int rgb) {
    return new PDColor(
        new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f},
        PDDeviceRGB.INSTANCE);
  }

  private static void trace(PDPageContentStream out, List<Xy> points) throws IOException {
    out.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Xy point : points.subList(1, points.size())) {
      out.lineTo((float) point.x(), (float) point.y());
    }
  }
}
