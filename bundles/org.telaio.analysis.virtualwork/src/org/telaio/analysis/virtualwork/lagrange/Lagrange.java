package org.telaio.analysis.virtualwork.lagrange;

import java.util.List;
import java.util.Set;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Request;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Openings;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Structure;

/**
 * Lagrange's procedure on one structure and loading: remove a constraint, follow the mechanism, and
 * set the virtual work to zero. No stiffness enters.
 */
public final class Lagrange {
  private final Structure structure;
  private final Evaluator evaluator;
  private final Openings openings;
  private final Loading loading;

  public Lagrange(Request request) {
    this.evaluator = request.evaluator();
    this.structure = new Structure(evaluator, Set.of());
    this.openings = new Openings(structure);
    this.loading = request.loading();
    structure.requireBalance(loading);
  }

  Structure structure() {
    return structure;
  }

  public Openings openings() {
    return openings;
  }

  public static Refusal indeterminate(Expr query) {
    return Refusal.unsolvable("indeterminate", WorkPage.plain("indeterminate", query), Source.NONE);
  }

  OpenedMechanism open(Restraint restraint) {
    if (!openings.isDeterminate(restraint)) {
      throw indeterminate(Phrases.query(restraint, evaluator.frame()));
    }
    return OpenedMechanism.at(restraint, openings, evaluator);
  }

  OpenedMechanism open(Member member, Quantity action) {
    if (!openings.isDeterminate(member, action)) {
      throw indeterminate(action.of(member.name(), Expr.name("s")));
    }
    return OpenedMechanism.along(member, action, openings, evaluator);
  }

  public Scalar value(Restraint restraint) {
    return new LoadTerms(open(restraint), loading).total().beyond();
  }

  public Piecewise law(Member member, Quantity action) {
    return new LoadTerms(open(member, action), loading).total();
  }

  public List<Diagnostic> remarks() {
    return structure.mechanismWarning().stream().toList();
  }
}
