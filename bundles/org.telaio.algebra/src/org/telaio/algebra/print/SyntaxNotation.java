package org.telaio.algebra.print;

import java.util.Optional;

/** The language's own syntax. */
final class SyntaxNotation implements Notation {
  @Override
  public String number(String digits, int exponent) {
    return exponent == 0 ? digits : digits + "e" + exponent;
  }

  @Override
  public String name(String name) {
    return name;
  }

  @Override
  public String operator(String symbol) {
    return symbol.equals(".") ? "." : symbol.equals(",") ? ", " : " " + symbol + " ";
  }

  @Override
  public String negative(String operand) {
    return "-" + operand;
  }

  @Override
  public String product(String left, String right, Joint joint) {
    return left + "*" + right;
  }

  @Override
  public String quotient(String dividend, String divisor) {
    return dividend + "/" + divisor;
  }

  @Override
  public String power(String base, String exponent, boolean simple) {
    return base + "^" + (simple ? exponent : "(" + exponent + ")");
  }

  @Override
  public String root(String radicand, boolean simple) {
    return "sqrt(" + radicand + ")";
  }

  @Override
  public String absolute(String inner) {
    return "abs(" + inner + ")";
  }

  @Override
  public String brackets(String open, String inner, String close) {
    return open + inner + close;
  }

  @Override
  public String function(String name) {
    return name;
  }

  @Override
  public boolean stacksFractions() {
    return false;
  }

  @Override
  public String unit(String unit) {
    return unit.equals("°") ? unit : " [" + unit + "]";
  }

  @Override
  public Optional<String> bare(String function, String argument, boolean raised) {
    return Optional.empty();
  }
}
