package org.telaio.mechanics.member;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;

/**
 * The reciprocals of sections' stiffnesses. One that is left out, or ignored, has compliance zero.
 */
public final class Compliances {
  /** Of a section that is the same all along. */
  record Uniform(Scalar axial, Scalar bending, Scalar shear) {}

  private final Evaluator evaluator;
  private final Set<Strain> ignored;
  private final Map<Section, Optional<Uniform>> known = new IdentityHashMap<>();

  public Compliances(Evaluator evaluator, Set<Strain> ignored) {
    this.evaluator = evaluator;
    this.ignored = ignored;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  private Optional<Expr> of(Section section, Strain strain) {
    return strain.stiffnessOf(section, ignored).map(Expr.of(1)::over);
  }

  Piecewise along(Member member, Strain strain) {
    return of(member.section(), strain)
        .map(value -> evaluator.function(value, member))
        .orElseGet(() -> Piecewise.polynomial(evaluator.axis(member).extent()));
  }

  Optional<Uniform> uniform(Section section) {
    return known.computeIfAbsent(
        section,
        key ->
            Arrays.stream(Strain.values())
                    .flatMap(strain -> of(section, strain).stream())
                    .anyMatch(evaluator::dependsOnS)
                ? Optional.empty()
                : Optional.of(
                    new Uniform(
                        value(section, Strain.AXIAL),
                        value(section, Strain.BENDING),
                        value(section, Strain.SHEAR))));
  }

  private Scalar value(Section section, Strain strain) {
    return of(section, strain).map(evaluator::scalar).orElse(evaluator.field().zero());
  }
}
