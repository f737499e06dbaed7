package org.telaio.mechanics;

import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Section;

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

  /** None if the section is rigid against this strain. A spring stretches whatever is ignored. */
  public Optional<Expr> stiffnessOf(Section section, Set<Strain> ignored) {
    return ignored.contains(this) && section.spring().isEmpty()
        ? Optional.empty()
        : section.property(stiffness);
  }
}
