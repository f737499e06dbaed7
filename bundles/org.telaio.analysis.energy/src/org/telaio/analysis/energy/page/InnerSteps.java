package org.telaio.analysis.energy.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.CountedFactors;
import org.telaio.analysis.energy.discrete.InnerCoordinates;
import org.telaio.analysis.energy.discrete.InnerShapes;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.Refusal;

/** What the worksheet says of inner coordinates. */
final class InnerSteps {
  private static final Messages WORDS = Formulas.wording(Formulas.class);
  private static final int MOST_LISTED = 20;
  private static final int MOST_NAMED = 9;
  private static final int FACTORS = 3;

  private InnerSteps() {}

  /** Says that this is the full version, and how to have the other, which has its own warning. */
  static void version(Worksheet.Builder sheet, Stationarity solved) {
    if (solved.inner.isEmpty()) {
      return;
    }
    List<InnerShapes> all = solved.inner.get().shapes(1);
    sheet.sentence(WORDS.text("inner.version", all.stream().mapToInt(InnerShapes::count).sum()));
    if (all.size() <= MOST_LISTED) {
      sheet.add(
          new Step.Table(
              WORDS.text("inner.members"),
              Formulas.row(
                  WORDS.text("struts.member"),
                  Expr.name("l")
                      .times(
                          Expr.call(
                              "sqrt", Expr.call("abs", Expr.name("N")).over(Expr.name("EI")))),
                  WORDS.text("inner")),
              all.stream()
                  .map(
                      own ->
                          Formulas.row(
                              own.column.member.name(),
                              new Expr.Decimal(own.column.slenderness),
                              own.count()))
                  .toList()));
    }
    if (solved.system.size() <= MOST_NAMED) {
      sheet.sentence(
          WORDS.text(
              "inner.hand",
              IntStream.range(0, solved.system.size())
                  // A node that turns on its own needs no name.
                  .filter(
                      i ->
                          solved.system.request.frame().members().stream()
                              .anyMatch(solved.system.units.get(i)::moves))
                  .mapToObj(i -> Printer.SYNTAX.print(solved.system.coordinates.get(i).query()))
                  .collect(Collectors.joining(", ", "coordinates = [", "]"))));
    }
  }

  static void variation(Worksheet.Builder sheet, InnerCoordinates inner) {
    sheet.sentence(
        Phrasebook.members(inner.buckledBetweenEnds())
            .map(names -> WORDS.text("inner.buckled", names))
            .orElseGet(() -> WORDS.text("inner.positive")));
  }

  /** Sets the factors beside those of the hand version. */
  static void critical(
      Worksheet.Builder sheet, CountedFactors counted, CriticalFactors byHand, Expr symbol) {
    List<List<Text>> rows = new ArrayList<>();
    Optional<Refusal> refused = Optional.empty();
    try {
      for (int i = 0; i < FACTORS && counted.factor(i + 1).isPresent(); i++) {
        double factor = counted.factor(i + 1).getAsDouble();
        boolean found = i < byHand.count();
        rows.add(
            Formulas.row(
                i + 1,
                new Expr.Decimal(factor),
                found ? byHand.get(i) : WORDS.text("inner.missed"),
                found
                    ? String.format(
                        Locale.ROOT,
                        "%.1f%%",
                        Math.max(0, 100 * (byHand.get(i).doubleValue() / factor - 1)))
                    : ""));
      }
    } catch (Refusal tooManyCoordinates) {
      refused = Optional.of(tooManyCoordinates);
    }
    sheet.heading(WORDS.text("critical"));
    if (!rows.isEmpty()) {
      sheet.sentence(WORDS.text("inner.critical", symbol));
      sheet.add(
          new Step.Table(
              WORDS.text("inner.factors"),
              Formulas.row(
                  WORDS.text("inner.mode"),
                  symbol,
                  WORDS.text("inner.without"),
                  WORDS.text("inner.excess")),
              rows));
    } else if (refused.isEmpty()) {
      sheet.sentence(WORDS.text("critical.none"));
    }
    refused.ifPresent(refusal -> sheet.sentence(Phrasebook.sentence(refusal.diagnostic())));
  }
}
