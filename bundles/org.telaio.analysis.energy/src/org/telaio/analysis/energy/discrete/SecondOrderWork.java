package org.telaio.analysis.energy.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.forms.Tabulation;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.system.Configuration;

/**
 * What the first-order axial forces add to the energy as members turn, ½∫N·ψ² ds, and what central
 * forces add as they swing. It is exact for members that stay straight.
 */
public final class SecondOrderWork {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** Relative: the error allowed in a member's slope, and a slope that is nothing beside others. */
  private static final double STRAY = 1e-4;

  private static final double AT_REST = 1e-4;
  private static final int STATIONS = 23;

  /** A member that turns under an axial force, with its slope at the origin and per coordinate. */
  public record Strut(
      Member member, Piecewise force, Piecewise slope, SortedMap<Integer, Piecewise> slopes) {}

  /** A central force acts as a spring across its line. The direction is in the deciding field. */
  private record Swing(int dof, Vec across, Scalar stiffness) {}

  private final DiscreteSystem system;
  private final Field field;
  private final List<Strut> struts = new ArrayList<>();
  private final List<Swing> swings = new ArrayList<>();

  SecondOrderWork(DiscreteSystem system, Response firstOrder) {
    this.system = system;
    this.field = system.field;
    system.evaluator.frame().members().forEach(member -> addMember(member, firstOrder));
    for (Release release : system.evaluator.frame().joints().releases()) {
      Member member = release.member();
      if (release.kind() != Release.Kind.MOMENT && (turns(member) || slides(release))) {
        Scalar s =
            member.start().index() == release.node().index()
                ? field.zero()
                : system.evaluator.axis(member).length();
        if (!firstOrder.at(member, Quantity.N, s).isZero()
            || release.kind() == Release.Kind.AXIAL
                && !firstOrder.at(member, Quantity.V, s).isZero()) {
          throw WORDS.unsolvable("turning-slide", release.source(), member.name());
        }
      }
    }
    for (AppliedLoad applied : system.loads) {
      if (applied.load() instanceof Load.Nodal nodal && !nodal.aim().centre().isEmpty()) {
        Vec arm = applied.towardsCentre(system.evaluator.deciding());
        Vec own = arm.map(field::from);
        Scalar[] force = applied.components(system.evaluator);
        swings.add(
            new Swing(
                3 * nodal.node().index(),
                arm.normal(),
                own.dot(new Vec(force[0], force[1])).over(own.dot(own).pow(2))));
      } else if (applied.load() instanceof Load.Dislocation cut
          && !system.evaluator.scalar(cut.slip()).isZero()
          && struts.stream().anyMatch(strut -> strut.member.equals(cut.member()))) {
        throw WORDS.unsolvable("turning-slide.slip", cut.source(), cut.member().name());
      }
    }
  }

  private boolean turns(Member member) {
    return system.units.stream()
        .anyMatch(unit -> unit.moves(member) && !slope(unit, member).isZero());
  }

  /** A force across an open slide has an arm, even if nothing turns. */
  private boolean slides(Release release) {
    int node = 3 * release.node().index();
    int[] dofs = system.freedoms.dofs(release.member());
    int end = release.member().start().index() == release.node().index() ? 0 : 3;
    return Stream.concat(system.units.stream(), Stream.of(system.origin))
        .anyMatch(
            motion ->
                Stream.of(0, 1)
                    .anyMatch(
                        i ->
                            !motion
                                .displacement(dofs[end + i])
                                .minus(motion.displacement(node + i))
                                .isZero()));
  }

  /** Not the deflection's derivative, which would magnify the rounding on a short piece. */
  Piecewise slope(Response displaced, Member member) {
    Piecewise turn = displaced.law(member, Quantity.RZ);
    Piecewise softness = system.compliance(member, Strain.SHEAR);
    return member.bend().isPresent() || softness.isZero()
        ? turn
        : turn.minus(displaced.law(member, Quantity.V).times(softness));
  }

  /** Whether the member can leave the straight line between its ends. */
  private boolean bends(Member member) {
    return Stream.of(1, 2)
        .anyMatch(i -> !system.freedoms.isRigid(Element.FORCES * member.index() + i));
  }

  private void addMember(Member member, Response firstOrder) {
    SortedMap<Integer, Piecewise> slopes = new TreeMap<>();
    for (int i = 0; i < system.size(); i++) {
      if (system.units.get(i).moves(member)) {
        slopes.put(i, slope(system.units.get(i), member));
      }
    }
    slopes.values().removeIf(Piecewise::isZero);
    Piecewise slope = slope(system.origin, member);
    if (slopes.isEmpty() && slope.isZero() && !bends(member)) {
      return;
    }
    Piecewise force = firstOrder.law(member, Quantity.N);
    if (!force.isZero()) {
      if (member.bend().isPresent() && !system.freedoms.isRigid(member)) {
        throw WORDS.unsolvable("curved-strut", member.source(), member.name());
      }
      struts.add(new Strut(member, force, slope, slopes));
    }
  }

  public List<Strut> struts() {
    return struts;
  }

  public boolean hasCentralForces() {
    return !swings.isEmpty();
  }

  /** The struts whose shape their end displacements only approximate. */
  List<Strut> bending() {
    return struts.stream().filter(strut -> bends(strut.member)).toList();
  }

