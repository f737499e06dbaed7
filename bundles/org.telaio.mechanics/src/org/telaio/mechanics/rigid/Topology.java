package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;

/** How a frame's members are joined, and the bodies that follow. No value enters into it. */
final class Topology {
  private final Map<Integer, Hinge> hinges = new HashMap<>();
  private final Map<Integer, List<Spring>> springs = new HashMap<>();
  private final Map<Integer, List<Release>> releases = new HashMap<>();
  private final List<Body> bodies = new ArrayList<>();
  private final int[] bodyOfMember;

  Topology(Frame frame) {
    frame.joints().hinges().forEach(hinge -> hinges.put(hinge.node().index(), hinge));
    for (Spring spring : frame.joints().springs()) {
      springs.computeIfAbsent(spring.node().index(), key -> new ArrayList<>()).add(spring);
    }
    for (Release release : frame.joints().releases()) {
      releases
          .computeIfAbsent(end(release.member(), release.node()), key -> new ArrayList<>())
          .add(release);
    }
    this.bodyOfMember = new int[frame.members().size()];
    findBodies(frame);
  }

  private static int end(Member member, Node node) {
    return 2 * member.index() + (member.start().index() == node.index() ? 0 : 1);
  }

  private void findBodies(Frame frame) {
    int count = frame.members().size();
    Partition joined = new Partition(count + frame.nodes().size());
    int[] loopsClosed = new int[count];
    for (Member member : frame.members()) {
      for (Node node : List.of(member.start(), member.end())) {
        if (isRigid(member, node) && !joined.join(member.index(), count + node.index())) {
          loopsClosed[member.index()]++;
        }
      }
    }
    Map<Integer, List<Member>> groups = new LinkedHashMap<>();
    for (Member member : frame.members()) {
      groups.computeIfAbsent(joined.find(member.index()), key -> new ArrayList<>()).add(member);
    }
    for (List<Member> members : groups.values()) {
      SortedMap<Integer, Node> nodes = new TreeMap<>();
      int loops = 0;
      for (Member member : members) {
        bodyOfMember[member.index()] = bodies.size();
        nodes.put(member.start().index(), member.start());
        nodes.put(member.end().index(), member.end());
        loops += loopsClosed[member.index()];
      }
      bodies.add(new Body(bodies.size(), List.copyOf(members), List.copyOf(nodes.values()), loops));
    }
  }

  List<Body> bodies() {
    return Collections.unmodifiableList(bodies);
  }

  Body bodyOf(Member member) {
    return bodies.get(bodyOfMember[member.index()]);
  }

  Optional<Hinge> hinge(Node node) {
    return Optional.ofNullable(hinges.get(node.index()));
  }

  List<Spring> springs(Node node) {
    return springs.getOrDefault(node.index(), List.of());
  }

  Optional<Release> release(Member member, Node node, Release.Kind kind) {
    for (Release release : releases.getOrDefault(end(member, node), List.of())) {
      if (release.kind() == kind) {
        return Optional.of(release);
      }
    }
    return Optional.empty();
  }

  boolean isRigid(Member member, Node node) {
    return !member.bar()
        && !hinges.containsKey(node.index())
        && !releases.containsKey(end(member, node));
  }

  /** Whether the end has a shear release, an axial one or a slide. */
  boolean slides(Member member, Node node) {
    return release(member, node, Release.Kind.SHEAR).isPresent()
        || release(member, node, Release.Kind.AXIAL).isPresent()
        || release(member, node, Release.Kind.SLIDE).isPresent();
  }
}
