package org.telaio.analysis.virtualwork.force;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.Percent;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.system.Compatibility;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Structure;

/**
 * Solves the force method's equations again without shear strain, then without axial strain too.
 */
final class NeglectedStrains {
  private static final int MOST_COMPARED = 16;

  private final WorkPage page;
  private final Primary primary;
  private final Structure structure;

  NeglectedStrains(WorkPage page, Compatibility equations) {
    this.page = page;
    this.primary = equations.primary();
    this.structure = primary.structure();
  }

  private boolean counts(Strain strain) {
    return !structure.ignored().contains(strain)
        && page.evaluator().frame().members().stream()
            .anyMatch(
                member ->
                    member.section().property(strain.stiffness()).isPresent()
                        && member.section().spring().isEmpty()
                        && (strain == Strain.AXIAL || !member.bar() || member.bend().isPresent()));
  }

  void write(ForceMethodWorksheet.Case whole) {
    // A truss without axial strain would be rigid.
    List<Strain> strains = Stream.of(Strain.SHEAR, Strain.AXIAL).filter(this::counts).toList();
    int degree = primary.redundants().size();
    if (strains.isEmpty() || !counts(Strain.BENDING) || degree == 0 || degree > MOST_COMPARED) {
      return;
    }
    page.heading("neglect");
    Set<Strain> ignored = new HashSet<>(structure.ignored());
    for (Strain strain : strains) {
      ignored.add(strain);
      Text without =
          WorkPage.text(
              strain == Strain.AXIAL && strains.size() > 1 ? "neglect.both" : "neglect." + strain);
      try {
        Structure stiffer = new Structure(page.evaluator(), Set.copyOf(ignored));
        ForceMethodWorksheet.Case simpler =
            ForceMethodWorksheet.Case.of(
                new Compatibility(new Primary(stiffer, primary.redundants())), whole.loading());
        page.say("neglect.gives", without);
        IntStream.range(0, degree)
            .forEach(
                i ->
                    simpler.write(
                        page,
                        i,
                        change(
                            whole.solution().redundants().get(i),
                            simpler.solution().redundants().get(i)),
                        ForceMethodWorksheet.unknown(page.evaluator().frame(), i + 1)));
      } catch (Refusal needed) {
        page.say("neglect.impossible", without);
      }
    }
  }

  private static Text change(Optional<Scalar> full, Optional<Scalar> simpler) {
    return full.filter(value -> value.signum() != 0)
        .flatMap(
            value ->
                simpler.map(
                    other ->
                        other.compareTo(value) == 0
                            ? WorkPage.text("neglect.same")
                            : WorkPage.text(
                                "neglect.change",
                                Percent.of(
                                    other.minus(value).doubleValue() / value.doubleValue()))))
        .orElse(Text.EMPTY);
  }
}
