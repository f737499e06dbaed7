package org.telaio.analysis.energy.ritz;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;

/**
 * The parts of the worksheet that only a sine series has: the load's series, and the general term.
 */
final class SineSteps {
  private static final Messages WORDS = Formulas.wording(SineSteps.class);

  private final Worksheet.Builder sheet;
  private final BeamData beam;
  private final Approximation solved;
  private final Field field;
  private final Expr n;
  private final Expr length;
  private final Memo<Optional<FourierSeries>> series;

  SineSteps(Worksheet.Builder sheet, BeamData beam, Approximation solved, Expr n, Expr length) {
    this.sheet = sheet;
    this.beam = beam;
    this.solved = solved;
    this.field = beam.line.length.field();
    this.n = n;
    this.length = length;
    this.series = new Memo<>(() -> FourierSeries.of(beam));
  }

  Expr indexed(String stem) {
    return Expr.name(stem + "_" + ((Expr.Name) n).name());
  }

  Expr wave() {
    return Expr.call("sin", Formulas.times(n.times(Expr.name("pi")), Formulas.S).over(length));
  }

  /** For such a load, a closed form would expand cos 2x and hide the pattern of the series. */
  private Optional<FourierSeries> movable() {
    return series.get().filter(FourierSeries::hasMovablePlace);
  }

  boolean hasMovableLoad() {
    return solved.functional.functions.basis.kind() == Basis.Kind.SINE && movable().isPresent();
  }

  private boolean isLoaded() {
    return !beam.concentrated.isEmpty()
        || beam.line.segments.stream()
            .anyMatch(segment -> !beam.load(segment).isZero() || !beam.curvature(segment).isZero());
  }

  void writeLoad(int listed) {
    if (!isLoaded()) {
      return;
    }
    sheet
        .heading(WORDS.text("fourier"))
        .sentence(
            WORDS.text(
                "fourier.intro",
                length.over(Expr.of(2)).times(Formulas.summed(indexed("q").times(indexed("c"))))));
    Expr definition =
        Expr.of(2).over(length).times(Formulas.integral(Expr.name("q").times(wave()), length));
    sheet.equation(
        Stream.concat(
                Stream.of(indexed("q"), definition),
                series.get().map(known -> known.formula(n, field.one(), 0)).stream())
            .toArray(Expr[]::new));
    sheet.add(
        new Step.Table(
            WORDS.text("fourier.table"),
            Formulas.row(n, indexed("q")),
            IntStream.rangeClosed(1, listed)
                .mapToObj(
                    i ->
                        Formulas.row(
                            i,
                            movable()
                                .map(known -> known.at(i, field.one()))
                                .orElseGet(
                                    () ->
                                        Formulas.of(
                                            solved
                                                .functional
                                                .work[solved.first + i - 1]
                                                .times(2)
                                                .over(solved.functional.beam.line.length)))))
                .toList()));
  }

  private Scalar compression() {
    return solved.second
        ? beam.line.uniform(beam::axialForce).orElseThrow().negate()
        : field.zero();
  }

  private Scalar wavelength() {
    return beam.line.length.over(field.pi());
  }

  /** The first Euler load. */
  private Scalar euler() {
    return beam.line.uniform(beam::stiffness).orElseThrow().over(wavelength().pow(2));
  }

  /** The coefficient for a unit load in the first sine. */
  private Scalar flexibility() {
    return wavelength().pow(2).over(euler());
  }

  /** For a uniform simple span. */
  void writeGeneralTerm() {
    Scalar half = beam.line.length.over(2);
    Expr coefficient = indexed("c");
    IntFunction<Expr> stiffness =
        divisor ->
            Formulas.sum(
                Formulas.times(half.over(flexibility()).over(divisor), n.pow(4)),
                Formulas.times(
                    half.times(compression()).over(wavelength().pow(2)).over(-divisor), n.pow(2)));
    Expr load = isLoaded() ? Formulas.times(half.negate(), indexed("q")) : Expr.of(0);
    sheet.sentence(WORDS.text("general"));
    sheet.equation(
        Formulas.TOTAL,
        Expr.name("Sigma")
            .times(
                new Expr.Sequence(
                    List.of(
                        Formulas.sum(
                            Formulas.times(stiffness.apply(2), coefficient.pow(2)),
                            Formulas.times(load, coefficient))),
                    false)));
    sheet.sentence(WORDS.text("general.equation"));
    sheet.equation(
        Formulas.partial(coefficient),
        Formulas.sum(Formulas.times(stiffness.apply(1), coefficient), load),
        Expr.of(0));
    Expr amplification =
        Expr.of(1)
            .over(
                Formulas.sum(
                    Expr.of(1),
                    Formulas.negate(Formulas.over(Formulas.of(compression()), indexed("P")))));
    UnaryOperator<Expr> amplified =
        term -> compression().isZero() ? term : term.times(amplification);
    sheet.sentence(WORDS.text("general.term"));
    if (isLoaded()) {
      Expr first = Formulas.over(Formulas.times(flexibility(), indexed("q")), n.pow(4));
      sheet.equation(
          Stream.concat(
                  Stream.of(coefficient, amplified.apply(first)),
                  series
                      .get()
                      .map(known -> amplified.apply(known.formula(n, flexibility(), -4)))
                      .stream())
              .toArray(Expr[]::new));
    } else {
      sheet.equation(coefficient, Expr.of(0));
    }
    if (!compression().isZero()) {
      sheet.sentence(WORDS.text("general.amplified", amplification));
      sheet.equation(indexed("P"), Formulas.times(euler(), n.pow(2)));
    }
  }

  /** One term of a uniform simple span's series. */
  Expr coefficient(int i) {
    return movable()
        .map(
            known ->
                known.at(
                    i,
                    flexibility()
                        .over(field.of(i).pow(4))
                        .over(field.one().minus(compression().over(euler().times((long) i * i))))))
        .orElseGet(() -> Formulas.of(solved.coefficients()[solved.first + i - 1]));
  }
}
