package org.telaio.analysis.chain;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * The members that a course takes for constraints and not for bodies: straight, hinged at both
 * ends.
 */
final class Pendulums {
  private final Linkage linkage;
  private final Frame frame;
  private final Set<Member> members;

  Pendulums(Linkage linkage) {
    this.linkage = linkage;
    this.frame = linkage.evaluator().frame();
    Set<Integer> special = new HashSet<>();
    frame.joints().releases().stream()
        .filter(release -> release.kind() != Release.Kind.MOMENT)
        .forEach(release -> special.add(release.node().index()));
    Set<Member> turned = new HashSet<>();
    linkage.constraints().stream()
        .filter(Constraint::isRotational)
        .forEach(each -> each.terms().forEach(term -> turned.add(term.member())));
    Set<Member> loaded =
        frame.allLoads().parts().stream()
            .flatMap(part -> part.loads().stream())
            .filter(Load::isForce)
            .flatMap(load -> load.onMember().stream())
            .collect(Collectors.toSet());
    this.members =
        frame.members().stream()
            .filter(member -> member.bend().isEmpty() && !turned.contains(member))
            .filter(
                member ->
                    !special.contains(member.start().index())
                        && !special.contains(member.end().index()))
            .filter(member -> member.bar() || !loaded.contains(member) && isProp(member))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A beam on its own, from a pin to a hinge on a larger body. */
  private boolean isProp(Member member) {
    return linkage.bodyOf(member).members().size() == 1
        && Stream.of(member.start(), member.end()).filter(this::isAnchored).count() == 1
        && Stream.of(member.start(), member.end())
            .filter(node -> !isAnchored(node))
            .flatMap(node -> frame.membersAt(node).stream())
            .anyMatch(other -> linkage.bodyOf(other).members().size() > 1);
  }

  Set<Member> all() {
    return members;
  }

  boolean has(Body body) {
    return members.contains(body.members().get(0));
  }

  boolean isAnchored(Node node) {
    return frame
        .supportAt(node)
        .filter(support -> support.kind().heldTranslations() == 2)
        .isPresent();
  }

  /** Whether only pendulums meet there. */
  boolean isBare(Node node) {
    return !frame.membersAt(node).isEmpty() && members.containsAll(frame.membersAt(node));
  }

  /** Whether the body is a pendulum with each end on the ground or on a true body. */
  boolean onlyConstrains(Body body) {
    return has(body) && body.nodes().stream().allMatch(node -> isAnchored(node) || !isBare(node));
  }
}
