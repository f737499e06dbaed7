package org.telaio.ui.diagram.forms;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The quantities that are worth offering for a frame. */
public final class Quantities {
  private Quantities() {}

  /** As a plug-in names it under "finds". */
  public static String kind(Quantity quantity) {
    return quantity.isReaction()
        ? "reaction"
        : quantity.isDisplacement() ? "displacement" : "action";
  }

  /** Those of nodes and of members' ends and middles; of some kinds, or of all if none is named. */
  static Stream<String> of(Frame frame, List<String> kinds) {
    Predicate<Quantity> wanted = quantity -> kinds.isEmpty() || kinds.contains(kind(quantity));
    Stream<String> ofNodes =
        frame.nodes().stream()
            .flatMap(
                node ->
                    ofNode(frame, node).stream()
                        .filter(wanted)
                        .map(quantity -> quantity.spelling() + "(" + node.name() + ")"));
    Stream<String> ofMembers =
        frame.members().stream()
            .filter(any -> wanted.test(Quantity.M))
            .flatMap(
                member ->
                    (member.bar()
                            ? Stream.of("N(#)")
                            : Stream.of(
                                "M(#, 0)",
                                "M(#, length(#)/2)",
                                "M(#, length(#))",
                                "V(#, 0)",
                                "N(#, 0)"))
                        .map(query -> query.replace("#", member.name())));
    return Stream.concat(ofNodes, ofMembers);
  }

  public static Set<Quantity> ofNode(Frame frame, Node node) {
    Set<Quantity> quantities = EnumSet.of(Quantity.UX, Quantity.UY, Quantity.RZ);
    Evaluator doubles = new Evaluator(frame, Field.doubles());
    frame
        .supportAt(node)
        .ifPresent(
            support -> {
              int held = support.kind().heldTranslations();
              quantities.addAll(
                  held == 2
                      ? List.of(Quantity.RX, Quantity.RY)
                      : held == 1 ? List.of(Quantity.R) : List.of());
              quantities.removeAll(held == 2 ? List.of(Quantity.UX, Quantity.UY) : List.of());
              if (support.kind().holdsRotation()) {
                quantities.add(Quantity.RM);
                quantities.remove(Quantity.RZ);
              }
            });
    frame.joints().springs().stream()
        .filter(spring -> spring.node().equals(node))
        .forEach(
            spring ->
                Map.of(Quantity.RX, spring.kx(), Quantity.RY, spring.ky(), Quantity.RM, spring.kr())
                    .forEach(
                        (reaction, stiffness) -> {
                          if (!doubles.scalar(stiffness).isZero()) {
                            quantities.add(reaction);
                          }
                        }));
    if (frame.joints().springs().stream()
        .anyMatch(spring -> spring.node().equals(node) && spring.oblique().isPresent())) {
      quantities.addAll(List.of(Quantity.RX, Quantity.RY));
    }
    if (frame.joints().hinges().stream().anyMatch(hinge -> hinge.node().equals(node))
        || frame.membersAt(node).stream().allMatch(Member::bar)) {
      quantities.remove(Quantity.RZ);
    }
    return quantities;
  }
}
