package org.telaio.drawing;

import java.util.List;

/** The colours, by what they mean, on light paper and on dark. */
public enum Ink {
  STRUCTURE(0x1f2430, 0xe8eaf0),
  GROUND(0x4b5260, 0xb9bfcc),
  NAME(0x3c4250, 0xd0d5df),
  /** Text that should not draw the eye. */
  QUIET(0x6f7582, 0x9aa1af),
  /** Lines that should not. */
  FAINT(0xa9afba, 0x6a7180),
  PAPER(0xffffff, 0x1e1f22),
  SELECTION(0x9cc3f5, 0x2f5b94),
  /** The ground of marked text. */
  HIGHLIGHT(0xe6eefb, 0x2b3a52),
  LOAD(0xb4530a, 0xf2a65a),
  REACTION(0x6b3fa0, 0xc6a4f2),
  N(0x1565c0, 0x74b3ff),
  V(0x1b7f4b, 0x5fd397),
  M(0xc62839, 0xff8590),
  DEFORMED(0x00798c, 0x4fd0e3);

  private static final List<Ink> SERIES = List.of(N, M, V, LOAD, REACTION, DEFORMED);

  private final int onLight;
  private final int onDark;

  Ink(int onLight, int onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  /** A colour for each of several things that must be told apart. */
  public static Ink ofSeries(int index) {
    return SERIES.get(index % SERIES.size());
  }

  public int rgb(boolean darkPaper) {
    return darkPaper ? onDark : onLight;
  }
}