  /** Whether anything can lower the energy. */
  boolean mayBuckle() {
    return hasCentralForces()
        || struts.stream().anyMatch(strut -> strut.force.min().value().signum() < 0);
  }

  /**
   * The members whose slope in the results strays from the one on which their axial force acted. A
   * great tension magnifies every error on the way from the one to the other.
   */
  List<Member> unbalanced(Response results, Map<Member, InnerShapes.Bow> bows) {
    double floor =
        AT_REST * bows.values().stream().mapToDouble(bow -> size(bow.slope())).max().orElse(0);
    List<Member> found = new ArrayList<>();
    bows.forEach(
        (member, bow) -> {
          try {
            if (size(slope(results, member).minus(bow.slope()))
                > STRAY * Math.max(floor, size(bow.slope()))) {
              found.add(member);
            }
          } catch (Refusal leftOpenByAMechanism) {
            return;
          }
        });
    return found;
  }

  private static double size(Piecewise law) {
    return Arrays.stream(Formulas.stations(0, law.length().doubleValue(), STATIONS))
        .map(Tabulation.sampler(law))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** For the hand version, which has no inner coordinates. */
  Optional<Diagnostic> warning() {
    List<Member> bent = bending().stream().map(Strut::member).toList();
    return Phrasebook.members(bent)
        .map(names -> WORDS.warning("approximate-second-order", bent.get(0).source(), names));
  }

  /** What a mechanism must meet for this work not to feel it. */
  List<SparseRow> conditions() {
    return Stream.concat(
            struts.stream()
                .map(
                    strut ->
                        new SparseRow.Builder()
                            .add(system.freedoms.dofs(strut.member)[2], field.deciding().one())),
            swings.stream()
                .map(
                    swing ->
                        new SparseRow.Builder()
                            .add(swing.dof, swing.across.x())
                            .add(swing.dof + 1, swing.across.y())))
        .map(SparseRow.Builder::build)
        .toList();
  }

  private Scalar product(Strut strut, Piecewise one, Piecewise other) {
    return system.along(strut.member, strut.force.times(one).times(other)).beyond();
  }

  private Scalar offset(Swing swing, Configuration configuration) {
    return swing
        .across
        .map(field::from)
        .dot(
            new Vec(
                configuration.displacement(swing.dof), configuration.displacement(swing.dof + 1)));
  }

  /** Less its value at the origin. */
  Quadratic energy() {
    Scalar[][] matrix = ScalarVectors.matrix(system.size(), (i, j) -> field.zero());
    Scalar[] loads = ScalarVectors.zeros(field, system.size());
    for (Strut strut : struts) {
      Cancellation.check();
      strut.slopes.forEach(
          (i, one) -> {
            loads[i] = loads[i].minus(product(strut, one, strut.slope));
            strut
                .slopes
                .headMap(i + 1)
                .forEach(
                    (j, other) -> matrix[i][j] = matrix[i][j].plus(product(strut, one, other)));
          });
    }
    for (Swing swing : swings) {
      Scalar[] offsets = ScalarVectors.of(system.size(), i -> offset(swing, system.units.get(i)));
      for (int i = 0; i < offsets.length; i++) {
        loads[i] =
            loads[i].minus(swing.stiffness.times(offsets[i]).times(offset(swing, system.origin)));
        matrix[i] = ScalarVectors.plus(matrix[i], swing.stiffness.times(offsets[i]), offsets);
      }
    }
    return new Quadratic(
        field, ScalarVectors.symmetric(system.size(), (i, j) -> matrix[i][j].simplified()), loads);
  }

  private Piecewise slope(
      Configuration configuration, Map<Member, InnerShapes.Bow> bows, Strut strut) {
    return Optional.ofNullable(bows.get(strut.member))
        .map(InnerShapes.Bow::slope)
        .orElseGet(() -> slope(configuration, strut.member));
  }

  public Scalar at(Configuration configuration, Map<Member, InnerShapes.Bow> bows) {
    return Stream.concat(
            struts.stream()
                .map(
                    strut -> {
                      Piecewise slope = slope(configuration, bows, strut);
                      return product(strut, slope, slope);
                    }),
            swings.stream()
                .map(swing -> swing.stiffness.times(offset(swing, configuration).pow(2))))
        .reduce(field.zero(), Scalar::plus)
        .over(2);
  }

  /** The quantities, with each axial force acting on the displaced member. */
  Response equilibrium(
      Scalar[] displacements,
      Map<Member, InnerShapes.Bow> bows,
      List<Scalar[]> neutral,
      List<Diagnostic> remarks) {
    Configuration configuration = system.configurations.loaded(displacements);
    Map<Member, Piecewise> shears = new LinkedHashMap<>();
    struts.forEach(
        strut -> shears.put(strut.member, strut.force.times(slope(configuration, bows, strut))));
    Map<Integer, Scalar> loads = new TreeMap<>();
    for (Swing swing : swings) {
      Vec pull =
          swing
              .across
              .map(field::from)
              .times(swing.stiffness.times(offset(swing, configuration)).negate());
      loads.merge(swing.dof, pull.x(), Scalar::plus);
      loads.merge(swing.dof + 1, pull.y(), Scalar::plus);
    }
    return system.configurations.equilibrium(displacements, shears, loads, neutral, remarks);
  }
}
