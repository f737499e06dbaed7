package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Step;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;

/** One solution of a mesh, read as quantities. */
final class Shape implements Response {
  /** Values below this share of the greatest of their kind are rounding. */
  private static final double ROUNDING = 1e-12;

  private static final int OUTLINE_STEPS = 12;

  final Mesh mesh;
  private final double[] x;
  private final Theory theory;
  private final double motionNoise;
  private final double stressNoise;
  private final Map<Integer, List<RodState>> states = new HashMap<>();
  private final Map<List<Integer>, Piecewise> laws = new HashMap<>();

  Shape(Mesh mesh, double[] x, Theory theory) {
    this(mesh, x, theory, ROUNDING);
  }

  Shape(Mesh mesh, double[] x, Theory theory, double rounding) {
    this.mesh = mesh;
    this.x = x;
    this.theory = theory;
    Scales scales = mesh.structure.scales;
    double motion = mesh.motion(x);
    double stress = mesh.stress(x);
    this.motionNoise =
        rounding * Math.max(motion, 1e-3 * stress * scales.force() / scales.stiffest());
    this.stressNoise =
        rounding * Math.max(stress, 1e-3 * motion * scales.softest() / scales.force());
  }

  double noise(Quantity quantity) {
    Scales scales = mesh.structure.scales;
    return switch (quantity) {
      case RZ -> motionNoise;
      case UX, UY, UT, UN -> motionNoise * scales.length();
      case M, RM -> stressNoise * scales.energy();
      default -> stressNoise * scales.force();
    };
  }

  List<RodState> rods(Member member) {
    return states.computeIfAbsent(
        member.index(),
        key -> mesh.rods(member).stream().map(rod -> new RodState(rod, x, theory)).toList());
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    double value =
        switch (quantity) {
          case RX, RY, RM -> reaction(node, quantity.ordinal() - Quantity.RX.ordinal());
          case R ->
              Vectors.dot(
                  Profile.plain(mesh.structure.skeleton.heldDirection(roller(node))),
                  Vectors.of(2, c -> reaction(node, c)));
          case RZ -> x[rotation(mesh.structure.skeleton, node)];
          default -> x[3 * node.index() + quantity.ordinal() - Quantity.UX.ordinal()];
        };
    return Real.of(value, noise(quantity));
  }

  private Support roller(Node node) {
    return mesh.structure
        .frame
        .supportAt(node)
        .filter(support -> support.kind().heldTranslations() == 1)
        .orElseThrow(
            () -> Words.badInput("no-such-quantity", "no.roller", Source.NONE, node.name()));
  }

  /** Whether a node's own rotation is tied to none of its members. */
  static boolean spins(Skeleton skeleton, Node node) {
    int dof = 3 * node.index() + 2;
    return skeleton.frame.membersAt(node).stream()
            .noneMatch(member -> skeleton.dof(member, node, 2) == dof)
        && skeleton.ties().stream()
            .noneMatch(
                tie ->
                    !tie.grounded()
                        && Arrays.stream(tie.row().columns()).anyMatch(column -> column == dof));
  }

  /** The number of a node's rotation, which a hinge does not have. */
  static int rotation(Skeleton skeleton, Node node) {
    List<Member> members = skeleton.frame.membersAt(node);
    if (members.isEmpty() || !spins(skeleton, node)) {
      return 3 * node.index() + 2;
    }
    List<String> queries =
        members.stream()
            .map(
                member ->
                    "rz("
                        + member.name()
                        + (member.start().index() == node.index()
                            ? ", 0)"
                            : ", length(" + member.name() + "))"))
            .toList();
    throw Words.badInput(
        "hinge-rotation", "hinge.rotation", Source.NONE, node.name(), Phrasebook.any(queries));
  }

  private double reaction(Node node, int component) {
    int first = 3 * node.index();
    List<Link> grounds = mesh.grounds(node);
    double reaction =
        grounds.stream().mapToDouble(link -> link.reaction(first + component, x)).sum();
    for (Member member :
        component == 2 || grounds.isEmpty()
            ? List.<Member>of()
            : mesh.structure.frame.membersAt(node)) {
      for (Rod rod : mesh.rods(member)) {
        int side =
            rod.unknowns()[Rod.END] == first ? 1 : rod.unknowns()[Rod.START] == first ? -1 : 0;
        reaction +=
            side * theory.pressure(rod) * RodState.pressureShare(x[first], x[first + 1])[component];
      }
    }
    return reaction;
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    return laws.computeIfAbsent(
        List.of(member.index(), quantity.ordinal()),
        key -> Laws.of(rods(member), quantity, 10 * noise(quantity)));
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    Profile profile = mesh.structure.profiles.get(member.index());
    double place = profile.axis.parameterAt(s).doubleValue();
    List<RodState> rods = rods(member);
    RodState rod =
        rods.stream()
            .filter(own -> place < own.segment.to - ROUNDING * profile.extent)
            .findFirst()
            .orElse(rods.get(rods.size() - 1));
    return Real.of(
        rod.at(quantity, (place - rod.segment.from) / (rod.segment.to - rod.segment.from)),
        noise(quantity));
  }

  /**
   * The greatest magnitude among a few sections, which is enough to rank members or spot a zero.
   */
  double roughSize(Member member, Quantity quantity) {
    return rods(member).stream()
        .mapToDouble(rod -> Vectors.largest(Vectors.of(8, k -> rod.at(quantity, k / 7.0))))
        .max()
        .orElse(0);
  }

  Step.Pose pose() {
    List<Step.Outline> outlines = new ArrayList<>();
    for (Member member : mesh.structure.frame.members()) {
      List<Double> xs = new ArrayList<>();
      List<Double> ys = new ArrayList<>();
      List<RodState> rods = rods(member);
      for (RodState rod : rods) {
        int steps =
            rod.segment.points == 1 ? 1 : Math.max(4, 2 * OUTLINE_STEPS / (rods.size() + 1));
        for (int k = 0; k <= steps; k++) {
          double t = (double) k / steps;
          double[] point = rod.segment.profile.point(rod.place(t));
          xs.add(point[0] + rod.at(Quantity.UX, t));
          ys.add(point[1] + rod.at(Quantity.UY, t));
        }
      }
      outlines.add(new Step.Outline(xs, ys));
    }
    return new Step.Pose(outlines);
  }
}
