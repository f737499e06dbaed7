package org.telaio.algebra.exact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Identities;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;

/** The closed forms of one computation. It gathers atoms as they are met, so one thread owns it. */
public final class ExactField implements Field {
  private static final long WORK_FOR_ZEROS = 400_000;

  private final Atoms atoms = new Atoms();
  private final Factoriser factoriser = new Factoriser();
  private final Radicals radicals = new Radicals(this);
  private final Trigonometry trigonometry = new Trigonometry(this);
  private final Conditions conditions = new Conditions(this);
  private final Map<Expr, Exact> named = new HashMap<>();
  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final Map<String, Role> roles;
  private final List<String> order;
  private final Random random = new Random(20_261_221);

  /** Whether a param is a symbol. The others are their values, where those are fractions. */
  private final Predicate<String> symbolic;

  /** In pairs of terms. It is counted and not timed, so that a file always gets the same answer. */
  private long workLeft;

  /** Takes the params' roles, in the order in which they were declared. */
  public ExactField(Map<String, Role> roles) {
    this(roles, name -> true, Long.MAX_VALUE);
  }

  private ExactField(Map<String, Role> roles, Predicate<String> symbolic, long work) {
    this.roles = roles;
    this.order = List.copyOf(roles.keySet());
    this.symbolic = symbolic;
    this.workLeft = work;
  }

  /**
   * The real values of one param, within a bound, at which a closed form may vanish. There are none
   * if it has no closed form in that param, or one that takes long to find.
   */
  public static double[] zeros(String param, double bound, Function<ExactField, Scalar> form) {
    ExactField field = new ExactField(Map.of(), param::equals, WORK_FOR_ZEROS);
    try {
      Exact equation = (Exact) form.apply(field).simplified();
      Exact unknown = field.named.get(Expr.name(param));
      return unknown == null
          ? new double[0]
          : RealRoots.of(equation, unknown.top().asVariable(), bound);
    } catch (NoClosedFormException | UndefinedException e) {
      return new double[0];
    }
  }

  void spend(Exact one, Exact other) {
    workLeft -= (long) one.size() * other.size();
    if (workLeft < 0) {
      throw tooLong();
    }
  }

  public static NoClosedFormException notElementary() {
    return new NoClosedFormException(
        "it rests on an integral or an equation that Telaio solves only numerically");
  }

  public static NoClosedFormException specialCase() {
    return new NoClosedFormException(
        "the params' values are a special case, which a general formula would miss");
  }

  static NoClosedFormException tooLong() {
    return new NoClosedFormException("the formula would run to thousands of terms");
  }

  Atoms atoms() {
    return atoms;
  }

  Factoriser factoriser() {
    return factoriser;
  }

  public Conditions conditions() {
    return conditions;
  }

  /** Orders variables as a product is written. */
  Comparator<Integer> writingOrder() {
    return Comparator.<Integer, Atom.Kind>comparing(i -> atoms.get(i).kind())
        .thenComparing(i -> ranks.getOrDefault(i, i));
  }

  Exact add(Atom atom) {
    return of(Polynomial.variable(atoms.add(atom)));
  }

  Exact of(Polynomial polynomial) {
    return of(Rational.ONE).withTop(polynomial);
  }

