package org.telaio.analysis;

/** What a picture shows on top of the structure. */
public enum Show {
  /** The loads, with their values. */
  LOADS,
  /** The reactions of supports and springs. */
  REACTIONS,
  /** The diagram of the axial force. */
  N,
  /** The diagram of the shear force. */
  V,
  /** The diagram of the bending moment. */
  M,
  /** The deformed shape, magnified. */
  DEFORMED,
  /** Dimension lines. */
  DIMENSIONS
}
