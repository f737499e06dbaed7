package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Node;

/** Writes the worked solution of the Ritz method. */
final class RitzWorksheet {
  private static final Messages WORDS = Formulas.wording(RitzWorksheet.class);

  /** Terms: whose equations are written, and whose coefficients are listed. */
  private static final int MOST_WRITTEN = 6;

  private static final int MOST_LISTED = 10;

  /** Of the terms and the joints' unknowns together. */
  private static final int MOST_EQUATIONS = 9;

  private static final int MOST_FACTORS = 3;
  private static final int MOST_EXACT_SINES = 50;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final BeamData beam;
  private final Basis basis;
  private final Approximation solved;
  private final Expr length;
  private final Expr n;
  private final Unknowns unknowns;
  private final boolean uncoupled;
  private final SineSteps sines;

  /** The beam is in the request's field; the approximation may be in numbers even so. */
  private RitzWorksheet(Request request, BeamData beam, Basis basis, Approximation solved) {
    this.request = request;
    this.beam = beam;
    this.basis = basis;
    this.solved = solved;
    Expr own = Formulas.of(beam.line.length);
    this.length =
        own instanceof Expr.Name ? own : Formulas.symbol(request.frame(), "l", "L", "l_0");
    this.n = Formulas.symbol(request.frame(), "n", "j");
    this.unknowns = new Unknowns(solved);
    this.sines = new SineSteps(sheet, beam, solved, n, length);
    this.uncoupled = FourierSeries.isUncoupled(beam, basis, solved.second);
  }

  static Worksheet write(
      Request request, BeamData beam, Basis basis, boolean second, Supplier<Approximation> own) {
    if (!request.evaluator().field().isExact()) {
      return new RitzWorksheet(request, beam, basis, own.get()).build(request, own.get());
    }
    Request numeric = request.inNumbers();
    BeamData numbers = new BeamData(numeric);
    Approximation inNumbers =
        new Approximation(
            new Functional(numbers, Basis.asked(numeric, numbers)), basis.shapes().size(), second);
    try {
      return new RitzWorksheet(
              request,
              beam,
              basis,
              basis.shapes().size()
                      > (FourierSeries.isUncoupled(beam, basis, second)
                          ? MOST_EXACT_SINES
                          : MOST_WRITTEN)
                  ? inNumbers
                  : own.get())
          .build(numeric, inNumbers);
    } catch (NoClosedFormException e) {
      return new RitzWorksheet(numeric, numbers, basis, inNumbers).build(numeric, inNumbers);
    }
  }

