package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;

/** The orderings that were read off the params' values, where other values could change them. */
public final class Conditions {
  /** In characters. */
  private static final int LONGEST_SHOWN = 40;

  private final Set<Polynomial> standing = new LinkedHashSet<>();
  private Set<Polynomial> recent = new LinkedHashSet<>();
  private final ExactField field;

  Conditions(ExactField field) {
    this.field = field;
  }

  /**
   * For a root or an absolute value. That a param is positive goes without saying; the opposite
   * does not.
   */
  void requirePositive(Exact x) {
    if (x.top().asVariable() >= 0 && x.scale().signum() < 0 && x.bottom().isEmpty()) {
      recent.add(x.top().negate());
    } else {
      requireOrdered(field.zero(), x);
    }
  }

  /** Keeps only the factors of the difference whose sign is not plain from those of the params. */
  void requireOrdered(Scalar lower, Scalar upper) {
    Exact gap = (Exact) upper.minus(lower).simplified();
    if (gap.isZero() || !gap.isKnown()) {
      return;
    }
    Atoms atoms = field.atoms();
    Map<Polynomial, Integer> factors =
        new LinkedHashMap<>(
            atoms.hasEvidentSign(gap.top())
                ? Map.of(gap.top(), 1)
                : field.factoriser().factors(gap.top()));
    gap.bottom().forEach((factor, power) -> factors.merge(factor, power, Integer::sum));
    Polynomial doubtful = Polynomial.constant(BigInteger.valueOf(gap.scale().signum()));
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      if (factor.getValue() % 2 != 0) {
        boolean plain =
            (atoms.hasEvidentSign(factor.getKey()) || SumOfSquares.is(factor.getKey()))
                && atoms.value(factor.getKey()).signum() != 0;
        doubtful =
            plain
                ? doubtful.times(BigInteger.valueOf(atoms.genericSignum(factor.getKey())))
                : doubtful.times(factor.getKey());
      }
    }
    if (!doubtful.isConstant()) {
      recent.add(doubtful);
    }
  }

  /** Does work that is remembered, so that all later results rest on its orderings. */
  public <T> T lasting(Supplier<T> work) {
    return unrecorded(
        () -> {
          T result = work.get();
          standing.addAll(recent);
          return result;
        });
  }

  /** Does work whose own orderings do not bear on the result. */
  public <T> T unrecorded(Supplier<T> work) {
    Set<Polynomial> before = recent;
    recent = new LinkedHashSet<>();
    try {
      return work.get();
    } finally {
      recent = before;
    }
  }

  /** What the work since the last call rests on. */
  public Taken take() {
    List<Optional<Expr>> all =
        Stream.concat(standing.stream(), recent.stream()).distinct().map(this::comparison).toList();
    recent.clear();
    return new Taken(
        all.stream().flatMap(Optional::stream).toList(), all.contains(Optional.empty()));
  }

  /** 0 ≤ p, with the negative terms taken to the left; empty if too long to be of help. */
  private Optional<Expr> comparison(Polynomial positive) {
    if (positive.size() > LONGEST_SHOWN) {
      return Optional.empty();
    }
    Polynomial less =
        Polynomial.of(
                positive.terms().stream().filter(term -> term.coefficient().signum() < 0).toList())
            .negate();
    Presenter presenter = new Presenter(field);
    Function<Polynomial, Expr> side = terms -> terms.isZero() ? Expr.of(0) : presenter.sum(terms);
    Expr comparison = new Expr.Comparison(side.apply(less), side.apply(positive.plus(less)), false);
    return Optional.of(comparison)
        .filter(shown -> Printer.UNICODE.print(shown).length() <= LONGEST_SHOWN);
  }

  /** Comparisons that must hold, and whether there are others, too long to show. */
  public record Taken(List<Expr> comparisons, boolean others) {}
}
