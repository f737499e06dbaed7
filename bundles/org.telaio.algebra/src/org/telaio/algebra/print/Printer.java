package org.telaio.algebra.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;

/** Writes one expression tree in any of the four notations. */
public final class Printer {
  private static final int SHOWN_DIGITS = 6;
  private static final Set<String> CIRCULAR = Set.of("sin", "cos", "tan", "sinh", "cosh", "tanh");

  /** The language's own syntax, which parses back; numbers read back as the same double. */
  public static final Printer SYNTAX = new Printer(new SyntaxNotation(), 0);

  public static final Printer UNICODE = new Printer(new UnicodeNotation(), SHOWN_DIGITS);
  public static final Printer LATEX = new Printer(new LatexNotation(), SHOWN_DIGITS);

  /** The content of a {@code <math>} element. */
  public static final Printer MATHML = new Printer(new MathMlNotation(), SHOWN_DIGITS);

  enum Level {
    COMPARISON,
    SUM,
    QUOTIENT,
    PRODUCT,
    POWER,
    ATOM
  }

  private final Notation notation;
  private final int digits;

  private final String otherwise;

  private Printer(Notation notation, int digits) {
    this(notation, digits, "otherwise");
  }

  private Printer(Notation notation, int digits, String otherwise) {
    this.notation = notation;
    this.digits = digits;
    this.otherwise = otherwise;
  }

  public Printer withDigits(int significantDigits) {
    return new Printer(notation, significantDigits, otherwise);
  }

  /** With another word for the last of several cases. */
  public Printer withOtherwise(String word) {
    return new Printer(notation, digits, word);
  }

  /**
   * Equal expressions, cut into pieces between which a line may break. Each piece can be typeset
   * alone. An expression is cut only if it does not fit.
   */
  public List<String> pieces(List<Expr> sides, Predicate<Expr> fits) {
    return LineBreaks.of(this, notation, sides, fits);
  }

  public String print(Expr expression) {
    Expr e = signOutside(expression);
    if (e instanceof Expr.Constant constant) {
      return notation.number(constant.value().toString(), 0);
    } else if (e instanceof Expr.Decimal decimal) {
      BigDecimal value = rounded(decimal);
      return notation.number(
          value.scaleByPowerOfTen(-exponent(value)).toPlainString(), exponent(value));
    } else if (e instanceof Expr.Name name) {
      return notation.name(name.name());
    } else if (e instanceof Expr.Negation negation) {
      return notation.negative(at(Level.QUOTIENT, negation.operand()));
    } else if (e instanceof Expr.Sum) {
      return sum(e.children());
    } else if (e instanceof Expr.Product) {
      return product(e.children());
    } else if (e instanceof Expr.Quotient quotient) {
      return notation.stacksFractions()
          ? notation.quotient(print(quotient.dividend()), print(quotient.divisor()))
          : notation.quotient(
              beforeSlash(quotient.dividend(), quotient.divisor()),
              at(Level.POWER, quotient.divisor()));
    } else if (bare(e).isPresent()) {
      return bare(e).get();
    } else if (e instanceof Expr.Power power) {
      return notation.power(
          at(Level.ATOM, power.base()),
          exponent(power.exponent()),
          level(power.exponent()) == Level.ATOM);
    } else if (e instanceof Expr.Call call) {
      return call(call);
    } else if (e instanceof Expr.Comparison comparison) {
      return print(comparison.lower())
          + notation.operator(comparison.strict() ? "<" : "<=")
          + print(comparison.upper());
    } else if (e instanceof Expr.Selection selection) {
      return print(selection.owner()) + notation.operator(".") + print(selection.item());
    }
    boolean tuple = ((Expr.Sequence) e).tuple();
    return notation.brackets(tuple ? "(" : "[", list(e.children()), tuple ? ")" : "]");
  }

  /** A last function gets its brackets back, as tan α/4 would read as the tangent of α/4. */
  private String beforeSlash(Expr dividend, Expr divisor) {
    String text = at(Level.QUOTIENT, dividend);
    Expr last =
        dividend instanceof Expr.Product
            ? dividend.children().get(dividend.children().size() - 1)
            : dividend;
    if (bare(last).isEmpty() || bare(divisor).isPresent() || text.endsWith(")")) {
      return text;
    }
    String argument =
        print((last instanceof Expr.Power power ? power.base() : last).children().get(0));
    return text.substring(0, text.length() - argument.length()).stripTrailing()
        + notation.brackets("(", argument, ")");
  }

