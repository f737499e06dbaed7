package org.telaio.dsl.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Loading;
import org.telaio.model.Binary;
import org.telaio.model.Combination;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.NameReference;
import org.telaio.model.Unary;

/** Reads each combination as factors on cases. A combination may use others. */
final class Combinations {
  private static final int MOST_TERMS = 10_000;

  private final Names names;
  private final Expressions expressions;
  private final Findings findings;
  private final Map<String, List<Loading.Part>> known = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  Combinations(Names names, List<Loading> cases, Expressions expressions, Findings findings) {
    this.names = names;
    this.expressions = expressions;
    this.findings = findings;
    cases.forEach(loading -> known.put(loading.name(), loading.parts()));
  }

  List<Loading> compiled() {
    return names.all(Combination.class).stream()
        .map(sum -> new Loading(sum.getName(), named(sum.getName(), sum)))
        .toList();
  }

  private List<Loading.Part> named(String name, EObject use) {
    if (!known.containsKey(name)) {
      if (!open.add(name)) {
        findings.error(
            "cyclic-value",
            use,
            "Combination " + name + " is made of itself. Write it in terms of cases.");
        return List.of();
      }
      Combination sum = (Combination) names.results.get(name);
      List<Loading.Part> parts = parts(sum.getSum());
      if (parts.size() > MOST_TERMS) {
        findings.error(
            "too-deep",
            sum,
            "name",
            "With the combinations in it written out, "
                + name
                + " has more than 10,000 terms. Write it in terms of cases.");
      }
      known.put(name, parts.size() > MOST_TERMS ? List.of() : parts);
    }
    return known.get(name);
  }

  private List<Loading.Part> parts(Expression e) {
    if (e instanceof NameReference name && names.loadings().contains(name.getName())) {
      findings.mention(Reference.Kind.RESULT, e, "name");
      return named(name.getName(), e);
    } else if (e instanceof Group group && group.getItems().size() == 1) {
      return parts(group.getItems().get(0));
    } else if (e instanceof Unary unary) {
      return scaled(
          unary.getOperand(),
          factor -> unary.getOperator().equals("+") ? factor : new Expr.Negation(factor));
    } else if (e instanceof Binary binary && "+-*/".contains(binary.getOperator())) {
      return parts(binary.getLeft(), binary.getOperator(), binary.getRight());
    }
    findings.error(
        e instanceof NameReference ? "unknown-name" : "not-a-combination",
        e,
        e instanceof NameReference name
            ? findings.unknown("case", name.getName(), names.loadings())
            : "Each term of a combination is a factor times a case, as in 1.35*dead.");
    return List.of();
  }

  private List<Loading.Part> parts(Expression left, String operator, Expression right) {
    if (operator.equals("+") || operator.equals("-")) {
      return Stream.concat(
              parts(left).stream(),
              scaled(right, factor -> operator.equals("+") ? factor : new Expr.Negation(factor))
                  .stream())
          .toList();
    }
    boolean caseIsLeft = operator.equals("/") || holdsCase(left) && !holdsCase(right);
    Expression factorText = caseIsLeft ? right : left;
    if (factorText instanceof NameReference name
        && holdsCase(name)
        && !names.values.containsKey(name.getName())) {
      findings.error(
          "not-a-combination",
          factorText,
          "Cases can be added, but not multiplied or divided by each other. Put a number or a param here.");
      return List.of();
    }
    Expr number = expressions.value(factorText, Dimension.NONE, "a factor");
    return scaled(
        caseIsLeft ? left : right,
        factor ->
            operator.equals("/")
                ? factor.over(number)
                : factor.equals(Expr.of(1)) ? number : number.times(factor));
  }

  private boolean holdsCase(EObject e) {
    return e instanceof NameReference name
        ? names.loadings().contains(name.getName())
        : e.eContents().stream().anyMatch(this::holdsCase);
  }

  private List<Loading.Part> scaled(Expression e, UnaryOperator<Expr> change) {
    return parts(e).stream()
        .map(part -> new Loading.Part(part.loadCase(), change.apply(part.factor()), part.loads()))
        .toList();
  }
}
