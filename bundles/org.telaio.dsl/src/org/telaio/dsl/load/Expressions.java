package org.telaio.dsl.load;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.analysis.registry.Descriptor.Output;
import org.telaio.analysis.registry.Descriptor.Type;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.member.Dependence;
import org.telaio.model.Analysis;
import org.telaio.model.Binary;
import org.telaio.model.Call;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.Measure;
import org.telaio.model.NameReference;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Selection;
import org.telaio.model.Unary;

/** Translates the model's expressions, checking every name and call in them. */
final class Expressions {
  /** Stands for what is left out, and for what has been reported as wrong. */
  static final Expr ZERO = Expr.of(0);

  /** Powers of ten beyond this do not fit a double. */
  private static final int GREATEST_MAGNITUDE = 300;

  private static final int MOST_DIGITS = 1000;

  private final Names names;
  private final UnitSystem units;
  private final Catalogue catalogue;
  private final Findings findings;
  private final DimensionRules dimensions;

  Expressions(Names names, UnitSystem units, Catalogue catalogue, Findings findings) {
    this.names = names;
    this.units = units;
    this.catalogue = catalogue;
    this.findings = findings;
    this.dimensions = new DimensionRules(names, units, findings);
  }

  DimensionRules dimensions() {
    return dimensions;
  }

  Expr value(Expression e) {
    return value(e, Optional.empty(), "");
  }

  Expr value(Expression e, Dimension wanted, String what) {
    return value(e, Optional.of(wanted), what);
  }

  Expr value(Expression e, Optional<Dimension> wanted, String what) {
    dimensions.require(e, wanted, what);
    return translate(e);
  }

  private Expr fault(String code, EObject at, String message) {
    findings.error(code, at, message);
    return ZERO;
  }

  private Expr translate(Expression e) {
    return findings.from(e, node(e));
  }

  private Expr node(Expression e) {
    if (e instanceof NumberLiteral number) {
      return number(number);
    } else if (e instanceof NameReference reference) {
      String name = reference.getName();
      if (names.values.containsKey(name)) {
        findings.mention(Reference.Kind.VALUE, reference, "name");
      }
      boolean known = name.equals("s") || name.equals("pi") || names.values.containsKey(name);
      return known
          ? Expr.name(name)
          : fault(
              "unknown-name",
              e,
              name.equals("π")
                  ? "Write π as pi."
                  : findings
                      .unknown("value", name, names.values.keySet())
                      .replace("Declare it,", "Declare it with param " + name + " = ...,"));
    } else if (e instanceof Unary unary) {
      return unary.getOperator().equals("+")
          ? translate(unary.getOperand())
          : new Expr.Negation(translate(unary.getOperand()));
    } else if (e instanceof Binary binary) {
      return binary(binary);
    } else if (e instanceof Measure measure) {
      return units.convert(measure, translate(measure.getMagnitude()), findings);
    } else if (e instanceof Group group && group.getItems().size() == 1) {
      return translate(group.getItems().get(0));
    } else if (e instanceof Call call) {
      return call(call);
    } else if (e instanceof Selection selection) {
      return selection(selection);
    }
    return fault(
        "not-a-number",
        e,
        "One value is expected here, not a list."
            + (e instanceof Group ? " If a decimal comma was meant, write a point." : ""));
  }

  private Expr number(NumberLiteral number) {
    if (number.getText().length() > MOST_DIGITS) {
      return fault(
          "number-out-of-range", number, "This number has more than 1,000 digits. Round it.");
    }
    try {
      BigDecimal value = new BigDecimal(number.getText());
      if (Math.abs((long) value.precision() - value.scale()) <= GREATEST_MAGNITUDE) {
        return new Expr.Constant(Rational.of(value));
      }
    } catch (NumberFormatException e) {
      return fault(
          "number-out-of-range",
          number,
          "This exponent is too large. Keep numbers between 1e-300 and 1e300.");
    }
    return fault(
        "number-out-of-range",
        number,
        "This number is too large or too small. Keep numbers between 1e-300 and 1e300.");
  }

  private Expr binary(Binary binary) {
    String operator = binary.getOperator();
    Expression right = binary.getRight();
    Expression bare = right instanceof Unary unary ? unary.getOperand() : right;
    boolean ambiguous =
        operator.equals("^") || operator.equals("/") && !endsInUnit(binary.getLeft());
    if (ambiguous && bare instanceof Measure) {
      findings.error(
          "unit-needs-parentheses",
          binary,
          "It is not clear what the unit belongs to. Put parentheses around all of it, as in (1/2) [m] or (10^3) [kN].");
    }
    Expr a = translate(binary.getLeft());
    Expr b = translate(right);
    return switch (operator) {
      case "+" -> a.plus(b);
      case "-" -> a.minus(b);
      case "*" -> a.times(b);
      case "/" -> a.over(b);
      case "^" -> new Expr.Power(a, b);
      default ->
          fault(
              "not-a-number",
              binary,
              "A comparison can only be the first argument of if, as in if(s < a, X, Y).");
    };
  }

