package org.telaio.analysis.virtualwork;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Phrasebook;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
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
record Asked(Expr factor, Quantity quantity, String owner, Optional<Expr> position) {
  private static final Expr ONE = Expr.of(1);

  /** The terms of a sum or difference of quantities. The examples complete "Write it as". */
  static List<Asked> terms(Expr option, Evaluator evaluator, List<String> examples) {
    return terms(option, ONE, evaluator, examples);
  }

  /** One plain reaction or internal action. */
  static Asked force(Expr option, Evaluator evaluator, List<String> examples) {
    List<Asked> terms = terms(option, evaluator, examples);
    Asked first = terms.get(0);
    if (terms.size() > 1 || !first.factor.equals(ONE) || first.quantity.isDisplacement()) {
      throw wrong(option, "sum", examples);
    }
    return first;
  }

  static Refusal wrong(Expr option, String fault, List<String> examples) {
    return Refusal.badInput(
        "wrong-quantity", Page.plain("wrong." + fault, option, Phrasebook.any(examples)), option);
  }

  private static List<Asked> terms(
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
    } else if (e instanceof Expr.Product
        && parts.size() == 2
        && parts.stream().anyMatch(constant)) {
      int given = constant.test(parts.get(0)) ? 0 : 1;
      return terms(
          parts.get(1 - given), Terms.scaled(factor, parts.get(given)), evaluator, examples);
    } else if (e instanceof Expr.Selection) {
      throw wrong(e, "owner", examples);
    }
    Quantity quantity =
        (e instanceof Expr.Call call ? Quantity.named(call.function()) : Optional.<Quantity>empty())
            .orElseThrow(() -> wrong(e, "compound", examples));
    Asked asked =
        new Asked(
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
      throw Refusal.badInput("no-such-quantity", Page.plain("no.roller", owner), query());
    }
    if (position.isPresent() && !evaluator.dependsOnS(position.get())) {
      Scalar s = evaluator.scalar(position.get());
      requireOn(member(frame), s, evaluator);
    }
  }

  static void requireOn(Member member, Scalar s, Evaluator evaluator) {
    Scalar length = evaluator.axis(member).length();
    if (s.signum() < 0 || s.compareTo(length) > 0) {
      throw Refusal.badInput(
          "position-off-member",
          Wording.offMember(s.doubleValue(), member.name(), length.doubleValue()),
          Source.NONE);
    }
  }

  boolean isOfNode() {
    return quantity.isOfNodes() && position.isEmpty();
  }

  boolean isLaw() {
    return position.filter(Expr.name("s")::equals).isPresent();
  }

  Node node(Frame frame) {
    return frame.node(owner).orElseThrow();
  }

  Member member(Frame frame) {
    return frame.member(owner).orElseThrow();
  }

  Expr query() {
    return quantity.of(owner, position.stream().toArray(Expr[]::new));
  }

  Asked negated() {
    return new Asked(Terms.negate(factor), quantity, owner, position);
  }

  Asked at(Expr place) {
    return new Asked(factor, quantity, owner, Optional.of(place));
  }

  /** The one section that is meant. */
  Expr section(Evaluator evaluator) {
    return position
        .filter(place -> !evaluator.dependsOnS(place))
        .orElseThrow(
            () ->
                Refusal.badInput(
                    position.isEmpty() ? "not-constant" : "misplaced-s",
                    Page.plain("no.section", query(), owner, quantity.spelling()),
                    query()));
  }

  Restraint restraint(Evaluator evaluator) {
    Frame frame = evaluator.frame();
    return quantity.isReaction()
        ? new Restraint.Reaction(node(frame), quantity)
        : new Restraint.Action(member(frame), quantity, section(evaluator));
  }

  /**
   * The force or couple whose work is this displacement; for a force, its {@link
   * Restraints#opening}.
   */
  Load dual(Evaluator evaluator) {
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
  void requireDefined(Structure structure) {
    if (quantity == Quantity.RZ && isOfNode()) {
      structure.requireRotation(node(structure.evaluator().frame()));
    }
  }
}
