package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.MemberLoads;

/**
 * Turns a structure and its segments into pieces. The skeleton's displacements keep their numbers.
 */
final class MeshAssembler {
  final MeshNumbering numbering;
  final List<EnergyPiece> pieces = new ArrayList<>();
  final List<List<Rod>> rods = new ArrayList<>();

  /** One for each of the skeleton's ties. */
  final List<Link> links = new ArrayList<>();

  private final RodStructure structure;
  private final Framework skeleton;
  private final Map<Integer, double[][]> settlements = new HashMap<>();

  MeshAssembler(RodStructure structure, List<List<Segment>> segments) {
    this.structure = structure;
    this.skeleton = structure.skeleton;
    this.numbering = new MeshNumbering(structure.scales);
    IntStream.range(0, skeleton.joints().dofs())
        .forEach(dof -> numbering.displacement(skeleton.joints().isRotation(dof)));
    numbering.held.or(structure.ranks.idle());
    segments.forEach(this::addMember);
    structure.entries.forEach(this::addAtNode);
    skeleton.joints().ties().forEach(tie -> links.add(link(tie)));
    pieces.addAll(links);
  }

  private double[] sizes(StagedLoads.Entry entry) {
    return entry.load().intensities().stream()
        .mapToDouble(size -> entry.factor() * structure.value(size))
        .toArray();
  }

  private void addAtNode(StagedLoads.Entry entry) {
    Load load = entry.load();
    if (load.atNode().isEmpty()) {
      return;
    }
    Node node = load.atNode().get();
    if (load.isForce()) {
      int first = 3 * node.index();
      addPoint(
          entry,
          new int[] {first, first + 1, first + 2},
          skeleton.evaluator.position(node),
          sizes(entry),
          load.aim());
    } else {
      DoubleVectors.addTo(
          settlements.computeIfAbsent(node.index(), key -> new double[2][3])[entry.kind()],
          1,
          sizes(entry));
    }
  }

  private void addPoint(
      StagedLoads.Entry entry, int[] station, Vec place, double[] components, Load.Aim aim) {
    double[] spoke = {};
    if (!aim.centre().isEmpty()) {
      Vec arm =
          place.minus(
              new Vec(
                  skeleton.evaluator.scalar(aim.centre().get(0)),
                  skeleton.evaluator.scalar(aim.centre().get(1))));
      if (arm.isZero()) {
        throw RodRefusals.centreAtForce(entry.load().source());
      }
      spoke = MemberProfile.plain(arm);
    }
    pieces.add(
        new PointLoad(station, components, new double[] {1 - entry.kind(), entry.kind()}, spoke));
  }

  private Link link(Connections.Tie tie) {
    double stiffness = tie.stiffness().map(Scalar::doubleValue).orElse(Double.POSITIVE_INFINITY);
    int[] dofs = tie.row().columns();
    double[] coefficients =
        Arrays.stream(tie.row().values()).mapToDouble(Scalar::doubleValue).toArray();
    double[] imposed = new double[2];
    if (tie.guide().isPresent()) {
      Connections.Guide guide = tie.guide().get();
      double[] direction = MemberProfile.unit(guide.direction());
      dofs = Arrays.copyOf(guide.dofs(), 5);
      dofs[4] = guide.turn();
      coefficients = Link.gap(direction[0], direction[1]);
    } else if (tie.grounded()) {
      double[][] ground = settlements.getOrDefault(tie.node().index(), new double[2][3]);
      for (int i = 0; i < dofs.length; i++) {
        imposed[0] += coefficients[i] * ground[0][dofs[i] % 3];
        imposed[1] += coefficients[i] * ground[1][dofs[i] % 3];
      }
    }
    return new Link(numbering, dofs, coefficients, tie.rotational(), stiffness, imposed);
  }

  private void addMember(List<Segment> segments) {
    MemberProfile profile = segments.get(0).profile;
    int[] ends = skeleton.joints().ends(profile.member);
    int[] start = Arrays.copyOf(ends, 3);
    int[] behind = jumps(profile, 0) ? numbering.station() : start;
    addAtCut(profile, 0, start, behind);
    List<Rod> own = new ArrayList<>();
    for (Segment segment : segments) {
      int[] after =
          own.size() == segments.size() - 1 ? Arrays.copyOfRange(ends, 3, 6) : numbering.station();
      int[] before = jumps(profile, segment.to) ? numbering.station() : after;
      own.add(new Rod(numbering, segment, behind, before));
      addAtCut(profile, segment.to, before, after);
      behind = after;
    }
    rods.add(own);
    pieces.addAll(own);
  }

  private static boolean jumps(MemberProfile profile, double place) {
    return profile.concentrated.getOrDefault(place, List.of()).stream()
        .anyMatch(entry -> !entry.load().isForce());
  }

  private void addAtCut(MemberProfile profile, double place, int[] before, int[] after) {
    double[][] jump = new double[3][2];
    for (StagedLoads.Entry entry : profile.concentrated.getOrDefault(place, List.of())) {
      if (entry.load() instanceof Load.Point load) {
        double[] force = MemberProfile.plain(MemberLoads.force(load, skeleton.evaluator));
        double[] components = {force[0], force[1], structure.value(load.couple())};
        addPoint(
            entry,
            after,
            profile.axis.pointAt(Field.doubles().approximately(place)),
            DoubleVectors.scaled(entry.factor(), components),
            load.aim());
      } else {
        double[] sizes = sizes(entry);
        IntStream.range(0, 3).forEach(c -> jump[c][entry.kind()] += sizes[c]);
      }
    }
    if (jumps(profile, place)) {
      double[] t = profile.tangent(place);

      int[] sides = {before[0], before[1], after[0], after[1], before[2]};
      double rigid = Double.POSITIVE_INFINITY;
      pieces.add(new Link(numbering, sides, Link.gap(t[0], t[1]), false, rigid, jump[0]));
      pieces.add(new Link(numbering, sides, Link.gap(-t[1], t[0]), false, rigid, jump[1]));
      pieces.add(
          new Link(
              numbering,
              new int[] {before[2], after[2]},
              new double[] {-1, 1},
              true,
              rigid,
              jump[2]));
    }
  }
}
