package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Section;
import org.telaio.model.Misfit;
import org.telaio.model.SpringMember;
import org.telaio.model.Statement;

/** Compiles the springs between nodes: a bar for each k, and a coil for each kr. */
final class SpringMembers {
  private final Map<SpringMember, Attributes> given = new LinkedHashMap<>();
  private final Findings findings;
  private boolean misused;

  SpringMembers(Names names, Expressions expressions, Findings findings) {
    this.findings = findings;
    for (org.telaio.model.Member member : names.members.values()) {
      if (member instanceof SpringMember spring) {
        given.put(
            spring,
            new Attributes(spring, StatementKind.SPRING_MEMBER_KEYS, expressions, findings));
      }
    }
    if (!given.isEmpty()) {
      names.statements().forEach(this::checkUses);
    }
  }

  /** Whether it is a spring with kr alone, and so no member of the frame. */
  static boolean onlyTurns(org.telaio.model.Member member) {
    return member instanceof SpringMember spring
        && spring.getAttributes().stream().noneMatch(pair -> pair.getKey().equals("k"));
  }

  private void checkUses(EObject statement) {
    statement.eContents().stream().filter(Statement.class::isInstance).forEach(this::checkUses);
    for (EObject target : statement.eCrossReferences()) {
      if (target instanceof SpringMember spring
          && (onlyTurns(spring) || !(statement instanceof Misfit))) {
        misused = true;
        findings.error(
            "on-a-spring",
            statement,
            "member",
            spring.getName()
                + " is a spring, and carries nothing along it. Put this at "
                + spring.getStart().getName()
                + " or "
                + spring.getEnd().getName()
                + ", or use a bar.");
      }
    }
  }

  /** Whether a statement stands on one, which the rest of the compiler does not expect. */
  boolean isMisused() {
    return misused;
  }

  /**
   * The frame's members. Springs come last, so the two members of an elastic hinge stay the first
   * at its node.
   */
  Stream<org.telaio.model.Member> afterTheOthers(Collection<org.telaio.model.Member> all) {
    return Stream.concat(
        all.stream().filter(member -> !(member instanceof SpringMember)),
        given.keySet().stream().filter(spring -> !onlyTurns(spring)));
  }

  Section section(SpringMember spring) {
    return Section.ofSpring(spring.getName(), given.get(spring).orZero("k"));
  }

  List<Coil> coils(Frame skeleton, Joints joints) {
    List<Coil> coils = new ArrayList<>();
    given.forEach(
        (spring, attributes) -> {
          Node one = skeleton.node(spring.getStart().getName()).orElseThrow();
          Node other = skeleton.node(spring.getEnd().getName()).orElseThrow();
          if (attributes.get("kr").isEmpty()) {
            return;
          }
          coils.add(
              new Coil(
                  spring.getName(),
                  one,
                  other,
                  attributes.orZero("kr"),
                  findings.source(spring, "name")));
          if (one.equals(other)) {
            findings.error(
                "idle-spring",
                spring,
                "end",
                "This spring joins "
                    + one.name()
                    + " to itself. Name two nodes, or write: hinge at "
                    + one.name()
                    + " stiffness ...");
          }
          Stream.of(one, other)
              .filter(node -> !joints.takesCouple(node))
              .findFirst()
              .ifPresent(
                  node ->
                      findings.error(
                          "idle-spring",
                          attributes.get("kr").orElseThrow(),
                          "key",
                          "Nothing turns with "
                              + node.name()
                              + ", so kr has no hold there. Join a beam to the node without a hinge, or fix it."));
        });
    return coils;
  }
}
