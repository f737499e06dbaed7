package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.loads.Parts;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.analysis.energy.page.EnergyTerms;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.system.Freedoms;

/** Writes the worked solution for finite rotations. */
public final class FiniteWorksheet {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final FiniteSystem system;
  private final Landscape landscape;
  private final Request request;
  private final Freedoms freedoms;
  private final List<Expr> angles;
  private final Expr angle;
  private final FiniteFormulas formulas;

  public FiniteWorksheet(FiniteSystem system, Landscape landscape) {
    this.system = system;
    this.landscape = landscape;
    this.request = system.linear.request;
    this.freedoms = system.linear.freedoms;
    int count = system.kinematics.angles();
    Optional<Slant> slant =
        count == 1 && system.held.plus(system.varied).centrals().isEmpty()
            ? Slant.simplifying(
                IntStream.range(0, 3 * request.frame().nodes().size())
                    .filter(dof -> dof % 3 < 2)
                    .mapToObj(system.kinematics::displacement)
                    .toList(),
                system.evaluator)
            : Optional.empty();
    this.angles =
        IntStream.range(0, count)
            .mapToObj(
                j ->
                    j == 0
                        ? slant.isPresent()
                            ? Formulas.symbol(request.frame(), "theta", "psi")
                            : Formulas.symbol(request.frame(), "phi", "theta")
                        : Formulas.symbol(request.frame(), count == 2 ? "psi" : "psi" + j))
            .toList();
    this.angle = angles.get(0);
    this.formulas = new FiniteFormulas(system, angles, slant);
  }

