package org.telaio.algebra.print;

import java.util.List;
import java.util.Optional;

/** Presentation MathML, in the subset that browsers draw without a script. */
final class MathMlNotation implements Notation {
  private static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  private static String row(String content) {
    return tag("mrow", content);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String identifier(String word) {
    if (word.chars().allMatch(Character::isDigit)) {
      return tag("mn", word);
    }
    return word.length() == 1
        ? tag("mi", escaped(word))
        : "<mi style=\"font-style:italic\">" + escaped(word) + "</mi>";
  }

  private static String symbol(Symbol symbol) {
    String stem = identifier(symbol.stem());
    String named =
        symbol.subscript().isEmpty() ? stem : tag("msub", stem + identifier(symbol.subscript()));
    return symbol.primes() == 0
        ? named
        : tag("msup", named + tag("mo", "′".repeat(symbol.primes())));
  }

  @Override
  public String number(String digits, int exponent) {
    String power =
        (exponent < 0 ? tag("mo", "−") : "") + tag("mn", Integer.toString(Math.abs(exponent)));
    return tag("mn", digits)
        + (exponent == 0 ? "" : tag("mo", "×") + power(tag("mn", "10"), power, true));
  }

  @Override
  public String name(String name) {
    return symbol(Symbol.of(name));
  }

  @Override
  public String operator(String symbol) {
    return symbol.equals("/")
        ? tight("/")
        : tag("mo", escaped(symbol.replace("<=", "≤").replace('-', '−')));
  }

  /** A browser would take the sign for one between two terms, and leave room around it. */
  private static String tight(String sign) {
    return "<mo lspace=\"0\" rspace=\"0\">" + sign + "</mo>";
  }

  @Override
  public String lead(String symbol) {
    return operator(symbol.replace('*', '·')).replace("<mo>", "<mo form=\"infix\">");
  }

  @Override
  public String fence(String bracket, boolean tall) {
    return row("<mo minsize=\"" + (tall ? "2.2em" : "1.2em") + "\">" + bracket + "</mo>");
  }

  @Override
  public String negative(String operand) {
    return row(tight("−") + operand);
  }

  @Override
  public String product(String left, String right, Notation.Joint joint) {
    return left
        + switch (joint) {
          case TIGHT -> tag("mo", "&#x2062;");
          case SPACED -> "<mspace width=\"0.17em\"/>";
          case DOTTED -> tag("mo", "·");
        }
        + right;
  }

  @Override
  public String quotient(String dividend, String divisor) {
    return tag("mfrac", row(dividend) + row(divisor));
  }

  @Override
  public String power(String base, String exponent, boolean simple) {
    boolean indexed = base.lastIndexOf("<msub>") == 0 && base.endsWith("</msub>");
    return indexed
        ? tag("msubsup", base.replaceAll("</?msub>", "") + row(exponent))
        : tag("msup", row(base) + row(exponent));
  }

  @Override
  public String root(String radicand, boolean simple) {
    return tag("msqrt", radicand);
  }

  @Override
  public String brackets(String open, String inner, String close) {
    // Chromium pads a bracket that may stretch, even where it need not.
    boolean tall = inner.contains("<mfrac>") || inner.contains("<mtable>") || inner.contains("∫");
    String start = tall ? "<mo>" : "<mo stretchy=\"false\">";
    return row(start + open + "</mo>" + inner + start + close + "</mo>");
  }

  @Override
  public String function(String name) {
    return Symbol.isOperatorName(name) ? tag("mi", escaped(name)) : symbol(Symbol.ofFunction(name));
  }

  @Override
  public String integralSign(List<String> limits) {
    String sign = tag("mo", "∫");
    return limits.isEmpty() ? sign : tag("msubsup", sign + row(limits.get(0)) + row(limits.get(1)));
  }

  @Override
  public String differential(String variable) {
    return product("", "<mi mathvariant=\"normal\">d</mi>" + variable, Notation.Joint.SPACED);
  }

  @Override
  public String integral(List<String> limits, String integrand, String variable) {
    return row(Notation.super.integral(limits, integrand, variable));
  }

  @Override
  public boolean stacksFractions() {
    return true;
  }

  @Override
  public Optional<String> cases(List<String> values, List<String> conditions, String otherwise) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      rows.append(
          tag(
              "mtr",
              tag("mtd", values.get(i))
                  + tag(
                      "mtd", i < conditions.size() ? conditions.get(i) : tag("mtext", otherwise))));
    }
    return Optional.of(row(tag("mo", "{") + tag("mtable", rows.toString())));
  }

  @Override
  public String unit(String unit) {
    return (unit.equals("°") ? "" : "<mspace width=\"0.25em\"/>") + tag("mtext", escaped(unit));
  }

  @Override
  public Optional<String> bare(String function, String argument, boolean raised) {
    return Optional.of(product(function, argument, Notation.Joint.SPACED));
  }
}
