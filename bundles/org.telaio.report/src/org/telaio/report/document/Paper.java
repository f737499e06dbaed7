package org.telaio.report.document;

/** The measures that all formats share, in points: A4 with margins of 2 cm. */
public final class Paper {

  public static final double WIDTH = 595.28;
  public static final double HEIGHT = 841.89;
  public static final double MARGIN = 56.7;
  public static final double LINE = WIDTH - 2 * MARGIN;

  public static final double TYPE = 10;
  public static final double TABLE_TYPE = 9;
  public static final double COLUMN_GAP = 14;

  public static final double TABLE_GAP = 28;

  /** One pixel of a picture. */
  public static final double PIXEL = 0.58;

  /** The widest piece of an equation, and of a formula within a sentence, in ems. */
  public static final double EQUATION_EMS = 37;

  public static final double INLINE_EMS = 24;

  private Paper() {}
}
