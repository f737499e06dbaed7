package org.telaio.ui.solution;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.telaio.drawing.Ink;
import org.telaio.ui.look.Theme;

/** Typesets LaTeX into pictures, on any thread, remembering the latest. */
final class Typesetter {
  private static final float SIZE = 18;
  private static final int OVERSAMPLING = 3;
  private static final double DARKENING = 1.3;
  private static final int MOST_REMEMBERED = 3000;

  /** In pixels for each character of LaTeX. */
  private static final int GUESSED_WIDTH = 4;

  private static final int LONGEST_MEASURED = 1000;
  private static final Map<String, Glyph> KNOWN = new ConcurrentHashMap<>();

  /** A formula's picture at 100%, and the height of its part above the baseline. */
  record Glyph(String latex, ImageData picture, int ascent) {
    ImageData at(int zoom) {
      return zoom == 100
          ? picture
          : paint(
              icon(latex), zoom / 100.0, picture.width * zoom / 100, picture.height * zoom / 100);
    }
  }

  private Typesetter() {}

  /** The picture, or none for a letter that the maths fonts lack. */
  static Optional<Glyph> set(String latex) {
    if (latex.chars().anyMatch(c -> c > 0xff)) {
      return Optional.empty();
    }
    if (KNOWN.size() > MOST_REMEMBERED) {
      KNOWN.clear();
    }
    try {
      return Optional.of(
          KNOWN.computeIfAbsent(
              latex,
              key -> {
                TeXIcon icon = icon(latex);
                return new Glyph(
                    latex,
                    paint(
                        icon,
                        1,
                        Math.max(1, icon.getIconWidth()),
                        Math.max(1, icon.getIconHeight())),
                    icon.getIconHeight() - icon.getIconDepth() - 1);
              }));
    } catch (RuntimeException | LinkageError e) {
      // Also where Java has no font support: the caller then writes the formula as text.
      return Optional.empty();
    }
  }

  /** The width of the picture; for what must be written as text, a guess. */
  static int width(String latex) {
    int guess = GUESSED_WIDTH * latex.length();
    try {
      return latex.length() > LONGEST_MEASURED ? guess : icon(latex).getIconWidth();
    } catch (RuntimeException | LinkageError e) {
      return guess;
    }
  }

  /** JLaTeXMath keeps its state in static fields, and its text italic is too heavy beside maths. */
  private static synchronized TeXIcon icon(String latex) {
    TeXIcon icon =
        new TeXFormula(latex.replace("\\mathit", ""))
            .createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE);
    icon.setInsets(new java.awt.Insets(1, 1, 1, 1), true);
    return icon;
  }

  private static synchronized ImageData paint(TeXIcon icon, double scale, int width, int height) {
    // Drawn larger and averaged down: hinting at this size makes a 3 look like a 5.
    int stride = OVERSAMPLING * width;
    BufferedImage image =
        new BufferedImage(stride, OVERSAMPLING * height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(OVERSAMPLING * scale, OVERSAMPLING * scale);
    icon.setForeground(java.awt.Color.BLACK);
    icon.paintIcon(null, graphics, 0, 0);
    graphics.dispose();
    int[] pixels = image.getRGB(0, 0, stride, image.getHeight(), null, 0, stride);
    int[] sums = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      sums[i / stride / OVERSAMPLING * width + i % stride / OVERSAMPLING] += pixels[i] >>> 24;
    }
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] row = new int[width];
    Arrays.fill(row, Theme.rgb(Ink.STRUCTURE));
    IntStream.range(0, height).forEach(y -> data.setPixels(0, y, width, row, 0));
    data.alphaData = new byte[sums.length];
    IntStream.range(0, sums.length)
        .forEach(
            i ->
                data.alphaData[i] =
                    (byte) Math.min(255, DARKENING * sums[i] / OVERSAMPLING / OVERSAMPLING));
    return data;
  }
}
