package org.telaio.analysis.virtualwork.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Language;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.Restraint;

/** Words and symbols for places, for restraints, and for the loads of a method's own systems. */
public final class Phrases {
  private Phrases() {}

  public static Text section(Member member, Expr position, Evaluator evaluator) {
    Abscissa abscissa = new Abscissa(evaluator, member);
    try {
      Scalar place = abscissa.at(abscissa.axis().parameterAt(evaluator.scalar(position)));
      return WorkPage.text("place.section", member.name(), abscissa.variable(), place);
    } catch (NoClosedFormException givenByArcLength) {
      return WorkPage.text("place.section", member.name(), Expr.name("s"), position);
    }
  }

  /** The restraint as the user would ask for it. */
  public static Expr query(Restraint restraint, Frame frame) {
    if (restraint instanceof Restraint.Action action) {
      return isOfUnloadedBar(action, frame.allLoads())
          ? action.quantity().of(action.member().name())
          : action.quantity().of(action.member().name(), action.position());
    } else if (restraint instanceof Restraint.SpringShare share) {
      Expr force = share.quantity().of(share.node().name());
      return share.quantity() == Quantity.R && frame.supportAt(share.node()).isEmpty()
          ? force
          : Expr.call("spring", force);
    }
    Restraint.Reaction reaction = (Restraint.Reaction) restraint;
    return reaction.quantity().of(reaction.node().name());
  }

  /** Whether the action is the one axial force of a straight bar. */
  public static boolean isOfUnloadedBar(Restraint.Action action, Loading loading) {
    Member member = action.member();
    return action.quantity() == Quantity.N
        && member.bar()
        && member.bend().isEmpty()
        && Loadings.loads(loading)
            .noneMatch(
                load ->
                    load.isForce()
                        && load.onMember().filter(on -> on.index() == member.index()).isPresent());
  }

  public static Text queries(List<Restraint> restraints, Frame frame) {
    return restraints.stream()
        .map(restraint -> Text.of(Language.shown(query(restraint, frame))))
        .reduce((all, next) -> Text.of(all, ", ", next))
        .orElse(Text.EMPTY);
  }

  /** How a restraint is taken away. */
  public static Text removal(Restraint restraint, Evaluator evaluator) {
    if (restraint instanceof Restraint.Action action) {
      Member member = action.member();
      if (isOfUnloadedBar(action, evaluator.frame().allLoads())) {
        return WorkPage.text(
            member.section().spring().isPresent() ? "remove.spring.member" : "remove.bar",
            member.name());
      }
      return WorkPage.text(
          "remove." + action.quantity(),
          ReleasedFrame.endOf(action, evaluator)
              .map(node -> WorkPage.text("place.node", member.name(), node.name()))
              .orElseGet(() -> section(member, action.position(), evaluator)));
    }
    return restraint instanceof Restraint.Reaction reaction
        ? WorkPage.text(
            "remove."
                + (ReleasedFrame.isComponent(reaction, evaluator)
                    ? Quantity.R
                    : reaction.quantity()),
            reaction.node().name())
        : WorkPage.text("remove.spring", ((Restraint.SpringShare) restraint).node().name());
  }

  /** Takes point loads, dislocations and settlements. */
  public static Text loads(Loading loading, Evaluator evaluator) {
    return Loadings.loads(loading)
        .flatMap(load -> components(load, evaluator))
        .reduce((all, next) -> WorkPage.text("and", all, next))
        .orElseGet(() -> WorkPage.text("dual.none"));
  }

  private static Stream<Text> components(Load load, Evaluator evaluator) {
    List<String> kinds = load.keys();
    Text place =
        load.atNode()
            .map(node -> WorkPage.text("place.at", node.name()))
            .orElseGet(
                () ->
                    section(
                        load.onMember().orElseThrow(), load.atSection().orElseThrow(), evaluator));
    return IntStream.range(0, kinds.size())
        .filter(i -> !evaluator.scalar(load.intensities().get(i)).isZero())
        .mapToObj(
            i ->
                WorkPage.text(
                    "dual." + kinds.get(i), evaluator.scalar(load.intensities().get(i)), place));
  }
}
