package org.telaio.analysis.energy.finite;

import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.loads.Reactions;

/** Writes the worked solution for finite rotations. */
public final class FiniteWorksheet {
  private static final Messages WORDS = FiniteSystem.WORDS;
  private static final Messages SHARED = Formulas.wording(Formulas.class);

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final FiniteSystem system;
  private final FiniteEquilibrium equilibrium;
  private final FiniteFormulas formulas;

  public FiniteWorksheet(FiniteSystem system, FiniteEquilibrium equilibrium) {
    this.system = system;
    this.equilibrium = equilibrium;
    this.formulas = FiniteFormulas.of(system);
  }

  public Worksheet build() {
    Request request = system.linear.request;
    sheet.sentence(WORDS.text("assumptions"));
    request.premises().stream().skip(1).forEach(sheet::sentence);
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(SHARED.text("loading", request.loading().name()));
    }
    sheet.add(
        new Step.Figure(
            SHARED.text("figure.loads"),
            system.evaluator,
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS)));
    FormulationSteps formulation = new FormulationSteps(sheet, formulas);
    formulation.coordinates();
    formulation.energy();
    equilibrium.landscape.ifPresentOrElse(
        landscape -> new LandscapeSteps(sheet, formulas, equilibrium, landscape).write(),
        this::coupled);
    equilibrium.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    if (equilibrium.exists()) {
      FiniteSystem numbers = equilibrium.numbers;
      sheet.working(
          () ->
              Reactions.check(sheet, numbers.linear.request, equilibrium.response(numbers), false));
    }
    return sheet.build();
  }

  private void coupled() {
    new CoupledSteps(sheet, formulas, system.linear, equilibrium.numbers).equations();
    if (!system.varied.isEmpty()
        && !FinitePath.of(equilibrium.numbers, any -> true).stations.isEmpty()) {
      BranchSteps branch = new BranchSteps(sheet, formulas, equilibrium.numbers);
      if (!system.staysAtRest()) {
        if (!branch.hasBranchPoint()) {
          sheet.heading(WORDS.text("path"));
        }
        sheet.sentence(
            WORDS.text(
                "varied."
                    + (system.loadParam().isPresent() ? "param" : "factor")
                    + (system.held.isEmpty() ? "" : ".held"),
                formulas.ordinate()));
      }
      branch.perfect();
      branch.plot(equilibrium, Optional.empty());
    }
    sheet.heading(WORDS.text("reached"));
    if (!equilibrium.exists()) {
      sheet.sentence(WORDS.text(equilibrium.failure()));
      return;
    }
    double[] position = equilibrium.position();
    boolean rest = DoubleVectors.largest(position) == 0;
    sheet.sentence(
        WORDS.text(
            (rest ? "reached.rest." : "reached.path.")
                + (equilibrium.isStable() ? "stable" : "unstable")));
    for (int j = 0; j < position.length && !rest; j++) {
      boolean rounding =
          Math.abs(position[j]) < Landscape.NEGLIGIBLE * system.unit(j) * system.motion(position);
      sheet.result(
          system.isAngle(j) ? Magnitude.ROTATION : Magnitude.DISPLACEMENT,
          formulas.symbols().get(j),
          rounding ? Expr.of(0) : new Expr.Decimal(position[j]));
    }
  }
}
