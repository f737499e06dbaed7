package org.telaio.algebra.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer.Level;

/**
 * Cuts a long formula at its operators. What cannot be cut as it stands is rewritten on one level:
 * a fraction with a stroke or as a factor, and a root as a power.
 */
final class LineBreaks {

  private final Printer printer;
  private final Notation notation;
  private final Predicate<Expr> fits;
  private final List<String> pieces = new ArrayList<>();

  /** The signs and brackets with which the next piece begins. */
  private String opening = "";

  private LineBreaks(Printer printer, Notation notation, Predicate<Expr> fits) {
    this.printer = printer;
    this.notation = notation;
    this.fits = fits;
  }

  static List<String> of(
      Printer printer, Notation notation, List<Expr> sides, Predicate<Expr> fits) {
    LineBreaks cut = new LineBreaks(printer, notation, fits);
    for (Expr side : sides) {
      if (!cut.pieces.isEmpty()) {
        cut.lead("=");
      }
      cut.add(Level.COMPARISON, side);
    }
    return List.copyOf(cut.pieces);
  }

  private void lead(String symbol) {
    opening += notation.lead(symbol);
  }

  private void put(String text) {
    pieces.add(opening + text);
    opening = "";
  }

  private void close(String text) {
    pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + text);
  }

  private void add(Level least, Expr expression) {
    Cancellation.check();
    Expr e = Printer.signOutside(expression);
    if (e.children().isEmpty() || Terms.isMeasured(e) || fits.test(e)) {
      put(printer.at(least, e));
    } else if (printer.level(e).compareTo(least) < 0) {
      close(open("(", List.of(e), ")"));
    } else {
      cut(e);
    }
  }

  /** Opens a bracket and adds what is in it. The caller closes it with what this gives. */
  private String open(String left, List<Expr> items, String right) {
    boolean tall = items.stream().anyMatch(LineBreaks::isTall);
    opening += notation.fence(left, tall);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        close(notation.operator(","));
      }
      add(Level.COMPARISON, items.get(i));
    }
    return notation.fence(right, tall);
  }

  private static boolean isTall(Expr e) {
    return Printer.signOutside(e) instanceof Expr.Quotient
        || e.children().stream().anyMatch(LineBreaks::isTall);
  }

  private void cut(Expr e) {
    if (e instanceof Expr.Sum) {
      add(Level.SUM, e.children().get(0));
      for (Expr term : e.children().subList(1, e.children().size())) {
        Expr size =
            Printer.signOutside(term) instanceof Expr.Negation minus ? minus.operand() : term;
        lead(size == term ? "+" : "-");
        add(Level.QUOTIENT, size);
      }
    } else if (e instanceof Expr.Negation negation) {
      opening += notation.negative("");
      add(Level.QUOTIENT, negation.operand());
    } else if (e instanceof Expr.Product) {
      factors(e.children());
    } else if (e instanceof Expr.Quotient quotient) {
      quotient(quotient);
    } else if (e instanceof Expr.Power power) {
      raised(power.base(), power.exponent());
    } else if (e instanceof Expr.Comparison comparison) {
      add(Level.SUM, comparison.lower());
      lead(comparison.strict() ? "<" : "<=");
      add(Level.SUM, comparison.upper());
    } else if (e instanceof Expr.Sequence list) {
      close(open(list.tuple() ? "(" : "[", e.children(), list.tuple() ? ")" : "]"));
    } else if (e instanceof Expr.Call call) {
      call(call);
    } else {
      put(printer.print(e));
    }
  }

  /** As many factors to a piece as fit. */
  private void factors(List<Expr> factors) {
    for (int first = 0, end = 1; first < factors.size(); first = end++) {
      while (end < factors.size() && fits.test(product(factors.subList(first, end + 1)))) {
        end++;
      }
      if (first > 0) {
        lead("*");
      }
      Expr group = product(factors.subList(first, end));
      add(notation.stacksFractions() && fits.test(group) ? Level.QUOTIENT : Level.PRODUCT, group);
    }
  }

  private static Expr product(List<Expr> factors) {
    return factors.isEmpty() ? Expr.of(1) : Terms.product(factors.toArray(Expr[]::new));
  }

  private void quotient(Expr.Quotient quotient) {
    Expr dividend = quotient.dividend();
    List<Expr> factors = dividend instanceof Expr.Product ? dividend.children() : List.of(dividend);
    for (int kept = factors.size() - 1; kept >= 0; kept--) {
      Expr fraction = product(factors.subList(0, kept)).over(quotient.divisor());
      if (fits.test(fraction)) {
        put(printer.print(fraction));
        lead("*");
        factors(factors.subList(kept, factors.size()));
        return;
      }
    }
    add(Level.PRODUCT, dividend);
    lead("/");
    add(Level.POWER, quotient.divisor());
  }

  private void raised(Expr base, Expr exponent) {
    close(notation.power(open("(", List.of(base), ")"), printer.exponent(exponent), false));
  }

  private void call(Expr.Call call) {
    List<Expr> arguments = call.children();
    if (call.function().equals("sqrt") && arguments.size() == 1) {
      raised(arguments.get(0), new Expr.Constant(Rational.of(1, 2)));
    } else if (call.function().equals(Terms.INTEGRAL)) {
      opening += notation.integralSign(arguments.stream().skip(2).map(printer::print).toList());
      add(Level.PRODUCT, arguments.get(0));
      close(notation.differential(printer.print(arguments.get(1))));
    } else {
      opening += notation.function(call.function());
      close(open("(", arguments, ")"));
    }
  }
}
