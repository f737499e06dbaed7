package org.telaio.algebra.print;

import java.util.List;
import java.util.Optional;

/** The spelling of each construct in one target. {@link Printer} decides where brackets go. */
interface Notation {
  /** A number that is not negative, from its digits and its power of ten. */
  String number(String digits, int exponent);

  String name(String name);

  /** One of {@code + - < <= , .} */
  String operator(String symbol);

  String negative(String operand);

  String product(String left, String right, Joint joint);

  String quotient(String dividend, String divisor);

  /** The exponent comes bare; {@code simple} says whether it is one number or name. */
  String power(String base, String exponent, boolean simple);

  String root(String radicand, boolean simple);

  String brackets(String open, String inner, String close);

  String function(String name);

  /** A unit, to stand after its number. */
  default String unit(String unit) {
    return unit.equals("°") ? unit : "\u00a0" + unit;
  }

  /** As in cos³θ, given the function with its power if it has one. Empty to write brackets. */
  default Optional<String> bare(String function, String argument, boolean raised) {
    return Optional.of(function + (raised ? "" : " ") + argument);
  }

  /** The limits are none, or the lower and the upper. */
  default String integralSign(List<String> limits) {
    return "∫" + (limits.isEmpty() ? "" : "[" + String.join(", ", limits) + "]") + " ";
  }

  default String differential(String variable) {
    return " d" + variable;
  }

  default String integral(List<String> limits, String integrand, String variable) {
    return integralSign(limits) + integrand + differential(variable);
  }

  /** Whether a fraction is drawn on two lines, and so needs no brackets inside. */
  boolean stacksFractions();

  /** Rows of value and condition, the last without one; empty to write nested ifs. */
  default Optional<String> cases(List<String> values, List<String> conditions, String otherwise) {
    return Optional.empty();
  }

  default String absolute(String inner) {
    return brackets("|", inner, "|");
  }

  /** One of {@code = + - * / < <=} at the start of a piece, which goes on from the one before. */
  default String lead(String symbol) {
    return operator(symbol);
  }

  /** A bracket whose partner is in another piece. */
  default String fence(String bracket, boolean tall) {
    return bracket;
  }

  /** How two factors stand together so that neither is misread. */
  enum Joint {
    TIGHT,
    SPACED,
    DOTTED
  }
}
