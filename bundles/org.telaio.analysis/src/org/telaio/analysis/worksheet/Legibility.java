package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Terms;
import org.telaio.algebra.textbook.Decimals;
import org.telaio.algebra.textbook.Fractions;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Value;

/**
 * Writes a page's formulas as a textbook would, and keeps off it those that nobody could read. Long
 * parts that recur are given names, and what is still too long is given in numbers.
 */
public final class Legibility {
  /** In characters, roughly: of one formula or definition, and of one with all that it needs. */
  static final int LONGEST_PIECE = 240;

  private static final int LONGEST_WHOLE = 800;

  /**
   * Decimal data lead to huge integers. A table is read at a glance, so only a short formula in it
   * may have one.
   */
  private static final int MOST_DIGITS_IN_TABLE = 8;

  private static final int SHORT = 70;

  /** A long formula with rounded coefficients says less than its number. */
  private static final int LONGEST_HALF_NUMERIC = 110;

  /** No naming brings a formula down from this length, and trying takes long. */
  private static final int HOPELESS = 20 * LONGEST_WHOLE;

  /** In terms, at the two ends of a law: beyond this, its peak runs to pages. */
  private static final int LONGEST_LAW_WITH_PEAK = 60;

  private Legibility() {}

  /**
   * As data: results end in their formulas, with no unit. Folds must have been opened or taken out.
   */
  public static Worksheet of(Worksheet worksheet, Frame frame) {
    return polished(worksheet, frame, ResultNumbers::without);
  }

  /** As a page: each result also has its number and unit. */
  public static Worksheet forPrint(Worksheet worksheet, Frame frame) {
    return polished(worksheet, frame, new ResultNumbers(frame)::with);
  }

  private static Worksheet polished(
      Worksheet worksheet, Frame frame, UnaryOperator<Step> findings) {
    List<Step> equations = worksheet.steps().stream().map(findings).toList();
    Decimals decimals = hasDecimalData(frame) ? Decimals.LIBERAL : Decimals.SPARING;
    List<Step> tidy =
        Steps.map(
            RatioName.applied(equations, frame).stream().map(findings).toList(),
            e -> length(e) > HOPELESS ? e : decimals.of(e));
    return new Worksheet(Steps.map(shortened(tidy, frame), Fractions::flattened));
  }

  /** Whether tenths were typed into what the formulas are made of. A param's value is not. */
  public static boolean hasDecimalData(Frame frame) {
    return Stream.of(
            frame.values().stream().filter(value -> !value.param()).map(Value::expression),
            frame.nodes().stream().flatMap(node -> Stream.of(node.x(), node.y())),
            frame.members().stream()
                .map(Member::section)
                .distinct()
                .flatMap(
                    section ->
                        Stream.of("EI", "EA", "GAs")
                            .flatMap(key -> section.property(key).stream())),
            frame.allLoads().parts().stream()
                .flatMap(part -> part.loads().stream())
                .flatMap(
                    load -> Stream.concat(load.intensities().stream(), load.positions().stream())),
            frame.combinations().stream()
                .flatMap(sum -> sum.parts().stream())
                .map(Loading.Part::factor))
        .flatMap(all -> all)
        .anyMatch(Legibility::hasTenths);
  }

  private static boolean hasTenths(Expr e) {
    return e instanceof Expr.Constant constant && Decimals.terminates(constant.value())
        || e.children().stream().anyMatch(Legibility::hasTenths);
  }

  private static List<Step> shortened(List<Step> plain, Frame frame) {
    Rounding rounding = new Rounding(frame);
    List<Step> steps = Steps.map(plain, e -> length(e) > HOPELESS ? rounding.of(e) : e);
    // A part that loses its other uses loses its name, which lengthens the formulas that are left.
    while (true) {
      Abbreviations names = new Abbreviations(steps, frame);
      List<Step> named = names.applied();
      List<Step> shorter =
          steps.stream()
              .map(
                  step ->
                      Steps.map(
                          step,
                          e ->
                              isLegible(e, names, step instanceof Step.Table) ? e : rounding.of(e)))
              .toList();
      if (shorter.equals(steps)) {
        return steps.equals(plain) ? named : explained(named);
      }
      steps = shorter;
    }
  }

