package org.telaio.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Element;

/**
 * A quick proof that a frame has no mechanism. With nothing strained, members that are rigidly
 * joined move as one body, so the links need only hold three coordinates for each body.
 */
final class Immobility {
  private final Assembly assembly;
  private final Evaluator deciding;

  /** For each member, one of the same body; following them ends at the body's own. */
  private final int[] fellows;

  /**
   * For each displacement, the first member that has it, or −1; and its place among that one's six.
   */
  private final int[] owners;

  private final int[] places;
  private final Map<Integer, Integer> bodies = new HashMap<>();

  private Immobility(Assembly assembly) {
    this.assembly = assembly;
    this.deciding = assembly.evaluator().deciding();
    this.fellows = IntStream.range(0, members().size()).toArray();
    this.owners = new int[assembly.dofs()];
    this.places = new int[assembly.dofs()];
    Arrays.fill(owners, -1);
  }

  /** False says nothing: a bare node's spin is enough for it. */
  static boolean isProven(Assembly assembly) {
    Immobility proof = new Immobility(assembly);
    proof.members().forEach(proof::claim);
    return Arrays.stream(proof.owners).allMatch(owner -> owner >= 0) && proof.holdsEveryBody();
  }

  private List<Member> members() {
    return assembly.evaluator().frame().members();
  }

  private void claim(Member member) {
    int[] dofs = assembly.dofs(member);
    for (int end = 0; end < dofs.length; end += 3) {
      int other = owners[dofs[end + 2]];
      if (other >= 0
          && assembly.dofs(members().get(other))[places[dofs[end + 2]] - 2] == dofs[end]) {
        fellows[root(member.index())] = root(other);
      }
    }
    for (int place = 0; place < dofs.length; place++) {
      if (owners[dofs[place]] < 0) {
        owners[dofs[place]] = member.index();
        places[dofs[place]] = place;
      }
    }
  }

  private int root(int member) {
    int root = member;
    while (fellows[root] != root) {
      fellows[root] = fellows[fellows[root]];
      root = fellows[root];
    }
    return root;
  }

  private boolean holdsEveryBody() {
    Scalar one = deciding.field().one();
    List<SparseRow> rows = new ArrayList<>();
    for (Member member : members()) {
      int[] dofs = assembly.dofs(member);
      int root = root(member.index());
      if (root == member.index()) {
        firstColumn(root);
      }
      for (int place = 0; place < dofs.length; place++) {
        if (root(owners[dofs[place]]) != root) {
          SparseRow.Builder shared = new SparseRow.Builder();
          add(shared, member.index(), place, one);
          add(shared, owners[dofs[place]], places[dofs[place]], one.negate());
          rows.add(shared.build());
        }
      }
    }
    List<SparseRow> all = assembly.compatibility();
    for (SparseRow link : all.subList(Element.FORCES * members().size(), all.size())) {
      SparseRow.Builder row = new SparseRow.Builder();
      for (int k = 0; k < link.size(); k++) {
        add(row, owners[link.columns()[k]], places[link.columns()[k]], link.values()[k]);
      }
      rows.add(row.build());
    }
    return new Elimination(deciding.field(), rows, 3 * bodies.size()).rank() == 3 * bodies.size();
  }

  private int firstColumn(int root) {
    return 3 * bodies.computeIfAbsent(root, key -> bodies.size());
  }

  /** Adds a multiple of one of a member's displacements, in terms of its body's motion. */
  private void add(SparseRow.Builder row, int member, int place, Scalar factor) {
    int root = root(member);
    int first = firstColumn(root);
    row.add(first + place % 3, factor);
    if (place % 3 < 2) {
      Member own = members().get(member);
      Vec arm =
          deciding
              .position(place < 3 ? own.start() : own.end())
              .minus(deciding.position(members().get(root).start()))
              .normal();
      row.add(first + 2, factor.times(place % 3 == 0 ? arm.x() : arm.y()));
    }
  }
}
