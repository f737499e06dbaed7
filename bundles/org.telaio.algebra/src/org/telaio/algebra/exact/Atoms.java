package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Precise;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;

/** The variables of one exact field, and what follows from the relations among them. */
final class Atoms {
  /** In doubles, a sum this far above its terms' total, relatively, is surely not zero. */
  private static final double SURELY_NONZERO = 1e-9;

  /** How {@link #reduce} treats sin² + cos² = 1. */
  enum Circle {
    KEEP,
    TO_SINES,
    TO_COSINES
  }

  private final List<Atom> atoms = new ArrayList<>();

  int add(Atom atom) {
    atoms.add(atom);
    return atoms.size() - 1;
  }

  Atom get(int variable) {
    return atoms.get(variable);
  }

  IntStream where(Predicate<Atom> test) {
    return IntStream.range(0, atoms.size()).filter(i -> test.test(atoms.get(i)));
  }

  boolean uses(Polynomial polynomial, Predicate<Atom> test) {
    return polynomial.variables().anyMatch(i -> test.test(atoms.get(i)));
  }

  /** Whether a variable stands inside an atom, under a root or a sine. */
  boolean hides(int atom, int variable) {
    Stream<Polynomial> inside =
        Stream.concat(
            get(atom).square().stream(), get(atom).argument().stream().flatMap(Exact::polynomials));
    return inside
        .flatMapToInt(Polynomial::variables)
        .anyMatch(i -> i == variable || hides(i, variable));
  }

  /**
   * The zero test. Among independent radicals it is a proof. Where nested radicals, radicands left
   * unfactored or transcendental functions may hide a relation, it is decided at the generic point,
   * to 50 digits.
   */
  boolean vanishes(Polynomial polynomial) {
    if (polynomial.isZero()) {
      return true;
    }
    if (polynomial.size() == 1
        || !uses(polynomial, atom -> !atom.isFree())
        || roughResidual(polynomial) > SURELY_NONZERO) {
      return false;
    }
    Polynomial reduced = reduce(polynomial, Circle.TO_SINES);
    return reduced.isZero()
        || uses(reduced, atom -> !atom.independent()) && probe(reduced).isZero();
  }

  /** The value at the generic point, relative to the total of the terms there. */
  double roughResidual(Polynomial polynomial) {
    double sum = 0;
    double total = 0;
    for (Polynomial.Term term : polynomial.terms()) {
      double product = term.coefficient().doubleValue();
      for (int i = 0; i < term.powers().length; i++) {
        product *= term.power(i) == 0 ? 1 : Math.pow(atoms.get(i).roughProbe(), term.power(i));
      }
      sum += product;
      total += Math.abs(product);
    }
    return total < Double.MIN_NORMAL / SURELY_NONZERO ? 0 : Math.abs(sum) / total;
  }

  /** The same value with every root to the first power at most. */
  Polynomial reduce(Polynomial polynomial, Circle circle) {
    Polynomial reduced = polynomial;
    for (int i = atoms.size() - 1; i >= 0; i--) {
      Atom atom = atoms.get(i);
      if (reduced.degree(i) < 2) {
        continue;
      }
      if (atom.isRadical() || atom.kind() == Atom.Kind.COSINE && circle == Circle.TO_SINES) {
        reduced = replaceSquares(reduced, i, atom.square().orElseThrow());
      } else if (atom.kind() == Atom.Kind.SINE && circle == Circle.TO_COSINES) {
        reduced =
            replaceSquares(
                reduced, i, Polynomial.ONE.plus(Polynomial.variable(i + 1).pow(2).negate()));
      }
    }
    return reduced;
  }

  private static Polynomial replaceSquares(Polynomial polynomial, int variable, Polynomial square) {
    Polynomial result = Polynomial.constant(BigInteger.ZERO);
    for (int pairs = polynomial.degree(variable) / 2; pairs >= 0; pairs--) {
      Polynomial odd =
          polynomial.coefficient(variable, 2 * pairs + 1).times(Polynomial.variable(variable));
      result = result.times(square).plus(polynomial.coefficient(variable, 2 * pairs)).plus(odd);
    }
    return result;
  }

