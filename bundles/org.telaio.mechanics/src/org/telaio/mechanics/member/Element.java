package org.telaio.mechanics.member;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/**
 * A member as three forces and their three deformations. With d its chord, the member carries the
 * constant force x₀·d + x₁·d⊥, and the moment x₂ about the middle of the chord.
 *
 * <p>In these terms compatibility needs no square root, and whatever is rigid shows as an empty row
 * of the flexibility.
 */
public final class Element {
  public static final int FORCES = 3;

  /** The displacement and rotation of every section, in the member's frame. */
  record Motion(VectorLaw shift, Piecewise turn) {}

  /**
   * What loads along a member do while it is clamped at its end.
   *
   * @param endLoad as {@link #endLoad}
   */
  public record Effect(Scalar[] deformations, Scalar[] endLoad) {}

  private final Member member;
  private final MemberAxis axis;
  private final Field field;
  private final Compliances compliances;

  public Element(Member member, Evaluator evaluator, Set<Strain> ignored) {
    this(member, new Compliances(evaluator, ignored));
  }

  public Element(Member member, Compliances compliances) {
    this.member = member;
    this.axis = (MemberAxis) compliances.evaluator().axis(member);
    this.field = compliances.evaluator().field();
    this.compliances = compliances;
  }

  public MemberAxis axis() {
    return axis;
  }

  public boolean isStraight() {
    return axis instanceof Line;
  }

  /** Whether it is straight, with the same section all along. */
  public boolean isPrismatic() {
    return isStraight() && compliances.uniform(member.section()).isPresent();
  }

  /** The deformations in terms of ux, uy, rz at the start and at the end; in the deciding field. */
  public List<SparseRow> compatibility(int[] dofs) {
    Vec d = axis.chord();
    Scalar one = d.x().field().one();
    Scalar arm = d.dot(d).over(-2).simplified();
    return List.of(
        relative(dofs, d).build(),
        relative(dofs, d.normal()).add(dofs[2], arm).add(dofs[5], arm).build(),
        new SparseRow.Builder().add(dofs[2], one.negate()).add(dofs[5], one).build());
  }

  private static SparseRow.Builder relative(int[] dofs, Vec direction) {
    return new SparseRow.Builder()
        .add(dofs[0], direction.x().negate())
        .add(dofs[1], direction.y().negate())
        .add(dofs[3], direction.x())
        .add(dofs[4], direction.y());
  }

  /** The three rows of the flexibility, whose columns begin at the given one. */
  public List<SparseRow> flexibility(int first) {
    if (isPrismatic()) {
      // The integrals below, done once for the commonest member.
      Compliances.Uniform section = compliances.uniform(member.section()).orElseThrow();
      Scalar length = axis.length();
      Scalar cube = length.pow(3);
      return List.of(
          SparseRow.of(first, cube.times(section.axial())),
          SparseRow.of(
              first + 1,
              cube.times(length.pow(2).times(section.bending()).over(12).plus(section.shear()))),
          SparseRow.of(first + 2, length.times(section.bending())));
    }
    List<SparseRow.Builder> rows = Stream.generate(SparseRow.Builder::new).limit(FORCES).toList();
    for (int j = 0; j < FORCES; j++) {
      Scalar[] unit = {field.zero(), field.zero(), field.zero()};
      unit[j] = field.one();
      Scalar[] column = deformations(actions(unit));
      for (int i = j; i < FORCES; i++) {
        rows.get(i).add(first + j, column[i]);
        rows.get(j).add(first + i, i == j ? field.zero() : column[i]);
      }
    }
    return rows.stream().map(SparseRow.Builder::build).toList();
  }

  private Piecewise compliance(Strain strain) {
    return compliances.along(member, strain);
  }

  public Effect effect(Actions loads) {
    return new Effect(deformations(loads), endLoad(loads));
  }

  /** Takes a load per length of a straight member, along t and n. */
  public Actions uniformActions(Vec load) {
    return Actions.ofForce(
        axis,
        VectorLaw.constant(axis.extent(), load).map(q -> q.integral().negate()),
        field.zero());
  }

  /**
   * The {@link #effect} of {@link #uniformActions} on a prismatic member, integrated once for all.
   */
  public Effect uniformEffect(Vec load) {
    Compliances.Uniform section = compliances.uniform(member.section()).orElseThrow();
    Scalar length = axis.length();
    Scalar square = length.times(length);
    Vec half = load.times(square.times(length).over(-2));
    Vec total = load.times(length).outOf(axis.heading());
    return new Effect(
        new Scalar[] {
          half.x().times(section.axial()).simplified(),
          half.y()
              .times(square.times(section.bending()).over(12).plus(section.shear()))
              .simplified(),
          half.y().times(section.bending()).over(-3).simplified()
        },
        new Scalar[] {
          total.x().simplified(),
          total.y().simplified(),
          load.y().times(square).over(-2).simplified()
        });
  }

  /** The actions of the three forces. */
  public Actions actions(Scalar[] forces) {
    Vec d = axis.span();
    Vec force = d.times(forces[0]).plus(d.normal().times(forces[1]));
    return Actions.ofForce(
        axis,
        VectorLaw.constant(axis.extent(), force),
        forces[2].plus(forces[1].times(d.dot(d).simplified()).over(2)));
  }

  /** The motion that the actions cause while the start is held. */
  Motion motion(Actions actions) {
    Piecewise turn =
        axis.perParameter(actions.moment().times(compliance(Strain.BENDING)))
            .integral()
            .plus(actions.imposedTurn());
    Piecewise stretch = strain(Strain.AXIAL, () -> axis.tangent().dot(actions.force()));
    Piecewise slide = strain(Strain.SHEAR, () -> axis.tangent().cross(actions.force()));
    VectorLaw rate =
        axis.velocity().times(stretch).plus(axis.velocity().normal().times(turn.plus(slide)));
    return new Motion(rate.map(Piecewise::integral).plus(actions.imposedShift()), turn);
  }

  private Piecewise strain(Strain strain, Supplier<Piecewise> action) {
    Piecewise compliance = compliance(strain);
    return compliance.isZero() ? compliance : compliance.times(action.get());
  }

  public Scalar[] deformations(Actions actions) {
    Motion motion = motion(actions);
    Vec d = axis.span();
    Vec shift = motion.shift.beyond();
    Scalar turn = motion.turn.beyond();
    return new Scalar[] {
      d.dot(shift).simplified(),
      d.cross(shift).minus(d.dot(d).times(turn).over(2)).simplified(),
      turn.simplified()
    };
  }

  /** What loads pass to the member's end, as fx, fy and a couple. */
  public Scalar[] endLoad(Actions loads) {
    Vec force = loads.force().beyond().outOf(axis.heading());
    return new Scalar[] {
      force.x().negate().simplified(),
      force.y().negate().simplified(),
      loads.moment().beyond().negate().simplified()
    };
  }

  /** The first deformation that loads would cause in a straight member with EA = 1. */
  public Scalar unitStretch(Actions loads) {
    return axis.length().times(loads.force().x().integral().beyond());
  }
}
