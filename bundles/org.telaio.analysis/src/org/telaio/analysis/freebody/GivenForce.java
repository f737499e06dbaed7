package org.telaio.analysis.freebody;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.member.MemberLoads;

/** A load with its factor, and what it comes to. */
record GivenForce(Load load, Scalar factor, Wrench wrench) {
  private static final int HALVINGS = 12;

  /** The forces and couples of a loading. A distributed one is reduced to its member's start. */
  static List<GivenForce> of(Loading loading, Evaluator evaluator) {
    List<GivenForce> forces = new ArrayList<>();
    for (Loading.Part part : loading.parts()) {
      Scalar factor = evaluator.scalar(part.factor());
      for (Load load : part.loads()) {
        Cancellation.check();
        if (load.isForce()) {
          forces.add(new GivenForce(load, factor, wrench(load, evaluator).times(factor)));
        }
      }
    }
    return forces;
  }

  private static Wrench wrench(Load load, Evaluator evaluator) {
    if (load instanceof Load.Nodal nodal) {
      return new Wrench(
          evaluator.position(nodal.node()),
          new Vec(evaluator.scalar(nodal.fx()), evaluator.scalar(nodal.fy())),
          evaluator.scalar(nodal.couple()));
    }
    Load.OnMember onMember = (Load.OnMember) load;
    if (load instanceof Load.Point point) {
      Axis axis = evaluator.axis(point.member());
      return new Wrench(
              axis.pointAt(axis.parameterAt(evaluator.scalar(point.position()))),
              MemberLoads.force(point, evaluator),
              evaluator.scalar(point.couple()))
          .map(Scalar::simplified);
    }
    List<Scalar> sums =
        Along.resultant(onMember, evaluator).stream()
            .map(sum -> sum.beyond().simplified())
            .toList();
    return new Wrench(
        evaluator.position(onMember.member().start()),
        new Vec(sums.get(0), sums.get(1)),
        sums.get(2));
  }

  boolean isSpread() {
    return load instanceof Load.Distributed;
  }

  boolean isOn(Member member) {
    return load.onMember().filter(own -> own.index() == member.index()).isPresent();
  }

  /** The two values of its member's parameter between which it acts. */
  List<Scalar> range(Evaluator evaluator) {
    Axis axis = evaluator.axis(load.onMember().orElseThrow());
    List<Scalar> places =
        load.positions().stream().map(s -> axis.parameterAt(evaluator.scalar(s))).toList();
    return places.isEmpty()
        ? List.of(evaluator.field().zero(), axis.extent())
        : List.of(places.get(0), places.get(places.size() - 1));
  }

  /**
   * A distributed load as one force on its line of action. Where that line misses the load, or
   * there is none, it is a force at the middle and a couple.
   */
  GivenForce located(Evaluator evaluator) {
    if (!isSpread()) {
      return this;
    }
    Member member = load.onMember().orElseThrow();
    List<Vec> ends = range(evaluator).stream().map(evaluator.axis(member)::pointAt).toList();
    Vec middle = ends.get(0).plus(ends.get(1)).over(evaluator.field().of(2));
    Vec chord = ends.get(1).minus(ends.get(0));
    Vec force = wrench.force();
    Scalar moment = wrench.momentAbout(middle);
    Wrench located = new Wrench(middle, force, moment);
    if (chord.cross(force).signum() != 0) {
      Scalar part = moment.over(chord.cross(force));
      if (member.bend().isPresent() || Math.abs(part.doubleValue()) <= 0.5) {
        located = Wrench.ofForce(middle.plus(chord.times(part)), force);
      }
    } else if (member.bend().isPresent() && force.dot(force).signum() != 0) {
      located =
          Wrench.ofForce(middle.minus(force.normal().times(moment.over(force.dot(force)))), force);
    }
    return new GivenForce(load, factor, located.map(Scalar::simplified));
  }

  /** Where to draw it: on a curve, a resultant slides along its line until it meets the axis. */
  Vec drawnAt(Evaluator evaluator) {
    Member member = load.onMember().orElseThrow();
    if (member.bend().isEmpty() || !wrench.couple().isZero() || wrench.isZero()) {
      return wrench.at();
    }
    Field doubles = Field.doubles();
    Axis axis = new Evaluator(evaluator.frame(), doubles).axis(member);
    Wrench rough = wrench.rough();
    Function<Double, Vec> point = place -> axis.pointAt(doubles.approximately(place));
    ToIntFunction<Double> side = place -> rough.momentAbout(point.apply(place)).signum();
    double from = range(evaluator).get(0).doubleValue();
    double to = range(evaluator).get(1).doubleValue();
    if (side.applyAsInt(from) == side.applyAsInt(to)) {
      return wrench.at();
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (from + to) / 2;
      if (side.applyAsInt(middle) == side.applyAsInt(from)) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return point
        .apply(from)
        .map(part -> evaluator.field().of(Rational.of(BigDecimal.valueOf(part.doubleValue()))));
  }
}
