package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.analysis.Request;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * A small frame of straight, uniform members whose axial forces keep their proportions as the
 * factor grows. Its scalars are in the field that decides rank.
 *
 * @param struts the stretches that have an axial force
 * @param idle the members that have none
 * @param constant the compression, under the constant loads, of a strut whose share is 1
 * @param variable that under the variable loads
 */
public record StrutFrame(
    Framework skeleton, List<Strut> struts, List<Member> idle, Scalar constant, Scalar variable) {
  /** Not counting the nodes at which one member merely runs on into the next. */
  private static final int MOST_JOINTS = 8;

  private static final int MOST_IDLE = 8;

  /** Relative to the greatest force or reaction: what is less counts as none. */
  private static final double ROUNDING = 1e-11;

  static Optional<StrutFrame> of(Request request, StagedLoads loads) {
    Frame frame = request.frame();
    Evaluator evaluator = request.evaluator().deciding();
    if (frame.nodes().stream()
                .filter(node -> !isPlain(node, evaluator))
                .limit(MOST_JOINTS + 1)
                .count()
            > MOST_JOINTS
        || !KnownParts.only(request, loads)) {
      return Optional.empty();
    }
    List<Scalar> variable = compressions(request, loads.variable());
    List<Scalar> constant =
        loads.hasConstant()
            ? compressions(request, loads.constant())
            : Collections.nCopies(variable.size(), evaluator.field().zero());
    if (Math.min(variable.size(), constant.size()) < frame.members().size()) {
      return Optional.empty();
    }
    int most =
        IntStream.range(0, variable.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> variable.get(i).doubleValue()))
            .orElseThrow();
    if (variable.get(most).signum() <= 0) {
      return Optional.empty();
    }
    Framework skeleton = new Framework(evaluator, request.ignored());
    List<Strut> struts = new ArrayList<>();
    List<Member> idle = new ArrayList<>();
    for (Member member : frame.members()) {
      Scalar share = variable.get(member.index()).over(variable.get(most));
      if (!Alphabet.same(constant.get(member.index()), constant.get(most).times(share))) {
        return Optional.empty();
      } else if (share.isZero()) {
        idle.add(member);
      } else {
        struts.add(alone(member, share, skeleton));
      }
    }
    frame.nodes().stream()
        .filter(node -> isPlain(node, evaluator))
        .forEach(node -> join(struts, node));
    return idle.size() > MOST_IDLE || struts.size() > MOST_JOINTS
        ? Optional.empty()
        : Optional.of(
            new StrutFrame(skeleton, struts, idle, constant.get(most), variable.get(most)));
  }

  static Strut alone(Member member, Scalar share, Framework skeleton) {
    return new Strut(
        List.of(member),
        member.start(),
        member.end(),
        skeleton.axis(member).chord(),
        skeleton.stiffness(member, Strain.BENDING).map(skeleton.evaluator::scalar),
        share);
  }

  /** One for each member, or fewer if a force varies along one. */
  private static List<Scalar> compressions(Request request, Loading loading) {
    Response statics = request.statics(loading);
    Field field = request.evaluator().field().deciding();
    List<Scalar> forces =
        request.frame().members().stream()
            .flatMap(member -> statics.law(member, Quantity.N).asConstant().stream())
            .map(Scalar::negate)
            .toList();
    if (field.isExact()) {
      return forces.stream()
          .filter(force -> ((Exact) force).isKnown())
          .map(Scalar::simplified)
          .toList();
    }
    double greatest =
        forces.stream().mapToDouble(own -> Math.abs(own.doubleValue())).max().orElse(0);
    return forces.stream()
        .map(
            force ->
                force.isZero() || Math.abs(force.doubleValue()) <= ROUNDING * greatest
                    ? field.zero()
                    : field.approximately(force.doubleValue()))
        .toList();
  }

  private static boolean isPlain(Node node, Evaluator evaluator) {
    Frame frame = evaluator.frame();
    List<Member> members = frame.membersAt(node);
    IntFunction<Vec> chord = i -> ((MemberAxis) evaluator.axis(members.get(i))).chord();
    return members.size() == 2
        && frame.supportAt(node).isEmpty()
        && members.stream().noneMatch(member -> member.bar() || member.bend().isPresent())
        && chord.apply(0).cross(chord.apply(1)).isZero()
        && Stream.of(
                frame.joints().springs().stream().map(Spring::node),
                frame.joints().hinges().stream().map(Hinge::node),
                frame.joints().releases().stream().map(Release::node))
            .flatMap(nodes -> nodes)
            .noneMatch(node::equals);
  }

  private static void join(List<Strut> struts, Node node) {
    List<Strut> two =
        struts.stream().filter(own -> own.first().equals(node) || own.last().equals(node)).toList();
    if (two.size() < 2) {
      return;
    }
    Strut one = two.get(0).last().equals(node) ? two.get(0) : two.get(0).reversed();
    Strut next = two.get(1).first().equals(node) ? two.get(1) : two.get(1).reversed();
    Scalar rigid = one.share().field().zero();
    if (Alphabet.same(one.share(), next.share())
        && Alphabet.same(one.bending().orElse(rigid), next.bending().orElse(rigid))
        && one.chord().dot(next.chord()).signum() > 0) {
      struts.set(struts.indexOf(two.get(0)), one.joined(next));
      struts.remove(two.get(1));
    }
  }

  public Field field() {
    return skeleton.evaluator.field();
  }

  /** GAs of each member that has one. */
  List<Scalar> shears() {
    return skeleton.frame.members().stream()
        .flatMap(member -> skeleton.stiffness(member, Strain.SHEAR).stream())
        .map(skeleton.evaluator::scalar)
        .toList();
  }
}
