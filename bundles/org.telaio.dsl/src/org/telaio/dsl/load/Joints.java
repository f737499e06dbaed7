package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.model.Named;

/** Compiles supports, springs, hinges and releases. */
final class Joints {
  private final Frame skeleton;
  private final Expressions expressions;
  private final Findings findings;
  private final Map<String, Support> supports = new LinkedHashMap<>();
  private final Map<String, Hinge> hinges = new LinkedHashMap<>();
  private final Map<List<Object>, Release> releases = new LinkedHashMap<>();
  private final List<Spring> springs = new ArrayList<>();
  private final Set<String> sprungKeys = new HashSet<>();

  /** The skeleton has the nodes and members alone. */
  Joints(Names names, Frame skeleton, Expressions expressions, Findings findings) {
    this.skeleton = skeleton;
    this.expressions = expressions;
    this.findings = findings;
    names.all(org.telaio.model.Support.class).forEach(this::addSupport);
    names.all(org.telaio.model.Hinge.class).forEach(this::addHinge);
    names.all(org.telaio.model.Release.class).forEach(this::addRelease);
    names.all(org.telaio.model.Spring.class).forEach(this::addSpring);
  }

  Frame.Joints compiled() {
    return new Frame.Joints(
        List.copyOf(supports.values()),
        springs,
        List.copyOf(hinges.values()),
        List.copyOf(releases.values()));
  }

  private Node node(Named node) {
    return skeleton.node(node.getName()).orElseThrow();
  }

  private void addSupport(org.telaio.model.Support support) {
    Node node = node(support.getNode());
    Support compiled =
        new Support(
            node,
            Support.Kind.valueOf(support.getKind().getName()),
            expressions.angle(support.getAngle()),
            findings.source(support));
    Support earlier = supports.putIfAbsent(node.name(), compiled);
    if (earlier != null) {
      findings.error(
          "duplicate-statement",
          support,
          "node",
          node.name()
              + " already has a support"
              + Findings.onLine(earlier.source())
              + ". Keep one; springs can be added to it.");
    }
  }

  private void addHinge(org.telaio.model.Hinge hinge) {
    Node node = node(hinge.getNode());
    Optional<Expr> stiffness =
        Optional.ofNullable(hinge.getStiffness())
            .map(k -> expressions.value(k, Dimension.MOMENT, "a hinge's stiffness"));
    long members =
        skeleton.membersAt(node).stream()
            .filter(member -> member.section().spring().isEmpty())
            .count();
    if (stiffness.isPresent() && members != 2) {
      findings.error(
          "elastic-hinge",
          hinge,
          "node",
          "An elastic hinge joins exactly two members, and "
              + node.name()
              + " has "
              + members
              + ". Use \"release ... moment stiffness k\" on a member, or a spring with kr to the ground.");
    }
    if (hinges.putIfAbsent(node.name(), new Hinge(node, stiffness, findings.source(hinge)))
        != null) {
      findings.error(
          "duplicate-statement", hinge, "node", node.name() + " already has a hinge. Remove one.");
    }
  }

