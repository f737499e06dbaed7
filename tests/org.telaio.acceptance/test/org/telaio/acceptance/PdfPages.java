package org.telaio.acceptance;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** What a reader finds in a PDF: the text of each page, and how far its ink reaches. */
public record PdfPages(List<Page> pages, String metadata) {
  /** The ink is that of letters, lines and fills, in points from the lower left corner. */
  public record Page(String text, Rectangle2D paper, List<Rectangle2D> ink, int bitmaps) {}

  public static PdfPages of(Path file) throws IOException {
    try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(Files.readAllBytes(file))) {
      List<Page> pages = new ArrayList<>();
      for (PDPage page : document.getPages()) {
        pages.add(page(document, page, pages.size() + 1));
      }
      StringBuilder metadata = new StringBuilder();
      PDDocumentInformation information = document.getDocumentInformation();
      for (String key : information.getMetadataKeys()) {
        metadata.append(information.getCustomMetadataValue(key)).append('\n');
      }
      PDDocumentOutline outline = document.getDocumentCatalog().getDocumentOutline();
      if (outline != null) {
        outline.children().forEach(item -> metadata.append(item.getTitle()).append('\n'));
      }
      return new PdfPages(pages, metadata.toString());
    }
  }

  /** All pages, with every run of white space as one space. */
  public String text() {
    return pages.stream().map(Page::text).collect(Collectors.joining(" "));
  }

  private static Page page(PDDocument document, PDPage page, int number) throws IOException {
    float height = page.getMediaBox().getHeight();
    List<Rectangle2D> ink = new ArrayList<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            ink.add(
                new Rectangle2D.Double(
                    letter.getX(), height - letter.getY(), letter.getWidth(), letter.getHeight()));
            super.processTextPosition(letter);
          }
        };
    reader.setStartPage(number);
    reader.setEndPage(number);
    String text = reader.getText(document).replaceAll("\\s+", " ").strip();
    List<Object> tokens = new PDFStreamParser(page).parse();
    for (int i = 2; i < tokens.size(); i++) {
      if (tokens.get(i) instanceof Operator operator
          && operator.getName().matches("[ml]")
          && tokens.get(i - 2) instanceof COSNumber x
          && tokens.get(i - 1) instanceof COSNumber y) {
        ink.add(new Rectangle2D.Double(x.floatValue(), y.floatValue(), 0, 0));
      }
    }
    List<Object> bitmaps = new ArrayList<>();
    page.getResources().getXObjectNames().forEach(bitmaps::add);
    return new Page(
        text,
        new Rectangle2D.Double(0, 0, page.getMediaBox().getWidth(), height),
        ink,
        bitmaps.size());
  }
}
