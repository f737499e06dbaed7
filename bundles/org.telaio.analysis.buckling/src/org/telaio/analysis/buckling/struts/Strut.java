package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;

/**
 * A straight, uniform stretch under one axial force, in however many members it is drawn.
 *
 * @param members in order from the first node
 * @param bending empty if it is rigid
 * @param share its compression over that of the strut of reference; negative in tension
 */
public record Strut(
    List<Member> members,
    Node first,
    Node last,
    Vec chord,
    Optional<Scalar> bending,
    Scalar share) {

  public String name() {
    return members.size() == 1 ? members.get(0).name() : first.name() + "–" + last.name();
  }

  public Scalar length() {
    return chord.length();
  }

  public Node node(boolean atLast) {
    return atLast ? last : first;
  }

  /** The numbers of ux, uy and rz at one end. */
  int[] dofs(Connections joints, boolean atLast) {
    Member member = members.get(atLast ? members.size() - 1 : 0);
    return IntStream.range(0, 3).map(k -> joints.dof(member, node(atLast), k)).toArray();
  }

  /** The rotation of the chord. */
  SparseRow turn(Connections joints) {
    int[] from = dofs(joints, false);
    int[] to = dofs(joints, true);
    return Connections.gap(
            new int[] {from[0], from[1], to[0], to[1]}, chord.normal().over(chord.dot(chord)))
        .build();
  }

  Strut reversed() {
    List<Member> back = new ArrayList<>(members);
    Collections.reverse(back);
    return new Strut(back, last, first, chord.map(Scalar::negate), bending, share);
  }

  /** The next one begins where this ends. */
  Strut joined(Strut next) {
    return new Strut(
        Stream.concat(members.stream(), next.members.stream()).toList(),
        first,
        next.last,
        chord.plus(next.chord),
        bending,
        share);
  }

  /** Its α over that of another; both bend. */
  public Scalar waveOver(Strut other) {
    return share
        .over(other.share)
        .times(other.bending.orElseThrow())
        .over(bending.orElseThrow())
        .sqrt();
  }
}