  /** A trigonometric function of one name, which needs no brackets: sin θ, cos³θ. */
  private Optional<String> bare(Expr e) {
    Optional<Expr> exponent =
        Optional.of(e).filter(Expr.Power.class::isInstance).map(power -> power.children().get(1));
    Expr base = exponent.isPresent() ? e.children().get(0) : e;
    if (!(base instanceof Expr.Call call)
        || !CIRCULAR.contains(call.function())
        || call.children().size() != 1
        || exponent
            .filter(
                n ->
                    !(n instanceof Expr.Constant whole
                        && whole.value().isInteger()
                        && whole.value().signum() > 0))
            .isPresent()) {
      return Optional.empty();
    }
    String name = notation.function(call.function());
    String function = exponent.map(n -> notation.power(name, print(n), true)).orElse(name);
    Expr argument = call.children().get(0);
    return argument instanceof Expr.Name
        ? notation.bare(function, print(argument), exponent.isPresent())
        : exponent.flatMap(
            n -> notation.bare(function, notation.brackets("(", print(argument), ")"), true));
  }

  /** Spells out what hides in a number: its sign and its fraction bar. */
  static Expr signOutside(Expr e) {
    if (e instanceof Expr.Decimal decimal && decimal.value() < 0) {
      return new Expr.Negation(new Expr.Decimal(-decimal.value()));
    }
    if (e instanceof Expr.Constant constant) {
      Rational value = constant.value();
      if (value.signum() < 0) {
        return new Expr.Negation(new Expr.Constant(value.negate()));
      }
      if (!value.isInteger()) {
        return new Expr.Constant(Rational.of(value.numerator()))
            .over(new Expr.Constant(Rational.of(value.denominator())));
      }
    }
    return e;
  }

  private BigDecimal rounded(Expr.Decimal decimal) {
    return BigDecimal.valueOf(decimal.value()).round(new MathContext(digits)).stripTrailingZeros();
  }

  private int exponent(BigDecimal value) {
    int magnitude = value.precision() - value.scale() - 1;
    return magnitude < -4 || magnitude > (digits == 0 ? 14 : 6) ? magnitude : 0;
  }

  String exponent(Expr e) {
    boolean fraction = e instanceof Expr.Constant && notation.stacksFractions();
    return fraction && level(e) == Level.QUOTIENT
        ? print(signOutside(e).children().get(0))
            + notation.operator("/")
            + print(signOutside(e).children().get(1))
        : print(e);
  }

  Level level(Expr expression) {
    Expr e = signOutside(expression);
    if (e instanceof Expr.Comparison) {
      return Level.COMPARISON;
    } else if (e instanceof Expr.Sum || e instanceof Expr.Negation) {
      return Level.SUM;
    } else if (e instanceof Expr.Quotient) {
      return Level.QUOTIENT;
    } else if (e instanceof Expr.Product
        || e instanceof Expr.Decimal decimal && digits > 0 && exponent(rounded(decimal)) != 0) {
      return Level.PRODUCT;
    }
    if (Terms.isMeasured(e)) {
      return level(e.children().get(0)) == Level.SUM ? Level.SUM : Level.QUOTIENT;
    }
    return e instanceof Expr.Power || e instanceof Expr.Call && bare(e).isPresent()
        ? Level.POWER
        : Level.ATOM;
  }

  String at(Level least, Expr e) {
    return level(e).compareTo(least) >= 0 ? print(e) : notation.brackets("(", print(e), ")");
  }

  private String sum(List<Expr> terms) {
    StringBuilder text = new StringBuilder(at(Level.SUM, terms.get(0)));
    for (Expr term : terms.subList(1, terms.size())) {
      if (signOutside(term) instanceof Expr.Negation negation) {
        text.append(notation.operator("-")).append(at(Level.QUOTIENT, negation.operand()));
      } else {
        text.append(notation.operator("+")).append(at(Level.QUOTIENT, term));
      }
    }
    return text.toString();
  }

  private String product(List<Expr> factors) {
    Level least = notation.stacksFractions() ? Level.QUOTIENT : Level.PRODUCT;
    String text = at(least, factors.get(0));
    for (int i = 1; i < factors.size(); i++) {
      text =
          notation.product(
              text, at(least, factors.get(i)), joint(factors.get(i - 1), factors.get(i)));
    }
    return text;
  }

