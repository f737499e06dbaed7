package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.member.MemberState;
import org.telaio.mechanics.system.Freedoms;

/**
 * The quantities of a finite system at an equilibrium. The springs' forces follow from the
 * displacements, and the others from equilibrium of the displaced members. N and V turn with their
 * member; ut and un keep the axes in which it was drawn.
 */
final class FiniteResponse implements Response {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  private final FiniteSystem system;
  private final Freedoms freedoms;
  private final Evaluator evaluator;
  private final Field field;
  private final Scalar[] displacements;
  private final List<SparseRow> rows = new ArrayList<>();
  private final Scalar[] forces;
  private final Scalar[] open;

  FiniteResponse(FiniteSystem system, double[] position) {
    this.system = system;
    this.freedoms = system.linear.freedoms;
    this.evaluator = system.evaluator;
    this.field = system.field;
    double motion = system.motion(position);
    Scalar[] angles =
        ScalarVectors.of(
            position.length,
            j ->
                motion == 0
                    ? field.zero()
                    : Real.of(position[j], 8 * Real.EPSILON * motion * system.unit(j)));
    this.displacements =
        ScalarVectors.of(freedoms.count(), dof -> system.kinematics.displacement(dof).at(angles));
    evaluator.frame().members().stream()
        .filter(bar -> !freedoms.isRigid(bar))
        .forEach(this::turnWithItsEnds);
    evaluator.frame().members().forEach(this::addTurnedRows);
    freedoms
        .links()
        .mapToObj(freedoms.rows()::get)
        .forEach(
            row ->
                rows.add(
                    new SparseRow(
                        row.columns(),
                        Arrays.stream(row.values()).map(field::from).toArray(Scalar[]::new))));
    Scalar[] elastic = ScalarVectors.zeros(field, rows.size());
    for (EnergyTerm spring : system.springs) {
      // A bar's row is its elongation times its first length.
      Scalar gauge = spring.gauge().size() > 1 ? segment(spring).length() : field.one();
      elastic[spring.row()] = spring.size().times(spring.measure(angles)).over(gauge);
    }
    List<SparseRow> all = SparseRow.transpose(rows, freedoms.count());
    Scalar[] loads = loads();
    Scalar[] unbalanced =
        ScalarVectors.of(loads.length, dof -> loads[dof].minus(all.get(dof).dot(elastic, field)));
    List<SparseRow> equations =
        new ArrayList<>(
            SparseRow.transpose(
                IntStream.range(0, rows.size())
                    .mapToObj(i -> freedoms.isRigid(i) ? rows.get(i) : SparseRow.EMPTY)
                    .toList(),
                freedoms.count()));
    // The energy is stationary, so the equations of the coordinates follow from the others.
    system.kinematics.variables().stream()
        .limit(system.linear.size())
        .forEach(dof -> equations.set(dof, SparseRow.EMPTY));
    Elimination rigid = new Elimination(field, equations, rows.size());
    this.forces = rigid.solve(unbalanced, row -> elastic[row]);
    Random random = new Random(1);
    this.open =
        rigid.solve(
            ScalarVectors.zeros(field, loads.length),
            row -> field.of(freedoms.isRigid(row) ? 1000 + random.nextInt(1000) : 0));
  }

  private static Vec segment(EnergyTerm term) {
    return new Vec(term.gauge().get(0).constant(), term.gauge().get(1).constant());
  }

  /** How far a member's end has moved from its start. */
  private Vec relative(Member member) {
    int[] dofs = freedoms.dofs(member);
    return new Vec(
        displacements[dofs[3]].minus(displacements[dofs[0]]),
        displacements[dofs[4]].minus(displacements[dofs[1]]));
  }

  private void turnWithItsEnds(Member bar) {
    Vec chord = ((MemberAxis) evaluator.axis(bar)).chord().map(field::from);
    Scalar across = chord.cross(relative(bar));
    double along = chord.dot(chord.plus(relative(bar))).doubleValue();
    Scalar angle =
        across.isZero() && along > 0
            ? across
            : field.approximately(Math.atan2(across.doubleValue(), along));
    displacements[freedoms.dofs(bar)[2]] = angle;
    displacements[freedoms.dofs(bar)[5]] = angle;
  }

  private Scalar turn(Member member, Elementary function) {
    return displacements[freedoms.dofs(member)[2]].apply(function);
  }

  private void addTurnedRows(Member member) {
    int[] dofs = freedoms.dofs(member);
    Vec d =
        ((MemberAxis) evaluator.axis(member))
            .chord()
            .map(field::from)
            .outOf(new Vec(turn(member, Elementary.COS), turn(member, Elementary.SIN)));
    Function<Vec, SparseRow.Builder> relative =
        v ->
            new SparseRow.Builder()
                .add(dofs[0], v.x().negate())
                .add(dofs[1], v.y().negate())
                .add(dofs[3], v.x())
                .add(dofs[4], v.y());
    Scalar arm = d.dot(d).over(-2);
    rows.add(relative.apply(d).build());
    rows.add(relative.apply(d.normal()).add(dofs[2], arm).add(dofs[5], arm).build());
    rows.add(new SparseRow.Builder().add(dofs[2], field.of(-1)).add(dofs[5], field.one()).build());
  }

