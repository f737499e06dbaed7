package org.telaio.analysis.virtualwork.lagrange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;

/**
 * The work of a loading on a mechanism, term by term: a force times its displacement, a couple
 * times its rotation, and a uniform load times the area under its displacement diagram.
 */
final class LoadTerms {
  /**
   * The work intensity × measure.
   *
   * @param intensity none for a load that varies, whose measure is the whole integral
   */
  record Term(Text load, Text worksOn, Optional<Scalar> intensity, Piecewise measure) {
    Piecewise work() {
      return intensity.map(measure::times).orElse(measure);
    }
  }

  private static final List<String> OF_NODES = List.of("x", "y", "m");
  private static final List<String> OF_MEMBERS = List.of("x", "y", "t", "n", "m");

  private final OpenedMechanism opened;
  private final Evaluator evaluator;
  private final List<Term> terms = new ArrayList<>();

  LoadTerms(OpenedMechanism opened, Loading loading) {
    this.opened = opened;
    this.evaluator = opened.evaluator();
    for (Loading.Part part : Loadings.only(loading, Load::isForce).parts()) {
      for (Load load : part.loads()) {
        Cancellation.check();
        for (int i = 0; i < load.intensities().size(); i++) {
          add(load, i, part.factor().times(load.intensities().get(i)));
        }
      }
    }
  }

  List<Term> terms() {
    return terms;
  }

  /** By {@link Restraints#opening}, this is also the value of what was removed. */
  Piecewise total() {
    return terms.stream()
        .map(Term::work)
        .reduce(opened.constant(evaluator.field().zero()), Piecewise::plus);
  }

  private static Expr displacement(String direction) {
    return Expr.name(direction.equals("m") ? "phi" : "u_" + direction);
  }

  private static Text concentrated(String direction, Object place) {
    return direction.equals("m")
        ? WorkPage.text("load.couple", place)
        : WorkPage.text("load.force", Expr.name("f_" + direction), place);
  }

  private void add(Load load, int component, Expr size) {
    Optional<Scalar> intensity =
        evaluator.dependsOnS(size) ? Optional.empty() : Optional.of(evaluator.scalar(size));
    if (intensity.filter(Scalar::isZero).isPresent()) {
      return;
    }
    IntFunction<Expr> only =
        i -> i != component ? Expr.of(0) : intensity.isPresent() ? Expr.of(1) : size;
    load.passTo(new Component(component, intensity, only));
  }

  /**
   * Adds the terms of one component of a force. Strains and settlements do no work on a rigid
   * motion.
   */
  private final class Component implements Load.Handler {
    private final int component;
    private final Optional<Scalar> intensity;
    private final IntFunction<Expr> only;

    Component(int component, Optional<Scalar> intensity, IntFunction<Expr> only) {
      this.component = component;
      this.intensity = intensity;
      this.only = only;
    }

    @Override
    public void nodal(Load.Nodal nodal) {
      String direction = OF_NODES.get(component);
      terms.add(
          new Term(
              concentrated(direction, WorkPage.text("place.at", nodal.node().name())),
              Text.of(displacement(direction)),
              intensity,
              opened.at(nodal.node(), component)));
    }

    @Override
    public void point(Load.Point point) {
      String direction = OF_MEMBERS.get(component);
      Load.Point unit =
          new Load.Point(
              point.member(),
              point.position(),
              only.apply(0),
              only.apply(1),
              only.apply(2),
              only.apply(3),
              only.apply(4),
              Load.Aim.FIXED,
              point.source());
      terms.add(
          new Term(
              concentrated(direction, Phrases.section(point.member(), point.position(), evaluator)),
              Text.of(displacement(direction)),
              intensity,
              parts(unit).values().stream()
                  .reduce(opened.constant(evaluator.field().zero()), Piecewise::plus)));
    }

    @Override
    public void distributed(Load.Distributed spread) {
      String direction = OF_MEMBERS.get(component);
      Expr name = Expr.name("q_" + direction);
      Text worksOn =
          intensity.isEmpty()
              ? Text.of(Terms.integral(name.times(displacement(direction))))
              : WorkPage.text(
                  spread.projected() && component < 2 ? "load.area.projected" : "load.area",
                  displacement(direction));
      parts(
              new Load.Distributed(
                  spread.member(),
                  spread.part(),
                  only.apply(0),
                  only.apply(1),
                  only.apply(2),
                  only.apply(3),
                  spread.projected(),
                  false,
                  spread.source()))
          .forEach(
              (part, measure) ->
                  terms.add(
                      new Term(
                          WorkPage.text("load.spread." + part, name, spread.member().name()),
                          worksOn,
                          intensity,
                          measure)));
    }

    @Override
    public void temperature(Load.Temperature heat) {}

    @Override
    public void misfit(Load.Misfit misfit) {}

    @Override
    public void dislocation(Load.Dislocation cut) {}

    @Override
    public void settlement(Load.Settlement ground) {}
  }

  /** A load's work on each rigid part that it stands on. */
  private Map<String, Piecewise> parts(Load.OnMember load) {
    Member member = load.member();
    List<Piecewise> sums = Along.resultant(load, evaluator);
    List<Piecewise> whole = sums.stream().map(sum -> opened.constant(sum.beyond())).toList();
    if (!opened.cuts(member)) {
      return Map.of("whole", opened.of(member, false).work(whole));
    }
    List<Piecewise> before = sums.stream().map(opened::upToSection).toList();
    List<Piecewise> after =
        IntStream.range(0, whole.size()).mapToObj(i -> whole.get(i).minus(before.get(i))).toList();
    Map<String, Piecewise> parts = new LinkedHashMap<>();
    if (!before.stream().allMatch(Piecewise::isZero)) {
      parts.put("before", opened.of(member, false).work(before));
    }
    if (!after.stream().allMatch(Piecewise::isZero)) {
      parts.put(parts.isEmpty() ? "whole" : "after", opened.of(member, true).work(after));
    }
    return parts;
  }
}
