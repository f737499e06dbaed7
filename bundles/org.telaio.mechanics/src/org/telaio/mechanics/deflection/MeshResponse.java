package org.telaio.mechanics.deflection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Real;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.Link;
import org.telaio.mechanics.rod.MemberProfile;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.RodRefusals;
import org.telaio.mechanics.rod.Scales;

/** One solution of a mesh, read as quantities. */
public final class MeshResponse implements Response {
  /** Relative: the share of the forces' rounding that reaches the motion, and the reverse. */
  private static final double CARRIED_OVER = 1e-3;

  /** Values below this share of the greatest of their kind are rounding. */
  private static final double ROUNDING = 1e-12;

  public final Mesh mesh;
  private final double[] x;
  private final Theory theory;
  private final double motionNoise;
  private final double stressNoise;
  private final Map<Integer, List<RodState>> states = new HashMap<>();
  private final Map<List<Integer>, Piecewise> laws = new HashMap<>();

  public MeshResponse(Mesh mesh, double[] x, Theory theory) {
    this(mesh, x, theory, ROUNDING);
  }

  public MeshResponse(Mesh mesh, double[] x, Theory theory, double rounding) {
    this.mesh = mesh;
    this.x = x;
    this.theory = theory;
    Scales scales = mesh.structure.scales;
    double motion = mesh.motion(x);
    double stress = mesh.stress(x);
    this.motionNoise =
        rounding * Math.max(motion, CARRIED_OVER * stress * scales.force() / scales.stiffest());
    this.stressNoise =
        rounding * Math.max(stress, CARRIED_OVER * motion * scales.softest() / scales.force());
  }

  public double noise(Quantity quantity) {
    Scales scales = mesh.structure.scales;
    return switch (quantity) {
      case RZ -> motionNoise;
      case UX, UY, UT, UN -> motionNoise * scales.length();
      case M, RM -> stressNoise * scales.energy();
      default -> stressNoise * scales.force();
    };
  }

  public List<RodState> rods(Member member) {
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
              DoubleVectors.dot(
                  MemberProfile.plain(mesh.structure.skeleton.joints().heldDirection(roller(node))),
                  DoubleVectors.of(2, c -> reaction(node, c)));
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
        .orElseThrow(() -> RodRefusals.noRoller(node.name()));
  }

  /** The number of a node's rotation, which a hinge does not have. */
  public static int rotation(Framework skeleton, Node node) {
    List<Member> members = skeleton.frame.membersAt(node);
    if (members.isEmpty() || !skeleton.joints().spins(node)) {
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
    throw RodRefusals.hingeRotation(node.name(), Wording.list(queries, "or"));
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
        key -> RodLaws.of(rods(member), quantity, 10 * noise(quantity)));
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    MemberProfile profile = mesh.structure.profiles.get(member.index());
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
  public double roughSize(Member member, Quantity quantity) {
    return rods(member).stream()
        .mapToDouble(
            rod -> DoubleVectors.largest(DoubleVectors.of(8, k -> rod.at(quantity, k / 7.0))))
        .max()
        .orElse(0);
  }
}
