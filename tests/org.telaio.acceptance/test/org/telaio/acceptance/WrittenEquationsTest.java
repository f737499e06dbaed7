package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Answer;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.report.PlainText;

/**
 * A student checks their work against each line, so each line must be true. The equations of random
 * worksheets are read back, with integrals by quadrature and quantities from linear statics.
 */
class WrittenEquationsTest {
  /** The five-point Gauss rule on [−1, 1]. */
  private static final double[][] GAUSS = {
    {0, 128.0 / 225},
    {0.5384693101056831, 0.47862867049936647},
    {-0.5384693101056831, 0.47862867049936647},
    {0.906179845938664, 0.23692688505618908},
    {-0.906179845938664, 0.23692688505618908}
  };

  private static final int PANELS = 8;

  /** Reads one worksheet. */
  private static final class Reader {
    private final Solved solved;
    private final String text;
    private final List<Step> steps;
    private final Map<String, Double> names = new HashMap<>();
    private String member = "";

    Reader(String text) {
      this.text = text;
      this.solved = Solved.of(text);
      this.steps =
          WorkTables.asEquations(
              solved
                  .numbers()
                  .worksheet(solved.numbers().study().task("own").orElseThrow())
                  .steps());
    }

    /** NaN for a law, a symbol without a value, or a quantity that statics refuses. */
    double value(Expr e) {
      try {
        return solved.numbers().answer(substituted(e)) instanceof Answer.Single single
            ? single.value().doubleValue()
            : Double.NaN;
      } catch (Refusal | NoSuchElementException unknown) {
        return Double.NaN;
      }
    }

    private Expr substituted(Expr e) {
      if (e instanceof Expr.Name name) {
        boolean symbol =
            solved.numbers().study().frame().value(name.name()).isEmpty()
                || name.name().matches("E[IA]|[Fk]");
        return symbol
            ? new Expr.Decimal(Optional.ofNullable(names.get(name.name())).orElseThrow())
            : e;
      }
      return e instanceof Expr.Call call && !Set.of("abs", "if").contains(call.function())
          ? called(call)
          : e.map(this::substituted);
    }

    private Expr called(Expr.Call call) {
      if (call.function().equals("∫")) {
        return new Expr.Decimal(integral(call.children()));
      } else if (Quantity.named(call.function()).isEmpty()) {
        throw new NoSuchElementException();
      }
      boolean law = Set.of(Expr.name("s"), Expr.name("x")).contains(call.children().get(0));
      return new Expr.Selection(
          Expr.name("st"),
          law
              ? Expr.call(call.function(), Expr.name(member), substituted(call.children().get(0)))
              : call);
    }

    private double integral(List<Expr> parts) {
      double from = value(parts.stream().skip(2).findFirst().orElseThrow());
      double half = (value(parts.get(3)) - from) / (2 * PANELS);
      double sum = 0;
      for (int i = 0; i < PANELS; i++) {
        for (double[] point : GAUSS) {
          names.put("s", from + half * (2 * i + 1 + point[0]));
          sum += half * point[1] * value(parts.get(0));
        }
      }
      names.remove("s");
      return Optional.of(sum).filter(Double::isFinite).orElseThrow();
    }

    /** How many equations had two sides with values. */
    int check(Predicate<Step.Equation> chosen) {
      int checked = 0;
      for (Step step : steps) {
        if (step instanceof Step.Heading heading) {
          member = heading.text().toString().replace("Member ", "");
        } else if (step instanceof Step.Equation equation && chosen.test(equation)) {
          double[] sides =
              equation.sides().stream().mapToDouble(this::value).filter(Double::isFinite).toArray();
          double size =
              equation.sides().stream()
                  .flatMap(
                      side -> side instanceof Expr.Sum ? side.children().stream() : Stream.of(side))
                  .mapToDouble(this::value)
                  .filter(Double::isFinite)
                  .map(Math::abs)
                  .sum();
          Arrays.stream(sides)
              .forEach(
                  side ->
                      assertEquals(
                          sides[0],
                          side,
                          1e-8 * size + 1e-11,
                          PlainText.of(List.of(equation)) + text));
          checked += sides.length > 1 ? 1 : 0;
        }
      }
      return checked;
    }

    /** Gives a symbol the value of a cell, if that has one. */
    void learn(Expr symbol, Text cell) {
      if (symbol instanceof Expr.Name name && !cell.runs().isEmpty()) {
        Expr shown = formula(cell);
        double value = value(Terms.isMeasured(shown) ? shown.children().get(0) : shown);
        if (Double.isFinite(value)) {
          names.put(name.name(), value);
        }
      }
    }

    Stream<Step.Equation> equations() {
      return steps.stream().filter(Step.Equation.class::isInstance).map(Step.Equation.class::cast);
    }

    /** The sum of all that the worksheet sets a name equal to. */
    double total(String name) {
      return equations()
          .filter(
              equation ->
                  equation.sides().size() > 2 && equation.sides().get(0).equals(Expr.name(name)))
          .mapToDouble(equation -> value(equation.sides().get(equation.sides().size() - 1)))
          .sum();
    }
  }

