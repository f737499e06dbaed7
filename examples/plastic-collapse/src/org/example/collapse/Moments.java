package org.example.collapse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.LinearStatics;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/**
 * All the bending moments that are in equilibrium with a multiple of the loads. They are sums of
 * some states, each with a weight: first one under the loads, then the self-stresses. Telaio finds
 * each by solving an elastic twin of the frame, and kinks in its members make the self-stresses.
 */
final class Moments {
  private static final int MOST_MEMBERS = 100;

  /** A unit kink gives the twin moments of about 1, or else none. */
  private static final double NO_MOMENT = 1e-7;

  private final Evaluator evaluator;
  private final LinearStatics twin;
  private final List<Loading> states = new ArrayList<>();
  private final Map<Member, List<Piecewise>> ratios = new LinkedHashMap<>();
  private final List<Member> unyielding = new ArrayList<>();

  Moments(Evaluator evaluator, Loading loading) {
    List<Member> members = evaluator.frame().members();
    if (members.stream().allMatch(member -> member.section().property("Mp").isEmpty())) {
      throw Refusal.badInput(
          "missing-property",
          "No member has a plastic moment. Give it in the section, as in: section S Mp = 100",
          Source.NONE);
    }
    if (members.size() > MOST_MEMBERS) {
      throw Refusal.unsolvable(
          "too-many-members",
          "Plastic collapse takes up to "
              + MOST_MEMBERS
              + " members. Analyse a part of the structure.",
          Source.NONE);
    }
    this.evaluator = evaluator;
    this.twin = new LinearStatics(ElasticTwin.of(evaluator));
    states.add(forcesOf(loading));
    addSelfStresses();
    List<Response> responses = states.stream().map(twin::solve).toList();
    for (Member member : members) {
      List<Piecewise> laws = responses.stream().map(each -> each.law(member, Quantity.M)).toList();
      if (member.section().property("Mp").isPresent()) {
        Piecewise inverse = plasticMoment(member).pow(field().of(-1));
        ratios.put(member, laws.stream().map(inverse::times).toList());
      } else if (!laws.stream().allMatch(Piecewise::isZero)) {
        unyielding.add(member);
      }
    }
  }

  /** Heat, misfits and settlements only add self-stress, so they do not change the collapse. */
  private static Loading forcesOf(Loading loading) {
    List<Loading.Part> parts = new ArrayList<>();
    for (Loading.Part part : loading.parts()) {
      List<Load> forces = new ArrayList<>(part.loads());
      forces.removeIf(
          load ->
              load instanceof Load.Temperature
                  || load instanceof Load.Misfit
                  || load instanceof Load.Dislocation
                  || load instanceof Load.Settlement);
      parts.add(new Loading.Part(part.loadCase(), part.factor(), forces));
    }
    return new Loading(loading.name(), parts);
  }

  /** A self-stress is linear in x and y, so two sections fix it on a line, and three on a curve. */
  private void addSelfStresses() {
    List<Load.Dislocation> probes = new ArrayList<>();
    for (Member member : evaluator.frame().members()) {
      double length = evaluator.axis(member).length().doubleValue();
      for (double share :
          member.bend().isEmpty() ? List.of(0.25, 0.75) : List.of(0.125, 0.5, 0.875)) {
        probes.add(kink(member, share * length, 1));
      }
    }
    double[][] moments = new double[probes.size()][];
    for (int i = 0; i < moments.length; i++) {
      Response response = twin.solve(List.of(probes.get(i)));
      moments[i] =
          probes.stream()
              .mapToDouble(
                  at ->
                      response
                          .at(at.member(), Quantity.M, evaluator.scalar(at.position()))
                          .doubleValue())
              .toArray();
    }
    // Most kinks repeat the self-stress of others. The singular vectors are independent blends.
    SingularValueDecomposition blends =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(moments));
    for (int k = 0; k < moments.length && blends.getSingularValues()[k] > NO_MOMENT; k++) {
      double[] blend = blends.getU().getColumn(k);
      List<Loading.Part> parts =
          IntStream.range(0, blend.length)
              .mapToObj(
                  i -> new Loading.Part("", new Expr.Decimal(blend[i]), List.of(probes.get(i))))
              .toList();
      states.add(new Loading("", parts));
    }
  }

  private static Load.Dislocation kink(Member member, double distance, double angle) {
    Expr none = Expr.of(0);
    return new Load.Dislocation(
        member, new Expr.Decimal(distance), none, none, new Expr.Decimal(angle), Source.NONE);
  }

  Piecewise plasticMoment(Member member) {
    Piecewise law = evaluator.function(member.section().property("Mp").orElseThrow(), member);
    if (law.min().value().signum() <= 0) {
      throw Refusal.badInput(
          "not-positive",
          "Mp must be positive all along "
              + member.name()
              + ". Where no moment can pass, put a hinge.",
          member.source());
    }
    return law;
  }

  Field field() {
    return evaluator.field();
  }

  /** The members that can yield, each with M/Mp in every state. */
  Map<Member, List<Piecewise>> ratios() {
    return ratios;
  }

  /** The members that bend and have no Mp. */
  List<Member> unyielding() {
    return unyielding;
  }

  int selfStresses() {
    return states.size() - 1;
  }

  /** The forces of the states, added up with these weights. Its displacements mean nothing. */
  Response sum(double[] weights) {
    List<Loading.Part> parts = new ArrayList<>();
    for (int k = 0; k < weights.length; k++) {
      for (Loading.Part part : states.get(k).parts()) {
        parts.add(
            new Loading.Part("", part.factor().times(new Expr.Decimal(weights[k])), part.loads()));
      }
    }
    return twin.solve(new Loading("", parts));
  }

  /** Kinks that form a mechanism move the twin without bending it. */
  Response motion(List<Collapse.Hinge> hinges) {
    return twin.solve(
        hinges.stream()
            .map(
                hinge ->
                    kink(hinge.member(), hinge.distance(evaluator).doubleValue(), hinge.rotation()))
            .toList());
  }
}
