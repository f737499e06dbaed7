package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;

/** The part of the worksheet with the functional, and the differential equation that it implies. */
record EulerEquation(Worksheet.Builder sheet, BeamData beam, boolean second, Expr length) {
  private static final Messages WORDS = Formulas.wording(EulerEquation.class);

  private static final Expr STRETCHING = Expr.name("Pi_N");

  void write() {
    boolean heated =
        beam.line.segments.stream().anyMatch(segment -> !beam.curvature(segment).isZero());
    boolean loaded = beam.line.segments.stream().anyMatch(segment -> !beam.load(segment).isZero());
    Expr stiffness = Expr.name("EI");
    Expr load = Expr.name("q");
    Expr force = Expr.name("N");
    Expr imposed = Expr.name("kappa0");
    Expr curvature = heated ? Expr.name("v''").minus(imposed) : Expr.name("v''");
    List<Expr> terms =
        new ArrayList<>(
            List.of(Formulas.half(Formulas.integral(stiffness.times(curvature.pow(2)), length))));
    if (second) {
      terms.add(Formulas.half(Formulas.integral(force.times(Expr.name("v'").pow(2)), length)));
      beam.swings()
          .forEach(
              swing -> terms.add(Formulas.times(swing.size().over(2), at(0, swing.spot()).pow(2))));
    }
    beam.springs.forEach(
        spring ->
            terms.add(
                Formulas.times(
                    spring.stiffness().orElseThrow().over(2),
                    Formulas.sum(spring.gauge().written(), Formulas.of(spring.ground().negate()))
                        .pow(2))));
    beam.coils()
        .forEach(
            coil ->
                terms.add(Formulas.times(coil.stiffness().over(2), coil.turn().written().pow(2))));
    beam.stretching.ifPresent(along -> terms.add(STRETCHING));
    beam.couples.forEach(
        (turn, couple) -> terms.add(Formulas.times(couple.negate(), turn.symbol())));
    if (loaded) {
      terms.add(Formulas.negate(Formulas.integral(load.times(Expr.name("v")), length)));
    }
    beam.concentrated.forEach(
        point -> terms.add(Formulas.times(point.size().negate(), at(point.order(), point.spot()))));
    sheet
        .heading(WORDS.text("functional"))
        .sentence(
            WORDS.text(
                loaded
                        || second
                        || beam.stretching.isPresent()
                        || !beam.couples.isEmpty()
                        || !beam.concentrated.isEmpty()
                    ? "functional.intro"
                    : "functional.strain"));
    sheet.equation(Formulas.TOTAL, Formulas.sum(terms));
    meaning(
        loaded,
        "functional.load",
        load,
        segment -> beam.load(segment).times(segment.length().field().of(segment.sign())));
    meaning(
        heated,
        "functional.curvature",
        imposed,
        segment -> beam.curvature(segment).times(segment.length().field().of(segment.sign())));
    meaning(second, "functional.force", force, beam::axialForce);
    joints();
    Expr bending =
        beam.line.uniform(beam::stiffness).isPresent()
                && (!heated || beam.line.uniform(beam::curvature).isPresent())
            ? stiffness.times(Expr.name("v''''"))
            : differentiated(stiffness.times(curvature), 2);
    Expr axial =
        !second
            ? Expr.of(0)
            : beam.line.uniform(beam::axialForce).isPresent()
                ? force.times(Expr.name("v''"))
                : differentiated(force.times(Expr.name("v'")), 1);
    sheet.sentence(WORDS.text("euler"));
    sheet.equation(Formulas.sum(bending, Formulas.negate(axial)), loaded ? load : Expr.of(0));
    sheet.sentence(WORDS.text("euler.ritz"));
  }

  private void joints() {
    if (beam.joints.values().stream()
        .anyMatch(
            joint ->
                joint.own.isPresent()
                    || joint.kinks
                        && (joint.rigid.isPresent()
                            || !joint.between.isEmpty()
                            || !joint.toClamp.isEmpty()))) {
      sheet.sentence(WORDS.text("functional.rotations", Expr.name("theta")));
    }
    beam.stretching.ifPresent(
        along -> {
          List<Expr> symbols = along.coordinates.stream().map(Trial.Apart::symbol).toList();
          Scalar[] loads = along.energy.loads();
          sheet.sentence(
              WORDS.text(
                  symbols.isEmpty() ? "functional.stretching.held" : "functional.stretching",
                  Expr.name("u"),
                  STRETCHING));
          sheet.equation(
              STRETCHING,
              Formulas.sum(
                  Formulas.quadratic(along.energy.matrix(), symbols),
                  Formulas.linear(
                      ScalarVectors.of(loads.length, i -> loads[i].negate()),
                      symbols,
                      along.energyAtRest())));
        });
  }

  private void meaning(
      boolean present, String key, Expr symbol, Function<StraightLine.Segment, Piecewise> law) {
    if (present) {
      // A param may have the symbol's own name, so the value is not written as an equation.
      sheet.sentence(
          beam.line
              .uniform(law)
              .map(value -> WORDS.text(key + ".uniform", symbol, value))
              .orElseGet(() -> WORDS.text(key, symbol)));
    }
  }

  private static Expr at(int order, StraightLine.Spot spot) {
    return Gauge.at(order, spot).written();
  }

  private static Expr differentiated(Expr e, int times) {
    Expr d = Expr.name("d");
    return Formulas.power(d, times)
        .over(d.times(Formulas.power(Formulas.S, times)))
        .times(new Expr.Sequence(List.of(e), true));
  }
}
