package org.telaio.drawing;

/** The colours, by what they mean. */
public enum Ink {
  STRUCTURE(0x1f2430),
  GROUND(0x4b5260),
  NAME(0x3c4250),
  FAINT(0xa9afba),
  PAPER(0xffffff),
  LOAD(0xb4530a),
  REACTION(0x6b3fa0),
  N(0x1565c0),
  V(0x1b7f4b),
  M(0xc62839),
  DEFORMED(0x00798c);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  public int rgb() {
    return rgb;
  }
}
