package org.telaio.mechanics.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.MemberAxis;

/**
 * A frame's equations of compatibility, in the field that decides rank: three rows for each member,
 * then one for each tie of its {@link Connections}.
 */
public final class Framework {
  public final Evaluator evaluator;
  public final Frame frame;
  private final Set<Strain> ignored;

  private final Connections joints;
  private final List<SparseRow> rows = new ArrayList<>();

  /** Members are rigid against the ignored strains. */
  public Framework(Evaluator evaluator, Set<Strain> ignored) {
    this.evaluator = evaluator;
    this.frame = evaluator.frame();
    this.ignored = ignored;
    this.joints = new Connections(evaluator);
    frame.members().forEach(this::addRows);
    joints.ties().forEach(tie -> rows.add(tie.row()));
  }

  /** None if the member is rigid against the strain. */
  public static Optional<Expr> stiffness(Member member, Strain strain, Set<Strain> ignored) {
    return strain.stiffnessOf(member.section(), ignored);
  }

  /** None if the member is rigid against the strain. */
  public Optional<Expr> stiffness(Member member, Strain strain) {
    return stiffness(member, strain, ignored);
  }

  /** The rows on which the force along the chord, that across it and the end moment work. */
  private void addRows(Member member) {
    int[] own = joints.ends(member);
    int[] shifts = {own[0], own[1], own[3], own[4]};
    Vec chord = axis(member).chord();
    rows.add(Connections.gap(shifts, chord).build());
    rows.add(
        Connections.gap(shifts, chord.normal()).add(own[2], chord.dot(chord).negate()).build());
    rows.add(joints.difference(own[5], own[2]));
  }

  public Connections joints() {
    return joints;
  }

  public MemberAxis axis(Member member) {
    return (MemberAxis) evaluator.axis(member);
  }

  /** What each force works on, in the displacements of the joints. */
  public List<SparseRow> rows() {
    return rows;
  }

  /** The rows that no strain can relieve; the others are left empty. */
  public List<SparseRow> rigidRows() {
    return IntStream.range(0, rows.size())
        .mapToObj(i -> isRigid(i) ? rows.get(i) : SparseRow.EMPTY)
        .toList();
  }

  private boolean isRigid(int row) {
    if (row >= 3 * frame.members().size()) {
      return joints.ties().get(row - 3 * frame.members().size()).stiffness().isEmpty();
    }
    Member member = frame.members().get(row / 3);
    List<Strain> relieving =
        row % 3 == 2
            ? List.of(Strain.BENDING)
            : member.bend().isPresent()
                ? List.of(Strain.values())
                : row % 3 == 0 ? List.of(Strain.AXIAL) : List.of(Strain.BENDING, Strain.SHEAR);
    return relieving.stream().allMatch(strain -> stiffness(member, strain).isEmpty());
  }
}
