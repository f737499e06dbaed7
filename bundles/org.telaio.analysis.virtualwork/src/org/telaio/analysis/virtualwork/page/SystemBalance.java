package org.telaio.analysis.virtualwork.page;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Restraints;

/** Shows, in brief, the equilibrium by which an auxiliary system is solved. */
public final class SystemBalance {
  private static final Expr NONE = Expr.of(0);

  /** Relative to the greatest value that is compared. */
  private static final double AGREEMENT = 1e-9;

  private final WorkPage page;
  private final List<Restraint> removed;
  private final ReleasedFrame released;

  /** For the page's frame without some restraints. */
  public SystemBalance(WorkPage page, List<Restraint> removed) {
    this.page = page;
    this.removed = removed.stream().map(this::atAnEnd).toList();
    this.released = new ReleasedFrame(page.evaluator(), this.removed);
  }

  /** An unloaded bar may be cut anywhere, and a frame has releases only at its members' ends. */
  private Restraint atAnEnd(Restraint restraint) {
    return restraint instanceof Restraint.Action action
            && Phrases.isOfUnloadedBar(action, page.evaluator().frame().allLoads())
        ? new Restraint.Action(action.member(), action.quantity(), NONE)
        : restraint;
  }

  /** Writes nothing unless the free bodies of the released frame give the method's own forces. */
  public void write(Text title, Loading loading, Response forces, String mark) {
    if (!released.isComplete() || !page.isSmall()) {
      return;
    }
    FreeBodies bodies;
    try {
      bodies = FreeBodies.of(released.evaluator(), Loadings.only(loading, Load::isForce));
    } catch (Refusal redundant) {
      return;
    }
    if (agree(forces, bodies.forces())) {
      page.working(() -> bodies.writeInBrief(page.sheet(), title, mark));
    }
  }

  /** Under a unit of one of the removed restraints. */
  public void writeUnit(Text title, int restraint, Response forces, String mark) {
    if (released.isComplete()) {
      write(title, Loadings.of(unit(removed.get(restraint), forces)), forces, mark);
    }
  }

  /** They differ where a load stands exactly between a member's end and the section released. */
  private boolean agree(Response one, Response other) {
    double greatest = 0;
    double gap = 0;
    for (Member member : page.evaluator().frame().members()) {
      for (Quantity action : SystemTables.ACTIONS) {
        Scalar start = page.evaluator().field().zero();
        double value = one.at(member, action, start).doubleValue();
        greatest = Math.max(greatest, Math.abs(value));
        gap = Math.max(gap, Math.abs(value - other.at(member, action, start).doubleValue()));
      }
    }
    return gap <= AGREEMENT * greatest;
  }

  private List<Load> unit(Restraint restraint, Response forces) {
    if (restraint instanceof Restraint.Action action) {
      return pair(action);
    } else if (restraint instanceof Restraint.SpringShare share && share.quantity() == Quantity.R) {
      Vec along = Restraints.direction(share, page.evaluator());
      return List.of(
          new Load.Nodal(
              share.node(),
              along.x().toExpr(),
              along.y().toExpr(),
              NONE,
              Load.Aim.FIXED,
              Source.NONE));
    }
    Restraint.Reaction reaction =
        restraint instanceof Restraint.SpringShare share
            ? new Restraint.Reaction(share.node(), share.quantity())
            : (Restraint.Reaction) restraint;
    Node node = reaction.node();
    List<Expr> unit =
        ReleasedFrame.slopingLine(restraint, page.evaluator()).isPresent()
            ? List.of(
                forces.at(node, Quantity.RX).toExpr(), forces.at(node, Quantity.RY).toExpr(), NONE)
            : Restraints.direction(reaction, page.evaluator().frame());
    return List.of(
        new Load.Nodal(node, unit.get(0), unit.get(1), unit.get(2), Load.Aim.FIXED, Source.NONE));
  }

  /** On the released end, and the opposite on what it was joined to. */
  private List<Load> pair(Restraint.Action action) {
    Member member = action.member();
    Node node = ReleasedFrame.endOf(action, page.evaluator()).orElseThrow();
    Load.Point onEnd = onEnd(member, node, action.quantity());
    boolean hinged =
        released.evaluator().frame().joints().hinges().stream()
            .anyMatch(hinge -> hinge.node().equals(node));
    if (action.quantity() == Quantity.M && hinged) {
      Expr opposite = Terms.negate(onEnd.couple());
      return page.evaluator().frame().membersAt(node).stream()
          .<Load>map(
              each ->
                  each.equals(member)
                      ? onEnd
                      : new Load.Point(
                          each,
                          place(each, node),
                          NONE,
                          NONE,
                          NONE,
                          NONE,
                          opposite,
                          Load.Aim.FIXED,
                          Source.NONE))
          .toList();
    }
    Vec force = MemberLoads.force(onEnd, page.evaluator()).map(Scalar::negate);
    return List.of(
        onEnd,
        new Load.Nodal(
            node,
            force.x().toExpr(),
            force.y().toExpr(),
            Terms.negate(onEnd.couple()),
            Load.Aim.FIXED,
            Source.NONE));
  }

  private static Expr place(Member member, Node end) {
    return end.equals(member.start()) ? NONE : Expr.call("length", Expr.name(member.name()));
  }

  private static Load.Point onEnd(Member member, Node end, Quantity action) {
    int outwards = end.equals(member.start()) ? -1 : 1;
    return new Load.Point(
        member,
        place(member, end),
        NONE,
        NONE,
        Expr.of(action == Quantity.N ? outwards : 0),
        Expr.of(action == Quantity.V ? -outwards : 0),
        Expr.of(action == Quantity.M ? outwards : 0),
        Load.Aim.FIXED,
        Source.NONE);
  }
}