  private static boolean endsInUnit(Expression e) {
    return e instanceof Measure
        || e instanceof Unary unary && endsInUnit(unary.getOperand())
        || e instanceof Binary binary && endsInUnit(binary.getRight());
  }

  private Expr call(Call call) {
    String name = call.getName();
    Optional<Quantity> quantity = Quantity.named(name);
    if (quantity.isPresent()) {
      boolean ofNode =
          quantity.get().isReaction()
              || quantity.get().isOfNodes() && call.getArguments().size() == 1;
      return ofNode
          ? call(call, 1, List.of(Type.NODE))
          : call(call, 1, List.of(Type.MEMBER, Type.NUMBER));
    }
    if (Set.of("max", "min").contains(name) && call.getArguments().size() > 1) {
      return extreme(
          call.getArguments().stream().map(this::translate).toList(), name.equals("max"));
    }
    if (Elementary.named(name).isPresent() || Dependence.EXTREMES.contains(name)) {
      return call(call, 1, List.of(Type.NUMBER));
    }
    return switch (name) {
      case "length" -> call(call, 1, List.of(Type.MEMBER));
      case "at_x" -> call(call, 2, List.of(Type.MEMBER, Type.NUMBER));
      case "inclination" -> call(call, 1, List.of(Type.NUMBER));
      case "root" -> call(call, 2, List.of(Type.NUMBER, Type.PARAM));
      case "if" -> choice(call);
      default -> {
        String cure =
            names.values.containsKey(name)
                ? " For a product, write " + name + "*(...)."
                : Wording.suggestion(name, Builtins.FUNCTIONS);
        findings.error(
            "unknown-name",
            call,
            "name",
            "There is no function or quantity named " + name + "." + cure);
        yield ZERO;
      }
    };
  }

  /** By halves, which keeps the expression shallow. */
  private static Expr extreme(List<Expr> values, boolean greatest) {
    if (values.size() == 1) {
      return values.get(0);
    }
    Expr one = extreme(values.subList(0, values.size() / 2), greatest);
    Expr other = extreme(values.subList(values.size() / 2, values.size()), greatest);
    return Expr.call(
        "if",
        new Expr.Comparison(one, other, true),
        greatest ? other : one,
        greatest ? one : other);
  }

  private Expr choice(Call call) {
    List<Expression> arguments = call.getArguments();
    if (arguments.size() != 3
        || !(arguments.get(0) instanceof Binary test)
        || !test.getOperator().matches("[<>]=?")) {
      return fault(
          "wrong-arguments", call, "if takes a comparison and two values, as in if(s < a, X, Y).");
    }
    boolean rising = test.getOperator().startsWith("<");
    Expr comparison =
        new Expr.Comparison(
            translate(rising ? test.getLeft() : test.getRight()),
            translate(rising ? test.getRight() : test.getLeft()),
            test.getOperator().length() == 1);
    return Expr.call("if", comparison, translate(arguments.get(1)), translate(arguments.get(2)));
  }

  private Expr call(Call call, int required, List<Type> parameters) {
    List<Expression> arguments = call.getArguments();
    if (arguments.size() < required || arguments.size() > parameters.size()) {
      String usage = new Output(call.getName(), parameters, required, false, List.of(), "").usage();
      return fault(
          "wrong-arguments",
          call,
          "The arguments do not fit " + usage + "." + commaHint(arguments, parameters.size()));
    }
    return new Expr.Call(
        call.getName(),
        IntStream.range(0, arguments.size())
            .mapToObj(i -> typed(arguments.get(i), parameters.get(i)))
            .toList());
  }

  static String commaHint(List<Expression> arguments, int most) {
    return arguments.size() > most && arguments.get(arguments.size() - 1) instanceof NumberLiteral
        ? " If a decimal comma was meant, write a point."
        : "";
  }

  /** An argument, or the value of an option. */
  Expr typed(Expression e, Type type) {
    return switch (type) {
      case NUMBER, INTEGER, QUERY -> translate(e);
      case NODE -> reference(e, "node", names.nodes.keySet());
      case MEMBER -> reference(e, "member", names.members.keySet());
      case PARAM -> reference(e, "param", names.params());
      case CASE -> reference(e, "case or combination", names.loadings());
      case CHOICE ->
          e instanceof NameReference word
              ? Expr.name(word.getName())
              : fault("not-a-name", e, "A word is expected here.");
      case EXPRESSION ->
          e instanceof Group group && group.getItems().size() > 1
              ? new Expr.Sequence(group.getItems().stream().map(this::translate).toList(), true)
              : translate(e);
    };
  }

