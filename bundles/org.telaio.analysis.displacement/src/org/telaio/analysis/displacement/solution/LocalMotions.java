package org.telaio.analysis.displacement.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.system.Freedoms;

/**
 * The motions that need no unknown, because one member alone resists each: the turn of a pinned
 * end, the shift of a sliding one, and all of an overhang.
 *
 * <p>A member whose forces follow from the equilibrium of its own free ends is carried: it only
 * loads the rest, so its neighbours may have free ends in turn. One whose moments alone follow,
 * such as a leg on a roller, is slack: it keeps no joint from turning.
 */
final class LocalMotions {
  private final Freedoms freedoms;
  private final Frame frame;
  private final Field field;
  private final BitSet sprung = new BitSet();
  private final BitSet carried = new BitSet();
  private final BitSet slack = new BitSet();
  private final List<SparseRow> rowsByDof;
  private final Scalar[] blend;
  private final Random weights = new Random(3);

  LocalMotions(Freedoms freedoms) {
    this.freedoms = freedoms;
    this.frame = freedoms.evaluator().frame();
    this.field = freedoms.evaluator().field().deciding();
    this.rowsByDof = SparseRow.transpose(freedoms.rows(), freedoms.count());
    this.blend = SparseRow.EMPTY.dense(freedoms.count(), field);
    freedoms
        .links()
        .filter(row -> !freedoms.isRigid(row))
        .flatMap(row -> Arrays.stream(freedoms.rows().get(row).columns()))
        .forEach(sprung::set);
    Set<Member> waiting = new LinkedHashSet<>(frame.members());
    while (!waiting.isEmpty()) {
      Member member = waiting.iterator().next();
      waiting.remove(member);
      List<Member> group = withDependants(member);
      if (examine(member, group)) {
        group.stream()
            .flatMap(this::neighbours)
            .filter(other -> !carried.get(other.index()))
            .forEach(waiting::add);
      }
    }
  }

  /** Whether any local motion changes this combination of displacements. */
  boolean moves(SparseRow row) {
    return !row.dot(blend, field).isZero();
  }

  /** Whether a spring, or more than one member that is not carried, has this displacement. */
  boolean isShared(int dof) {
    return sprung.get(dof) || owners(dof).size() > 1;
  }

  private List<Member> owners(int dof) {
    return frame.membersAt(freedoms.place(dof).node()).stream()
        .filter(member -> !carried.get(member.index()) && has(member, dof))
        .toList();
  }

  private boolean has(Member member, int dof) {
    return Arrays.stream(freedoms.dofs(member)).anyMatch(own -> own == dof);
  }

  private Stream<Member> neighbours(Member member) {
    return Stream.of(member.start(), member.end()).flatMap(node -> frame.membersAt(node).stream());
  }

  /** A member, and those that follow its ends without resisting. */
  private List<Member> withDependants(Member member) {
    List<Member> group = new ArrayList<>(List.of(member));
    BitSet taken = new BitSet();
    taken.set(member.index());
    for (int i = 0; i < group.size(); i++) {
      int[] ends = freedoms.dofs(group.get(i));
      for (Member other : neighbours(group.get(i)).toList()) {
        boolean follows =
            carried.get(other.index())
                || slack.get(other.index()) && (has(other, ends[2]) || has(other, ends[5]));
        if (follows && !taken.get(other.index())) {
          taken.set(other.index());
          group.add(other);
        }
      }
    }
    return group;
  }

  /** The displacements that can change while all other members and all springs stand still. */
  private BitSet freeDofs(Member member, List<Member> group) {
    BitSet free = new BitSet();
    for (Member each : group) {
      Arrays.stream(freedoms.dofs(each)).forEach(free::set);
      Stream.of(each.start(), each.end())
          .forEach(node -> free.set(3 * node.index(), 3 * node.index() + 3));
    }
    free.andNot(sprung);
    for (int dof : free.stream().toArray()) {
      List<Member> owners = owners(dof);
      boolean turns = freedoms.place(dof).component() == 2;
      free.set(dof, (turns || owners.size() < 2) && group.containsAll(owners));
    }
    return free;
  }

  /** Adds a member's local motions, and tells whether it has turned out carried or slack. */
  private boolean examine(Member member, List<Member> group) {
    BitSet free = freeDofs(member, group);
    if (free.isEmpty()) {
      return false;
    }
    int first = Element.FORCES * member.index();
    BitSet kept = new BitSet();
    free.stream()
        .flatMap(dof -> Arrays.stream(rowsByDof.get(dof).columns()))
        .filter(freedoms::isRigid)
        .forEach(kept::set);
    group.stream()
        .filter(other -> other != member && !carried.get(other.index()))
        .forEach(other -> kept.set(Element.FORCES * other.index()));
    Scalar[] motion = eliminate(kept, free).genericNullVector();
    long weight = 1_000_000 + weights.nextInt(1_000_000);
    free.stream().forEach(dof -> blend[dof] = blend[dof].plus(motion[dof].times(weight)));

    kept.set(first, first + Element.FORCES);
    int whole = eliminate(kept, free).rank();
    kept.clear(first + 1, first + Element.FORCES);
    if (whole - eliminate(kept, free).rank() < 2) {
      return false;
    }
    kept.clear(first);
    if (whole - eliminate(kept, free).rank() == Element.FORCES) {
      carried.set(member.index());
      return true;
    }
    boolean news = member.bend().isEmpty() && !slack.get(member.index());
    slack.set(member.index(), member.bend().isEmpty());
    return news;
  }

  private Elimination eliminate(BitSet rows, BitSet free) {
    return new Elimination(
        field,
        rows.stream()
            .mapToObj(row -> SparseVectors.part(freedoms.rows().get(row), free::get))
            .toList(),
        freedoms.count());
  }
}