  /** Rewrites a·R + b·√R as (a·√R + b)·√R, whose factors a polynomial factoriser can see. */
  Polynomial exposeRoots(Polynomial polynomial) {
    Polynomial exposed = polynomial;
    for (int i :
        polynomial.variables().filter(i -> atoms.get(i).kind() == Atom.Kind.ROOT).toArray()) {
      Polynomial plain = exposed.coefficient(i, 0);
      Optional<Polynomial> multiple =
          plain.isZero() ? Optional.empty() : plain.over(atoms.get(i).square().orElseThrow());
      if (multiple.isPresent()) {
        exposed =
            exposed.plus(plain.negate()).plus(multiple.get().times(Polynomial.variable(i).pow(2)));
      }
    }
    return exposed;
  }

  /** Rewrites a·R·√R, multiplied out, as a·√R³. */
  Polynomial gatherRootCubes(Polynomial polynomial) {
    Polynomial gathered = polynomial;
    for (int i :
        polynomial.variables().filter(i -> atoms.get(i).kind() == Atom.Kind.ROOT).toArray()) {
      Polynomial root = Polynomial.variable(i);
      Polynomial linear = gathered.coefficient(i, 1);
      Optional<Polynomial> multiple = linear.over(atoms.get(i).square().orElseThrow());
      if (multiple.isPresent() && linear.size() > 1) {
        gathered =
            gathered.plus(linear.times(root).negate()).plus(multiple.get().times(root.pow(3)));
      }
    }
    return gathered;
  }

  Scalar value(Polynomial polynomial) {
    return evaluate(polynomial, atom -> atom.value().orElseThrow(ExactField::notElementary));
  }

  Scalar probe(Polynomial polynomial) {
    return evaluate(polynomial, Atom::probe);
  }

  /** The sign at the params' values, or beside them if it is zero just there. */
  int genericSignum(Polynomial polynomial) {
    int sign = value(polynomial).signum();
    return sign != 0 ? sign : probe(polynomial).signum();
  }

  /** Whether the sign follows from the signs of the params alone. */
  boolean hasEvidentSign(Polynomial polynomial) {
    Map<Polynomial, Polynomial> byParams =
        split(
            polynomial,
            atom -> atom.value().filter(value -> value.compareTo(atom.probe()) == 0).isEmpty());
    return byParams.values().stream().map(this::genericSignum).distinct().count() <= 1;
  }

  /** The terms, gathered by their monomial in the chosen atoms. */
  Map<Polynomial, Polynomial> split(Polynomial polynomial, Predicate<Atom> chosen) {
    Map<Polynomial, List<Polynomial.Term>> groups = new LinkedHashMap<>();
    for (Polynomial.Term term : polynomial.terms()) {
      int[] powers = new int[term.powers().length];
      Arrays.setAll(
          powers, i -> term.power(i) > 0 && chosen.test(atoms.get(i)) ? term.power(i) : 0);
      groups
          .computeIfAbsent(
              Polynomial.of(List.of(new Polynomial.Term(BigInteger.ONE, powers))),
              key -> new ArrayList<>())
          .add(term);
    }
    Map<Polynomial, Polynomial> parts = new LinkedHashMap<>();
    groups.forEach((monomial, terms) -> parts.put(monomial, Polynomial.of(terms)));
    return parts;
  }

  private Scalar evaluate(Polynomial polynomial, Function<Atom, Scalar> valueOf) {
    Scalar sum = Precise.FIELD.zero();
    for (Polynomial.Term term : polynomial.terms()) {
      Scalar product = Precise.of(Rational.of(term.coefficient()));
      for (int i = 0; i < term.powers().length; i++) {
        product =
            term.power(i) == 0
                ? product
                : product.times(valueOf.apply(atoms.get(i)).pow(term.power(i)));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
