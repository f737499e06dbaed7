package org.telaio.analysis.energy.ritz;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Tabulation;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;

/** Compares approximations with the exact solution, in doubles. Nothing else depends on it. */
final class Convergence {
  private static final Messages WORDS = Formulas.wording(Convergence.class);
  private static final List<Quantity> COMPARED = List.of(Quantity.UN, Quantity.M, Quantity.V);
  private static final int LEAST_TERMS = 15;
  private static final int STATIONS = 600;

  /** The terms of a second-order reference, which then judges up to half as many. */
  private static final int REFERENCE_SINES = 160;

  private static final int REFERENCE_POLYNOMIALS = 40;

  /** Relative; a smaller error is rounding. */
  private static final double FLOOR = 1e-13;

  private final Approximation approximation;
  private final BeamData beam;
  private final List<StraightLine.Spot> spots = new ArrayList<>();
  private final Map<Quantity, double[]> exact = new EnumMap<>(Quantity.class);
  private int mostJudged = Integer.MAX_VALUE;

  Convergence(Approximation approximation) {
    this.approximation = approximation;
    this.beam = approximation.functional.beam;
    for (StraightLine.Segment segment : beam.line.segments) {
      int count =
          2
              + (int)
                  ((STATIONS + 2 * approximation.terms)
                      * segment.length().doubleValue()
                      / beam.line.length.doubleValue());
      // Off centre, so that the stations do not fall on the nodes of some sine.
      IntStream.range(0, count)
          .mapToDouble(i -> (i + 0.382) / count)
          .map(part -> segment.sign() > 0 ? part : 1 - part)
          .forEach(
              part ->
                  spots.add(
                      new StraightLine.Spot(
                          segment, segment.length().times(Field.doubles().approximately(part)))));
    }
    COMPARED.forEach(
        quantity ->
            exact.put(
                quantity,
                along(
                    quantity,
                    segment ->
                        Tabulation.sampler(beam.statics().law(segment.member(), quantity)))));
    if (approximation.second) {
      addAmplification();
    }
  }

  /** What the axial force adds is smoother than the whole, so a long series gives it closely. */
  private void addAmplification() {
    boolean sines =
        Basis.suitsSines(beam)
            && approximation.functional.functions.basis.kind() == Basis.Kind.SINE;
    int terms = sines ? REFERENCE_SINES : REFERENCE_POLYNOMIALS;
    mostJudged = terms / 2;
    Functional rich =
        new Functional(
            beam, Basis.of(sines ? Basis.Kind.SINE : Basis.Kind.POLYNOMIAL, terms, beam));
    Approximation with = new Approximation(rich, terms, true);
    Approximation without = new Approximation(rich, terms, false);
    exact.forEach(
        (quantity, values) -> {
          double[] more = values(with, quantity);
          double[] less = values(without, quantity);
          Arrays.setAll(values, i -> values[i] + more[i] - less[i]);
        });
  }

  /** In the line's terms: a reversed member's deflection and moment change sign. */
  private double[] along(
      Quantity quantity, Function<StraightLine.Segment, DoubleUnaryOperator> law) {
    Map<StraightLine.Segment, DoubleUnaryOperator> laws = new IdentityHashMap<>();
    return spots.stream()
        .mapToDouble(
            spot ->
                (quantity == Quantity.V ? 1 : spot.segment().sign())
                    * laws.computeIfAbsent(spot.segment(), law)
                        .applyAsDouble(spot.local().doubleValue()))
        .toArray();
  }

  private double[] values(Approximation found, Quantity quantity) {
    RitzResponse response = new RitzResponse(found);
    return along(quantity, segment -> response.sampler(segment, quantity));
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }

  private double error(Approximation found, Quantity quantity) {
    double[] values = values(found, quantity);
    double[] truth = exact.get(quantity);
    Arrays.setAll(values, i -> values[i] - truth[i]);
    return norm(values) / norm(truth);
  }

