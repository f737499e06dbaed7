package org.telaio.analysis.buckling.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.joint.Ranks;

/**
 * The few Lagrangian coordinates of a structure whose members do not bend.
 *
 * @param motions for each, all the skeleton's displacements when it is 1 and the others are 0
 */
public record RigidCoordinates(List<Coordinate> chosen, List<Scalar[]> motions) {
  private static final int MOST = 6;
  private static final int MOST_MEMBERS = 30;

  /** One of the skeleton's displacements, with its symbol, its meaning and how to read it. */
  public record Coordinate(
      int dof, Expr symbol, Text meaning, Function<Response, Scalar> reading) {}

  public static boolean mayDescribe(Frame frame, Set<Strain> ignored) {
    return frame.members().size() <= MOST_MEMBERS
        && frame.members().stream()
            .allMatch(
                member ->
                    Framework.stiffness(member, Strain.BENDING, ignored).isEmpty()
                        && Framework.stiffness(member, Strain.SHEAR, ignored).isEmpty());
  }

  public static Optional<RigidCoordinates> of(Framework skeleton) {
    Field deciding = skeleton.evaluator.field().deciding();
    List<SparseRow> rows = new ArrayList<>(skeleton.rigidRows());
    Ranks.idle(skeleton).stream().forEach(dof -> rows.add(skeleton.joints().unit(dof)));
    skeleton.frame.nodes().stream()
        .filter(node -> skeleton.joints().spins(node))
        .forEach(node -> rows.add(skeleton.joints().unit(3 * node.index() + 2)));
    int free = skeleton.joints().dofs() - Ranks.eliminate(skeleton, rows).rank();
    if (free == 0 || free > MOST) {
      return Optional.empty();
    }
    List<Coordinate> chosen = new ArrayList<>();
    Elimination held = Ranks.eliminate(skeleton, rows);
    Scalar[] left = held.genericNullVector();
    for (Coordinate candidate : candidates(skeleton)) {
      if (!left[candidate.dof].isZero()) {
        chosen.add(candidate);
        rows.add(skeleton.joints().unit(candidate.dof));
        held = Ranks.eliminate(skeleton, rows);
        left = held.genericNullVector();
      }
    }
    List<Scalar[]> motions = new ArrayList<>();
    for (int k = 0; k < chosen.size(); k++) {
      Scalar[] unit =
          skeleton.joints().unit(rows.size() - chosen.size() + k).dense(rows.size(), deciding);
      motions.add(
          Arrays.stream(held.solve(unit, dof -> deciding.zero()))
              .map(Scalar::simplified)
              .toArray(Scalar[]::new));
    }
    return chosen.size() == free
        ? Optional.of(new RigidCoordinates(chosen, motions))
        : Optional.empty();
  }

  /** Rotations suit rigid bars, those at the supports first; translations suit a truss. */
  private static List<Coordinate> candidates(Framework skeleton) {
    Frame frame = skeleton.frame;
    Scalar zero = skeleton.evaluator.field().zero();
    List<Coordinate> turns = new ArrayList<>();
    for (Node node : frame.nodes()) {
      if (frame.supportAt(node).isPresent() && frame.membersAt(node).size() == 1) {
        turns.add(turn(skeleton, frame.membersAt(node).get(0), node.name()));
      }
    }
    frame.members().forEach(member -> turns.add(turn(skeleton, member, member.name())));
    List<Coordinate> shifts = new ArrayList<>();
    for (Node node : frame.nodes()) {
      shifts.add(ofNode(node, Quantity.UX, "u"));
      shifts.add(ofNode(node, Quantity.UY, "v"));
    }
    boolean stretches =
        frame.members().stream()
            .anyMatch(member -> skeleton.stiffness(member, Strain.AXIAL).isPresent());
    List<Coordinate> all = new ArrayList<>(stretches ? shifts : turns);
    all.addAll(stretches ? turns : shifts);
    frame.nodes().forEach(node -> all.add(ofNode(node, Quantity.RZ, "theta")));
    for (Member member : frame.members()) {
      for (Quantity quantity : List.of(Quantity.UX, Quantity.UY)) {
        all.add(
            new Coordinate(
                skeleton.joints().ends(member)[quantity.ordinal() - Quantity.UX.ordinal()],
                Expr.name((quantity == Quantity.UX ? "u_" : "v_") + member.name()),
                StabilityWords.text("coordinate." + quantity, member.name()),
                response -> response.at(member, quantity, zero)));
      }
    }
    return all;
  }

  private static Coordinate turn(Framework skeleton, Member member, String name) {
    return new Coordinate(
        skeleton.joints().ends(member)[2],
        Expr.name("phi_" + name),
        StabilityWords.text("coordinate.RZ", member.name()),
        response -> response.at(member, Quantity.RZ, skeleton.evaluator.field().zero()));
  }

  private static Coordinate ofNode(Node node, Quantity quantity, String letter) {
    return new Coordinate(
        3 * node.index() + quantity.ordinal() - Quantity.UX.ordinal(),
        Expr.name(letter + "_" + node.name()),
        StabilityWords.text("coordinate." + quantity, node.name()),
        response -> response.at(node, quantity));
  }

  public int count() {
    return chosen.size();
  }
}
