package org.telaio.algebra.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Factors polynomials, remembering its work: the same few denominators come back all the time. */
final class Factoriser {
  /** A longer polynomial is left whole: nobody would read its factors. */
  private static final int MOST_TERMS = 600;

  private final Map<Polynomial, Map<Polynomial, Integer>> done = new HashMap<>();
  private final Set<Polynomial> found = new LinkedHashSet<>();
  private final Set<Polynomial> leftWhole = new HashSet<>();

  /** The factors of a primitive polynomial with a positive leading coefficient. */
  Map<Polynomial, Integer> factors(Polynomial polynomial) {
    Map<Polynomial, Integer> known = done.get(polynomial);
    if (known != null) {
      return known;
    }
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    List<Polynomial> suspects =
        new ArrayList<>(polynomial.variables().mapToObj(Polynomial::variable).toList());
    suspects.addAll(found);
    Polynomial rest = polynomial;
    for (Polynomial suspect : suspects) {
      for (Optional<Polynomial> quotient = rest.over(suspect);
          quotient.isPresent();
          quotient = rest.over(suspect)) {
        rest = quotient.get();
        factors.merge(suspect, 1, Integer::sum);
      }
    }
    if (!rest.isConstant()) {
      Map<Polynomial, Integer> fresh = split(rest);
      factors.putAll(fresh);
      found.addAll(fresh.keySet());
    }
    done.put(polynomial, factors);
    return factors;
  }

  private Map<Polynomial, Integer> split(Polynomial polynomial) {
    if (isPlainlyIrreducible(polynomial)) {
      return Map.of(polynomial, 1);
    }
    Optional<Map<Polynomial, Integer>> factors =
        polynomial.size() > MOST_TERMS ? Optional.empty() : polynomial.irreducibleFactors();
    if (factors.isEmpty()) {
      leftWhole.add(polynomial);
    }
    return factors.orElse(Map.of(polynomial, 1));
  }

  /** Whether a factor that was given out is known to have none of its own. */
  boolean isIrreducible(Polynomial factor) {
    return !leftWhole.contains(factor);
  }

  /** Linear in some variable, with one coefficient a single term; no variable divides it. */
  private static boolean isPlainlyIrreducible(Polynomial polynomial) {
    return polynomial
        .variables()
        .anyMatch(
            i ->
                polynomial.degree(i) == 1
                    && (polynomial.coefficient(i, 0).size() == 1
                        || polynomial.coefficient(i, 1).size() == 1));
  }
}
