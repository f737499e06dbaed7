package org.telaio.algebra.print;

import java.util.Optional;

/** One line of plain text that reads like print: 5qL⁴/(384EI). */
final class UnicodeNotation implements Notation {
  private static final String DIGITS = "0123456789−";
  private static final String INDICES = DIGITS + "ij";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋ᵢⱼ";

  private static Optional<String> shifted(String text, String alphabet) {
    StringBuilder shifted = new StringBuilder();
    for (char c : text.toCharArray()) {
      int index = INDICES.indexOf(c);
      if (index < 0 || index >= alphabet.length()) {
        return Optional.empty();
      }
      shifted.append(alphabet.charAt(index));
    }
    return Optional.of(shifted.toString());
  }

  @Override
  public String number(String digits, int exponent) {
    return exponent == 0
        ? digits
        : power(digits + "×10", Integer.toString(exponent).replace('-', '−'), true);
  }

  @Override
  public String name(String name) {
    Symbol symbol = Symbol.of(name);
    String below =
        name.equals("GAs")
            ? "s"
            : shifted(symbol.subscript(), LOWERED).orElse("_" + symbol.subscript());
    return symbol.stem() + below + "′".repeat(symbol.primes());
  }

  @Override
  public String operator(String symbol) {
    return switch (symbol) {
      case "." -> ".";
      case "," -> ", ";
      case "-" -> " − ";
      case "<=" -> " ≤ ";
      default -> " " + symbol + " ";
    };
  }

  @Override
  public String negative(String operand) {
    return "−" + operand;
  }

  @Override
  public String product(String left, String right, Joint joint) {
    boolean runsOn = left.matches(".*_[\\p{L}\\d]+") && !right.startsWith("(");
    return left + (joint == Joint.TIGHT && !runsOn ? "" : "·") + right;
  }

  @Override
  public String quotient(String dividend, String divisor) {
    return dividend + "/" + divisor;
  }

  @Override
  public String power(String base, String exponent, boolean simple) {
    return base
        + shifted(exponent, RAISED).orElse("^" + (simple ? exponent : "(" + exponent + ")"));
  }

  @Override
  public String root(String radicand, boolean simple) {
    return "√" + (simple ? radicand : "(" + radicand + ")");
  }

  @Override
  public String brackets(String open, String inner, String close) {
    return open + inner + close;
  }

  @Override
  public String function(String name) {
    return name.matches("\\p{L}\\d+") ? name(name) : name;
  }

  @Override
  public boolean stacksFractions() {
    return false;
  }
}
