package org.telaio.report.document;

/**
 * The sizes of paper, and the measures that all formats share, in points. Both have lines of one
 * length.
 */
public enum Paper {
  A4(595.28, 841.89),
  LETTER(612, 792);

  public static final double MARGIN = 56.7;
  public static final double LINE = 481.88;
  public static final double INDENT = 16;
  public static final double NUMBER_ROOM = 30;
  public static final double TYPE = 10;
  public static final double TABLE_TYPE = 9;
  public static final double COLUMN_GAP = 14;

  public static final double TABLE_GAP = 28;

  /** One pixel of a picture. */
  public static final double PIXEL = 0.58;

  /** The widest piece of an equation, and of a formula within a sentence, in ems. */
  public static final double EQUATION_EMS = 37;

  public static final double INLINE_EMS = 24;

  private final double width;
  private final double height;

  Paper(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** The margin at either side. */
  public double side() {
    return (width - LINE) / 2;
  }
}