  private static int count(
      Function<RandomStructure, String> analysis, ToIntFunction<Reader> check) {
    int checked = 0;
    for (int seed = Trial.FIRST_SEED; seed < Trial.FIRST_SEED + Trial.FRAMES; seed++) {
      RandomStructure structure = new RandomStructure(seed, 2 + seed % 3, seed % 3 > 0);
      try {
        checked +=
            check.applyAsInt(
                new Reader(structure.text() + "analysis own: " + analysis.apply(structure)));
      } catch (Refusal refusal) {
        assertNotEquals("plugin-failed", refusal.diagnostic().code(), refusal.getMessage());
      }
    }
    return checked;
  }

  @Test
  void theIntegralsOfUnitLoadsAreTrue() {
    int checked =
        count(
            structure ->
                "unit_load { find = %s, %s }"
                    .formatted(structure.displacement(), structure.options()),
            reader -> reader.check(any -> true));
    assertTrue(checked > Trial.FRAMES, "too few: " + checked);
  }

  @Test
  void lagrangesWorkVanishes() {
    int checked =
        count(
            structure ->
                "lagrange { find = %s, %s }"
                    .formatted(structure.force(), structure.options().split(",")[0]),
            reader -> {
              Stream.concat(Stream.of("delta"), IntStream.range(1, 9).mapToObj(i -> "phi" + i))
                  .forEach(name -> reader.names.put(name, 0.7));
              return reader.check(any -> true);
            });
    assertTrue(checked > Trial.FRAMES / 3, "too few: " + checked);
  }

  /** Laws are read along their own stretches by FreeBodyPropertiesTest. */
  @Test
  void theFreeBodiesAreBalanced() {
    int checked =
        count(
            structure -> "equilibrium { " + structure.options() + " }",
            reader -> reader.check(any -> true));
    assertTrue(checked > Trial.FRAMES / 2, "too few: " + checked);
  }

  /** The coefficients that are integrated for the reader are not those that are solved with. */
  @Test
  void theRedundantsSatisfyTheWrittenCoefficients() {
    int checked =
        count(
            structure -> "force_method { " + structure.options() + " }",
            reader -> {
              int degree = (int) reader.solved.number("own.degree");
              double[] redundants =
                  IntStream.rangeClosed(1, degree)
                      .mapToDouble(i -> reader.solved.number("own.X(" + i + ")"))
                      .toArray();
              IntStream.range(0, degree)
                  .forEach(i -> reader.names.put("X_" + (i + 1), redundants[i]));
              for (int i = 1; i <= degree && degree <= 4; i++) {
                double gap = reader.total("delta_" + i + "0") - reader.total("eta_" + i);
                for (int j = 1; j <= degree; j++) {
                  gap +=
                      reader.total("delta_" + Math.min(i, j) + Math.max(i, j)) * redundants[j - 1];
                }
                assertEquals(0, gap, 1e-10, "equation " + i + "\n" + reader.text);
              }
              List<Step> own =
                  reader.steps.stream()
                      .takeWhile(step -> !step.toString().contains("neglecting"))
                      .toList();
              return reader.check(equation -> own.stream().anyMatch(step -> step == equation));
            });
    assertTrue(checked > 2 * Trial.FRAMES, "too few: " + checked);
  }

  /** The unknowns and the end forces are given their last values, and must satisfy every line. */
  @Test
  void theJointsAreInEquilibriumAsWritten() {
    int checked =
        count(
            structure -> "displacement_method { " + structure.options() + " }",
            reader -> {
              reader.steps.stream()
                  .flatMap(
                      step ->
                          step instanceof Step.Table table ? table.rows().stream() : Stream.empty())
                  .filter(row -> row.get(0).runs().get(0) instanceof Text.Formula)
                  .forEach(row -> reader.learn(formula(row.get(0)), row.get(row.size() - 1)));
              reader
                  .equations()
                  .map(Step.Equation::sides)
                  .forEach(
                      sides -> reader.learn(sides.get(0), Text.of(sides.get(sides.size() - 1))));
              return reader.check(any -> true);
            });
    assertTrue(checked > 5 * Trial.FRAMES, "too few: " + checked);
  }

  @Test
  void theConstantsSatisfyTheConditionsAndGiveTheLaws() {
    int checked =
        count(
            structure -> "elastic_line { " + structure.options() + " }",
            reader -> {
              reader.steps.stream()
                  .filter(
                      step ->
                          step instanceof Step.Table table
                              && table.caption().toString().equals("Their solution"))
                  .flatMap(table -> ((Step.Table) table).rows().stream())
                  .filter(row -> row.get(2).runs().get(0) instanceof Text.Formula)
                  .forEach(
                      row ->
                          reader.names.put(
                              Printer.SYNTAX.print(formula(row.get(0))),
                              reader.value(formula(row.get(2)))));
              reader.names.put("s", 0.7);
              boolean loadedEnds =
                  reader.steps.stream()
                      .anyMatch(step -> step.toString().contains("exactly at an end"));
              return reader.check(
                  equation ->
                      !loadedEnds
                          || !equation
                              .remark()
                              .toString()
                              .matches("compatibility|constraint|equilibrium"));
            });
    assertTrue(checked > 10 * Trial.FRAMES, "too few: " + checked);
  }

  private static Expr formula(Text cell) {
    return ((Text.Formula) cell.runs().get(0)).expression();
  }
}
