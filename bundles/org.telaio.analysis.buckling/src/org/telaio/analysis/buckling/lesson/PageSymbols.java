package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.Multinomial;
import org.telaio.analysis.buckling.equation.TextbookForm;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.Strut;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;

/**
 * The page's letters. One that the file has is used only for the same value. A page in numbers has
 * the same letters as one in closed form, so they also live in a field of closed forms of their
 * own.
 */
final class PageSymbols {
  final Frame frame;
  final Expr alpha;
  final Expr load;
  final Expr length;
  final Expr bending;
  final Alphabet alphabet;

  private final Map<String, Role> roles = new HashMap<>();
  final Field formal = new ExactField(roles);
  private final Characteristic equation;
  private final Evaluator evaluator;
  private final Map<String, Scalar> meanings = new LinkedHashMap<>();

  /** The springs that ratios stand for, where the page has named them. */
  private final Map<Variable, Expr> springs = new HashMap<>();

  PageSymbols(Characteristic equation) {
    this.equation = equation;
    this.evaluator = equation.frame().skeleton().evaluator;
    this.frame = evaluator.frame();
    this.alphabet = equation.alphabet();
    this.alpha = Expr.name(Letters.free(frame, "alpha", "kappa", "omega"));
    this.load = unused("P_cr", "F_cr", "N_cr");
    Strut reference = equation.reference();
    this.length = named(reference.length(), Role.GEOMETRY, "L", "l", "h", "ℓ");
    this.bending = bending(reference);
  }

  boolean isExact() {
    return evaluator.field().isExact();
  }

  /** The first of these that no value of the file is printed as. */
  Expr unused(String... names) {
    return Expr.name(
        Stream.of(names).filter(name -> inFile(name).isEmpty()).findFirst().orElse(names[0] + "'"));
  }

  private Optional<String> inFile(String name) {
    String printed = Printer.UNICODE.print(Expr.name(name));
    return frame.values().stream()
        .map(Value::name)
        .filter(own -> Printer.UNICODE.print(Expr.name(own)).equals(printed))
        .findFirst();
  }

  Expr bending(Strut strut) {
    String own = "EI_" + strut.first().name() + strut.last().name();
    return named(strut.bending().orElseThrow(), Role.STIFFNESS, "EI", own);
  }

  /** A value's own name in closed form, or else the first letter that is free or means it. */
  Expr named(Scalar value, Role role, String... letters) {
    String name =
        isExact() && value.toExpr() instanceof Expr.Name own
            ? own.name()
            : Stream.of(letters)
                .filter(letter -> canMean(letter, value))
                .findFirst()
                .orElse(letters[letters.length - 1] + "'");
    meanings.put(name, value);
    roles.putIfAbsent(name, role);
    return Expr.name(name);
  }

  private boolean canMean(String letter, Scalar value) {
    if (meanings.containsKey(letter)) {
      return Alphabet.same(meanings.getOrDefault(letter, value), value);
    }
    try {
      return inFile(letter)
          .map(name -> Alphabet.same(evaluator.scalar(Expr.name(name)), value))
          .orElse(true);
    } catch (Refusal isNoPlainNumber) {
      return false;
    }
  }

  /** A letter that {@link #named} gave, to compute with. */
  Scalar formal(Expr letter) {
    String name = ((Expr.Name) letter).name();
    return formal.parameter(
        name,
        Precise.FIELD.approximately(Objects.requireNonNull(meanings.get(name)).doubleValue()));
  }

  Scalar unitLoad() {
    return formal(bending).over(formal(length).pow(2));
  }

  void nameSpring(Variable ratio, Expr letter) {
    springs.putIfAbsent(ratio, letter);
  }

  Optional<Expr> spring(Variable ratio) {
    return Optional.ofNullable(springs.get(ratio));
  }

  /** A ratio by its letter. */
  Scalar letter(Variable ratio) {
    return formal.parameter(
        name(ratio), Precise.FIELD.approximately(alphabet.proportion(ratio).value().doubleValue()));
  }

  /** A ratio by its definition, if it is a spring's that has been named. */
  Scalar defined(Variable ratio) {
    int power = alphabet.proportion(ratio).meaning() == Alphabet.Meaning.COIL ? 1 : 3;
    return spring(ratio)
        .map(k -> formal(k).times(formal(length).pow(power)).over(formal(bending)))
        .orElseGet(() -> letter(ratio));
  }

  private String stem(Variable ratio) {
    return switch (alphabet.proportion(ratio).meaning()) {
      case COIL, SPRING -> Letters.free(frame, "rho", "zeta");
      case BEAM -> Letters.free(frame, "beta", "nu");
      case STIFFNESS -> Letters.free(frame, "gamma", "g");
      case LENGTH -> Letters.free(frame, "xi", "tau");
      case FORCE -> Letters.free(frame, "p", "f");
      case WAVE -> Letters.free(frame, "n", "m");
      case LEVER -> Letters.free(frame, "eta", "e");
    };
  }

