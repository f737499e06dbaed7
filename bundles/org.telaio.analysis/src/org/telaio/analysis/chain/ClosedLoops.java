package org.telaio.analysis.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;

/** Names the rings of rigid joints in a body by their nodes, as in B–C–D–E–B. */
final class ClosedLoops {
  /** More are only counted. */
  private static final int MOST_TRACED = 8;

  private ClosedLoops() {}

  /** One for each of the body's loops: the shortest way round each member that closes one. */
  static List<String> of(Body body, Frame frame) {
    if (body.loops() > MOST_TRACED) {
      return Collections.nCopies(body.loops(), "");
    }
    Map<Node, List<Node>> joined = new HashMap<>();
    List<String> loops = new ArrayList<>();
    for (Member member : body.members()) {
      if (isRigid(member, member.start(), frame) && isRigid(member, member.end(), frame)) {
        way(joined, member.end(), member.start())
            .ifPresent(names -> loops.add(names + "–" + member.end().name()));
        joined.computeIfAbsent(member.start(), node -> new ArrayList<>()).add(member.end());
        joined.computeIfAbsent(member.end(), node -> new ArrayList<>()).add(member.start());
      }
    }
    return loops;
  }

  private static boolean isRigid(Member member, Node node, Frame frame) {
    return frame.joints().hinges().stream().noneMatch(hinge -> hinge.node().index() == node.index())
        && frame.joints().releases().stream()
            .noneMatch(
                release ->
                    release.member().index() == member.index()
                        && release.node().index() == node.index());
  }

  private static Optional<String> way(Map<Node, List<Node>> joined, Node from, Node to) {
    Map<Node, String> ways = new HashMap<>(Map.of(from, from.name()));
    for (Deque<Node> waiting = new ArrayDeque<>(List.of(from));
        !waiting.isEmpty() && !ways.containsKey(to); ) {
      Node here = waiting.poll();
      for (Node next : joined.getOrDefault(here, List.of())) {
        if (ways.putIfAbsent(next, ways.get(here) + "–" + next.name()) == null) {
          waiting.add(next);
        }
      }
    }
    return Optional.ofNullable(ways.get(to));
  }
}
