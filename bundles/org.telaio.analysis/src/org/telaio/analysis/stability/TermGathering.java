package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.member.MemberState;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;

/** Writes a linkage's springs and loads as functions of its variables. */
final class TermGathering {
  private static final Messages WORDS = Messages.beside(TermGathering.class);
  private static final int LOAD = -1;

  private final FiniteKinematics kinematics;
  private final Freedoms freedoms;
  private final Evaluator evaluator;
  private final Field field;
  private final Loading loading;
  private final Configurations configurations;

  TermGathering(FiniteKinematics kinematics, Loading loading) {
    this.kinematics = kinematics;
    this.freedoms = kinematics.freedoms;
    this.evaluator = kinematics.evaluator;
    this.field = kinematics.field;
    this.loading = loading;
    this.configurations = new Configurations(freedoms, loading);
  }

  List<EnergyTerm> terms() {
    List<EnergyTerm> terms = new ArrayList<>();
    freedoms.links().filter(row -> !freedoms.isRigid(row)).forEach(row -> terms.add(spring(row)));
    evaluator.frame().members().stream()
        .filter(member -> !freedoms.isRigid(member))
        .forEach(bar -> terms.add(stretching(bar)));
    for (Loading.Part part : loading.parts()) {
      Scalar factor = evaluator.scalar(part.factor());
      if (!factor.isZero()) {
        part.loads().forEach(load -> terms.addAll(potentials(load, factor)));
      }
    }
    terms.removeIf(
        term -> term.size().isZero() || term.gauge().stream().allMatch(Harmonic::isZero));
    return terms;
  }

  private EnergyTerm spring(int row) {
    SparseRow link = freedoms.rows().get(row);
    Harmonic deformation = from(configurations.imposed(row).negate());
    for (int k = 0; k < link.size(); k++) {
      deformation =
          deformation.plus(
              field.from(link.values()[k]), kinematics.displacement(link.columns()[k]));
    }
    return new EnergyTerm(freedoms.stiffness(row), List.of(deformation), row, List.of());
  }

  private Harmonic from(Scalar constant) {
    return new Harmonic(constant, kinematics.none().coefficients());
  }

  /** A bar's first row is its elongation times its length. */
  private EnergyTerm stretching(Member bar) {
    int row = Element.FORCES * bar.index();
    int[] dofs = freedoms.dofs(bar);
    Vec chord = ((MemberAxis) evaluator.axis(bar)).chord().map(field::from);
    List<Harmonic> segment =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    from(i == 0 ? chord.x() : chord.y())
                        .plus(field.one(), kinematics.displacement(dofs[3 + i]))
                        .plus(field.of(-1), kinematics.displacement(dofs[i])))
            .toList();
    boolean moves =
        segment.stream()
            .flatMap(part -> Arrays.stream(part.coefficients()))
            .anyMatch(x -> !x.isZero());
    Scalar stiffness = freedoms.stiffness(row).times(chord.dot(chord)).simplified();
    return new EnergyTerm(moves ? stiffness : field.zero(), segment, row, List.of());
  }

  private List<EnergyTerm> potentials(Load load, Scalar factor) {
    if (!load.isForce()) {
      boolean settles =
          freedoms
              .links()
              .anyMatch(row -> freedoms.isRigid(row) && !configurations.imposed(row).isZero());
      if (settles || load.onMember().isPresent()) {
        throw WORDS.unsolvable("finite-imposed-strain", load.source());
      }
      return List.of();
    } else if (load.aim().follower()
        || load.onMember().isPresent() && !load.aim().centre().isEmpty()) {
      throw WORDS.unsolvable("not-conservative", load.source());
    } else if (load instanceof Load.OnMember along) {
      return List.of(
          new EnergyTerm(field.of(-1), List.of(work(along, factor)), LOAD, load.intensities()));
    }
    Node node = load.atNode().orElseThrow();
    int dof = 3 * node.index();
    List<Expr> written = load.intensities();
    Scalar[] sizes = Columns.of(3, i -> evaluator.scalar(written.get(i)).times(factor));
    IntFunction<EnergyTerm> component =
        i ->
            new EnergyTerm(
                sizes[i].negate(),
                List.of(kinematics.displacement(dof + i)),
                LOAD,
                List.of(written.get(i)));
    List<Expr> centre = load.aim().centre();
    if (centre.isEmpty()) {
      return IntStream.range(0, 3).mapToObj(component).toList();
    }
    Vec arm =
        evaluator
            .position(node)
            .minus(new Vec(evaluator.scalar(centre.get(0)), evaluator.scalar(centre.get(1))));
    return List.of(
        new EnergyTerm(
            arm.dot(new Vec(sizes[0], sizes[1])).over(arm.length()).negate().simplified(),
            List.of(
                from(arm.x()).plus(field.one(), kinematics.displacement(dof)),
                from(arm.y()).plus(field.one(), kinematics.displacement(dof + 1))),
            LOAD,
            written.subList(0, 2)),
        component.apply(2));
  }

  /** The resultant moves with the member's end, and its first moments turn with the member. */
  private Harmonic work(Load.OnMember load, Scalar factor) {
    Member member = load.member();
    if (!freedoms.isRigid(member)) {
      throw WORDS.unsolvable("not-one-rigid-coordinate.loaded", load.source(), member.name());
    }
    Element element = new Element(member, evaluator, Set.of());
    Actions actions = MemberLoads.of(load, evaluator).times(factor);
    Scalar[] end = element.endLoad(actions);
    Scalar couple =
        load instanceof Load.Point point
            ? evaluator.scalar(point.couple()).times(factor)
            : field.zero();
    Piecewise axial =
        new MemberState(element, actions, Columns.of(6, i -> field.zero())).law(Quantity.N);
    int[] dofs = freedoms.dofs(member);
    return kinematics.turning(
        member,
        kinematics
            .none()
            .plus(end[0], kinematics.displacement(dofs[3]))
            .plus(end[1], kinematics.displacement(dofs[4])),
        Along.integral(evaluator.axis(member), axial),
        end[2].minus(couple),
        couple);
  }
}
