package org.telaio.report.type;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The bundled DejaVu fonts. Each is read when first used, and none comes from the system. */
public enum Typeface {
  SERIF("SerifCondensed"),
  ITALIC("SerifCondensed-Italic"),
  BOLD("SerifCondensed-Bold"),
  SANS("SansCondensed"),
  SANS_ITALIC("SansCondensed-Oblique"),
  SANS_BOLD("SansCondensed-Bold"),
  MONO("SansMono");

  private static final double UNITS_PER_EM = 2048;

  /** Held, since a logger that nobody holds forgets its level. */
  private static final List<Logger> LIBRARY_LOGS =
      List.of(Logger.getLogger("org.apache.fontbox"), Logger.getLogger("org.apache.pdfbox"));

  static {
    LIBRARY_LOGS.forEach(log -> log.setLevel(Level.OFF));
  }

  private final String resource;
  private final Map<Integer, Double> advances = new ConcurrentHashMap<>();
  private Optional<TrueTypeFont> shared = Optional.empty();

  Typeface(String name) {
    this.resource = "net/sf/jasperreports/fonts/dejavu/DejaVu" + name + ".ttf";
  }

  /** A copy of the font, for the caller to own. */
  public TrueTypeFont open() throws IOException {
    try (InputStream in = location().openStream()) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      // Ligatures would change the widths, and the text that is read back.
      font.setEnableGsub(false);
      return font;
    }
  }

  /** The fonts' bundle exports nothing, so under OSGi it is asked directly. */
  private URL location() throws IOException {
    URL flat = Typeface.class.getResource("/" + resource);
    if (flat != null) {
      return flat;
    }
    Bundle own = FrameworkUtil.getBundle(Typeface.class);
    return Stream.ofNullable(own)
        .flatMap(
            bundle ->
                bundle.adapt(BundleWiring.class).getRequiredWires("osgi.wiring.bundle").stream())
        .flatMap(wire -> Stream.ofNullable(wire.getProvider().getBundle().getEntry(resource)))
        .findFirst()
        .orElseThrow(() -> new IOException(resource + " is not installed"));
  }

  private synchronized TrueTypeFont font() throws IOException {
    if (shared.isEmpty()) {
      shared = Optional.of(open());
    }
    return shared.get();
  }

  public boolean has(int character) {
    return advance(character) >= 0;
  }

  /** In ems; negative for a character that the font lacks. */
  double advance(int character) {
    return advances.computeIfAbsent(character, this::readAdvance);
  }

  private synchronized double readAdvance(int character) {
    try {
      int glyph = font().getUnicodeCmapLookup().getGlyphId(character);
      return glyph == 0 ? -1 : font().getAdvanceWidth(glyph) / UNITS_PER_EM;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The width of characters that the font has, in ems. */
  public double width(String text) {
    return text.codePoints().mapToDouble(this::advance).sum();
  }

  /** The outline of characters that the font has, in ems, with y up. */
  public synchronized java.awt.Shape outline(String text) {
    java.awt.geom.Path2D all = new java.awt.geom.Path2D.Double();
    double x = 0;
    try {
      for (int character : text.codePoints().toArray()) {
        GlyphData glyph =
            font().getGlyph().getGlyph(font().getUnicodeCmapLookup().getGlyphId(character));
        if (glyph != null) {
          all.append(
              glyph
                  .getPath()
                  .getPathIterator(
                      new AffineTransform(1 / UNITS_PER_EM, 0, 0, 1 / UNITS_PER_EM, x, 0)),
              false);
        }
        x += advance(character);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }
}
