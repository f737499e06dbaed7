package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.system.Freedoms;

/**
 * The energy of a rigid system with one coordinate, for rotations of any size. Its loads are split
 * for the equilibrium relation: those that only act once it has turned are varied, and the others
 * held as an imperfection. If all are of one kind, all are varied.
 */
public final class FiniteSystem {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** A spring and its row among the links. */
  record Elastic(int row, Scalar stiffness, Harmonic deformation) {}

  /** A force of constant size towards a centre, at the end of an arm from its node. */
  record Central(Node node, Scalar size, Vec arm, Harmonic ux, Harmonic uy) {}

  /** Loads that are varied or held together, with the expressions of their sizes. */
  record Group(Harmonic work, List<Central> centrals, List<Expr> sizes) {
    Group plus(Group other) {
      return new Group(
          work.plus(work.constant().field().one(), other.work),
          Stream.concat(centrals.stream(), other.centrals.stream()).toList(),
          Stream.concat(sizes.stream(), other.sizes.stream()).toList());
    }

    boolean isIdle() {
      return work.isZero() && centrals.isEmpty();
    }
  }

  final DiscreteSystem linear;
  public final Field field;
  final Evaluator evaluator;
  final FiniteKinematics kinematics;
  final List<Elastic> springs;
  final Group varied;
  final Group held;
  private final Harmonic none;

  public FiniteSystem(DiscreteSystem linear) {
    this.linear = linear;
    this.field = linear.field;
    this.evaluator = linear.evaluator;
    requireRigidWithOneCoordinate();
    this.kinematics = new FiniteKinematics(linear);
    this.none = Harmonic.zero(field, kinematics.angles());
    this.springs =
        Arrays.stream(linear.springs())
            .mapToObj(this::spring)
            .filter(spring -> !spring.deformation.isZero())
            .toList();
    List<Group> across = new ArrayList<>();
    List<Group> along = new ArrayList<>();
    linear.loads.stream()
        .filter(AppliedLoad::isForce)
        .flatMap(this::parts)
        .filter(part -> !part.isIdle())
        .forEach(part -> (worksAtOnce(part) ? across : along).add(part));
    Group nothing = new Group(none, List.of(), List.of());
    Group transverse = across.stream().reduce(nothing, Group::plus);
    Group axial = along.stream().reduce(nothing, Group::plus);
    boolean imperfection = !axial.isIdle() && worksAtOnce(transverse);
    this.varied = imperfection ? axial : axial.plus(transverse);
    this.held = imperfection ? transverse : nothing;
  }

  private void requireRigidWithOneCoordinate() {
    Freedoms freedoms = linear.freedoms;
    for (Member member : evaluator.frame().members()) {
      if (!freedoms.isRigid(member)) {
        throw WORDS.unsolvable("not-one-rigid-coordinate.flexible", member.source(), member.name());
      }
    }
    if (linear.size() != 1) {
      throw WORDS.unsolvable(
          linear.size() == 0 ? "not-one-rigid-coordinate.none" : "not-one-rigid-coordinate",
          Source.NONE,
          linear.size());
    }
    for (Release release : evaluator.frame().joints().releases()) {
      if (release.kind() != Release.Kind.MOMENT) {
        throw WORDS.unsolvable("turning-slide", release.source(), release.member().name());
      }
    }
    boolean settles =
        freedoms
            .links()
            .anyMatch(row -> freedoms.isRigid(row) && !linear.configurations.imposed(row).isZero());
    for (AppliedLoad applied : linear.loads) {
      if (!applied.isForce() && (settles || applied.load().onMember().isPresent())) {
        throw WORDS.unsolvable("finite-imposed-strain", applied.load().source());
      }
    }
    Elimination free = new Elimination(field.deciding(), freedoms.rows(), freedoms.count());
    Scalar[] loads =
        ScalarVectors.of(
            freedoms.count(),
            dof -> freedoms.belongsToMember(dof) ? field.zero() : linear.configurations.load(dof));
    if (!ScalarVectors.dot(
            loads,
            Arrays.stream(free.genericNullVector()).map(field::from).toArray(Scalar[]::new),
            field)
        .isZero()) {
      linear.configurations.checkMechanisms();
    }
  }

  private Elastic spring(int row) {
    SparseRow link = linear.freedoms.rows().get(row);
    Harmonic deformation =
        new Harmonic(linear.configurations.imposed(row).negate(), none.coefficients());
    for (int k = 0; k < link.size(); k++) {
      deformation =
          deformation.plus(
              field.from(link.values()[k]), kinematics.displacement(link.columns()[k]));
    }
    return new Elastic(row, linear.freedoms.stiffness(row), deformation);
  }

