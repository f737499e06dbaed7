package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.textbook.Tangents;

/**
 * Writes a closed form as a person would: one term for each load and each source of flexibility,
 * each term factored, with loads first and stiffnesses last.
 */
final class Presenter {
  private static final int MOST_TERMS = 4000;
  private static final int LONGEST_JOINED = 6;

  private final ExactField field;
  private final Atoms atoms;

  Presenter(ExactField field) {
    this.field = field;
    this.atoms = field.atoms();
  }

  Expr formula(Exact x) {
    if (!x.isKnown()) {
      throw ExactField.notElementary();
    }
    if (x.size() > MOST_TERMS) {
      throw ExactField.tooLong();
    }
    if (x.isZero()) {
      return Expr.of(0);
    }
    List<Expr> terms = new ArrayList<>();
    for (Exact load : split(x, Atom.Kind.LOAD)) {
      split(load, Atom.Kind.STIFFNESS)
          .forEach(share -> byVariable(share).forEach(part -> terms.add(product(part))));
    }
    return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }

  /** A law that does not factor into short parts reads better power by power. */
  private List<Exact> byVariable(Exact x) {
    Predicate<Atom> varies =
        atom ->
            atom.kind() == Atom.Kind.VARIABLE
                || atom.argument()
                    .filter(angle -> angle.uses(inner -> inner.kind() == Atom.Kind.VARIABLE))
                    .isPresent();
    if (!atoms.uses(x.top(), varies)
        || x.bottom().keySet().stream().anyMatch(factor -> atoms.uses(factor, varies))) {
      return List.of(x);
    }
    boolean tidy =
        field.factoriser().factors(x.top()).keySet().stream()
            .filter(factor -> atoms.uses(factor, varies))
            .allMatch(factor -> atoms.split(factor, varies).size() == factor.size());
    return tidy
        ? List.of(x)
        : atoms.split(x.top(), varies).entrySet().stream()
            .sorted(
                Comparator.comparingInt(
                    part -> Arrays.stream(part.getKey().terms().get(0).powers()).sum()))
            .map(part -> x.withTop(part.getValue()).simplified())
            .toList();
  }

