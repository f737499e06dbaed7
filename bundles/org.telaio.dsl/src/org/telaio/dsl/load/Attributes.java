package org.telaio.dsl.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.checks.Wording;
import org.telaio.model.Attribute;
import org.telaio.model.Attributed;
import org.telaio.model.Expression;

/** The "key = value" pairs of one statement, checked against the keys that it takes. */
final class Attributes {
  private final Map<String, Attribute> given = new LinkedHashMap<>();
  private final Expressions expressions;
  private final Findings findings;

  Attributes(Attributed owner, List<String> keys, Expressions expressions, Findings findings) {
    this.expressions = expressions;
    this.findings = findings;
    for (Attribute attribute : owner.getAttributes()) {
      String key = attribute.getKey();
      if (!keys.contains(key)) {
        String taken =
            keys.isEmpty() ? " It takes none." : " It takes " + String.join(", ", keys) + ".";
        findings.error(
            "unknown-key",
            attribute,
            "key",
            "This statement has no " + key + "." + Wording.suggestion(key, keys) + taken);
      } else if (given.putIfAbsent(key, attribute) != null) {
        findings.error("duplicate-key", attribute, "key", key + " is given twice. Remove one.");
      }
    }
  }

  Set<String> keys() {
    return given.keySet();
  }

  Optional<Attribute> get(String key) {
    return Optional.ofNullable(given.get(key));
  }

  /** The value as written, which must be a single one. */
  Optional<Expression> raw(String key) {
    get(key)
        .map(Attribute::getEndValue)
        .ifPresent(
            end ->
                findings.error(
                    "misplaced-range",
                    end,
                    "Only what is spread along a member can run from one value to another. Give "
                        + key
                        + " one value."));
    return get(key).map(Attribute::getValue);
  }

  Expr orZero(String key) {
    return orZero(key, Dimension.ofKey(key));
  }

  Expr orZero(String key, Optional<Dimension> wanted) {
    return raw(key).map(value -> expressions.value(value, wanted, key)).orElse(Expressions.ZERO);
  }

  /** A value that may run linearly between two distances, as an expression in s. */
  Expr spread(String key, Expr from, Expr to) {
    return spread(key, Dimension.ofKey(key), from, to);
  }

  Expr spread(String key, Optional<Dimension> wanted, Expr from, Expr to) {
    Attribute attribute = given.get(key);
    if (attribute == null || attribute.getEndValue() == null) {
      return orZero(key, wanted);
    }
    Expr first = expressions.value(attribute.getValue(), wanted, key);
    Expr last = expressions.value(attribute.getEndValue(), wanted, key);
    return findings.from(
        attribute,
        first.plus(last.minus(first).times(Expr.name("s").minus(from)).over(to.minus(from))));
  }

  /** The angle that goes with a size, such as f; none if neither is given. */
  Optional<Expr> angleBeside(String size) {
    if (get(size).isPresent() != get("angle").isPresent()) {
      findings.error(
          "missing-key",
          get(size).or(() -> get("angle")).orElseThrow(),
          "key",
          size
              + " and angle go together, as in: "
              + size
              + " = 10, angle = 30°. The angle runs anticlockwise from x.");
    }
    return raw("angle").map(expressions::angle);
  }
}
