package org.telaio.mechanics.system;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The equations of the elastic line, as a reader is shown them. */
public final class NodeConditions {
  /** What a condition says. */
  public enum Kind {
    COMPATIBILITY,
    CONSTRAINT,
    EQUILIBRIUM
  }

  /** A multiple of a quantity at one end of a member, outside any load that stands right there. */
  public record Term(Scalar factor, Member member, boolean atEnd, Quantity quantity) {}

  /** Terms that add up to a known value. */
  public record Equation(List<Term> terms, Scalar value) {}

  /** A condition at a node, as it is stated and with the general solutions put in. */
  public record Condition(Kind kind, Equation stated, Equation inConstants) {}

  private final Frame frame;
  private final Field field;
  private final List<Junction> junctions;
  private final List<Form> limits;
  private final UnaryOperator<Form> inConstants;
  private final Scalar[] data;

  NodeConditions(
      Assembly assembly,
      List<Junction> junctions,
      List<Form> limits,
      UnaryOperator<Form> inConstants,
      Scalar[] data) {
    this.frame = assembly.evaluator().frame();
    this.field = assembly.evaluator().field();
    this.junctions = junctions;
    this.limits = limits;
    this.inConstants = inConstants;
    this.data = data;
  }

  public List<Kind> kinds(Node node) {
    return junctions.get(node.index()).conditions().stream().map(Junction.Condition::kind).toList();
  }

  public List<Condition> at(Node node) {
    return junctions.get(node.index()).conditions().stream()
        .map(
            condition -> {
              Form form = tidied(condition.form(), condition.kind());
              Equation stated = equation(form, EndValues.PER_MEMBER);
              List<Term> forcesFirst =
                  stated.terms.stream()
                      .sorted(Comparator.comparing(term -> term.quantity.isDisplacement()))
                      .toList();
              return new Condition(
                  condition.kind(),
                  new Equation(forcesFirst, stated.value),
                  equation(inConstants.apply(form), EndValues.CONSTANTS));
            })
        .toList();
  }

  /** Scaled so that its first force, or else its first displacement, has the factor 1. */
  private Form tidied(Form form, Kind kind) {
    Form ends = form.part(variable -> variable < EndValues.PER_MEMBER * frame.members().size());
    Form forces =
        ends.part(
            variable -> !EndValues.ORDER.get(variable % EndValues.CONSTANTS).isDisplacement());
    Scalar first = (forces.isZero() ? ends : forces).terms().values().iterator().next();
    // A sum of forces keeps its signs, which are those of the global axes.
    boolean kept = kind == Kind.EQUILIBRIUM && forces.terms().size() > 1 || first.signum() == 0;
    return kept ? form : form.map(factor -> factor.over(first).simplified());
  }

  /** The further equations that decide the axial forces of inextensible members, with EA = 1. */
  public List<Equation> limits() {
    return limits.stream()
        .map(limit -> limit.times(limit.terms().values().iterator().next().pow(-1)))
        .map(limit -> equation(limit, EndValues.CONSTANTS))
        .toList();
  }

  private Equation equation(Form form, int perMember) {
    int unknowns = perMember * frame.members().size();
    List<Term> terms =
        form.part(variable -> variable < unknowns).terms().entrySet().stream()
            .map(
                term ->
                    new Term(
                        field.from(term.getValue()),
                        frame.members().get(term.getKey() / perMember),
                        term.getKey() % perMember >= EndValues.CONSTANTS,
                        EndValues.ORDER.get(term.getKey() % EndValues.CONSTANTS)))
            .toList();
    return new Equation(
        terms,
        form.part(variable -> variable >= unknowns).map(field::from).at(data, field).negate());
  }
}
