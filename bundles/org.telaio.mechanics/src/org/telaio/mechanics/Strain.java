package org.telaio.mechanics;

/** The kinds of elastic strain, each with the section's stiffness against it. */
public enum Strain {
  AXIAL("EA"),
  SHEAR("GAs"),
  BENDING("EI");

  private final String stiffness;

  Strain(String stiffness) {
    this.stiffness = stiffness;
  }

  public String stiffness() {
    return stiffness;
  }
}
