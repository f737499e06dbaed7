package org.telaio.analysis.energy.ritz;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.frame.Frame;

/** What an approximation solves for, with the worksheet's symbols and equations. */
final class Unknowns {
  private static final Messages WORDS = Formulas.wording(Unknowns.class);

  /** Their places among the coefficients: those of the joints, and then the terms. */
  final int[] places;

  final List<Expr> symbols;
  private final Approximation solved;
  private final BeamData beam;
  private final Frame frame;

  Unknowns(Approximation solved) {
    this.solved = solved;
    this.beam = solved.functional.beam;
    this.frame = beam.line.evaluator.frame();
    this.places =
        IntStream.range(0, solved.first + solved.terms).filter(j -> !isKnown(j)).toArray();
    this.symbols = Arrays.stream(places).mapToObj(this::symbol).toList();
  }

  private boolean isKnown(int j) {
    return j < beam.ends.size() && !beam.slides(beam.ends.get(j));
  }

  /** How many are no terms of the series. */
  int ofJoints() {
    return places.length - solved.terms;
  }

  Expr symbol(int j) {
    Trial function = solved.functional.functions.get(j);
    if (function instanceof Trial.Apart apart) {
      return apart.symbol();
    }
    return Formulas.symbol(
        frame,
        function instanceof Trial.Kink kink
            ? "delta_" + kink.node().name()
            : j < beam.ends.size()
                ? "v_" + beam.ends.get(j).node().name()
                : "c" + (j - solved.first + 1));
  }

  void writeEquations(Worksheet.Builder sheet) {
    Functional functional = solved.functional;
    Field field = functional.field;
    Scalar[] lifted =
        ScalarVectors.of(
            solved.energy.size(),
            j ->
                isKnown(j)
                    ? beam.ends
                        .get(j)
                        .ground()
                        .times(beam.line.length.pow(beam.ends.get(j).order()))
                    : field.zero());
    Scalar[] slopes = own(solved.energy.gradient(lifted));
    Scalar[][] matrix = solved.energy.on(places).matrix();
    sheet.sentence(WORDS.text("equations.energy"));
    sheet.equation(
        Formulas.TOTAL,
        Formulas.sum(
            Formulas.quadratic(matrix, symbols),
            Formulas.linear(slopes, symbols, solved.energy.at(lifted).plus(functional.atRest()))));
    List<BeamData.Hold> holds =
        Stream.concat(beam.ends.stream().filter(beam::slides), beam.inner.stream()).toList();
    List<Scalar[]> rows =
        holds.stream().map(hold -> hold.gauge().onAll(functional.functions)).toList();
    List<Expr> reactions =
        holds.stream()
            .map(
                hold ->
                    Formulas.symbol(
                        frame,
                        (hold.order() == 1 ? "C_" : hold.slant().isZero() ? "R_" : "Q_")
                            + hold.node().name()))
            .toList();
    boolean oblique = holds.stream().anyMatch(hold -> !hold.slant().isZero());
    if (!holds.isEmpty()) {
      sheet.sentence(WORDS.text(oblique ? "equations.supports.oblique" : "equations.supports"));
    }
    for (int h = 0; h < holds.size(); h++) {
      sheet.equation(
          WORDS.text("equations.at", holds.get(h).node().name()),
          holds.get(h).gauge().written(),
          Formulas.linear(own(rows.get(h)), symbols, ScalarVectors.dot(lifted, rows.get(h), field)),
          Formulas.of(holds.get(h).ground()));
    }
    sheet.sentence(
        holds.isEmpty()
            ? WORDS.text("equations.stationary")
            : WORDS.text(
                oblique ? "equations.held.oblique" : "equations.held",
                Formulas.list(reactions),
                Expr.name("Q")));
    for (int i = 0; i < places.length; i++) {
      int column = places[i];
      sheet.equation(
          Formulas.partial(symbols.get(i)),
          Formulas.linear(matrix[i], symbols, slopes[i]),
          Formulas.linear(
              ScalarVectors.of(rows.size(), h -> rows.get(h)[column]), reactions, field.zero()));
    }
  }

  private Scalar[] own(Scalar[] all) {
    return ScalarVectors.of(places.length, i -> all[places[i]]);
  }
}
