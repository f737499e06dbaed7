package org.telaio.analysis.virtualwork.lagrange;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.Restraint;

/** Ends Lagrange's procedure by setting its result against the cardinal equations. */
final class CardinalCheck {
  /** With more supports than this, the equations would not fit a line. */
  private static final int MOST_SUPPORTS = 6;

  private final WorkPage page;
  private final Lagrange lagrange;
  private final Evaluator evaluator;
  private final Loading loading;

  private CardinalCheck(WorkPage page, Lagrange lagrange) {
    this.page = page;
    this.lagrange = lagrange;
    this.evaluator = page.evaluator();
    this.loading = page.request().loading();
  }

  /** Writes nothing for a redundant structure, which those equations do not decide. */
  static void write(WorkPage page, Lagrange lagrange, QuantityTerm asked) {
    CardinalCheck check = new CardinalCheck(page, lagrange);
    if (lagrange.structure().degree() == 0
        && page.isSmall()
        && Loadings.loads(check.loading).anyMatch(Load::isForce)) {
      page.working(asked.isOfNode() ? () -> check.reactions(asked) : () -> check.action(asked));
    }
  }

  private Scalar reaction(Node node, Quantity quantity) {
    Restraint.Reaction reaction = new Restraint.Reaction(node, quantity);
    return lagrange.openings().exists(reaction)
        ? lagrange.value(reaction)
        : evaluator.field().zero();
  }

  private void reactions(QuantityTerm asked) {
    List<Node> grounded = evaluator.frame().groundedNodes();
    if (grounded.size() > MOST_SUPPORTS) {
      return;
    }
    page.heading("lagrange.check");
    page.say("lagrange.check.reactions");
    for (Node node : grounded) {
      for (Quantity quantity : List.of(Quantity.RX, Quantity.RY, Quantity.RM)) {
        Scalar value = reaction(node, quantity);
        if (!value.isZero() && !quantity.of(node.name()).equals(asked.query())) {
          page.result(Magnitude.of(quantity), Text.EMPTY, quantity.of(node.name()), value.toExpr());
        }
      }
    }
    FreeBodies.writeCheck(page.sheet(), evaluator, loading, this::reaction);
  }

  private void action(QuantityTerm asked) {
    Member member = asked.member(evaluator.frame());
    FreeBodies bodies = FreeBodies.of(evaluator, loading);
    // A heading is wanted only if something will stand under it.
    if (!bodies.writeLaw(Worksheet.builder(), member, asked.quantity())) {
      return;
    }
    page.heading("lagrange.check");
    page.say("lagrange.check.action");
    bodies.writeLaw(page.sheet(), member, asked.quantity());
    if (!asked.isLaw() && asked.position().isPresent()) {
      Scalar value =
          bodies.forces().at(member, asked.quantity(), evaluator.scalar(asked.position().get()));
      page.result(Magnitude.of(asked.quantity()), Text.EMPTY, asked.query(), value.toExpr());
    }
  }
}
