package org.telaio.report.picture;

import org.telaio.drawing.Shape;
import org.telaio.drawing.Span;
import org.telaio.drawing.Xy;
import org.telaio.report.type.Tile;
import org.telaio.report.type.Typeface;

/** How the labels of a drawing are set, in pixels. */
public final class Lettering {

  private static final double LINE = 1.25;

  /** From the middle of a label down to its baseline, in its size. */
  private static final double BASELINE = 0.35;

  private Lettering() {}

  private static double size(Shape.Face face) {
    return face == Shape.Face.MEMBER ? 12 : 13.5;
  }

  /** Smaller than usual if its box was measured in a narrower font. */
  public static double size(Shape.Label label) {
    double needed = measure(label.text(), label.face()).x();
    return size(label.face()) * Math.min(1, (label.bounds().width() + 2) / needed);
  }

  /** The middle of the label's baseline. */
  public static Xy anchor(Shape.Label label) {
    return label.bounds().centre().plus(new Xy(0, BASELINE * size(label)));
  }

  public static Xy measure(String text, Shape.Face face) {
    return new Xy(tile(text, face, size(face), 0).width(), LINE * size(face));
  }

  static Tile tile(String text, Shape.Face face, double size, int rgb) {
    Typeface typeface =
        switch (face) {
          case VALUE -> Typeface.SANS;
          case NODE -> Typeface.SANS_BOLD;
          case MEMBER -> Typeface.SANS_ITALIC;
        };
    return Tile.row(
        Span.of(text, face).stream()
            .map(
                span ->
                    span.lowered()
                        ? Tile.of(span.text(), typeface, Span.SMALLER * size, rgb)
                            .moved(0, -Span.DROP * size)
                        : Tile.of(span.text(), typeface, size, rgb))
            .toList());
  }
}