  private Expr reference(Expression e, String kind, Collection<String> known) {
    if (!(e instanceof NameReference reference)) {
      return fault("not-a-name", e, "The name of a " + kind + " is expected here.");
    }
    String name = reference.getName();
    findings.mention(
        Map.of(
                "node",
                Reference.Kind.NODE,
                "member",
                Reference.Kind.MEMBER,
                "param",
                Reference.Kind.VALUE)
            .getOrDefault(kind, Reference.Kind.RESULT),
        reference,
        "name");
    if (kind.equals("node") && !known.contains(name) && names.members.containsKey(name)) {
      return fault(
          "unknown-name",
          e,
          name
              + " is a member, and a node is expected here. For a section of a member, add its position, as in uy("
              + name
              + ", 0).");
    }
    if (kind.equals("member")
        && known.contains(name)
        && SpringMembers.onlyTurns(names.members.get(name))) {
      return fault(
          "no-such-quantity",
          e,
          name
              + " has only kr, and so no axis. Its couple is kr times the difference of its nodes' rz.");
    }
    return known.contains(name)
        ? findings.from(e, Expr.name(name))
        : fault("unknown-name", e, findings.unknown(kind, name, known));
  }

  /**
   * A path up to a dot, and what it offers; nothing is known of an analysis that is not installed.
   */
  private record Path(Expr expression, Optional<Output> output) {}

  private Expr selection(Selection selection) {
    Path path = path(selection);
    path.output
        .filter(output -> !output.isValue())
        .ifPresent(
            output ->
                findings.error(
                    "not-a-number",
                    selection,
                    output.name() + " is not one number. Add a dot and " + offers(output) + "."));
    return path.expression;
  }

  private Path path(Expression e) {
    if (!(e instanceof Selection selection)) {
      Set<String> owners = new LinkedHashSet<>(names.loadings());
      owners.addAll(names.results.keySet());
      Expr owner = reference(e, "case, combination or analysis", owners);
      Optional<Analysis> analysis =
          owner instanceof Expr.Name name ? names.analysis(name.name()) : Optional.empty();
      return new Path(
          owner,
          analysis.isPresent()
              ? catalogue.analysis(analysis.get().getMethod()).map(Descriptor::output)
              : Optional.of(Output.QUANTITIES));
    }
    Path owner = path(selection.getOwner());
    Expression item = selection.getItem();
    String name = item instanceof Call call ? call.getName() : ((NameReference) item).getName();
    Optional<Output> part = owner.output.flatMap(output -> output.part(name));
    Expr selected = Expr.name(name);
    if (part.isPresent() && item instanceof Call call) {
      selected = call(call, part.get().required(), part.get().parameters());
    } else if (part.isPresent() && part.get().required() > 0) {
      findings.error(
          "wrong-arguments", item, "This result is asked as " + part.get().usage() + ".");
    } else if (part.isEmpty() && owner.output.isPresent()) {
      Output output = owner.output.get();
      boolean usual =
          output.quantities()
              && item instanceof Call
              && (Quantity.named(name).isPresent() || Dependence.EXTREMES.contains(name));
      selected =
          usual
              ? translate(item)
              : fault(
                  "unknown-name",
                  item,
                  "There is no result named "
                      + name
                      + " here."
                      + Wording.suggestion(name, output.parts().stream().map(Output::name).toList())
                      + " Ask for "
                      + offers(output)
                      + ".");
    }
    return new Path(new Expr.Selection(owner.expression, selected), part);
  }

  private static String offers(Output output) {
    Stream<String> quantities =
        output.quantities() ? Stream.of("a quantity such as uy(B) or M(AB, s)") : Stream.empty();
    List<String> offers =
        Stream.concat(output.parts().stream().map(Output::usage), quantities).toList();
    return offers.isEmpty() ? "it without the last dot" : Wording.list(offers, "or");
  }

  /**
   * An angle that is left out is zero. A bare number is refused, as it is too often meant as
   * degrees.
   */
  Expr angle(@Nullable Expression angle) {
    if (angle == null) {
      return ZERO;
    }
    Expression unsigned = angle instanceof Unary unary ? unary.getOperand() : angle;
    if (unsigned instanceof NumberLiteral literal
        && DimensionRules.literal(literal).orElse(0) != 0) {
      String number = (unsigned == angle ? "" : "-") + literal.getText();
      findings.error(
          "bare-angle",
          angle,
          "Is this angle in degrees or radians? Write "
              + number
              + "° or "
              + number
              + " [deg] for degrees, or "
              + number
              + " [rad] for radians.");
    }
    return value(angle, Dimension.NONE, "an angle");
  }
}
