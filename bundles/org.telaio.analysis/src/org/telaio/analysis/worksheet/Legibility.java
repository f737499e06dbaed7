package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.frame.Frame;

/**
 * Keeps off a page every formula that nobody could read. Long parts that recur are given names, and
 * what is still too long is given in numbers.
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

  /** No naming brings a formula down from this length, and trying takes long. */
  private static final int HOPELESS = 20 * LONGEST_WHOLE;

  /** In terms, at the two ends of a law: beyond this, its peak runs to pages. */
  private static final int LONGEST_LAW_WITH_PEAK = 60;

  private Legibility() {}

  public static Worksheet of(Worksheet worksheet, Frame frame) {
    Rounding rounding = new Rounding(frame);
    List<Step> plain =
        worksheet.steps().stream()
            .map(step -> step instanceof Step.Finding finding ? finding.equation() : step)
            .toList();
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
        return new Worksheet(steps.equals(plain) ? named : explained(named));
      }
      steps = shorter;
    }
  }

  private static boolean isLegible(Expr formula, Abbreviations names, boolean inTable) {
    Set<Expr> pieces = new HashSet<>();
    gather(names.shortened(formula), names, pieces);
    return pieces.stream().allMatch(piece -> length(piece) <= LONGEST_PIECE)
        && pieces.stream().mapToInt(Legibility::length).sum() <= LONGEST_WHOLE
        && !(inTable
            && length(formula) > SHORT
            && pieces.stream().anyMatch(Legibility::hasLongNumber));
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
        && equation.sides().stream().skip(1).anyMatch(Expr.Decimal.class::isInstance)) {
      return new Step.Equation(
          equation.number(), equation.sides().stream().distinct().toList(), equation.remark());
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