  /**
   * One part for each monomial of a kind, unless that kind is tied up in a sum below or a square.
   */
  private List<Exact> split(Exact x, Atom.Kind kind) {
    Predicate<Atom> chosen = atom -> atom.kind() == kind;
    boolean coupled =
        x.bottom().keySet().stream()
            .anyMatch(factor -> factor.size() > 1 && atoms.uses(factor, chosen));
    boolean squared =
        kind == Atom.Kind.LOAD
            && x.top()
                .variables()
                .anyMatch(i -> chosen.test(atoms.get(i)) && x.top().degree(i) > 1);
    if (coupled || squared) {
      return List.of(x);
    }
    // A flexibility is what a part lacks on top, so stiffnesses sort the other way round.
    Comparator<Polynomial> order =
        Comparator.comparing(monomial -> monomial.terms().get(0), termOrder());
    Map<Polynomial, Polynomial> parts = atoms.split(x.top(), chosen);
    return parts.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(kind == Atom.Kind.STIFFNESS ? order.reversed() : order))
        .map(part -> x.withTop(part.getValue()).simplified())
        .filter(part -> !part.isZero())
        .toList();
  }

  private Comparator<Polynomial.Term> termOrder() {
    List<Integer> variables =
        atoms
            .where(atom -> atom.kind() != Atom.Kind.SURD)
            .boxed()
            .sorted(field.writingOrder())
            .toList();
    return (a, b) -> {
      for (int i : variables) {
        if (a.power(i) != b.power(i)) {
          return b.power(i) - a.power(i);
        }
      }
      return Arrays.stream(a.powers()).sum() - Arrays.stream(b.powers()).sum();
    };
  }

  private Expr product(Exact x) {
    Polynomial top = atoms.exposeRoots(x.top());
    BigInteger content = top.content();
    Rational scale = x.scale().times(Rational.of(content));
    Map<Polynomial, Integer> powers =
        new LinkedHashMap<>(field.factoriser().factors(top.over(content)));
    x.bottom().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));

    joinWhereShorter(powers);
    // Counted in halves, so that √R/R is written 1/√R.
    Map<Polynomial, Integer> halves = new LinkedHashMap<>();
    for (Map.Entry<Polynomial, Integer> entry : powers.entrySet()) {
      Polynomial factor = entry.getKey();
      int lone = factor.asVariable();
      if (lone >= 0 && atoms.get(lone).kind() == Atom.Kind.ROOT) {
        halves.merge(atoms.get(lone).square().orElseThrow(), entry.getValue(), Integer::sum);
        continue;
      }
      boolean flipped = lone < 0 && readsBetterNegated(factor);
      scale = flipped && entry.getValue() % 2 != 0 ? scale.negate() : scale;
      halves.merge(flipped ? factor.negate() : factor, 2 * entry.getValue(), Integer::sum);
    }
    Expr above = factors(scale.numerator().abs(), halves, 1);
    Expr below = factors(scale.denominator(), halves, -1);
    Expr size = below.equals(Expr.of(1)) ? above : above.over(below);
    if (size instanceof Expr.Sum && scale.signum() < 0 && halves.size() == 1) {
      return sum(halves.keySet().iterator().next().negate());
    }
    return Tangents.of(scale.signum() < 0 ? new Expr.Negation(size) : size);
  }

  /** 1 + c³ is shorter to read than its two factors. */
  private static void joinWhereShorter(Map<Polynomial, Integer> powers) {
    List<Polynomial> sums =
        powers.keySet().stream()
            .filter(factor -> factor.size() > 1 && factor.size() <= LONGEST_JOINED)
            .toList();
    for (int i = 0; i < sums.size(); i++) {
      for (Polynomial other : sums.subList(0, i)) {
        Polynomial one = sums.get(i);
        int power = powers.getOrDefault(one, 0);
        if (power != 0
            && power == powers.getOrDefault(other, 0)
            && one.times(other).size() <= Math.min(one.size(), other.size())) {
          powers.remove(one);
          powers.remove(other);
          powers.merge(one.times(other), power, Integer::sum);
          joinWhereShorter(powers);
          return;
        }
      }
    }
  }

  private boolean readsBetterNegated(Polynomial factor) {
    boolean oneSign = factor.terms().stream().allMatch(term -> term.coefficient().signum() > 0);
    int sign = oneSign ? 1 : atoms.value(factor).signum();
    return (sign != 0 ? sign : Collections.min(factor.terms(), termOrder()).coefficient().signum())
        < 0;
  }

  /** The top (side 1) or the bottom (side −1) of a term. */
  private Expr factors(BigInteger constant, Map<Polynomial, Integer> halves, int side) {
    int[] powers = new int[(int) atoms.where(atom -> true).count()];
    List<Expr> sums = new ArrayList<>();
    List<Expr> roots = new ArrayList<>();
    for (Polynomial factor :
        halves.keySet().stream().sorted(Comparator.comparingInt(Polynomial::size)).toList()) {
      int count = side * halves.getOrDefault(factor, 0);
      if (count > 0 && count % 2 != 0) {
        roots.add(
            count == 1
                ? Expr.call("sqrt", sum(factor))
                : new Expr.Power(sum(factor), new Expr.Constant(Rational.of(count, 2))));
      } else if (count > 0 && factor.asVariable() >= 0) {
        powers[factor.asVariable()] = count / 2;
      } else if (count > 0) {
        sums.add(count == 2 ? sum(factor) : sum(factor).pow(count / 2));
      }
    }
    roots.addAll(sums);
    return monomial(new Polynomial.Term(constant, powers), roots);
  }

  /** A polynomial, multiplied out, beginning with a positive term if it has one. */
  Expr sum(Polynomial polynomial) {
    List<Polynomial.Term> sorted = new ArrayList<>(atoms.gatherRootCubes(polynomial).terms());
    sorted.sort(termOrder());
    // 1 + cos θ, as it is said.
    if (polynomial.variables().allMatch(i -> atoms.get(i).argument().isPresent())
        && Arrays.stream(sorted.get(sorted.size() - 1).powers()).sum() == 0) {
      Collections.rotate(sorted, 1);
    }
    sorted.stream()
        .filter(term -> term.coefficient().signum() > 0)
        .findFirst()
        .ifPresent(
            first -> {
              sorted.remove(first);
              sorted.add(0, first);
            });
    List<Expr> terms = new ArrayList<>();
    for (Polynomial.Term term : sorted) {
      Expr size = monomial(term, List.of());
      terms.add(term.coefficient().signum() < 0 ? new Expr.Negation(size) : size);
    }
    return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }

  /** The size of a term, with further factors put in before its functions. */
  private Expr monomial(Polynomial.Term term, List<Expr> further) {
    List<Expr> plain = new ArrayList<>();
    List<Expr> functions = new ArrayList<>();
    BigInteger surd = BigInteger.ONE;
    for (int i :
        IntStream.range(0, term.powers().length)
            .filter(i -> term.power(i) > 0)
            .boxed()
            .sorted(Comparator.comparing(this::standing).thenComparing(field.writingOrder()))
            .toList()) {
      Atom atom = atoms.get(i);
      if (atom.kind() == Atom.Kind.SURD) {
        surd = surd.multiply(atom.square().orElseThrow().content().pow(term.power(i)));
      } else {
        Expr base = atom.display().get();
        if (atom.kind() == Atom.Kind.ROOT && term.power(i) > 1) {
          functions.add(
              new Expr.Power(
                  base.children().get(0), new Expr.Constant(Rational.of(term.power(i), 2))));
          continue;
        }
        (base instanceof Expr.Name ? plain : functions)
            .add(term.power(i) == 1 ? base : base.pow(term.power(i)));
      }
    }
    if (!surd.equals(BigInteger.ONE)) {
      plain.add(0, Expr.call("sqrt", new Expr.Constant(Rational.of(surd))));
    }
    plain.addAll(further);
    plain.addAll(functions);
    if (plain.isEmpty() || !term.coefficient().abs().equals(BigInteger.ONE)) {
      plain.add(0, new Expr.Constant(Rational.of(term.coefficient().abs())));
    }
    return plain.size() == 1 ? plain.get(0) : new Expr.Product(plain);
  }

  /** A spring's constant is said before its lengths, as in kL³. */
  private Atom.Kind standing(int variable) {
    Atom atom = atoms.get(variable);
    boolean spring =
        atom.kind() == Atom.Kind.STIFFNESS
            && atom.display().get() instanceof Expr.Name name
            && name.name().startsWith("k");
    return spring ? Atom.Kind.LOAD : atom.kind();
  }
}
