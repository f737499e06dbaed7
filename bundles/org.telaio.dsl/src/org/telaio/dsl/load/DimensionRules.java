package org.telaio.dsl.load;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.telaio.algebra.Elementary;
import org.telaio.mechanics.Quantity;
import org.telaio.model.Binary;
import org.telaio.model.Call;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.Measure;
import org.telaio.model.NameReference;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Selection;
import org.telaio.model.Unary;
import org.telaio.model.Value;

/** Checks dimensions. An expression with a bare number or param as a factor fits any. */
final class DimensionRules {
  private final Names names;
  private final UnitSystem units;
  private final Findings findings;
  private final Map<String, Optional<Dimension>> ofValues = new HashMap<>();

  DimensionRules(Names names, UnitSystem units, Findings findings) {
    this.names = names;
    this.units = units;
    this.findings = findings;
  }

  /** The value of a number, perhaps signed, bracketed or a fraction. */
  static OptionalDouble literal(Expression e) {
    if (e instanceof NumberLiteral number) {
      return OptionalDouble.of(Double.parseDouble(number.getText()));
    } else if (e instanceof Unary unary) {
      return literal(unary.getOperand()).stream()
          .map(x -> unary.getOperator().equals("+") ? x : -x)
          .findFirst();
    } else if (e instanceof Group group) {
      return literal(group.getItems().get(0));
    } else if (e instanceof Binary binary && binary.getOperator().equals("/")) {
      return literal(binary.getLeft()).stream()
          .flatMap(x -> literal(binary.getRight()).stream().map(y -> x / y))
          .findFirst();
    }
    return OptionalDouble.empty();
  }

  void require(Expression e, Optional<Dimension> wanted, String what) {
    of(e)
        .filter(found -> wanted.isPresent() && !found.matches(wanted.get()))
        .ifPresent(
            found ->
                findings.error(
                    "wrong-dimension",
                    e,
                    "Wrong dimension: "
                        + what
                        + " must be "
                        + wanted.get()
                        + ", and this is "
                        + found
                        + ". "
                        + found.cure(wanted.get())));
  }

  Optional<Dimension> of(Expression e) {
    if (e instanceof Measure measure) {
      require(measure.getMagnitude(), Optional.of(Dimension.NONE), "what stands before a unit");
      return Optional.of(units.dimension(measure, findings));
    } else if (e instanceof NameReference name) {
      return ofValue(name.getName());
    } else if (e instanceof Unary unary) {
      return of(unary.getOperand());
    } else if (e instanceof Group group) {
      return group.getItems().size() == 1 ? of(group.getItems().get(0)) : Optional.empty();
    } else if (e instanceof Selection selection) {
      return selection.getItem() instanceof Call call && Quantity.named(call.getName()).isPresent()
          ? of(call)
          : Optional.empty();
    } else if (e instanceof Binary binary) {
      return ofBinary(binary);
    }
    return e instanceof Call call && !call.getArguments().isEmpty()
        ? ofCall(call)
        : Optional.empty();
  }

  private Optional<Dimension> ofValue(String name) {
    Value value = names.values.get(name);
    if (value != null && value.getExpression() != null && !ofValues.containsKey(name)) {
      // A cycle, which is reported elsewhere, finds this.
      ofValues.put(name, Optional.empty());
      ofValues.put(name, of(value.getExpression()));
    }
    return ofValues.getOrDefault(name, Optional.empty());
  }

  /** The dimension that two things must share. */
  Optional<Dimension> common(Expression left, Expression right) {
    Optional<Dimension> first = of(left);
    Optional<Dimension> second = of(right);
    if (first.isPresent() && second.isPresent() && !first.get().matches(second.get())) {
      findings.error(
          "wrong-dimension",
          right,
          "Wrong dimension: this is "
              + second.get()
              + ", and what it is added to or compared with is "
              + first.get()
              + ". Correct one of the units.");
    }
    return first.or(() -> second);
  }

  private Optional<Dimension> ofBinary(Binary binary) {
    String operator = binary.getOperator();
    if (operator.equals("^")) {
      // A unit directly on an exponent has its own error, which asks for parentheses.
      require(
          binary.getRight(),
          binary.getRight() instanceof Measure ? Optional.empty() : Optional.of(Dimension.NONE),
          "an exponent");
      return of(binary.getLeft())
          .flatMap(
              base ->
                  literal(binary.getRight()).stream()
                      .mapToObj(power -> Dimension.NONE.times(base, power))
                      .findFirst());
    }
    if (operator.equals("*") || operator.equals("/")) {
      Optional<Dimension> right = of(binary.getRight());
      return of(binary.getLeft())
          .flatMap(left -> right.map(other -> left.times(other, operator.equals("*") ? 1 : -1)));
    }
    return common(binary.getLeft(), binary.getRight());
  }

  private Optional<Dimension> ofCall(Call call) {
    List<Expression> arguments = call.getArguments();
    String name = call.getName();
    if (Quantity.named(name).isPresent() || name.equals("at_x") || name.equals("length")) {
      arguments.stream()
          .skip(1)
          .forEach(position -> require(position, Optional.of(Dimension.LENGTH), "a position"));
      return units.names().flatMap(declared -> Dimension.ofKey(name));
    }
    if (name.equals("if") && arguments.size() == 3) {
      of(arguments.get(0));
      return common(arguments.get(1), arguments.get(2));
    }
    if (Set.of("max", "min").contains(name) && arguments.size() > 1) {
      return arguments.stream()
          .skip(1)
          .flatMap(other -> common(arguments.get(0), other).stream())
          .reduce((first, later) -> first);
    }
    if (Set.of("sqrt", "abs", "max", "min").contains(name)) {
      return of(arguments.get(0))
          .map(inner -> Dimension.NONE.times(inner, name.equals("sqrt") ? 0.5 : 1));
    }
    Elementary.named(name)
        .ifPresent(
            function ->
                require(arguments.get(0), Optional.of(Dimension.NONE), "the argument of " + name));
    return Optional.empty();
  }
}