  private boolean worksAtOnce(Group loads) {
    Scalar[] motion = linear.coordinates.get(0).motion();
    Scalar[] rest = ScalarVectors.zeros(field, kinematics.angles());
    Scalar work =
        ScalarVectors.dot(
            ScalarVectors.of(rest.length, j -> loads.work.derivative(j).at(rest)),
            ScalarVectors.of(rest.length, j -> motion[kinematics.measured.get(j)]),
            field);
    for (Central central : loads.centrals) {
      int dof = 3 * central.node.index();
      work =
          work.plus(
              central
                  .arm
                  .dot(new Vec(motion[dof], motion[dof + 1]))
                  .times(central.size)
                  .over(central.arm.length()));
    }
    return !work.isZero();
  }

  /** A nodal load counts component by component. */
  private Stream<Group> parts(AppliedLoad applied) {
    List<Expr> sizes = applied.load().intensities();
    if (!(applied.load() instanceof Load.Nodal nodal)) {
      return Stream.of(new Group(work(applied), List.of(), sizes));
    }
    int dof = 3 * nodal.node().index();
    Scalar[] components = applied.components(evaluator);
    IntFunction<Group> part =
        i ->
            new Group(
                none.plus(components[i], kinematics.displacement(dof + i)),
                List.of(),
                List.of(sizes.get(i)));
    if (nodal.aim().centre().isEmpty()) {
      return IntStream.range(0, 3).mapToObj(part);
    }
    Vec arm = applied.towardsCentre(evaluator);
    Central central =
        new Central(
            nodal.node(),
            arm.dot(new Vec(components[0], components[1])).over(arm.length()).simplified(),
            arm,
            kinematics.displacement(dof),
            kinematics.displacement(dof + 1));
    return Stream.of(new Group(none, List.of(central), sizes.subList(0, 2)), part.apply(2));
  }

  /** The resultant moves with the member's end, and its first moments turn with the member. */
  private Harmonic work(AppliedLoad applied) {
    Load.OnMember load = (Load.OnMember) applied.load();
    Member member = load.member();
    Scalar[] end =
        new Element(member, evaluator, Set.of())
            .endLoad(MemberLoads.of(load, evaluator).times(applied.factor()));
    Scalar couple =
        load instanceof Load.Point point
            ? evaluator.scalar(point.couple()).times(applied.factor())
            : field.zero();
    int[] dofs = linear.freedoms.dofs(member);
    return kinematics.turning(
        member,
        none.plus(end[0], kinematics.displacement(dofs[3]))
            .plus(end[1], kinematics.displacement(dofs[4])),
        linear.along(member, applied.onCantilever(evaluator).law(Quantity.N)).beyond(),
        end[2].minus(couple),
        couple);
  }

  /** Whether the frame is in equilibrium as it is drawn. */
  boolean isPerfect() {
    return linear.energy().loads()[0].isZero();
  }

  boolean isUnstrainedAtRest() {
    return springs.stream().allMatch(spring -> spring.deformation.constant().isZero());
  }

  /**
   * The quantities at an equilibrium. At rest they are the linear ones, which have closed forms.
   */
  public Response response(double[] angles) {
    return angles[0] == 0 && !linear.energy().matrix()[0][0].isZero()
        ? new Stationarity(linear, false).response
        : new FiniteResponse(this, angles);
  }

  /** The one param to which all the varied loads, and no others, are proportional. */
  Optional<Expr> loadParam() {
    List<Expr> sizes = varied.sizes.stream().filter(size -> !size.equals(Expr.of(0))).toList();
    return evaluator.frame().values().stream()
        .filter(Value::param)
        .map(value -> Expr.name(value.name()))
        .filter(
            name ->
                !sizes.isEmpty()
                    && sizes.stream().allMatch(size -> isMultiple(size, name))
                    && held.sizes.stream().noneMatch(size -> mentions(size, name)))
        .filter(name -> Roles.of(evaluator.frame()).get(((Expr.Name) name).name()) == Role.LOAD)
        .findFirst();
  }

  private boolean mentions(Expr e, Expr name) {
    return e.equals(name)
        || e.children().stream().anyMatch(child -> mentions(child, name))
        || e instanceof Expr.Name let
            && evaluator
                .frame()
                .value(let.name())
                .filter(value -> !value.param() && mentions(value.expression(), name))
                .isPresent();
  }

  private boolean isMultiple(Expr e, Expr name) {
    List<Expr> inside = e.children().stream().filter(child -> mentions(child, name)).toList();
    return e.equals(name)
        || inside.size() == 1
            && isMultiple(inside.get(0), name)
            && (e instanceof Expr.Negation
                || e instanceof Expr.Product
                || e instanceof Expr.Quotient quotient && !mentions(quotient.divisor(), name));
  }
}
