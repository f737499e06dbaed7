package org.telaio.analysis.equilibrium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;

/**
 * Reads a page as a student would, line by line and in plain doubles. Reactions and internal
 * actions come from linear statics; other symbols have the values that the page gives them.
 */
final class PageReader {
  private final Evaluator evaluator;
  private final Response statics;
  private final List<Step> steps;
  private final String context;
  private final Map<Expr, Double> symbols = new HashMap<>();
  private final Map<String, Double> variables = new HashMap<>();

  PageReader(Solved solved, Worksheet sheet, String context) {
    this.evaluator = solved.numbers().evaluator();
    this.statics = solved.numbers().statics(evaluator.frame().allLoads());
    this.steps = sheet.at(Detail.FULL).steps();
    this.context = context;
    for (Step.Equation equation : equations()) {
      List<Expr> sides = equation.sides();
      Expr named = unsigned(sides.get(sides.size() - 2));
      if (named instanceof Expr.Call call && call.function().equals("tan")) {
        symbols.put(call.children().get(0), Math.atan(value(sides.get(1))));
      } else if (isOwnSymbol(named) && (sides.size() == 2 || isSum(sides.get(0)))) {
        symbols.put(named, value(sides.get(sides.size() - 1)));
      }
    }
  }

  private static Optional<Step.Equation> equation(Step step) {
    return step instanceof Step.Finding finding
        ? Optional.of(finding.equation())
        : Optional.of(step).filter(Step.Equation.class::isInstance).map(Step.Equation.class::cast);
  }

  private List<Step.Equation> equations() {
    return steps.stream().flatMap(step -> equation(step).stream()).toList();
  }

  private static Expr unsigned(Expr e) {
    return e instanceof Expr.Negation negation ? negation.operand() : e;
  }

  private static boolean isSum(Expr side) {
    return side.children().contains(Expr.name("Sigma"));
  }

  private static boolean isOwnSymbol(Expr e) {
    return e instanceof Expr.Name name && name.name().contains("_")
        || e instanceof Expr.Call call && call.function().matches("[SC][xy]?");
  }

  private static boolean isUnknown(Expr e) {
    return isOwnSymbol(e)
        || e instanceof Expr.Call call && Quantity.named(call.function()).isPresent();
  }

  /** Gives how many equations it read. */
  int requireTrue() {
    for (Step.Equation equation : equations()) {
      List<Expr> sides = equation.sides().stream().filter(side -> !isSum(side)).toList();
      Expr first = sides.get(0);
      if (first instanceof Expr.Call law && law.children().size() == 2) {
        for (double part : List.of(0.13, 0.58, 0.91)) {
          stand(law, equation.remark(), part);
          requireEqual(sides, equation);
        }
      } else if (first instanceof Expr.Name peak && peak.name().matches("M_(max|min).*")) {
        Member member = evaluator.frame().member(peak.name().split(",")[1]).orElseThrow();
        List<Expr> place = formulas(equation.remark());
        Scalar at = parameter(member, value(place.get(place.size() - 1)));
        assertEquals(
            statics.law(member, Quantity.M).at(at).doubleValue(),
            value(sides.get(1)),
            1e-6,
            context);
        assertEquals(0, statics.law(member, Quantity.V).at(at).doubleValue(), 1e-6, context);
      } else {
        requireEqual(sides, equation);
        if (isSum(equation.sides().get(0))) {
          assertTrue(Terms.isZero(sides.get(sides.size() - 1)), shown(equation));
        }
      }
    }
    return equations().size();
  }

  private String shown(Step.Equation equation) {
    return equation.sides().stream().map(Printer.UNICODE::print).toList()
        + " "
        + equation.remark()
        + "\n"
        + context;
  }

  private void requireEqual(List<Expr> sides, Step.Equation equation) {
    sides.forEach(
        side -> assertEquals(value(sides.get(0)), value(side), 1e-5, () -> shown(equation)));
  }

  private static List<Expr> formulas(Text text) {
    return text.runs().stream()
        .filter(Text.Formula.class::isInstance)
        .map(run -> ((Text.Formula) run).expression())
        .toList();
  }

  /** Puts the variable at a part of the range that the remark gives, or else of the member. */
  private void stand(Expr.Call law, Text remark, double part) {
    Abscissa abscissa = new Abscissa(evaluator, member(law));
    List<Expr> range = formulas(remark);
    double from = range.isEmpty() ? 0 : value(range.get(0));
    double to =
        range.isEmpty() ? abscissa.at(abscissa.axis().extent()).doubleValue() : value(range.get(2));
    variables.put(((Expr.Name) law.children().get(1)).name(), from + part * (to - from));
  }

  private Member member(Expr.Call call) {
    return evaluator.frame().member(((Expr.Name) call.children().get(0)).name()).orElseThrow();
  }

  private Scalar parameter(Member member, double variable) {
    return Field.doubles()
        .approximately(variable)
        .times(Along.radius(evaluator.axis(member)).orElse(Field.doubles().one()));
  }

  private double value(Expr e) {
    List<Expr> parts = e.children();
    if (symbols.containsKey(e)) {
      return symbols.get(e);
    } else if (e instanceof Expr.Name name && variables.containsKey(name.name())) {
      return variables.get(name.name());
    } else if (e instanceof Expr.Call call && Quantity.named(call.function()).isPresent()) {
      Quantity quantity = Quantity.named(call.function()).get();
      return (quantity.isReaction()
              ? statics.at(
                  evaluator.frame().node(((Expr.Name) parts.get(0)).name()).orElseThrow(), quantity)
              : statics
                  .law(member(call), quantity)
                  .at(parameter(member(call), parts.size() > 1 ? value(parts.get(1)) : 0)))
          .doubleValue();
    }
    return evaluator.scalar(e.map(part -> new Expr.Decimal(value(part)))).doubleValue();
  }

  /** The most unknowns that one equation has before the page has found them. */
  int mostNewUnknowns() {
    Set<Expr> found = new HashSet<>();
    int most = 0;
    for (Step step : steps) {
      for (Step.Equation equation : equation(step).stream().toList()) {
        List<Expr> sides = equation.sides();
        boolean balance = isSum(sides.get(0));
        long fresh =
            unknownsIn(sides.get(1)).filter(each -> !found.contains(each)).distinct().count();
        assertTrue(balance || fresh == 0, shown(equation));
        most = Math.max(most, (int) fresh);
        if (step instanceof Step.Finding) {
          found.add(unsigned(sides.get(balance ? 1 : 0)));
        }
      }
    }
    return most;
  }

  private static Stream<Expr> unknownsIn(Expr e) {
    return isUnknown(e) ? Stream.of(e) : e.children().stream().flatMap(PageReader::unknownsIn);
  }

  boolean says(String words) {
    return steps.stream()
        .anyMatch(
            step ->
                step instanceof Step.Sentence sentence
                    && sentence.text().toString().contains(words));
  }
}