  @Override
  public Exact of(Rational value) {
    return new Exact(this, value, Polynomial.ONE, Map.of());
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Exact pi() {
    return named.computeIfAbsent(
        Expr.name("pi"),
        key ->
            add(
                Atom.free(
                    Atom.Kind.PI, "pi", Optional.of(Precise.FIELD.pi()), Precise.FIELD.pi())));
  }

  /** A fresh unknown, with no value at all if given NaN. A result that keeps one has no formula. */
  @Override
  public Exact approximately(double value) {
    Optional<Scalar> known =
        Double.isNaN(value) ? Optional.empty() : Optional.of(Precise.FIELD.approximately(value));
    return add(
        Atom.free(
            Atom.Kind.UNKNOWN,
            "?",
            known,
            beside(known.orElseGet(() -> Precise.FIELD.approximately(1 + random.nextDouble())))));
  }

  @Override
  public Exact parameter(String name, Scalar value) {
    return named.computeIfAbsent(
        Expr.name(name),
        key -> {
          Scalar number = value instanceof Exact exact ? exact.value() : value;
          if (!symbolic.test(name) && number.asRational().isPresent()) {
            return of(number.asRational().get());
          }
          Atom.Kind kind = Atom.Kind.valueOf(roles.getOrDefault(name, Role.GEOMETRY).name());
          Exact symbol = add(Atom.free(kind, name, Optional.of(number), beside(number)));
          ranks.put(symbol.top().asVariable(), order.indexOf(name));
          return symbol;
        });
  }

  /** Does work in which a param stands for another closed form. */
  public Scalar withParameter(String name, Scalar replacement, Supplier<Scalar> work) {
    Exact own = parameter(name, replacement);
    named.put(Expr.name(name), (Exact) replacement);
    try {
      return work.get();
    } finally {
      named.put(Expr.name(name), own);
    }
  }

  /** The free variable of a law. Its value is tiny, so that L − s is written and not s − L. */
  public Exact variable(String name) {
    Scalar tiny = Precise.of(Rational.of(1, 1_000_000_000));
    return named.computeIfAbsent(
        Expr.call("variable", Expr.name(name)),
        key ->
            add(
                Atom.free(
                    Atom.Kind.VARIABLE,
                    name,
                    Optional.of(tiny),
                    beside(Precise.of(Rational.of(3, 8))))));
  }

  private Scalar beside(Scalar value) {
    Scalar nudge =
        Precise.of(
            Rational.of(1_000_000_000L + random.nextInt(1_000_000_000), 1_000_000_000_000_000L));
    return value.isZero() ? nudge : value.plus(value.times(nudge));
  }

  @Override
  public void assumeOrdered(Scalar lower, Scalar upper) {
    conditions.requireOrdered(lower, upper);
  }

  @Override
  public Scalar root(UnaryOperator<Scalar> function, double located) {
    Scalar near = Precise.FIELD.approximately(located);
    Exact unknown = add(Atom.free(Atom.Kind.GEOMETRY, "?", Optional.of(near), near));
    return solve(function.apply(unknown), unknown, located).orElseGet(() -> approximately(located));
  }

  /** The formula for the value of a param, located numerically, at which a closed form vanishes. */
  public Optional<Scalar> solve(Scalar vanishing, Scalar param, double located) {
    return RootFormulas.solve((Exact) vanishing.simplified(), (Exact) param, located);
  }

  Scalar apply(Elementary function, Exact x) {
    if (!x.isKnown()) {
      return approximately(
          x.uses(atom -> atom.value().isEmpty()) ? Double.NaN : function.applyTo(x.doubleValue()));
    }
    return switch (function) {
      case SQRT -> radicals.sqrt(x);
      case SIN -> trigonometry.of(x).sin();
      case COS -> trigonometry.of(x).cos();
      case ATAN -> trigonometry.atan(x);
      case TAN, ASIN, ACOS -> Identities.derived(function, x);
      case ABS -> absolute(x);
      case LN -> x.minus(one()).isZero() ? zero() : transcendental(function, x);
      case EXP, SINH, COSH, TANH ->
          x.isZero() ? of(Math.round(function.applyTo(0))) : transcendental(function, x);
    };
  }

  private Exact absolute(Exact x) {
    Exact positive = x.genericSignum() < 0 ? x.negate() : x;
    conditions.requireOrdered(zero(), positive);
    return positive;
  }

  private Exact transcendental(Elementary function, Exact x) {
    return named.computeIfAbsent(
        Expr.call(function.spelling(), x.toExpr()),
        key -> add(Atom.function(Atom.Kind.FUNCTION, function, x, Optional.empty())));
  }

  Exact power(Exact base, Exact exponent) {
    return named.computeIfAbsent(
        new Expr.Power(base.toExpr(), exponent.toExpr()),
        key -> {
          Scalar probe = base.probe().pow(exponent.probe());
          return add(
              new Atom(
                  Atom.Kind.FUNCTION,
                  () -> key,
                  Optional.of(base.value().pow(exponent.value())),
                  probe,
                  probe.doubleValue(),
                  Optional.empty(),
                  Optional.of(base.plus(exponent)),
                  false));
        });
  }
}
