package org.telaio.analysis;

/** What a picture shows on top of the structure. */
public enum Show {
  LOADS,
  REACTIONS,
  N,
  V,
  M,
  DEFORMED,
  DIMENSIONS
}