  private Scalar[] loads() {
    Scalar[] loads = ScalarVectors.of(freedoms.count(), system.linear.configurations::load);
    for (Member member : evaluator.frame().members()) {
      int end = freedoms.dofs(member)[5];
      loads[end] = loads[end].minus(addedMoment(member).beyond());
    }
    for (AppliedLoad applied : system.linear.loads) {
      if (!applied.aim().centre().isEmpty()) {
        int dof = 3 * applied.load().atNode().orElseThrow().index();
        Vec arm = applied.towardsCentre(evaluator);
        Vec now = arm.minus(new Vec(displacements[dof], displacements[dof + 1]));
        Scalar[] given = applied.components(evaluator);
        Scalar size = arm.dot(new Vec(given[0], given[1])).over(arm.length());
        Vec change = now.over(now.length()).minus(arm.over(arm.length())).times(size);
        loads[dof] = loads[dof].plus(change.x());
        loads[dof + 1] = loads[dof + 1].plus(change.y());
      }
    }
    return loads;
  }

  /** What the member's own loads cause before it turns. */
  private Piecewise ofLoads(Member member, Quantity quantity) {
    return system.linear.loads.stream()
        .filter(
            applied ->
                applied.load() instanceof Load.OnMember load
                    && load.member().index() == member.index())
        .map(applied -> applied.onCantilever(evaluator).law(quantity))
        .reduce(Piecewise.polynomial(evaluator.axis(member).extent()), Piecewise::plus);
  }

  private Piecewise turnedShear(Member member) {
    return ofLoads(member, Quantity.N)
        .times(turn(member, Elementary.SIN))
        .plus(ofLoads(member, Quantity.V).times(turn(member, Elementary.COS)));
  }

  private Piecewise addedMoment(Member member) {
    return system.linear.along(member, turnedShear(member).minus(ofLoads(member, Quantity.V)));
  }

  private MemberState state(Member member, Scalar[] all, Scalar ux, Scalar uy, Scalar rz) {
    Element element = new Element(member, evaluator, system.linear.request.ignored());
    int first = Element.FORCES * member.index();
    return new MemberState(
        element,
        element.actions(Arrays.copyOfRange(all, first, first + Element.FORCES)),
        new Scalar[] {ux, uy, rz, ux, uy, rz});
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    Scalar zero = field.zero();
    if (quantity.isDisplacement()) {
      return displacement(member, quantity);
    } else if (!state(member, open, zero, zero, zero).law(quantity).isZero()) {
      throw WORDS.unsolvable("open-forces", member.source(), quantity.spelling(), member.name());
    }
    return state(member, forces, zero, zero, zero)
        .law(quantity)
        .plus(
            switch (quantity) {
              case N ->
                  ofLoads(member, Quantity.N)
                      .times(turn(member, Elementary.COS))
                      .minus(ofLoads(member, Quantity.V).times(turn(member, Elementary.SIN)));
              case V -> turnedShear(member);
              default -> ofLoads(member, Quantity.M).plus(addedMoment(member));
            });
  }

  /** A small rotation by sin θ, and a shrinking towards the start by 1 − cos θ. */
  private Piecewise displacement(Member member, Quantity quantity) {
    int[] dofs = freedoms.dofs(member);
    if (quantity == Quantity.RZ) {
      return Piecewise.polynomial(evaluator.axis(member).extent(), displacements[dofs[2]]);
    } else if (!freedoms.isRigid(member)) {
      return ofStretchingBar(member, quantity);
    }
    MemberState unit = state(member, forces, field.zero(), field.zero(), field.one());
    Piecewise radius =
        switch (quantity) {
          case UX -> unit.law(Quantity.UY);
          case UY -> unit.law(Quantity.UX).negate();
          case UT -> unit.law(Quantity.UN);
          default -> unit.law(Quantity.UT).negate();
        };
    return state(
            member,
            forces,
            displacements[dofs[0]],
            displacements[dofs[1]],
            turn(member, Elementary.SIN))
        .law(quantity)
        .plus(radius.times(turn(member, Elementary.COS).minus(field.one())));
  }

  private Piecewise ofStretchingBar(Member bar, Quantity quantity) {
    Axis axis = evaluator.axis(bar);
    int[] dofs = freedoms.dofs(bar);
    Vec along = axis.tangentAt(field.zero());
    Vec way =
        switch (quantity) {
          case UX -> new Vec(field.one(), field.zero());
          case UY -> new Vec(field.zero(), field.one());
          case UT -> along;
          default -> along.normal();
        };
    return Piecewise.polynomial(
        axis.extent(),
        way.dot(new Vec(displacements[dofs[0]], displacements[dofs[1]])),
        way.dot(relative(bar)).over(axis.extent()));
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return law(member, quantity).at(evaluator.axis(member).parameterAt(s));
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    if (quantity.isDisplacement()) {
      LagrangianCoordinates.requireTurning(freedoms, node, quantity);
      return displacements[3 * node.index() + quantity.ordinal() - Quantity.UX.ordinal()];
    } else if (quantity == Quantity.R) {
      return Reactions.alongRoller(evaluator, node, this);
    }
    int dof = 3 * node.index() + quantity.ordinal();
    Function<Scalar[], Scalar> reaction =
        all ->
            freedoms
                .links()
                .filter(freedoms::isGrounded)
                .mapToObj(row -> all[row].times(rows.get(row).dense(freedoms.count(), field)[dof]))
                .reduce(field.zero(), Scalar::minus);
    if (!reaction.apply(open).isZero()) {
      throw WORDS.unsolvable("open-forces", node.source(), quantity.spelling(), node.name());
    }
    return reaction.apply(forces);
  }
}
