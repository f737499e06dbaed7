package org.telaio.algebra.exact;

/** What a param is used for, which decides where formulas put it and how they are split. */
public enum Role {
  LOAD,
  GEOMETRY,
  STIFFNESS
}
