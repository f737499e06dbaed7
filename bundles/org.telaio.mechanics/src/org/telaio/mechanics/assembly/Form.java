package org.telaio.mechanics.assembly;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;

/** An immutable linear form in numbered variables. */
public final class Form {
  public static final Form ZERO = new Form(new TreeMap<>());

  private final SortedMap<Integer, Scalar> terms;

  private Form(SortedMap<Integer, Scalar> terms) {
    this.terms = terms;
  }

  public static Form of(int variable, Scalar coefficient) {
    return coefficient.isZero() ? ZERO : new Form(new TreeMap<>(Map.of(variable, coefficient)));
  }

  public static Form of(SparseRow row) {
    SortedMap<Integer, Scalar> terms = new TreeMap<>();
    IntStream.range(0, row.size()).forEach(k -> terms.put(row.columns()[k], row.values()[k]));
    return new Form(terms);
  }

  public static Form of(Scalar[] coefficients) {
    SortedMap<Integer, Scalar> terms = new TreeMap<>();
    IntStream.range(0, coefficients.length)
        .filter(i -> !coefficients[i].isZero())
        .forEach(i -> terms.put(i, coefficients[i].simplified()));
    return new Form(terms);
  }

  public SortedMap<Integer, Scalar> terms() {
    return Collections.unmodifiableSortedMap(terms);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Optional<Scalar> coefficient(int variable) {
    return Optional.ofNullable(terms.get(variable));
  }

  public Form plus(Form other) {
    SortedMap<Integer, Scalar> sum = new TreeMap<>(terms);
    other.terms.forEach((variable, value) -> sum.merge(variable, value, Scalar::plus));
    sum.values().removeIf(Scalar::isZero);
    return new Form(sum);
  }

  public Form minus(Form other) {
    return plus(other.map(Scalar::negate));
  }

  public Form times(Scalar factor) {
    return map(factor::times);
  }

  public Form map(UnaryOperator<Scalar> change) {
    SortedMap<Integer, Scalar> changed = new TreeMap<>(terms);
    changed.replaceAll((variable, value) -> change.apply(value));
    changed.values().removeIf(Scalar::isZero);
    return new Form(changed);
  }

  /** The terms in some of the variables. */
  public Form part(IntPredicate kept) {
    SortedMap<Integer, Scalar> part = new TreeMap<>(terms);
    part.keySet().removeIf(variable -> !kept.test(variable));
    return new Form(part);
  }

  /** This with a form in place of each variable. */
  public Form substituted(IntFunction<Form> meaning) {
    SparseRow.Builder sum = new SparseRow.Builder();
    terms.forEach(
        (variable, factor) ->
            meaning
                .apply(variable)
                .terms
                .forEach((inner, value) -> sum.add(inner, factor.times(value))));
    return of(sum.build());
  }

  /** This less the multiple of an equation that clears one of the equation's variables. */
  public Form without(int variable, Form equation) {
    return coefficient(variable)
        .map(
            own ->
                minus(equation.times(own.over(equation.coefficient(variable).orElseThrow())))
                    .part(other -> other != variable))
        .orElse(this);
  }

  public Scalar at(Scalar[] values, Field field) {
    Scalar sum = field.zero();
    for (Map.Entry<Integer, Scalar> term : terms.entrySet()) {
      Scalar value = values[term.getKey()];
      sum =
          field.deciding() == field && value.isZero()
              ? sum
              : sum.plus(term.getValue().times(value));
    }
    return sum;
  }

  public SparseRow toRow() {
    return new SparseRow(
        terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
        terms.values().toArray(Scalar[]::new));
  }
}
