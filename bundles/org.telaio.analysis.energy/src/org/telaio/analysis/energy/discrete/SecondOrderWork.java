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
import org.telaio.analysis.stability.SecondVariation.Strut;
import org.telaio.analysis.stability.SecondVariation.Swing;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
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

  private final DiscreteSystem system;
  private final Field field;
  private final List<Strut> struts = new ArrayList<>();
  private final List<Swing> swings;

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
            || release.kind() != Release.Kind.SHEAR
                && !firstOrder.at(member, Quantity.V, s).isZero()) {
          throw WORDS.unsolvable("turning-slide", release.source(), member.name());
        }
      }
    }
    this.swings = system.variation.swings(system.request.loading());
    for (AppliedLoad applied : system.loads) {
      if (applied.load() instanceof Load.Dislocation cut
          && !system.evaluator.scalar(cut.slip()).isZero()
          && struts.stream().anyMatch(strut -> strut.member().equals(cut.member()))) {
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

  Piecewise slope(Response displaced, Member member) {
    return system.variation.slope(displaced, member);
  }

  /** Whether the member can leave the straight line between its ends. */
  private boolean bends(Member member) {
    return Stream.of(1, 2)
        .anyMatch(i -> !system.freedoms.isRigid(Element.FORCES * member.index() + i));
  }

  private void addMember(Member member, Response firstOrder) {
    SortedMap<Integer, Piecewise> slopes = system.variation.slopes(member);
    Piecewise slope = slope(system.origin, member);
    if (slopes.isEmpty() && slope.isZero() && !bends(member)) {
      return;
    }
    Piecewise force = firstOrder.law(member, Quantity.N);
    if (!force.isZero()) {
      if (member.bend().isPresent() && !system.freedoms.isRigid(member)) {
        throw WORDS.unsolvable("curved-strut", member.source(), member.name());
      }
      struts.add(new Strut(member, force, slopes));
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
    return struts.stream().filter(strut -> bends(strut.member())).toList();
  }

  /** Whether anything can lower the energy. */
  boolean mayBuckle() {
    return hasCentralForces()
        || struts.stream().anyMatch(strut -> strut.force().min().value().signum() < 0);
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
                            .add(system.freedoms.dofs(strut.member())[2], field.deciding().one())),
            swings.stream()
                .map(
                    swing ->
                        new SparseRow.Builder()
                            .add(swing.dof(), swing.across().x())
                            .add(swing.dof() + 1, swing.across().y())))
        .map(SparseRow.Builder::build)
        .toList();
  }

  /** Less its value at the origin. */
  Quadratic energy() {
    Scalar[] loads = ScalarVectors.zeros(field, system.size());
    for (Strut strut : struts) {
      Piecewise atOrigin = system.slopeAtOrigin(strut);
      strut
          .slopes()
          .forEach(
              (i, one) -> loads[i] = loads[i].minus(system.variation.work(strut, one, atOrigin)));
    }
    for (Swing swing : swings) {
      Scalar force = swing.stiffness().times(swing.offset(system.origin));
      Arrays.setAll(loads, i -> loads[i].minus(force.times(swing.offset(system.units.get(i)))));
    }
    return new Quadratic(field, system.variation.geometric(struts, swings), loads);
  }

  private Piecewise slope(
      Configuration configuration, Map<Member, InnerShapes.Bow> bows, Strut strut) {
    return Optional.ofNullable(bows.get(strut.member()))
        .map(InnerShapes.Bow::slope)
        .orElseGet(() -> slope(configuration, strut.member()));
  }

  public Scalar at(Configuration configuration, Map<Member, InnerShapes.Bow> bows) {
    return Stream.concat(
            struts.stream()
                .map(
                    strut -> {
                      Piecewise slope = slope(configuration, bows, strut);
                      return system.variation.work(strut, slope, slope);
                    }),
            swings.stream()
                .map(swing -> swing.stiffness().times(swing.offset(configuration).pow(2))))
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
        strut ->
            shears.put(strut.member(), strut.force().times(slope(configuration, bows, strut))));
    Map<Integer, Scalar> loads = new TreeMap<>();
    for (Swing swing : swings) {
      Vec pull =
          swing
              .across()
              .map(field::from)
              .times(swing.stiffness().times(swing.offset(configuration)).negate());
      loads.merge(swing.dof(), pull.x(), Scalar::plus);
      loads.merge(swing.dof() + 1, pull.y(), Scalar::plus);
    }
    return system.configurations.equilibrium(displacements, shears, loads, neutral, remarks);
  }
}