  void write(Worksheet.Builder sheet) {
    List<Quantity> present =
        COMPARED.stream().filter(quantity -> norm(exact.get(quantity)) > 0).toList();
    if (present.isEmpty()) {
      return;
    }
    sheet
        .heading(WORDS.text("comparison"))
        .sentence(WORDS.text(approximation.second ? "comparison.second" : "comparison.first"));
    List<Double> x = spots.stream().map(spot -> spot.onLine().doubleValue()).toList();
    for (Quantity quantity : COMPARED) {
      sheet.add(
          new Step.Plot(
              WORDS.text("plot." + quantity),
              Text.of(Formulas.S),
              Text.of(name(quantity)),
              List.of(
                  new Step.Series(
                      WORDS.text(approximation.second ? "plot.reference" : "plot.exact"),
                      x,
                      Arrays.stream(exact.get(quantity)).boxed().toList(),
                      true),
                  new Step.Series(
                      WORDS.text("plot.ritz"),
                      x,
                      Arrays.stream(values(approximation, quantity)).boxed().toList(),
                      false))));
    }
    SortedMap<Integer, double[]> errors = errors(present);
    sheet.sentence(WORDS.text("errors.intro"));
    sheet.add(
        new Step.Table(
            WORDS.text("errors"),
            Formulas.row(
                Stream.concat(
                        Stream.of(WORDS.text("errors.terms")),
                        present.stream().map(Convergence::name))
                    .toArray()),
            errors.entrySet().stream()
                .map(
                    entry ->
                        Formulas.row(
                            Stream.concat(
                                    Stream.of(entry.getKey()),
                                    Arrays.stream(entry.getValue()).mapToObj(Convergence::rounded))
                                .toArray()))
                .toList()));
    if (errors.size() > 1) {
      sheet.add(
          new Step.Plot(
              WORDS.text("errors.plot"),
              WORDS.text("errors.x"),
              WORDS.text("errors.y"),
              IntStream.range(0, present.size())
                  .mapToObj(
                      i ->
                          new Step.Series(
                              Text.of(name(present.get(i))),
                              errors.keySet().stream().map(Math::log10).toList(),
                              errors.values().stream()
                                  .map(row -> Math.log10(Math.max(FLOOR, row[i])))
                                  .toList(),
                              false))
                  .toList()));
    }
  }

  private static Expr rounded(double error) {
    return new Expr.Decimal(
        error < FLOOR ? 0 : new BigDecimal(error).round(new MathContext(2)).doubleValue());
  }

  private static Expr name(Quantity quantity) {
    return Expr.name(quantity == Quantity.UN ? "v" : Language.symbol(quantity));
  }

  private SortedMap<Integer, double[]> errors(List<Quantity> quantities) {
    Basis.Kind kind = approximation.functional.functions.basis.kind();
    int most =
        Math.min(
            mostJudged,
            kind == Basis.Kind.GIVEN
                ? approximation.terms
                : Math.max(LEAST_TERMS, approximation.terms));
    Functional functional =
        most <= approximation.terms
            ? approximation.functional
            : new Functional(beam, Basis.of(kind, most, beam));
    SortedMap<Integer, double[]> errors = new TreeMap<>();
    IntStream.concat(
            IntStream.iterate(1, n -> n < most, n -> n < 5 ? n + 1 : 2 * n - 1),
            IntStream.of(most, Math.min(most, approximation.terms)))
        .distinct()
        .forEach(
            terms -> {
              Progress.report(WORDS.text("errors.progress", terms));
              try {
                Approximation found =
                    terms == approximation.terms
                        ? approximation
                        : new Approximation(functional, terms, approximation.second);
                errors.put(
                    terms,
                    quantities.stream().mapToDouble(quantity -> error(found, quantity)).toArray());
              } catch (Refusal tooFewToMeetTheSupports) {
                errors.remove(terms);
              }
            });
    return errors;
  }
}
