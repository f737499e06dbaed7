package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.model.Analysis;
import org.telaio.model.Binary;
import org.telaio.model.Check;
import org.telaio.model.Expression;
import org.telaio.model.ListLiteral;
import org.telaio.model.NameReference;

/** Compiles analyses, against the options that their plug-ins declare, and checks. */
final class Questions {
  private final Expressions expressions;
  private final Catalogue catalogue;
  private final Findings findings;
  private final List<Expr> numbers = new ArrayList<>();
  private final List<Expr> integers = new ArrayList<>();

  Questions(Expressions expressions, Catalogue catalogue, Findings findings) {
    this.expressions = expressions;
    this.catalogue = catalogue;
    this.findings = findings;
  }

  Study.Task task(Analysis analysis) {
    Map<String, Expr> options = new HashMap<>();
    // Not an error: the rest of a file from someone with more plug-ins is still of use.
    catalogue
        .analysis(analysis.getMethod())
        .ifPresentOrElse(
            descriptor -> readOptions(analysis, descriptor, options),
            () ->
                findings.warning(
                    "unknown-analysis",
                    findings.source(analysis, "method"),
                    catalogue.missing(analysis.getMethod())));
    return new Study.Task(
        analysis.getName(),
        analysis.getMethod(),
        Map.copyOf(options),
        findings.source(analysis, "method"));
  }

  private void readOptions(Analysis analysis, Descriptor descriptor, Map<String, Expr> options) {
    Attributes given =
        new Attributes(
            analysis,
            descriptor.options().stream().map(Descriptor.Option::name).toList(),
            expressions,
            findings);
    for (Descriptor.Option option : descriptor.options()) {
      given
          .raw(option.name())
          .ifPresent(value -> options.put(option.name(), option(value, option)));
      if (option.required() && !options.containsKey(option.name())) {
        findings.error(
            "missing-option",
            analysis,
            "method",
            descriptor.id()
                + " needs an option. Add { "
                + option.name()
                + " = "
                + option.usage()
                + " }.");
      }
    }
  }

  private Expr option(Expression value, Descriptor.Option option) {
    if (option.list() && value instanceof ListLiteral list) {
      return new Expr.Sequence(
          list.getItems().stream().map(item -> item(item, option)).toList(), false);
    }
    return item(value, option);
  }

  private Expr item(Expression value, Descriptor.Option option) {
    String word = value instanceof NameReference name ? name.getName() : "";
    Optional<String> choice =
        option.choices().stream()
            .filter(option.type() == Descriptor.Type.CHOICE ? word::equalsIgnoreCase : word::equals)
            .findFirst();
    if (choice.isPresent()) {
      return Expr.name(choice.get());
    }
    if (option.type() == Descriptor.Type.CHOICE) {
      findings.error(
          "unknown-choice",
          value,
          option.name()
              + " takes "
              + Wording.list(option.choices(), "or")
              + "."
              + Wording.suggestion(word, option.choices()));
      return Expressions.ZERO;
    }
    Expr item = expressions.typed(value, option.type());
    if (option.type() == Descriptor.Type.INTEGER || option.type() == Descriptor.Type.NUMBER) {
      (option.type() == Descriptor.Type.INTEGER ? integers : numbers).add(item);
    }
    return item;
  }

  Study.Check check(Check check) {
    Expression left = check.getLeft();
    Expression right = check.getRight();
    String relation = "=";
    if (right == null && left instanceof Binary test && test.getOperator().matches("[<>]=?")) {
      relation = test.getOperator();
      left = test.getLeft();
      right = test.getRight();
    } else if (right == null) {
      findings.error(
          "syntax",
          left,
          "A check compares two values. Go on with =, <, <=, > or >=, as in: check Ry(A) = q*L/2.");
      right = left;
    }
    expressions.dimensions().common(left, right);
    Optional<Expr> tolerance =
        Optional.ofNullable(check.getTolerance())
            .map(
                value ->
                    expressions.value(value, Dimension.NONE, "a tolerance, which is relative,"));
    tolerance.ifPresent(numbers::add);
    String text = findings.written(check).substring("check".length()).strip();
    return new Study.Check(
        expressions.value(left),
        relation,
        expressions.value(right),
        tolerance,
        text,
        findings.source(check));
  }

  void checkValues(Evaluator evaluator) {
    numbers.forEach(evaluator::scalar);
    for (Expr integer : integers) {
      if (evaluator
          .deciding()
          .scalar(integer)
          .asRational()
          .filter(value -> value.isInteger() && value.signum() > 0)
          .isEmpty()) {
        findings.add(
            Refusal.badInput("not-an-integer", "This must be a whole number, 1 or more.", integer));
      }
    }
  }
}
