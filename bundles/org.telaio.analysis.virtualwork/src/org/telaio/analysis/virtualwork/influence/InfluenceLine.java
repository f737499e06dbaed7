package org.telaio.analysis.virtualwork.influence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Request;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.query.Readings;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.virtualwork.work.Coincidence;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Statics;
import org.telaio.mechanics.system.Structure;

/**
 * A quantity under a unit downward force, as a function of where that force stands. By reciprocity
 * it is uy under the opposite of the quantity's dual: a unit force for a displacement, and a unit
 * settlement or dislocation for a reaction or an action.
 */
public final class InfluenceLine {
  private static final List<String> EXAMPLES =
      List.of("find = Ry(A)", "find = M(AB, 2)", "find = uy(B)");

  private final Evaluator evaluator;
  private final Structure structure;
  private final List<Member> path;
  private final List<QuantityTerm> asked;
  private final Loading dual;
  private final Equilibrium response;

  public InfluenceLine(Request request) {
    this.evaluator = request.evaluator();
    Frame frame = request.frame();
    Expr find = request.option("find").orElseThrow();
    this.structure = new Structure(evaluator, request.ignored());
    this.asked = QuantityTerm.terms(find, evaluator, EXAMPLES);
    this.path =
        request.words("path").isEmpty()
            ? frame.members().stream()
                .filter(member -> frame.members().size() == 1 || varyingOn(member).isEmpty())
                .toList()
            : request.words("path").stream()
                .distinct()
                .map(name -> frame.member(name).orElseThrow())
                .toList();
    this.dual =
        Loadings.unitLoads(
            find,
            asked.stream()
                .map(term -> isOfWholeMember(term) ? term.at(middle(term)) : term)
                .map(QuantityTerm::negated)
                .toList(),
            structure);
    try {
      this.response = new Statics(structure).solveYielding(dual);
    } catch (Refusal refusal) {
      if (!refusal.diagnostic().code().equals("strain-cannot-fit")) {
        throw refusal;
      }
      throw Refusal.unsolvable(
          "open-forces", WorkPage.plain("open.force", find), refusal.diagnostic().source());
    }
  }

  private boolean isOfWholeMember(QuantityTerm term) {
    return term.quantity() == Quantity.N
        && term.position().isEmpty()
        && term.member(evaluator.frame()).bend().isEmpty();
  }

  private static Expr middle(QuantityTerm term) {
    return Expr.call("length", Expr.name(term.owner())).over(Expr.of(2));
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Structure structure() {
    return structure;
  }

  List<Member> path() {
    return path;
  }

  List<QuantityTerm> asked() {
    return asked;
  }

  Loading dual() {
    return dual;
  }

  public Equilibrium response() {
    return response;
  }

  /** The N of a whole member has no one value while a vertical force on it pushes along it. */
  private Optional<QuantityTerm> varyingOn(Member loaded) {
    Vec chord = evaluator.position(loaded.end()).minus(evaluator.position(loaded.start()));
    return asked.stream()
        .filter(
            term ->
                isOfWholeMember(term) && term.owner().equals(loaded.name()) && !chord.y().isZero())
        .findFirst();
  }

  private <T> T ofStableStructure(Member loaded, Supplier<T> ordinates) {
    varyingOn(loaded).ifPresent(term -> term.section(evaluator));
    try {
      return ordinates.get();
    } catch (Refusal moved) {
      throw Refusal.unsolvable(
          "mechanism", WorkPage.plain("influence.moving", loaded.name()), loaded.source());
    }
  }

  public Piecewise law(Member member) {
    return ofStableStructure(member, () -> response.law(member, Quantity.UY));
  }

  /**
   * An action is the one just after a force at its own section, or just before the member's end.
   */
  public Scalar ordinate(Member member, Scalar s) {
    Readings.requireOn(member, s, Expr.name("s"), evaluator);
    Axis axis = evaluator.axis(member);
    Scalar rise = ofStableStructure(member, () -> response.at(member, Quantity.UY, s));
    for (Load load : Loadings.loads(dual).toList()) {
      if (load instanceof Load.Dislocation cut
          && cut.member().index() == member.index()
          && evaluator.scalar(cut.position()).compareTo(s) == 0) {
        Scalar jump =
            new Vec(evaluator.scalar(cut.gap()), evaluator.scalar(cut.slip()))
                .outOf(axis.tangentAt(axis.parameterAt(s)))
                .y();
        rise = rise.plus(Coincidence.correction(jump, s, evaluator.scalar(cut.position()), axis));
      }
    }
    return rise;
  }

  /** The greatest ordinate on the path for a sign of 1, the least for −1; of equals, the first. */
  public Map.Entry<Member, Extreme> extreme(int sign) {
    List<Map.Entry<Member, Extreme>> all =
        path.stream()
            .map(member -> Map.entry(member, sign > 0 ? law(member).max() : law(member).min()))
            .toList();
    Map.Entry<Member, Extreme> best =
        all.stream()
            .reduce(
                (first, next) ->
                    next.getValue().value().compareTo(first.getValue().value()) * sign > 0
                        ? next
                        : first)
            .orElseThrow();
    all.forEach(
        other ->
            evaluator
                .field()
                .assumeOrdered(
                    other.getValue().value().times(sign), best.getValue().value().times(sign)));
    return best;
  }

  /** The area of the part that has the sign, over the horizontal projection or along the axis. */
  public Scalar area(int sign, boolean projected) {
    Scalar area = evaluator.field().zero();
    for (Member member : path) {
      Piecewise law = law(member);
      Piecewise none = Piecewise.polynomial(law.length());
      Piecewise part =
          sign > 0 ? law.ifNegative(none, law, false) : law.ifNegative(law, none, false);
      area =
          area.plus(
              projected
                  ? Along.projectedIntegral(evaluator.axis(member), part)
                  : Along.integral(evaluator.axis(member), part));
    }
    return area;
  }
}