  private Worksheet build(Request numeric, Approximation inNumbers) {
    sheet.sentence(
        WORDS.text(beam.stretching.isPresent() ? "assumptions.oblique" : "assumptions.beam"));
    request
        .frame()
        .units()
        .ifPresent(units -> sheet.sentence(WORDS.text("units", units.force(), units.length())));
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(WORDS.text("loading", request.loading().name()));
    }
    List<Node> nodes = beam.line.nodes;
    Expr own = Formulas.of(beam.line.length);
    sheet.sentence(
        WORDS.text(
            "line",
            nodes.get(0).name(),
            nodes.get(nodes.size() - 1).name(),
            own.equals(length) ? length : Text.of(length, " = ", own),
            Formulas.S,
            Expr.name("v")));
    inNumbers.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    sheet.add(
        new Step.Figure(
            WORDS.text("figure.loads"),
            request.evaluator(),
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS)));
    new EulerEquation(sheet, beam, solved.second, length).write();
    trial();
    if (basis.kind() == Basis.Kind.SINE) {
      sines.writeLoad(Math.min(MOST_WRITTEN, solved.terms));
    }
    equations();
    if (solved.second) {
      critical();
    }
    if (inNumbers.isSolved()) {
      try {
        new Convergence(inNumbers).write(sheet);
      } catch (Refusal noReference) {
        sheet.sentence(WORDS.text("comparison.none"));
      }
    }
    Reactions.check(
        sheet, solved == inNumbers ? numeric : request, new RitzResponse(solved), !solved.second);
    if (basis.kind() == Basis.Kind.GIVEN
        && (beam.ends.size() < 2 || beam.ends.stream().allMatch(hold -> hold.order() == 1))) {
      sheet.sentence(WORDS.text("check.partial"));
    }
    return sheet.build();
  }

  private void trial() {
    boolean waves = basis.kind() == Basis.Kind.SINE;
    Expr xi = Formulas.symbol(request.frame(), "xi", "zeta");
    Expr lift =
        Formulas.sum(
            IntStream.range(0, beam.ends.size())
                .mapToObj(
                    i ->
                        beam.slides(beam.ends.get(i))
                            ? Expr.of(0)
                            : Formulas.times(
                                beam.ends
                                    .get(i)
                                    .ground()
                                    .times(beam.line.length.pow(beam.ends.get(i).order())),
                                basis.lifts().get(i).formula(Formulas.S, length)))
                .toList());
    List<Expr> ofJoints = new ArrayList<>();
    for (int j : Arrays.copyOf(unknowns.places, unknowns.ofJoints())) {
      Trial function = basis.all().get(j);
      ofJoints.add(
          Formulas.times(
              unknowns.symbol(j),
              function instanceof Trial.Kink kink
                  ? name(kink)
                  : function.formula(Formulas.S, length)));
    }
    sheet
        .heading(WORDS.text("trial"))
        .sentence(WORDS.text("trial." + basis.kind(), xi, Formulas.S.over(length)));
    sheet.equation(
        WORDS.text(solved.terms == 1 ? "trial.one" : "trial.range", n, solved.terms),
        Expr.call("v", Formulas.S),
        Formulas.sum(
            lift,
            Formulas.sum(ofJoints),
            Formulas.summed(
                Formulas.times(sines.indexed("c"), waves ? sines.wave() : sines.indexed("phi")))));
    for (int i = 0; !waves && i < Math.min(MOST_WRITTEN, solved.terms); i++) {
      sheet.equation(
          Expr.name("phi" + (i + 1)),
          basis
              .shapes()
              .get(i)
              .formula(basis.kind() == Basis.Kind.GIVEN ? Formulas.S : xi, Expr.of(1)));
    }
    if (!lift.equals(Expr.of(0))) {
      sheet.sentence(
          WORDS.text(
              ofJoints.isEmpty() && beam.stretching.isEmpty() ? "trial.lift" : "trial.lift.known"));
    }
    joints();
  }

  private Expr name(Trial.Kink kink) {
    return Formulas.symbol(request.frame(), "psi_" + kink.node().name());
  }

  private void joints() {
    for (int j : Arrays.copyOf(unknowns.places, Math.min(MOST_LISTED, unknowns.ofJoints()))) {
      if (j < beam.ends.size()) {
        sheet.sentence(
            WORDS.text("trial.slides", beam.ends.get(j).node().name(), unknowns.symbol(j)));
      } else if (basis.all().get(j) instanceof Trial.Kink kink) {
        sheet.sentence(
            WORDS.text("trial.kink", kink.node().name(), unknowns.symbol(j), name(kink)));
        sheet.equation(
            Text.of(Formulas.S, " ≤ ", Formulas.of(kink.place())),
            name(kink),
            kink.formula(Formulas.S, false));
        sheet.equation(
            Text.of(Formulas.S, " ≥ ", Formulas.of(kink.place())),
            name(kink),
            kink.formula(Formulas.S, true));
      }
    }
  }

  private void equations() {
    sheet.heading(WORDS.text("equations"));
    if (uncoupled) {
      sines.writeGeneralTerm();
    } else if (solved.terms <= MOST_WRITTEN && unknowns.places.length <= MOST_EQUATIONS) {
      unknowns.writeEquations(sheet);
    } else {
      sheet.sentence(
          WORDS.text(
              beam.inner.isEmpty() ? "equations.many" : "equations.many.held",
              unknowns.places.length));
    }

    if (!solved.isSolved()) {
      sheet.sentence(WORDS.text("at-critical-load"));
      return;
    }
    sheet.sentence(WORDS.text(solved.terms > MOST_LISTED ? "solution.first" : "solution"));
    IntStream.range(0, Math.min(MOST_LISTED, solved.terms))
        .forEach(
            i ->
                sheet.result(
                    Magnitude.NUMBER,
                    unknowns.symbol(solved.first + i),
                    uncoupled
                        ? sines.coefficient(i + 1)
                        : Formulas.brief(solved.coefficients()[solved.first + i])));
    Arrays.stream(unknowns.places)
        .limit(Math.min(MOST_LISTED, unknowns.ofJoints()))
        .forEach(
            j ->
                sheet.result(
                    Magnitude.NUMBER,
                    unknowns.symbol(j),
                    Formulas.brief(solved.coefficients()[j])));
    sheet.sentence(WORDS.text(solved.second ? "total.second" : "total"));
    Scalar total = solved.total();
    sheet.equation(
        Formulas.TOTAL,
        total instanceof Exact exact
                && (exact.size() > MOST_LISTED
                    || solved.terms > MOST_WRITTEN
                    || sines.hasMovableLoad())
            ? new Expr.Decimal(total.doubleValue())
            : Formulas.of(total));
  }

  private void critical() {
    CriticalFactors factors = solved.factors();
    Expr factor = Formulas.symbol(request.frame(), "lambda", "mu");
    sheet.heading(WORDS.text("critical"));
    if (factors.count() == 0) {
      sheet.sentence(WORDS.text("critical.none"));
      return;
    }
    sheet.sentence(WORDS.text("critical.intro", factor));
    if (solved.constraints.free.length <= MOST_FACTORS && !uncoupled) {
      sheet.equation(Formulas.polynomial(factors.determinant(), factor), Expr.of(0));
    }
    BeamData own = solved.functional.beam;
    Optional<Scalar> force = own.line.uniform(own::axialForce).map(Scalar::negate);
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_FACTORS, factors.count()); i++) {
      Scalar root = factors.get(i);
      Scalar spare = root.minus(root.field().one());
      rows.add(
          Formulas.row(
              Stream.of(
                      Stream.of(i + 1, root),
                      force.map(root::times).stream(),
                      Stream.of(
                          spare.signum() == 0
                              ? "∞"
                              : new Expr.Decimal(root.doubleValue() / spare.doubleValue())))
                  .flatMap(cells -> cells)
                  .toArray()));
    }
    sheet.add(
        new Step.Table(
            WORDS.text("critical.table"),
            Formulas.row(
                Stream.of(
                        Stream.of(WORDS.text("critical.mode"), Text.of(factor)),
                        force.map(any -> WORDS.text("critical.force")).stream(),
                        Stream.of(
                            WORDS.text(
                                "critical.amplification",
                                Expr.of(1).over(Expr.of(1).minus(Expr.of(1).over(factor))))))
                    .flatMap(cells -> cells)
                    .toArray()),
            rows));
  }
}
