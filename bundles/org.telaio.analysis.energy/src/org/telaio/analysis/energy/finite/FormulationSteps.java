package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.loads.Parts;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Element;

/** Writes a finite system's coordinates, displacements and exact energy. */
record FormulationSteps(Worksheet.Builder sheet, FiniteFormulas formulas) {
  private static final Messages WORDS = FiniteSystem.WORDS;
  private static final Messages SHARED = Formulas.wording(Formulas.class);

  void coordinates() {
    FiniteSystem system = formulas.system();
    int count = system.linear.size();
    Expr rotation = query(0);
    sheet
        .heading(SHARED.text("coordinates"))
        .sentence(
            formulas
                .slant()
                .map(
                    slant ->
                        WORDS.text(
                            "slant",
                            Text.of(
                                formulas.symbols().get(0),
                                " = ",
                                slant.sense() > 0
                                    ? slant.start().plus(rotation)
                                    : slant.start().minus(rotation))))
                .orElseGet(() -> WORDS.counted("coordinates", count, meanings(0, count))));
    if (system.variables() > count) {
      closures();
    }
    List<List<Text>> rows =
        system.evaluator.frame().nodes().stream()
            .map(
                node ->
                    Formulas.row(
                        node.name(),
                        formulas.write(system.kinematics.displacement(3 * node.index())),
                        formulas.write(system.kinematics.displacement(3 * node.index() + 1))))
            .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.toString().equals("0")))
            .toList();
    if (!rows.isEmpty() && IntStream.range(0, count).anyMatch(system::isAngle)) {
      sheet.working(
          () ->
              sheet.add(
                  new Step.Table(
                      WORDS.text("displacements"),
                      Formulas.row(SHARED.text("check.node"), Expr.name("u_x"), Expr.name("u_y")),
                      rows)));
    }
  }

  private Expr query(int variable) {
    FiniteSystem system = formulas.system();
    return LagrangianCoordinates.query(
        system.linear.freedoms, system.kinematics.variables().get(variable));
  }

  private Text meanings(int from, int to) {
    return WORDS.joined(
        IntStream.range(from, to)
            .mapToObj(j -> Text.of(formulas.symbols().get(j), " = ", query(j)))
            .toList(),
        "and");
  }

  private void closures() {
    FiniteSystem system = formulas.system();
    List<Harmonic> closures = system.kinematics.closures();
    sheet.sentence(
        WORDS.counted(
            "closure",
            system.variables() - system.linear.size(),
            meanings(system.linear.size(), system.variables())));
    closures.forEach(closure -> sheet.equation(formulas.write(closure), Expr.of(0)));
    if (!system.hasOneAngle()) {
      return;
    }
    formulas.solvedClosure().ifPresent(solved -> sheet.equation(formulas.symbols().get(1), solved));
    sheet.sentence(WORDS.text("rates", formulas.symbols().get(0)));
    if (system.variables() == 2 && closures.size() == 1) {
      sheet.equation(
          formulas.rate(1),
          Formulas.negate(
              Formulas.over(
                  formulas.write(closures.get(0).derivative(0)),
                  formulas.write(closures.get(0).derivative(1)))));
    } else {
      closures.forEach(closure -> sheet.equation(formulas.slope(closure), Expr.of(0)));
    }
  }

  void energy() {
    FiniteSystem system = formulas.system();
    sheet.heading(WORDS.text("energy"));
    if (!formulas.isHarmonic()) {
      boolean bars = formulas.segments().stream().anyMatch(term -> term.row() >= 0);
      boolean centres = formulas.segments().stream().anyMatch(term -> term.row() < 0);
      sheet.sentence(WORDS.text("lengths" + (bars ? ".bars" : "") + (centres ? ".centres" : "")));
      formulas
          .segments()
          .forEach(term -> sheet.equation(formulas.length(term), formulas.lengthWritten(term)));
    }
    if (system.springs.size() > 1) {
      sheet.working(this::springs);
    }
    List<Expr> terms = new ArrayList<>();
    formulas
        .mergedSprings()
        .forEach(
            spring ->
                terms.add(Formulas.times(spring.size().over(2), formulas.gauge(spring).pow(2))));
    terms.add(formulas.write(formulas.potential(system.loads())));
    system.loads().stream()
        .filter(load -> load.gauge().size() > 1)
        .forEach(load -> terms.add(Formulas.times(load.size(), formulas.gauge(load))));
    sheet.sentence(WORDS.text("energy.sum"));
    sheet.equation(Formulas.TOTAL, Formulas.sum(terms));
  }

  private void springs() {
    FiniteSystem system = formulas.system();
    List<Member> members = system.evaluator.frame().members();
    sheet.add(
        new Step.Table(
            SHARED.text("springs"),
            Formulas.row(
                SHARED.text("springs.where"),
                SHARED.text("springs.stiffness"),
                SHARED.text("springs.deformation")),
            system.springs.stream()
                .map(
                    spring ->
                        Formulas.row(
                            spring.gauge().size() > 1
                                ? members.get(spring.row() / Element.FORCES).name()
                                : Parts.spring(system.linear.freedoms, spring.row()),
                            spring.size(),
                            formulas.gauge(spring)))
                .toList()));
  }
}
