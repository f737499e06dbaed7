package org.telaio.algebra.print;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** LaTeX's maths mode, with amsmath. */
final class LatexNotation implements Notation {
  private static final Set<String> BUILT_IN =
      Set.of("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "ln", "max", "min");

  private static String letters(String word) {
    StringBuilder text = new StringBuilder();
    word.codePoints()
        .forEach(
            c ->
                text.append(
                    Symbol.greekName(c).map(LatexNotation::command).orElseGet(() -> literal(c))));
    return text.toString();
  }

  /** A plug-in may put anything in a name, and none of it is a command. */
  private static String literal(int character) {
    return switch (character) {
      case '_', '{', '}', '$', '&', '#', '%' -> "\\" + (char) character;
      case '\\' -> "{\\backslash}";
      case '^' -> "{\\wedge}";
      case '~' -> "{\\sim}";
      case '\'' -> "{'}";
      case '∂' -> "{\\partial}";
      default -> Character.toString(character);
    };
  }

  @Override
  public String lead(String symbol) {
    return "{}" + operator(symbol.equals("*") ? "\\cdot" : symbol.equals("/") ? "\\Big/" : symbol);
  }

  @Override
  public String fence(String bracket, boolean tall) {
    return (tall ? "\\bigg" : "\\big") + bracket;
  }

  private static String command(String greek) {
    return "{\\" + (greek.equals("phi") || greek.equals("epsilon") ? "var" : "") + greek + "}";
  }

  private static String symbol(Symbol symbol) {
    // Set as a word, letters keep their kerning; Greek has no such font.
    boolean word =
        !symbol.isLetter() && symbol.stem().chars().allMatch(c -> Symbol.greekName(c).isEmpty());
    String stem = word ? "\\mathit{" + letters(symbol.stem()) + "}" : letters(symbol.stem());
    String named =
        symbol.subscript().isEmpty() ? stem : stem + "_{" + letters(symbol.subscript()) + "}";
    return symbol.primes() == 0 ? named : "{" + named + "'".repeat(symbol.primes()) + "}";
  }

  @Override
  public String number(String digits, int exponent) {
    return exponent == 0 ? digits : digits + " \\times 10^{" + exponent + "}";
  }

  @Override
  public String name(String name) {
    return symbol(Symbol.of(name));
  }

  @Override
  public String operator(String symbol) {
    return switch (symbol) {
      case ".", "/" -> symbol;
      case "," -> ", ";
      case "<=" -> " \\le ";
      default -> " " + symbol + " ";
    };
  }

  @Override
  public String negative(String operand) {
    return "-" + operand;
  }

  @Override
  public String product(String left, String right, Joint joint) {
    return left
        + switch (joint) {
          case TIGHT -> " ";
          case SPACED -> "\\,";
          case DOTTED -> " \\cdot ";
        }
        + right;
  }

  @Override
  public String quotient(String dividend, String divisor) {
    return "\\frac{" + dividend + "}{" + divisor + "}";
  }

  @Override
  public String power(String base, String exponent, boolean simple) {
    return base + "^{" + exponent + "}";
  }

  @Override
  public String root(String radicand, boolean simple) {
    return "\\sqrt{" + radicand + "}";
  }

  @Override
  public String brackets(String open, String inner, String close) {
    boolean tall =
        inner.contains("\\frac") || inner.contains("\\sqrt") || inner.contains("\\begin");
    return tall ? "\\left" + open + inner + "\\right" + close : open + inner + close;
  }

  @Override
  public String function(String name) {
    if (BUILT_IN.contains(name)) {
      return "\\" + name;
    }
    if (name.equals("asin") || name.equals("acos") || name.equals("atan")) {
      return "\\arc" + name.substring(1);
    }
    return Symbol.isOperatorName(name)
        ? "\\operatorname{" + letters(name) + "}"
        : symbol(Symbol.ofFunction(name));
  }

  @Override
  public String integralSign(List<String> limits) {
    return "\\int"
        + (limits.isEmpty() ? "" : "_{" + limits.get(0) + "}^{" + limits.get(1) + "}")
        + " ";
  }

  @Override
  public String differential(String variable) {
    return "\\,\\mathrm{d}" + variable;
  }

  @Override
  public boolean stacksFractions() {
    return true;
  }

  @Override
  public Optional<String> cases(List<String> values, List<String> conditions, String otherwise) {
    StringJoiner rows = new StringJoiner(" \\\\ ", "\\begin{cases} ", " \\end{cases}");
    for (int i = 0; i < values.size(); i++) {
      rows.add(
          "\\displaystyle "
              + values.get(i)
              + " & "
              + (i < conditions.size() ? conditions.get(i) : "\\text{" + otherwise + "}"));
    }
    return Optional.of(rows.toString());
  }

  @Override
  public String unit(String unit) {
    StringBuilder text = new StringBuilder();
    unit.codePoints().forEach(c -> text.append(inUnit(c)));
    return (unit.equals("°") ? "" : "\\;")
        + "\\mathrm{"
        + text.toString().replace("}{}^{", "")
        + "}";
  }

  private static String inUnit(int character) {
    int raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(character);
    if (raised >= 0) {
      return "{}^{" + "0123456789-".charAt(raised) + "}";
    }
    return switch (character) {
      case '°' -> "{}^{\\circ}";
      case '·' -> "{\\cdot}";
      case 'µ', 'μ' -> "{\\mu}";
      default -> literal(character);
    };
  }

  @Override
  public Optional<String> bare(String function, String argument, boolean raised) {
    return Optional.of(function + " " + argument);
  }
}