  public Worksheet build() {
    sheet.sentence(WORDS.text("finite.assumptions"));
    request
        .frame()
        .units()
        .ifPresent(units -> sheet.sentence(WORDS.text("units", units.force(), units.length())));
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(WORDS.text("loading", request.loading().name()));
    }
    sheet.add(
        new Step.Figure(
            WORDS.text("figure.loads"),
            system.evaluator,
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS)));
    kinematics();
    energy();
    relation();
    equilibria();
    if (landscape.isReached()) {
      Request numbers = landscape.system.linear.request;
      Reactions.check(
          sheet, numbers, landscape.system.response(landscape.reached().angles()), false);
    }
    return sheet.build();
  }

  private void kinematics() {
    FiniteKinematics kinematics = system.kinematics;
    IntFunction<Text> meaning =
        j ->
            Text.of(
                angles.get(j),
                " = ",
                LagrangianCoordinates.query(freedoms, kinematics.measured.get(j)));
    sheet
        .heading(WORDS.text("coordinates"))
        .sentence(
            formulas
                .slant()
                .map(
                    slant -> {
                      Expr rotation =
                          LagrangianCoordinates.query(freedoms, kinematics.measured.get(0));
                      return WORDS.text(
                          "finite.slant",
                          Text.of(
                              angle,
                              " = ",
                              slant.sense() > 0
                                  ? slant.start().plus(rotation)
                                  : slant.start().minus(rotation)));
                    })
                .orElseGet(() -> WORDS.text("finite.coordinate", meaning.apply(0))));
    if (angles.size() > 1) {
      sheet.sentence(
          WORDS.text(
              "finite.closure",
              Text.of(
                  IntStream.range(1, angles.size())
                      .boxed()
                      .flatMap(j -> Stream.of(", ", meaning.apply(j)))
                      .skip(1)
                      .toArray())));
      kinematics.closures.forEach(closure -> sheet.equation(closure.toExpr(angles), Expr.of(0)));
      formulas.solvedClosure().ifPresent(solved -> sheet.equation(angles.get(1), solved));
      sheet.sentence(WORDS.text("finite.rates", angle));
      if (angles.size() == 2 && kinematics.closures.size() == 1) {
        Harmonic closure = kinematics.closures.get(0);
        sheet.equation(
            formulas.rate(1),
            Formulas.negate(
                Formulas.over(
                    closure.derivative(0).toExpr(angles), closure.derivative(1).toExpr(angles))));
      } else {
        kinematics.closures.forEach(closure -> sheet.equation(formulas.slope(closure), Expr.of(0)));
      }
    }
    sheet.add(
        new Step.Table(
            WORDS.text("finite.displacements"),
            Formulas.row(WORDS.text("check.node"), Expr.name("u_x"), Expr.name("u_y")),
            request.frame().nodes().stream()
                .map(
                    node ->
                        Formulas.row(
                            node.name(),
                            formulas.write(kinematics.displacement(3 * node.index())),
                            formulas.write(kinematics.displacement(3 * node.index() + 1))))
                .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.toString().equals("0")))
                .toList()));
  }

  private void energy() {
    sheet.heading(WORDS.text("total"));
    if (!system.springs.isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("springs"),
              Formulas.row(
                  WORDS.text("springs.where"),
                  WORDS.text("springs.stiffness"),
                  WORDS.text("springs.deformation")),
              system.springs.stream()
                  .map(
                      spring ->
                          Formulas.row(
                              Parts.spring(freedoms, spring.row()),
                              spring.stiffness(),
                              formulas.write(spring.deformation())))
                  .toList()));
    }
    Expr strain =
        Formulas.sum(
            formulas.mergedSprings().stream()
                .map(
                    spring ->
                        Formulas.times(
                            spring.stiffness().over(2),
                            formulas.write(spring.deformation()).pow(2)))
                .toList());
    FiniteSystem.Group loads = system.held.plus(system.varied);
    Expr potential =
        Formulas.sum(
            Stream.concat(
                    Stream.of(Formulas.negate(formulas.write(loads.work()))),
                    loads.centrals().stream()
                        .map(
                            central ->
                                Formulas.times(
                                    central.size(),
                                    formulas
                                        .distance(central)
                                        .minus(Formulas.of(central.arm().length())))))
                .toList());
    sheet.sentence(WORDS.text("finite.energy", EnergyTerms.STRAIN, EnergyTerms.POTENTIAL));
    sheet.equation(EnergyTerms.STRAIN, strain);
    sheet.equation(EnergyTerms.POTENTIAL, potential);
    sheet.equation(Formulas.TOTAL, Formulas.sum(strain, potential));
  }

  private void relation() {
    Scalar one = system.field.one();
    Expr resisting =
        Formulas.sum(
            Formulas.sum(
                formulas.mergedSprings().stream()
                    .map(
                        spring ->
                            Formulas.times(
                                Formulas.times(
                                    spring.stiffness(), formulas.write(spring.deformation())),
                                formulas.slope(spring.deformation())))
                    .toList()),
            formulas.slope(system.held, one));
    sheet.heading(WORDS.text("stationarity")).sentence(WORDS.text("finite.stationary"));
    sheet.equation(
        Expr.name("d").times(Formulas.TOTAL).over(Expr.name("d").times(angle)),
        Formulas.sum(resisting, formulas.slope(system.varied, one)),
        Expr.of(0));
    if (landscape.system.varied.isIdle()) {
      return;
    }
    Optional<Expr> param = system.loadParam();
    Expr ordinate = param.orElse(Formulas.symbol(request.frame(), "lambda", "mu"));
    Scalar load = param.map(system.evaluator::scalar).orElse(one);
    sheet.sentence(
        Text.of(
            landscape.perfect ? WORDS.text("finite.trivial", angle) : Text.EMPTY,
            landscape.perfect ? " " : "",
            WORDS.text(
                "finite.relation."
                    + (param.isPresent() ? "param" : "factor")
                    + (system.held.isIdle() ? "" : ".held"),
                ordinate)));
    sheet.equation(
        ordinate,
        formulas
            .simplifiedRelation(load)
            .orElseGet(
                () -> Formulas.over(resisting, formulas.slope(system.varied, load.negate()))));
    Branches branches = new Branches(landscape, load.doubleValue());
    if (system.isPerfect() && system.isUnstrainedAtRest()) {
      new Stationarity(system.linear, true)
          .factors()
          .filter(factors -> factors.count() > 0)
          .ifPresent(
              factors -> {
                sheet.sentence(WORDS.text("finite.critical", angle));
                sheet.result(Magnitude.NUMBER, ordinate, Formulas.of(factors.get(0).times(load)));
              });
    }
    sheet.add(formulas.shown((Step.Plot) branches.plot(angle, ordinate)));
    if (!branches.critical.isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("finite.points"),
              Formulas.row(WORDS.text("finite.kind"), angle, ordinate),
              branches.critical.stream()
                  .map(
                      point ->
                          Formulas.row(
                              WORDS.text(point.crossing() ? "finite.crossing" : "finite.limit"),
                              formulas.shown(point.angle()),
                              new Expr.Decimal(point.factor() * load.doubleValue())))
                  .toList()));
    }
  }

  private void equilibria() {
    sheet.heading(WORDS.text("finite.equilibria"));
    Expr curvature =
        Expr.name("d").pow(2).times(Formulas.TOTAL).over(Expr.name("d").times(angle.pow(2)));
    if (angles.size() == 1 && system.varied.plus(system.held).centrals().isEmpty()) {
      List<Expr> terms = new ArrayList<>();
      for (FiniteSystem.Elastic spring : formulas.mergedSprings()) {
        Harmonic rate = formulas.derivative(spring.deformation(), 0);
        terms.add(Formulas.times(spring.stiffness(), Formulas.power(formulas.write(rate), 2)));
        terms.add(
            Formulas.times(
                Formulas.times(spring.stiffness(), formulas.write(spring.deformation())),
                formulas.slope(rate)));
      }
      terms.add(
          Formulas.negate(
              formulas.slope(formulas.derivative(system.held.plus(system.varied).work(), 0))));
      sheet.equation(curvature, Formulas.sum(terms));
    }
    sheet.sentence(WORDS.text("finite.verdict"));
    if (!landscape.equilibria().isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("finite.table"),
              Formulas.row(angle, Formulas.TOTAL, curvature, WORDS.text("finite.kind")),
              landscape.equilibria().stream()
                  .map(
                      s ->
                          Formulas.row(
                              formulas.shown(s.angle()),
                              new Expr.Decimal(s.total()),
                              new Expr.Decimal(s.derivative(2, 1)),
                              WORDS.text(
                                  landscape.isStable(s) ? "finite.stable" : "finite.unstable")))
                  .toList()));
    }
    sheet.sentence(
        landscape.isReached()
            ? WORDS.text(
                landscape.perfect ? "finite.rest" : "finite.reached",
                angle,
                formulas.shown(landscape.reached().angle()))
            : WORDS.text("no-equilibrium"));
    landscape.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    double reach =
        1.5
            * landscape.equilibria().stream()
                .mapToDouble(s -> Math.abs(s.angle()))
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    double[] x =
        Formulas.stations(
            Math.max(-reach, landscape.stations().get(0).angle()),
            Math.min(reach, landscape.stations().get(landscape.stations().size() - 1).angle()),
            160);
    sheet.add(
        formulas.shown(
            new Step.Plot(
                WORDS.text("plot.energy", angle),
                Text.of(angle),
                Text.of(Formulas.TOTAL),
                List.of(
                    Formulas.series(
                        Text.of(Formulas.TOTAL), x, at -> landscape.at(at).total(), false)),
                landscape.equilibria().stream()
                    .map(
                        s ->
                            new Step.Mark(
                                s.angle(),
                                s.total(),
                                WORDS.text(
                                    landscape.isStable(s) ? "finite.stable" : "finite.unstable")))
                    .toList())));
  }
}