  private void addRelease(org.telaio.model.Release release) {
    Member member = skeleton.member(release.getMember().getName()).orElseThrow();
    Node node = node(release.getNode());
    Release.Kind kind = Release.Kind.valueOf(release.getKind().getName());
    Dimension dimension = kind == Release.Kind.MOMENT ? Dimension.MOMENT : Dimension.INTENSITY;
    Expr stiffness =
        release.getStiffness() == null
            ? Expressions.ZERO
            : expressions.value(release.getStiffness(), dimension, "this stiffness");
    if (member.start() != node && member.end() != node) {
      findings.error(
          "not-an-end",
          release,
          "node",
          node.name()
              + " is not an end of "
              + member.name()
              + ". Release it at "
              + member.start().name()
              + " or "
              + member.end().name()
              + ".");
    } else if (kind == Release.Kind.MOMENT
        && hinges.containsKey(node.name())
        && (release.getStiffness() != null || hinges.get(node.name()).stiffness().isPresent())) {
      findings.error(
          "conflicting-joints",
          release,
          "kind",
          "The hinge at "
              + node.name()
              + " already says how "
              + member.name()
              + " turns there. Remove the hinge or this release.");
    } else if (release.getAngle() != null && kind != Release.Kind.SLIDE) {
      findings.error(
          "conflicting-keys",
          release.getAngle(),
          "Only a slide has an angle. Remove it, or write: slide angle ...");
    } else if (slidesTwice(member, node, kind)) {
      findings.error(
          "conflicting-joints",
          release,
          "kind",
          "A slide already says how an end moves, along it and across it. Keep the slide, or the shear and axial releases.");
    } else if (releases.putIfAbsent(
            List.of(member.name(), node.name(), kind),
            new Release(
                member,
                node,
                kind,
                expressions.angle(release.getAngle()),
                stiffness,
                findings.source(release)))
        != null) {
      findings.error(
          "duplicate-statement",
          release,
          "kind",
          "This end is already released in that way. Remove one release.");
    }
  }

  private boolean slidesTwice(Member member, Node node, Release.Kind kind) {
    List<Release.Kind> rivals =
        switch (kind) {
          case MOMENT -> List.of();
          case SLIDE -> List.of(Release.Kind.SHEAR, Release.Kind.AXIAL);
          case SHEAR, AXIAL -> List.of(Release.Kind.SLIDE);
        };
    return rivals.stream()
        .anyMatch(rival -> releases.containsKey(List.of(member.name(), node.name(), rival)));
  }

  private void addSpring(org.telaio.model.Spring spring) {
    Attributes attributes =
        new Attributes(spring, StatementKind.SPRING.keys(), expressions, findings);
    Node node = node(spring.getNode());
    attributes.keys().forEach(key -> sprungKeys.add(node.name() + " " + key));
    attributes
        .get("kr")
        .filter(kr -> turnsNoMember(node))
        .ifPresent(
            kr ->
                findings.warning(
                    "idle-spring",
                    findings.source(kr),
                    "No member turns with "
                        + node.name()
                        + ", so this spring holds nothing. Join a beam to the node without a hinge."));
    springs.add(
        new Spring(
            node,
            attributes.orZero("kx"),
            attributes.orZero("ky"),
            attributes.orZero("kr"),
            attributes
                .angleBeside("k")
                .map(angle -> new Spring.Oblique(attributes.orZero("k"), angle)),
            findings.source(spring)));
  }

  private boolean turnsNoMember(Node node) {
    List<Member> members = skeleton.membersAt(node);
    return !members.isEmpty()
        && (hinges.containsKey(node.name())
            || members.stream()
                .allMatch(
                    member -> {
                      Release release =
                          releases.get(List.of(member.name(), node.name(), Release.Kind.MOMENT));
                      return release == null
                          ? member.bar()
                          : release.stiffness() == Expressions.ZERO;
                    }));
  }

  /** Whether a member turns with the node, or a support keeps it from turning. */
  boolean takesCouple(Node node) {
    Support support = supports.get(node.name());
    return !skeleton.membersAt(node).isEmpty() && !turnsNoMember(node)
        || support != null && support.kind().holdsRotation();
  }

  /** Whether a couple at the node would have nothing to act on. */
  boolean isHinge(Node node) {
    return hinges.containsKey(node.name()) || turnsNoMember(node) && !holds(node, "rz");
  }

  /** Whether a support or spring has a hold on ux, uy or rz. */
  boolean holds(Node node, String motion) {
    Support support = supports.get(node.name());
    boolean supported =
        support != null
            && (motion.equals("rz")
                ? support.kind().holdsRotation()
                : support.kind().heldTranslations() > 0);
    return supported
        || !motion.equals("rz") && sprungKeys.contains(node.name() + " k")
        || sprungKeys.contains(
            node.name() + " " + Map.of("ux", "kx", "uy", "ky", "rz", "kr").get(motion));
  }
}