  private String name(Variable ratio) {
    String stem = stem(ratio);
    List<Variable> alike =
        alphabet.ratios().stream().filter(own -> stem(own).equals(stem)).toList();
    return alike.size() == 1 ? stem : stem + "_" + (alike.indexOf(ratio) + 1);
  }

  Expr of(Variable variable) {
    if (variable.isCircular()) {
      return Expr.call(Alphabet.spelling(variable), of(alphabet.argument(variable)));
    } else if (variable.isRatio()) {
      return Expr.name(name(variable));
    } else if (variable.equals(Variable.ROOT)) {
      return alpha.times(length);
    }
    int number = variable.kind().ordinal() - Variable.Kind.NEAR.ordinal() + 1;
    boolean alone =
        equation.derivation() instanceof Characteristic.OfFrame own
            && own.matrix().loaded.stream()
                .noneMatch(strut -> strut.angle() >= 0 && strut.pins() == 0);
    return Expr.name(
        Letters.free(frame, "psi", "phi")
            + (alone ? "" : "_" + number)
            + "'".repeat(variable.index()));
  }

  /** What is added comes before what is taken away, and low powers before high ones. */
  Expr of(Multinomial sum) {
    return Terms.sum(
        sum.monomials().stream()
            .sorted(
                Comparator.<Multinomial>comparingInt(term -> -term.leadingFactor().signum())
                    .thenComparingInt(term -> term.degree(Variable.ROOT))
                    .thenComparing(PageSymbols::alphabetical))
            .map(this::term)
            .toList());
  }

  private static String alphabetical(Multinomial term) {
    return term.variables().stream()
        .map(own -> (char) ('a' + own.kind().ordinal()) + String.valueOf(own.index()))
        .collect(Collectors.joining());
  }

  private Expr term(Multinomial term) {
    Rational factor = term.leadingFactor();
    List<Expr> above =
        new ArrayList<>(List.of(new Expr.Constant(Rational.of(factor.numerator().abs()))));
    List<Expr> below =
        new ArrayList<>(List.of(new Expr.Constant(Rational.of(factor.denominator()))));
    for (Variable variable : term.variables()) {
      int power = term.degree(variable);
      (power > 0 ? above : below)
          .add(Math.abs(power) == 1 ? of(variable) : of(variable).pow(Math.abs(power)));
    }
    Expr size = Multiples.quotient(above, below);
    return factor.signum() < 0 ? new Expr.Negation(size) : size;
  }

  Expr of(TextbookForm.Side side) {
    return side.below().equals(Multinomial.ONE)
        ? of(side.above())
        : of(side.above()).over(of(side.below()));
  }

  /** A multiple of a letter. */
  Expr times(Multinomial factor, Expr letter) {
    return Terms.scaled(of(factor), letter);
  }

  Expr value(Scalar value) {
    return isExact() ? value.toExpr() : StabilityWords.number(value.doubleValue());
  }

  /** "L = 4", or just "L" if that is its value. */
  Text stated(Expr letter, Scalar value) {
    return value(value).equals(letter) ? Text.of(letter) : Text.of(letter, " = ", value(value));
  }

  /**
   * A result's sides: its formula in the page's letters, unless they are the file's, and its value.
   */
  Expr[] sides(Expr symbol, Expr formula, Expr value) {
    return formula.equals(symbol) || isExact() && isInParams(formula)
        ? new Expr[] {symbol, value}
        : new Expr[] {symbol, formula, value};
  }

  private boolean isInParams(Expr e) {
    return e instanceof Expr.Name name
        ? name.name().equals("pi") || frame.value(name.name()).filter(Value::param).isPresent()
        : e.children().stream().allMatch(this::isInParams);
  }

  /** Says what the compression of the strut of reference is, and defines the unknown's α. */
  Text compression() {
    Expr factor = StabilityWords.factor(frame);
    Expr unit = value(equation.variable());
    Expr variable = unit instanceof Expr.Name ? factor.times(unit) : Terms.scaled(unit, factor);
    return Text.of(load, " = ", Terms.sum(List.of(value(equation.constant()), variable)));
  }

  Text alphaDefined() {
    return Text.of(alpha, " = ", Expr.call("sqrt", load.over(bending)));
  }

  /** Defines each ratio's letter. */
  void defineRatios(Worksheet.Builder sheet) {
    for (Variable ratio : alphabet.ratios()) {
      Alphabet.Proportion proportion = alphabet.proportion(ratio);
      Expr unit =
          bending.over(proportion.meaning() == Alphabet.Meaning.SPRING ? length.pow(3) : length);
      Text remark =
          LessonWords.text(
              spring(ratio).isPresent() ? "ratio.named" : "ratio." + proportion.meaning(),
              proportion.owner(),
              equation.reference().name(),
              unit,
              alpha);
      sheet.result(
          Magnitude.NUMBER,
          remark,
          sides(of(ratio), defined(ratio).toExpr(), value(proportion.value())));
    }
  }
}