  private Notation.Joint joint(Expr leftFactor, Expr rightFactor) {
    Expr left = leftFactor instanceof Expr.Power power ? power.base() : leftFactor;
    Expr right = rightFactor instanceof Expr.Power power ? power.base() : rightFactor;
    if (left.equals(Expr.name("Sigma")) && right instanceof Expr.Quotient) {
      return Notation.Joint.SPACED;
    }
    if (right instanceof Expr.Constant
        || right instanceof Expr.Decimal
        || right instanceof Expr.Negation
        || right instanceof Expr.Product
        || left instanceof Expr.Product
        || right instanceof Expr.Quotient
        || Terms.isOne(leftFactor)
        || left instanceof Expr.Call call && right instanceof Expr.Sum && !isRoot(call)
        || Terms.isMeasured(left)
        || Terms.isMeasured(right)
        || isCircular(left) && left.children().get(0) instanceof Expr.Name && !isCircular(right)) {
      return Notation.Joint.DOTTED;
    }
    if (right instanceof Expr.Sum
        || left instanceof Expr.Sum
        || left instanceof Expr.Constant
        || isRoot(right) && !isWord(left)) {
      return Notation.Joint.TIGHT;
    }
    if (left instanceof Expr.Decimal) {
      return level(left) == Level.ATOM ? Notation.Joint.TIGHT : Notation.Joint.SPACED;
    }
    return isWord(left) || isWord(right) ? Notation.Joint.SPACED : Notation.Joint.TIGHT;
  }

  private static boolean isCircular(Expr e) {
    return e instanceof Expr.Call call
        && CIRCULAR.contains(call.function())
        && call.children().size() == 1;
  }

  private static boolean isRoot(Expr e) {
    return e instanceof Expr.Call call && call.function().equals("sqrt");
  }

  private static boolean isWord(Expr e) {
    return !(e instanceof Expr.Name name && Symbol.of(name.name()).isLetter());
  }

  private String call(Expr.Call call) {
    List<Expr> arguments = call.children();
    if (isRoot(call) && arguments.size() == 1) {
      return notation.root(print(arguments.get(0)), level(arguments.get(0)) == Level.ATOM);
    }
    if (call.function().equals("abs") && arguments.size() == 1) {
      return notation.absolute(print(arguments.get(0)));
    }
    if (Terms.isMeasured(call)) {
      Expr number = arguments.get(0);
      return (number instanceof Expr.Sum ? at(Level.ATOM, number) : print(number))
          + notation.unit(((Expr.Name) arguments.get(1)).name());
    }
    if (call.function().equals(Terms.INTEGRAL)) {
      return notation.integral(
          arguments.stream().skip(2).map(this::print).toList(),
          at(Level.QUOTIENT, arguments.get(0)),
          print(arguments.get(1)));
    }
    if (notation.stacksFractions()
        && arguments.size() == 2
        && arguments.get(1) instanceof Expr.Call place
        && place.function().equals("at_x")
        && place.children().size() == 2
        && place.children().get(0).equals(arguments.get(0))) {
      return notation.function(call.function())
          + notation.brackets(
              "(",
              list(List.of(arguments.get(0), Expr.name("x")))
                  + notation.operator("=")
                  + print(place.children().get(1)),
              ")");
    }
    return cases(call)
        .orElseGet(
            () ->
                notation.function(call.function()) + notation.brackets("(", list(arguments), ")"));
  }

  private Optional<String> cases(Expr.Call call) {
    if (!notation.stacksFractions()) {
      return Optional.empty();
    }
    List<String> values = new ArrayList<>();
    List<String> conditions = new ArrayList<>();
    Expr rest = call;
    while (rest instanceof Expr.Call choice
        && choice.function().equals("if")
        && choice.children().size() == 3) {
      conditions.add(print(choice.children().get(0)));
      values.add(print(choice.children().get(1)));
      rest = choice.children().get(2);
    }
    if (values.isEmpty()) {
      return Optional.empty();
    }
    values.add(print(rest));
    return notation.cases(values, conditions, otherwise);
  }

  private String list(List<Expr> items) {
    return items.stream().map(this::print).collect(Collectors.joining(notation.operator(",")));
  }
}
