package org.telaio.ui.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.study.Chart;
import org.telaio.study.ParametricStructure;
import org.telaio.study.Root;
import org.telaio.study.Row;
import org.telaio.study.Suggestions;
import org.telaio.study.Sweep;
import org.telaio.study.Unit;
import org.telaio.study.Variation;
import org.telaio.ui.live.LiveAnalysis;

/**
 * Answers one question about one text, off the UI thread: roughly, then finely, then in formulas.
 */
final class Inquiry {
  /** Over the default range, both grids hit the param's own value and its simple fractions. */
  private static final List<Integer> POINTS = List.of(15, 141);

  private static final int MOST_ROOTS = 12;

  /** Hears on the inquiry's thread. */
  interface Audience {
    /** The question with its defaults filled in. */
    void settled(Question question);

    void found(Finding finding, boolean complete);
  }

  private final ParametricStructure specimen;
  private final Param param;

  /** "°" or " [cm]" if the param is written so, and else empty. */
  private final String suffix;

  private final Unit unit;

  /** The text has no error, and has this param. */
  Inquiry(String text, Param param) {
    this.specimen =
        new ParametricStructure(text, Map.of(), Loader.load(text, LiveAnalysis.catalogue()));
    this.param = param;
    this.suffix =
        param.number().isPresent() ? param.expression().replaceFirst("^[-+\\d.eE]+", "") : "";
    this.unit =
        suffix.isEmpty()
            ? Unit.ofParam(specimen.study().frame(), param.name())
            : new Unit(suffix.replaceAll("[\\[\\]\\s]", ""), specimen.number("1" + suffix));
  }

  /** Throws a {@link Refusal} if the question makes no sense. */
  void answer(Question asked, Audience audience) {
    double own = specimen.number(param.name()) / unit.size();
    String from =
        asked.from().isBlank() ? written(own == 0 ? -1 : Math.min(own / 4, 2 * own)) : asked.from();
    String to =
        asked.to().isBlank() ? written(own == 0 ? 1 : Math.max(own / 4, 2 * own)) : asked.to();
    Variation range = Variation.of(specimen, param.name(), withUnit(from), withUnit(to), 2);
    if (specimen.number(withUnit(from)) == specimen.number(withUnit(to))) {
      throw Refusal.badInput(
          "empty-range", "The two ends of the range are equal. Change one.", Source.NONE);
    }
    String name =
        asked.quantity().isBlank()
            ? Suggestions.changingOver(specimen, range).orElse(param.name())
            : asked.quantity().strip();
    Question question = new Question(name, param.name(), from, to);
    audience.settled(question);
    Expr quantity = specimen.quantity(specimen.ask(name).read());
    Row present =
        sweep(Variation.of(specimen, param.name(), param.name(), param.name(), 1), quantity).row(0);
    for (int count : POINTS) {
      Sweep sweep = sweep(range.withCount(count), quantity);
      List<Row> rows = new ArrayList<>();
      sweep.run(rows::add);
      Chart chart = new Chart(sweep, List.of(name), rows);
      Finding finding = new Finding(question, chart, unit, present, List.of());
      audience.found(finding, false);
      if (count == Collections.max(POINTS)) {
        addRoots(finding, quantity, audience);
      }
    }
  }

  private void addRoots(Finding finding, Expr quantity, Audience audience) {
    List<Root> roots =
        finding.chart().curves().get(0).zeros().stream()
            .map(zero -> new Root(zero, Optional.empty()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < Math.min(MOST_ROOTS, roots.size()); i++) {
      audience.found(finding.with(List.copyOf(roots)), false);
      roots.set(i, roots.get(i).withFormula(specimen.study(), quantity, param.name()));
    }
    audience.found(finding.with(List.copyOf(roots)), true);
  }

  private Sweep sweep(Variation range, Expr quantity) {
    return new Sweep(specimen, List.of(range), List.of(quantity));
  }

  private static String written(double value) {
    return Printer.SYNTAX.withDigits(6).print(new Expr.Decimal(value));
  }

  private String withUnit(String end) {
    return new Param(param.name(), end.strip(), 0).number().isPresent()
            && end.strip().matches(".*[\\d.]")
        ? end.strip() + suffix
        : end;
  }
}
