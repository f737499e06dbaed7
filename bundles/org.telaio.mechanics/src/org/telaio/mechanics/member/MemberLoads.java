package org.telaio.mechanics.member;

import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;

/**
 * The actions that one load causes in a member that is free at its start and clamped at its end.
 */
public final class MemberLoads {
  private final Evaluator evaluator;
  private final Member member;
  private final MemberAxis axis;
  private final Scalar extent;

  private MemberLoads(Evaluator evaluator, Member member) {
    this.evaluator = evaluator;
    this.member = member;
    this.axis = (MemberAxis) evaluator.axis(member);
    this.extent = axis.extent();
  }

  public static Actions of(Load.OnMember load, Evaluator evaluator) {
    return new MemberLoads(evaluator, load.member()).actionsOf(load);
  }

  private Actions actionsOf(Load load) {
    return load.accept(new ByKind());
  }

  private final class ByKind implements Load.Visitor<Actions> {
    @Override
    public Actions nodal(Load.Nodal load) {
      throw new IllegalArgumentException("it acts at a node");
    }

    @Override
    public Actions settlement(Load.Settlement load) {
      throw new IllegalArgumentException("it acts at a node");
    }

    @Override
    public Actions point(Load.Point load) {
      return concentrated(load);
    }

    @Override
    public Actions distributed(Load.Distributed load) {
      return Actions.ofForce(
          axis, density(load).map(q -> q.integral().negate()), evaluator.field().zero());
    }

    @Override
    public Actions temperature(Load.Temperature load) {
      return heat(load);
    }

    @Override
    public Actions misfit(Load.Misfit load) {
      return strained(
          along(load.length()).times(evaluator.field().one().over(axis.length())),
          along(load.curvature()));
    }

    @Override
    public Actions dislocation(Load.Dislocation load) {
      return jump(load);
    }
  }

  /** The components along t and n of a load that is the same all along a straight member. */
  public static Optional<Vec> uniform(Load.OnMember load, Evaluator evaluator) {
    if (!(load instanceof Load.Distributed spread)
        || spread.projected()
        || !spread.part().isEmpty()) {
      return Optional.empty();
    }
    for (Expr intensity : spread.intensities()) {
      if (evaluator.dependsOnS(intensity)) {
        return Optional.empty();
      }
    }
    MemberLoads on = new MemberLoads(evaluator, load.member());
    return Optional.of(
        on.vector(spread.qx(), spread.qy())
            .into(on.axis.heading())
            .plus(on.vector(spread.qt(), spread.qn())));
  }

  /** The force of a point load, in global components. */
  public static Vec force(Load.Point load, Evaluator evaluator) {
    MemberLoads on = new MemberLoads(evaluator, load.member());
    Vec local = on.vector(load.ft(), load.fn());
    Vec global = on.vector(load.fx(), load.fy());
    return local.isZero()
        ? global
        : global.plus(local.outOf(on.axis.tangentAt(on.place(load.position()))));
  }

  private Piecewise along(Expr expression) {
    return evaluator.function(expression, member);
  }

  private Vec vector(Expr x, Expr y) {
    return new Vec(evaluator.scalar(x), evaluator.scalar(y));
  }

  private Scalar place(Expr position) {
    return axis.parameterAt(evaluator.scalar(position));
  }

  private Actions concentrated(Load.Point load) {
    Scalar place = place(load.position());
    Vec jump =
        force(load, evaluator)
            .into(axis.heading())
            .map(component -> component.negate().simplified());
    Actions actions =
        Actions.ofForce(axis, VectorLaw.step(extent, place, jump), evaluator.field().zero());
    Piecewise couple = Piecewise.step(extent, place, evaluator.scalar(load.couple()));
    return new Actions(
        actions.force(),
        actions.moment().minus(couple),
        actions.imposedTurn(),
        actions.imposedShift());
  }

  /** The force per unit of the parameter. */
  private VectorLaw density(Load.Distributed load) {
    VectorLaw global = new VectorLaw(along(load.qx()), along(load.qy()));
    if (load.projected()) {
      VectorLaw run = axis.velocity().outOf(axis.heading());
      global = new VectorLaw(projected(global.x(), run.y()), projected(global.y(), run.x()));
    } else {
      global = global.map(axis::perParameter);
    }
    VectorLaw velocity = axis.velocity();
    VectorLaw density =
        global
            .into(axis.heading())
            .plus(velocity.times(along(load.qt())))
            .plus(velocity.normal().times(along(load.qn())));
    if (load.part().isEmpty()) {
      return density;
    }
    Scalar from = place(load.part().get(0));
    Scalar to = place(load.part().get(1));
    return density.map(q -> q.between(from, to));
  }

  private static Piecewise projected(Piecewise intensity, Piecewise run) {
    return intensity.isZero() ? intensity : intensity.times(run.apply(Elementary.ABS));
  }

  private Actions heat(Load.Temperature load) {
    Section section = member.section();
    Piecewise alpha = along(section.property("alpha").orElseThrow());
    Piecewise gradient = along(load.gradient());
    Piecewise curvature =
        gradient.isZero()
            ? gradient
            : gradient
                .times(alpha)
                .times(
                    along(section.property("depth").orElseThrow()).pow(evaluator.field().of(-1)));
    return strained(alpha.times(along(load.uniform())), curvature);
  }

  private Actions strained(Piecewise elongation, Piecewise curvature) {
    return Actions.imposed(
        axis.perParameter(curvature).integral(),
        axis.velocity().times(elongation).map(Piecewise::integral));
  }

  private Actions jump(Load.Dislocation load) {
    Scalar place = place(load.position());
    Vec shift =
        vector(load.gap(), load.slip())
            .outOf(axis.tangentAt(place))
            .into(axis.heading())
            .map(Scalar::simplified);
    return Actions.imposed(
        Piecewise.step(extent, place, evaluator.scalar(load.kink())),
        VectorLaw.step(extent, place, shift));
  }
}
