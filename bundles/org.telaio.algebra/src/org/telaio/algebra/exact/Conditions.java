package org.telaio.algebra.exact;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** The orderings that were read off the params' values, where other values could change them. */
public final class Conditions {
  /** In terms, and in characters. */
  private static final int LONGEST_SHOWN = 8;

  private static final int LONGEST_TEXT = 28;

  private final Set<Expr> standing = new LinkedHashSet<>();
  private final Set<Expr> recent = new LinkedHashSet<>();
  private boolean tooLongToShow;

  Conditions() {}

  /** For a length or an absolute value, on which everything later may rest. */
  void requirePositive(Exact x) {
    boolean negativeParam = x.top().asVariable() >= 0 && x.scale().signum() < 0;
    if (negativeParam || !hasEvidentSign(x)) {
      add(standing, x.field().zero(), x);
    }
  }

  void requireOrdered(Scalar lower, Scalar upper) {
    if (!hasEvidentSign((Exact) upper.minus(lower).simplified())) {
      add(recent, lower, upper);
    }
  }

  private static boolean hasEvidentSign(Exact x) {
    ExactField field = x.field();
    Stream<Polynomial> factors =
        x.polynomials()
            .flatMap(
                whole ->
                    field.atoms().hasEvidentSign(whole)
                        ? Stream.empty()
                        : field.factoriser().factors(whole).keySet().stream());
    return x.isZero() || x.isKnown() && factors.allMatch(field.atoms()::hasEvidentSign);
  }

  private void add(Set<Expr> conditions, Scalar lower, Scalar upper) {
    boolean showable =
        Stream.of(lower, upper)
            .map(x -> (Exact) x.simplified())
            .allMatch(x -> x.isKnown() && x.size() <= LONGEST_SHOWN);
    if (!showable
        || Printer.UNICODE.print(lower.toExpr().plus(upper.toExpr())).length() > LONGEST_TEXT) {
      tooLongToShow = true;
    } else if (lower.isZero()
        && upper.toExpr() instanceof Expr.Sum sum
        && sum.children().size() == 2
        && sum.children().get(1) instanceof Expr.Negation less) {
      conditions.add(new Expr.Comparison(less.operand(), sum.children().get(0), false));
    } else {
      conditions.add(new Expr.Comparison(lower.toExpr(), upper.toExpr(), false));
    }
  }

  /** Does work whose own orderings do not bear on the result. */
  public <T> T unrecorded(Supplier<T> work) {
    List<Expr> before = List.copyOf(recent);
    boolean tooLongBefore = tooLongToShow;
    T result = work.get();
    recent.retainAll(before);
    tooLongToShow = tooLongBefore;
    return result;
  }

  /** What the work since the last call rests on. */
  public Taken take() {
    Taken taken =
        new Taken(
            Stream.concat(standing.stream(), recent.stream()).distinct().toList(), tooLongToShow);
    recent.clear();
    tooLongToShow = false;
    return taken;
  }

  /** Comparisons that must hold, and whether there are others, too long to show. */
  public record Taken(List<Expr> comparisons, boolean others) {}
}
