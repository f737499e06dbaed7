package org.telaio.algebra.textbook;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;

/**
 * A pure number, such as k·L³/EI, that decides the denominators of some formulas. With a name for
 * it, 3EI + k·L³ becomes 3 + β.
 */
public final class Ratio {
  private static final int LEAST_USES = 3;
  private static final int LEAST_NAMES = 3;

  private final Monomial value;

  /** The name that the ratio replaces. */
  private final Expr eliminated;

  private Ratio(Monomial value, Expr eliminated) {
    this.value = value;
    this.eliminated = eliminated;
  }

  /** The one that most formulas divide by, among the ratios of the admitted names. */
  public static Optional<Ratio> recurringIn(List<Expr> formulas, Predicate<Expr> admitted) {
    Map<Monomial, Integer> uses = new LinkedHashMap<>();
    for (Expr formula : formulas) {
      divisors(formula)
          .flatMap(sum -> step(sum).stream())
          .filter(
              step ->
                  step.powers().size() >= LEAST_NAMES
                      && step.powers().keySet().stream().allMatch(admitted))
          .distinct()
          .forEach(
              step ->
                  uses.merge(
                      uses.containsKey(step.pow(-1)) ? step.pow(-1) : step, 1, Integer::sum));
    }
    return uses.entrySet().stream()
        .filter(entry -> entry.getValue() >= LEAST_USES)
        .max(Map.Entry.comparingByValue())
        .flatMap(entry -> oriented(entry.getKey()));
  }

  /**
   * Bending stays in the formulas and below the bar, as the stiffness that all is compared with.
   */
  private static Optional<Ratio> oriented(Monomial step) {
    return step.powers().keySet().stream()
        .filter(name -> Math.abs(step.power(name)) == 1)
        .min(Comparator.comparingInt(name -> standing(((Expr.Name) name).name())))
        .map(name -> new Ratio(step.pow(step.power(name)), name));
  }

  private static int standing(String name) {
    if (name.equals("EI")) {
      return 3;
    }
    return name.matches("(k|K|EA|GA).*") ? 0 : name.matches("(EI|I|A).*") ? 1 : 2;
  }

  private static Stream<Expr> divisors(Expr e) {
    Stream<Expr> own =
        e instanceof Expr.Quotient quotient
            ? Monomial.of(quotient.divisor()).powers().keySet().stream()
                .filter(Expr.Sum.class::isInstance)
            : Stream.empty();
    return Stream.concat(own, e.children().stream().flatMap(Ratio::divisors));
  }

  /** The product of names whose powers tell all the terms of a sum apart, if there is one. */
  private static Optional<Monomial> step(Expr sum) {
    List<Monomial> terms =
        sum.children().stream()
            .map(term -> new Monomial(Rational.ONE, Monomial.of(term).powers()))
            .toList();
    List<Monomial> ratios = terms.stream().map(terms.get(0).pow(-1)::times).toList();
    return ratios.stream()
        .filter(
            step ->
                !step.powers().isEmpty()
                    && step.powers().keySet().stream().allMatch(Expr.Name.class::isInstance))
        .filter(
            step ->
                ratios.stream()
                    .allMatch(
                        ratio ->
                            IntStream.rangeClosed(-terms.size(), terms.size())
                                .anyMatch(n -> step.pow(n).equals(ratio))))
        .findFirst();
  }

  public Expr definition() {
    return Monomial.of(eliminated).times(Monomial.of(eliminated).pow(-1).times(value)).toExpr();
  }

  /** The formula with the letter in each term that divides by a sum in this ratio. */
  public Expr named(Expr e, Expr letter) {
    boolean term = e instanceof Expr.Quotient || e instanceof Expr.Product;
    boolean divides =
        e instanceof Expr.Quotient
            && divisors(e)
                .flatMap(sum -> step(sum).stream())
                .anyMatch(step -> step.equals(value) || step.equals(value.pow(-1)));
    return term && divides ? substituted(e, letter).toExpr() : e.map(part -> named(part, letter));
  }

  private Monomial substituted(Expr term, Expr letter) {
    Monomial whole = Monomial.of(term);
    Monomial result =
        whole.times(value.pow(-1).times(Monomial.of(letter)).pow(whole.power(eliminated)));
    for (Map.Entry<Expr, Integer> factor : whole.powers().entrySet()) {
      if (factor.getKey() instanceof Expr.Sum sum) {
        List<Monomial> terms =
            sum.children().stream().map(part -> substituted(part, letter)).toList();
        Monomial common = Monomial.common(terms);
        Expr rest = Monomial.sum(terms.stream().map(part -> part.times(common.pow(-1))).toList());
        result =
            result.times(
                common
                    .times(Monomial.of(rest))
                    .times(Monomial.of(sum).pow(-1))
                    .pow(factor.getValue()));
      }
    }
    return result;
  }
}