  private static boolean isLegible(Expr formula, Abbreviations names, boolean inTable) {
    Set<Expr> pieces = new HashSet<>();
    gather(names.shortened(formula), names, pieces);
    return pieces.stream().allMatch(piece -> length(piece) <= LONGEST_PIECE)
        && pieces.stream().mapToInt(Legibility::length).sum()
            <= (isHalfNumeric(formula) ? LONGEST_HALF_NUMERIC : LONGEST_WHOLE)
        && !(inTable
            && length(formula) > SHORT
            && pieces.stream().anyMatch(Legibility::hasLongNumber));
  }

  private static boolean isHalfNumeric(Expr e) {
    return e instanceof Expr.Decimal || e.children().stream().anyMatch(Legibility::isHalfNumeric);
  }

  private static boolean hasLongNumber(Expr e) {
    return e instanceof Expr.Constant
        ? length(e) > MOST_DIGITS_IN_TABLE
        : e.children().stream().anyMatch(Legibility::hasLongNumber);
  }

  private static void gather(Expr piece, Abbreviations names, Set<Expr> pieces) {
    if (pieces.add(piece)) {
      names.definitionsIn(piece).forEach(definition -> gather(definition, names, pieces));
    }
  }

  /** About as many characters as it takes in print. A computed number counts as short. */
  public static int length(Expr e) {
    if (e instanceof Expr.Constant constant) {
      return constant.value().toString().length();
    }
    int own =
        e instanceof Expr.Name name
            ? Math.min(name.name().length(), 3)
            : e instanceof Expr.Sum
                ? 3 * (e.children().size() - 1)
                : e instanceof Expr.Product ? 0 : 1;
    return e.children().stream().mapToInt(Legibility::length).sum() + own;
  }

  private static List<Step> explained(List<Step> steps) {
    List<Step> all = new ArrayList<>(steps.stream().map(Legibility::withoutEchoes).toList());
    Step note = new Step.Sentence(onNumbers());
    if (!all.contains(note)) {
      all.add(note);
    }
    return all;
  }

  /** What a page says when it has numbers among its formulas. */
  public static Text onNumbers() {
    return Messages.beside(Worksheet.class).text("numbers");
  }

  /** Two long sides of an equation may have come to the same number. */
  private static Step withoutEchoes(Step step) {
    if (step instanceof Step.Equation equation
        && equation.sides().size() > 2
        && equation.sides().stream().skip(1).anyMatch(ResultNumbers::isNumber)) {
      List<Expr> sides = new ArrayList<>(equation.sides().stream().distinct().toList());
      int last = sides.size() - 1;
      boolean ownNumber =
          last > 1
              && (Terms.isMeasured(sides.get(last)) || ResultNumbers.isNumber(sides.get(last)));
      if (ownNumber && ResultNumbers.isNumber(sides.get(last - 1))) {
        sides.remove(Terms.isMeasured(sides.get(last)) ? last - 1 : last);
      }
      return new Step.Equation(equation.number(), List.copyOf(sides), equation.remark());
    }
    return step;
  }

  /** Whether a closed form is too long for its peak to be worth solving for. */
  public static boolean isLong(Stretch stretch) {
    return stretch.from() instanceof Exact
        && !stretch.isLinear()
        && Stream.of(stretch.first(), stretch.last()).mapToInt(end -> ((Exact) end).size()).sum()
            > LONGEST_LAW_WITH_PEAK;
  }

  /** For a page that can fall back on numbers. */
  public static NoClosedFormException tooLong() {
    return new NoClosedFormException("the formula would run to thousands of terms");
  }
}
