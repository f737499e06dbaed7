package org.telaio.analysis.energy.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;

/**
 * Writes the equilibrium relation of a system with one angle, its branches, and all its equilibria.
 */
record LandscapeSteps(
    Worksheet.Builder sheet,
    FiniteFormulas formulas,
    FiniteEquilibrium equilibrium,
    Landscape landscape) {
  private static final Messages WORDS = FiniteSystem.WORDS;
  private static final int INTERVALS = 160;

  void write() {
    relation();
    if (!landscape.system.varied.isEmpty()) {
      branches();
    }
    equilibria();
  }

  private Expr angle() {
    return formulas.symbols().get(0);
  }

  private void relation() {
    FiniteSystem system = formulas.system();
    Scalar one = system.field.one();
    Expr resisting =
        Formulas.sum(
            formulas.resisting(formulas::slope),
            formulas.driving(system.held, one, formulas::slope));
    sheet.heading(WORDS.text("equation")).sentence(WORDS.text("stationary"));
    sheet.equation(
        Expr.name("d").times(Formulas.TOTAL).over(Expr.name("d").times(angle())),
        Formulas.sum(resisting, formulas.driving(system.varied, one, formulas::slope)),
        Expr.of(0));
    if (landscape.system.varied.isEmpty()) {
      return;
    }
    sheet.sentence(
        Text.of(
            landscape.perfect
                ? Text.of(WORDS.text("trivial", angle(), formulas.shown(0)), " ")
                : Text.EMPTY,
            WORDS.text(
                "relation."
                    + (system.loadParam().isPresent() ? "param" : "factor")
                    + (system.held.isEmpty() ? "" : ".held"),
                formulas.ordinate())));
    sheet.equation(
        formulas.ordinate(),
        formulas
            .simplifiedRelation()
            .orElseGet(
                () ->
                    Formulas.over(
                        resisting,
                        formulas.driving(
                            system.varied, formulas.load().negate(), formulas::slope))));
  }

  private void branches() {
    double load = formulas.load().doubleValue();
    Branches branches = new Branches(landscape, load);
    FiniteSystem numbers = landscape.system;
    Optional<BranchSteps> steps =
        Optional.of(numbers)
            .filter(own -> own.variables() - own.kinematics.closures().size() == 1)
            .map(own -> new BranchSteps(sheet, formulas, own));
    steps.ifPresent(BranchSteps::perfect);
    if (steps.filter(BranchSteps::hasImperfection).isPresent()) {
      steps.get().plot(equilibrium, Optional.of(branches));
      sheet.aside(WORDS.text("points"), () -> points(branches, load));
      return;
    }
    if (!landscape.perfect) {
      steps.ifPresent(
          own ->
              branches
                  .firstLimit()
                  .ifPresent(point -> own.limit(point.factor(), new double[] {point.angle()})));
    }
    sheet.add(formulas.shown(branches.plot(angle(), formulas.ordinate())));
    if (branches.critical.stream().anyMatch(point -> steps.isEmpty() || point.angle() != 0)) {
      sheet.working(() -> points(branches, load));
    }
  }

  private void points(Branches branches, double load) {
    if (!branches.critical.isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("points"),
              Formulas.row(WORDS.text("kind"), angle(), formulas.ordinate()),
              branches.critical.stream()
                  .map(
                      point ->
                          Formulas.row(
                              WORDS.text(point.crossing() ? "crossing" : "limit"),
                              formulas.shown(point.angle()),
                              new Expr.Decimal(point.factor() * load)))
                  .toList()));
    }
  }

  private Text verdict(FinitePosition position) {
    return WORDS.text(landscape.isStable(position) ? "stable" : "unstable");
  }

  private void equilibria() {
    sheet.heading(WORDS.text("equilibria")).sentence(WORDS.text("verdict"));
    Expr curvature =
        Expr.name("d").pow(2).times(Formulas.TOTAL).over(Expr.name("d").times(angle().pow(2)));
    if (formulas.symbols().size() == 1 && formulas.isHarmonic()) {
      sheet.equation(curvature, formulas.hessian(0, 0));
    }
    if (!landscape.equilibria().isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("table"),
              Formulas.row(angle(), Formulas.TOTAL, curvature, WORDS.text("kind")),
              landscape.equilibria().stream()
                  .map(
                      s ->
                          Formulas.row(
                              formulas.shown(s.angle()),
                              new Expr.Decimal(s.total()),
                              new Expr.Decimal(s.derivative(2, 1)),
                              verdict(s)))
                  .toList()));
    }
    sheet.working(this::energyPlot);
    sheet.sentence(
        landscape
            .reached()
            .map(
                end ->
                    WORDS.text(
                        landscape.perfect ? "rest" : "downhill",
                        angle(),
                        formulas.shown(end.angle())))
            .orElseGet(() -> WORDS.text("no-equilibrium")));
  }

  private void energyPlot() {
    double reach =
        1.5
            * landscape.equilibria().stream()
                .mapToDouble(s -> Math.abs(s.angle()))
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    List<FinitePosition> stations = landscape.stations();
    double[] x =
        Formulas.stations(
            Math.max(-reach, stations.get(0).angle()),
            Math.min(reach, stations.get(stations.size() - 1).angle()),
            INTERVALS);
    List<FinitePosition> along = Arrays.stream(x).mapToObj(landscape::at).toList();
    Step.Series energy =
        new Step.Series(
            Text.of(Formulas.TOTAL),
            Arrays.stream(x).boxed().toList(),
            along.stream().map(s -> s.total() + 0.0).toList(),
            false,
            along.stream().map(s -> PathCurves.pose(landscape.system, s.angles())).toList());
    sheet.add(
        formulas.shown(
            new Step.Plot(
                Formulas.wording(Formulas.class).text("plot.energy", angle()),
                Text.of(angle()),
                Text.of(Formulas.TOTAL),
                List.of(energy),
                landscape.equilibria().stream()
                    .map(s -> new Step.Mark(s.angle(), s.total(), verdict(s)))
                    .toList())));
  }
}
