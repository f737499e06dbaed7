package org.telaio.analysis.query;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Dependence;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Restraints;
import org.telaio.mechanics.system.Structure;

/**
 * One quantity in an option such as {@code find}, times a factor.
 *
 * @param owner the name of its node or member
 * @param position none for a node, and for an action that is asked of a whole member
 */
public record QuantityTerm(Expr factor, Quantity quantity, String owner, Optional<Expr> position) {
  private static final Expr ONE = Expr.of(1);
  private static final Messages MESSAGES = Messages.beside(QuantityTerm.class);

  /** The terms of a sum or difference of quantities. The examples complete "Write it as". */
  public static List<QuantityTerm> terms(Expr option, Evaluator evaluator, List<String> examples) {
    return terms(option, ONE, evaluator, examples);
  }

  /** The same, or empty if the expression is no sum of multiples of quantities. */
  public static Optional<List<QuantityTerm>> linear(Expr option, Evaluator evaluator) {
    try {
      return Optional.of(terms(option, evaluator, List.of("")));
    } catch (Refusal refusal) {
      if (Set.of("wrong-quantity", "no-such-quantity").contains(refusal.diagnostic().code())) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  /** One plain reaction or internal action. */
  public static QuantityTerm force(Expr option, Evaluator evaluator, List<String> examples) {
    List<QuantityTerm> terms = terms(option, evaluator, examples);
    QuantityTerm first = terms.get(0);
    if (terms.size() > 1 || !first.factor.equals(ONE) || first.quantity.isDisplacement()) {
      throw wrong(option, "sum", examples);
    }
    return first;
  }

  /** The terms of a sum or difference of displacements. */
  public static List<QuantityTerm> displacements(
      Expr option, Evaluator evaluator, List<String> examples) {
    List<QuantityTerm> terms = terms(option, evaluator, examples);
    if (!terms.stream().allMatch(term -> term.quantity.isDisplacement())) {
      throw wrong(option, "force", examples);
    }
    return terms;
  }

  private static Refusal wrong(Expr option, String fault, List<String> examples) {
    return Refusal.badInput(
        "wrong-quantity",
        MESSAGES.plain("wrong." + fault, option, Phrasebook.any(examples)),
        option);
  }

  private static List<QuantityTerm> terms(
      Expr e, Expr factor, Evaluator evaluator, List<String> examples) {
    Dependence dependence = new Dependence(evaluator.frame());
    Predicate<Expr> constant = part -> !dependence.onResults(part) && !dependence.onS(part);
    List<Expr> parts = e.children();
    if (!dependence.onResults(e)) {
      throw wrong(e, "constant", examples);
    } else if (e instanceof Expr.Name let) {
      return terms(
          evaluator.frame().value(let.name()).orElseThrow().expression(),
          factor,
          evaluator,
          examples);
    } else if (e instanceof Expr.Negation) {
      return terms(parts.get(0), Terms.negate(factor), evaluator, examples);
    } else if (e instanceof Expr.Sum) {
      return parts.stream()
          .flatMap(part -> terms(part, factor, evaluator, examples).stream())
          .toList();
    } else if (e instanceof Expr.Quotient && constant.test(parts.get(1))) {
      return terms(parts.get(0), factor.over(parts.get(1)), evaluator, examples);
    } else if (e instanceof Expr.Product && parts.stream().filter(constant.negate()).count() == 1) {
      return terms(
          parts.stream().filter(constant.negate()).findFirst().orElseThrow(),
          parts.stream().filter(constant).reduce(factor, Terms::scaled),
          evaluator,
          examples);
    } else if (e instanceof Expr.Selection) {
      throw wrong(e, "owner", examples);
    }
    Quantity quantity =
        (e instanceof Expr.Call call ? Quantity.named(call.function()) : Optional.<Quantity>empty())
            .orElseThrow(() -> wrong(e, "compound", examples));
    QuantityTerm asked =
        new QuantityTerm(
            factor,
            quantity,
            ((Expr.Name) parts.get(0)).name(),
            parts.stream().skip(1).findFirst());
    if (asked.position.filter(dependence::onResults).isPresent()) {
      throw wrong(e, "position", examples);
    }
    asked.check(evaluator);
    return List.of(asked);
  }

  private void check(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    if (quantity == Quantity.R
        && frame
            .supportAt(node(frame))
            .filter(support -> support.kind().heldTranslations() == 1)
            .isEmpty()) {
      throw Refusal.badInput("no-such-quantity", MESSAGES.plain("no.roller", owner), query());
    }
    if (position.isPresent() && !evaluator.dependsOnS(position.get())) {
      Scalar s = evaluator.scalar(position.get());
      Readings.requireOn(member(frame), s, position.get(), evaluator);
    }
  }

  /** Whether it is a displacement, of a node or at a position. */
  public boolean isOneDisplacement() {
    return quantity.isDisplacement() && (isOfNode() || position.isPresent());
  }

  public boolean isOfNode() {
    return quantity.isOfNodes() && position.isEmpty();
  }

  public boolean isLaw() {
    return position.filter(Expr.name("s")::equals).isPresent();
  }

  public Node node(Frame frame) {
    return frame.node(owner).orElseThrow();
  }

  public Member member(Frame frame) {
    return frame.member(owner).orElseThrow();
  }

  public Expr query() {
    return quantity.of(owner, position.stream().toArray(Expr[]::new));
  }

  public QuantityTerm negated() {
    return new QuantityTerm(Terms.negate(factor), quantity, owner, position);
  }

  public QuantityTerm at(Expr place) {
    return new QuantityTerm(factor, quantity, owner, Optional.of(place));
  }

  /** The one section that is meant. */
  public Expr section(Evaluator evaluator) {
    return position
        .filter(place -> !evaluator.dependsOnS(place))
        .orElseThrow(
            () ->
                Refusal.badInput(
                    position.isEmpty() ? "not-constant" : "misplaced-s",
                    MESSAGES.plain("no.section", query(), owner, quantity.spelling()),
                    query()));
  }

  public Restraint restraint(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    return quantity.isReaction()
        ? new Restraint.Reaction(node(frame), quantity)
        : new Restraint.Action(member(frame), quantity, section(evaluator));
  }

  /**
   * The force or couple whose work is this displacement; for a force, its {@link
   * Restraints#opening}.
   */
  public Load dual(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    if (!quantity.isDisplacement()) {
      return Restraints.opening(restraint(evaluator), factor, frame);
    }
    Function<Quantity, Expr> along = component -> component == quantity ? factor : Expr.of(0);
    return isOfNode()
        ? new Load.Nodal(
            node(frame),
            along.apply(Quantity.UX),
            along.apply(Quantity.UY),
            along.apply(Quantity.RZ),
            Load.Aim.FIXED,
            Source.NONE)
        : new Load.Point(
            member(frame),
            section(evaluator),
            along.apply(Quantity.UX),
            along.apply(Quantity.UY),
            along.apply(Quantity.UT),
            along.apply(Quantity.UN),
            along.apply(Quantity.RZ),
            Load.Aim.FIXED,
            Source.NONE);
  }

  /** Refuses the rotation of a hinge, in the words of linear statics. */
  public void requireDefined(Structure structure) {
    if (quantity == Quantity.RZ && isOfNode()) {
      structure.requireRotation(node(structure.evaluator().frame()));
    }
  }
}
