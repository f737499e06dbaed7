package org.telaio.algebra.exact;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Uses the relations among atoms to find the shortest form of a value. */
final class Simplifier {
  /** A denominator is cleared of radicals only where that takes no more products of terms. */
  private static final int MOST_RATIONALISING_WORK = 3000;

  private static final int MOST_ROUNDS = 4;

  private Simplifier() {}

  static Exact simplify(Exact x) {
    if (!x.uses(atom -> atom.square().isPresent() || atom.kind() == Atom.Kind.SINE)) {
      return x;
    }
    Exact best = rewrite(x, Atoms.Circle.KEEP);
    if (best.uses(atom -> atom.kind() == Atom.Kind.SINE || atom.kind() == Atom.Kind.COSINE)) {
      Exact sines = rewrite(best, Atoms.Circle.TO_SINES);
      best = shorter(shorter(best, sines), rewrite(sines, Atoms.Circle.TO_COSINES));
    }
    Exact rational = best;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Exact> next = rationaliseOnce(rational);
      if (next.isEmpty()) {
        return rational.size() <= best.size() ? rational : best;
      }
      rational = next.get();
    }
    return best;
  }

  private static Exact shorter(Exact first, Exact second) {
    return second.size() < first.size() ? second : first;
  }

  /** Reduces top and bottom, and moves lone radicals to the top. */
  private static Exact rewrite(Exact x, Atoms.Circle circle) {
    ExactField field = x.field();
    Atoms atoms = field.atoms();
    Exact current = x;
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      Exact next = new Exact(field, current.scale(), current.top(), Map.of());
      for (Map.Entry<Polynomial, Integer> entry : current.bottom().entrySet()) {
        Polynomial factor = entry.getKey();
        int lone = factor.asVariable();
        Exact inverse;
        if (lone >= 0 && atoms.get(lone).isRadical()) {
          inverse = field.of(factor).over(field.of(atoms.get(lone).square().orElseThrow()));
          changed = true;
        } else {
          Polynomial reduced = atoms.exposeRoots(atoms.reduce(factor, circle));
          inverse = field.of(Polynomial.ONE).over(field.of(reduced));
          changed |= !reduced.equals(factor);
        }
        next = next.times(inverse.pow(entry.getValue()));
      }
      current = next.withTop(atoms.reduce(next.top(), circle));
    }
    return current;
  }

  /** Multiplies through by one conjugate, which also brings out factors that the radical hid. */
  private static Optional<Exact> rationaliseOnce(Exact x) {
    ExactField field = x.field();
    Atoms atoms = field.atoms();
    for (Polynomial factor : x.bottom().keySet()) {
      OptionalInt radical = factor.variables().filter(i -> atoms.get(i).isRadical()).max();
      if (radical.isEmpty()
          || factor.size() * (x.top().size() + factor.size()) > MOST_RATIONALISING_WORK) {
        continue;
      }
      Polynomial conjugate =
          factor.coefficient(radical.getAsInt(), 0).times(BigInteger.TWO).plus(factor.negate());
      Exact norm = field.of(atoms.reduce(factor.times(conjugate), Atoms.Circle.KEEP));
      if (!norm.isZero() && (!x.isKnown() || norm.signum() != 0)) {
        return Optional.of(
            rewrite(
                x.times(field.of(factor)).times(field.of(conjugate)).over(norm),
                Atoms.Circle.KEEP));
      }
    }
    return Optional.empty();
  }
}
