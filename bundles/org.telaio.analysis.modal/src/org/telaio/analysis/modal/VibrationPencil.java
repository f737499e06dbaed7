package org.telaio.analysis.modal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Progress;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.FirstOrder;
import org.telaio.mechanics.deflection.NeutralMotions;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.GaussRule;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.MeshPencil;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Segment;

/**
 * The dynamic stiffness K − ω²·M of one mesh; its factor is ω². Postcondition: K is positive on all
 * that is not held, and what is held moves no mass.
 */
final class VibrationPencil extends MeshPencil {
  /** Relative: constant loads that are nearer to critical leave a frequency of mere rounding. */
  private static final double AT_CRITICAL = 1e-9;

  /** Relative to the inertia of the whole mass: a mechanism that has less moves none. */
  private static final double MASSLESS = 1e-20;

  /** How many sections of a rod are searched for a compression that reaches GAs. */
  private static final int SAMPLES = 16;

  final BlockMatrix mass;
  final NeutralMotions neutral;

  /** The whole mass, with each rotary inertia as a mass at the arm of a usual member. */
  final double usualMass;

  private final Optional<FirstOrder.Prestress> preload;
  private final BlockMatrix stiffness;
  private final BlockMatrix rate;

  VibrationPencil(Mesh mesh, Masses masses) {
    super(mesh);
    FirstOrder linear = new FirstOrder(mesh);
    this.preload =
        mesh.structure.loads.hasConstant()
            ? Optional.of(linear.prestress(LoadLevel.CONSTANT))
            : Optional.empty();
    this.neutral = NeutralMotions.of(linear, preload.stream().toList());
    this.stiffness =
        preload.map(own -> linear.elastic.plus(1, own.geometric())).orElse(linear.elastic);
    double[] nodal = new double[mesh.size()];
    masses.atNodes.forEach((dof, inertia) -> nodal[dof] = inertia.doubleValue());
    this.mass = mesh.mass().plusDiagonal(nodal);
    this.rate = mass.plus(-2, mass);
    double rotary =
        masses.atNodes.keySet().stream()
            .filter(dof -> dof % 3 == 2)
            .mapToDouble(dof -> nodal[dof])
            .sum();
    this.usualMass = wholeMass() + rotary / Math.pow(mesh.structure.scales.length(), 2);
    requireRestored(masses);
    preload.ifPresent(own -> requireStanding(linear, own));
  }

  /** The displacements that carry mass when everything moves by 1 along x (0) or y (1). */
  double[] translation(int axis) {
    double[] shift = new double[mesh.size()];
    mesh.structure.frame.nodes().forEach(node -> shift[3 * node.index() + axis] = 1);
    mesh.rods.forEach(rod -> shift[rod.unknowns()[Rod.START + axis]] = 1);
    return shift;
  }

  double inertia(double[] one, double[] other) {
    return DoubleVectors.dot(one, mass.times(other));
  }

  double wholeMass() {
    return inertia(translation(0), translation(0));
  }

  /** A mass that nothing pulls back has no frequency. */
  private void requireRestored(Masses masses) {
    double[] drift = neutral.drift();
    double least =
        MASSLESS * usualMass * Math.pow(mesh.motion(drift) * mesh.structure.scales.length(), 2);
    masses.atNodes.forEach(
        (dof, inertia) -> {
          boolean idle = mesh.structure.ranks.idle().get(dof);
          if (idle || inertia.doubleValue() * drift[dof] * drift[dof] > least) {
            Node node = masses.node(dof);
            throw ModalWords.unsolvable(
                idle && dof % 3 == 2 ? "mechanism.spin" : "mechanism.node",
                masses.source(node),
                node.name());
          }
        });
    for (Rod rod : least == 0 ? List.<Rod>of() : mesh.rods) {
      double[] own = DoubleVectors.gather(drift, rod.unknowns());
      if (DoubleVectors.dot(own, DoubleVectors.times(rod.mass(), own)) > least) {
        Member member = rod.segment.profile.member;
        throw ModalWords.unsolvable("mechanism.member", member.source(), member.name());
      }
    }
  }

  private void requireStanding(FirstOrder linear, FirstOrder.Prestress forces) {
    if (linear.selfStresses.areOpen() && linear.selfStresses.affectStability()) {
      List<Member> members = linear.selfStresses.members();
      throw ModalWords.unsolvable(
          "open-forces",
          members.get(0).source(),
          Phrasebook.all(members.stream().map(Member::name).toList()));
    }
    if (mesh.rods.stream().anyMatch(this::isSheared)
        || mesh.factorise(stiffness.plus(AT_CRITICAL, forces.geometric()), held()).unstable() > 0) {
      throw ModalWords.unsolvable(
          "already-buckled", Source.NONE, mesh.structure.loads.constant().name());
    }
  }

  private boolean isSheared(Rod rod) {
    Segment segment = rod.segment;
    double[] axial = axial(rod);
    GaussRule.Polynomial used =
        segment.rule.through(
            i -> -axial[i] / segment.profile.stiffness(Strain.SHEAR, segment.place(i)));
    return IntStream.rangeClosed(0, SAMPLES)
        .anyMatch(k -> used.at((double) k / SAMPLES) > 1 - AT_CRITICAL);
  }

  private double[] axial(Rod rod) {
    return preload.map(own -> own.axial(rod)).orElseGet(() -> new double[rod.segment.points]);
  }

  /** The rods that could hide a mode below a value of ω². */
  Set<Rod> tooLong(double square) {
    return mesh.rods.stream()
        .filter(
            rod -> {
              double[] axial = axial(rod);
              return rod.segment.isTooLongForWaves(
                  DoubleVectors.of(
                      axial.length, i -> waveNumber(rod.segment, i, axial[i], square)));
            })
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** That of the shortest wave which a uniform straight member with this section would carry. */
  private static double waveNumber(Segment segment, int point, double axial, double square) {
    MemberProfile profile = segment.profile;
    double place = segment.place(point);
    double push = square * profile.mass(place);
    double bending = profile.stiffness(Strain.BENDING, place);
    double shear = profile.stiffness(Strain.SHEAR, place);
    double a = 1 + axial / shear;
    double b = push / shear - axial / bending;
    double across = (b + Math.sqrt(b * b + 4 * a * push / bending)) / (2 * a);
    return Math.sqrt(Math.max(across, push / profile.stiffness(Strain.AXIAL, place)));
  }

  @Override
  protected BitSet held() {
    return neutral.held();
  }

  @Override
  public BlockMatrix at(double square) {
    return stiffness.plus(square, rate);
  }

  @Override
  public BlockMatrix rate() {
    return rate;
  }

  @Override
  public int countBelow(double square) {
    Progress.report(ModalWords.text("progress", Math.sqrt(square)));
    return super.countBelow(square);
  }
}
