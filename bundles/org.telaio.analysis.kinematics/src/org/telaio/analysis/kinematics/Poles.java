package org.telaio.analysis.kinematics;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Linkage;

/** Shares out the poles that the user names among the bodies, in whatever order they are named. */
final class Poles {
  private final Linkage linkage;
  private final Map<Integer, Node> taken = new HashMap<>();

  private Poles(Linkage linkage) {
    this.linkage = linkage;
  }

  /** One for each body. A body that gets none keeps the linkage's own. */
  static List<Node> of(Linkage linkage, List<String> names) {
    Poles poles = new Poles(linkage);
    for (String name : names) {
      Node node = linkage.evaluator().frame().node(name).orElseThrow();
      if (!poles.place(node, new BitSet())) {
        throw Refusal.badInput(
            "bad-pole",
            KinematicWords.counted("pole.spare", linkage.bodies().size(), name).toString(),
            Source.NONE);
      }
    }
    return linkage.bodies().stream()
        .map(body -> poles.taken.getOrDefault(body.index(), linkage.poles().get(body.index())))
        .toList();
  }

  /** A hinge can serve any of its bodies, so it moves over when another pole needs its place. */
  private boolean place(Node node, BitSet tried) {
    List<Member> members = linkage.evaluator().frame().membersAt(node);
    List<Integer> bodies =
        (members.isEmpty() ? linkage.bodies().stream() : members.stream().map(linkage::bodyOf))
            .map(Body::index)
            .sorted(
                Comparator.<Integer, Boolean>comparing(taken::containsKey)
                    .thenComparing(index -> index))
            .toList();
    for (int body : bodies) {
      if (!tried.get(body)) {
        tried.set(body);
        Node holder = taken.get(body);
        if (holder == null || place(holder, tried)) {
          taken.put(body, node);
          return true;
        }
      }
    }
    return false;
  }
}
