package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.FrameBuilder;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.system.Freedoms;

/** The frame without its overhangs and springs, and with a hinge wherever a member can bend. */
final class HingedScheme {
  private final Freedoms freedoms;
  private final Frame whole;
  private final List<Member> kept;
  private final Map<Node, Node> nodes = new LinkedHashMap<>();
  private final Map<Member, Member> members = new LinkedHashMap<>();

  HingedScheme(Freedoms freedoms) {
    this.freedoms = freedoms;
    this.whole = freedoms.evaluator().frame();
    this.kept = new ArrayList<>(whole.members());
    boolean shortened = true;
    while (shortened) {
      shortened = kept.removeAll(kept.stream().filter(this::hasFreeTip).toList());
    }
    for (Node node : whole.nodes()) {
      if (!keptAt(node).isEmpty()) {
        nodes.put(node, new Node(nodes.size(), node.name(), node.x(), node.y(), node.source()));
      }
    }
    for (Member old : kept) {
      members.put(
          old,
          new Member(
              members.size(),
              old.name(),
              copy(old.start()),
              copy(old.end()),
              old.bar(),
              old.bend(),
              old.section(),
              old.source()));
    }
  }

  private Node copy(Node node) {
    return nodes.getOrDefault(node, node);
  }

  private List<Member> keptAt(Node node) {
    return whole.membersAt(node).stream().filter(kept::contains).toList();
  }

  private boolean hasFreeTip(Member member) {
    return Stream.of(member.start(), member.end())
        .anyMatch(node -> keptAt(node).size() == 1 && !whole.groundedNodes().contains(node));
  }

  boolean isOverhang(Member member) {
    return !members.containsKey(member);
  }

  private boolean bends(Member member) {
    return member.bar() || !freedoms.isRigid(Element.FORCES * member.index() + 2);
  }

  Frame frame() {
    FrameBuilder scheme =
        whole.toBuilder()
            .unloaded()
            .attachments(List.of())
            .coils(List.of())
            .nodes(List.copyOf(nodes.values()))
            .members(List.copyOf(members.values()))
            .joints(new Frame.Joints(List.of(), List.of(), List.of(), List.of()));
    nodes.forEach((old, node) -> addJoint(scheme, old, node));
    for (Release old : whole.joints().releases()) {
      Member member = members.get(old.member());
      if (member != null && (old.kind() != Release.Kind.MOMENT || !bends(old.member()))) {
        scheme.add(
            new Release(
                member, copy(old.node()), old.kind(), old.angle(), Expr.of(0), old.source()));
      }
    }
    return scheme.build();
  }

  private void addJoint(FrameBuilder scheme, Node old, Node node) {
    boolean hinged =
        keptAt(old).stream().allMatch(this::bends)
            || whole.joints().hinges().stream().anyMatch(hinge -> hinge.node().equals(old));
    if (hinged && keptAt(old).size() > 1) {
      scheme.add(new Hinge(node, Optional.empty(), Source.NONE));
    } else if (!hinged) {
      keptAt(old).stream()
          .filter(member -> bends(member) && !member.bar())
          .map(member -> members.getOrDefault(member, member))
          .forEach(
              member ->
                  scheme.add(
                      new Release(member, node, Release.Kind.MOMENT, Expr.of(0), Source.NONE)));
    }
    whole
        .supportAt(old)
        .filter(support -> !hinged || support.kind().heldTranslations() > 0)
        .ifPresent(
            support -> {
              Support.Kind turning =
                  support.kind().heldTranslations() == 2 ? Support.Kind.PIN : Support.Kind.ROLLER;
              scheme.add(
                  new Support(
                      node, hinged ? turning : support.kind(), support.angle(), Source.NONE));
            });
  }

  /** Each member stays straight between its ends, which move as the whole frame's do. */
  Response motion(Scalar[] displacements) {
    Evaluator evaluator = freedoms.evaluator();
    return new Response() {
      @Override
      public Scalar at(Node node, Quantity quantity) {
        int index = whole.node(node.name()).orElseThrow().index();
        return displacements[3 * index + quantity.ordinal() - Quantity.UX.ordinal()];
      }

      @Override
      public Piecewise law(Member member, Quantity quantity) {
        Member old = kept.get(member.index());
        int[] dofs = freedoms.dofs(old);
        int component = quantity == Quantity.UX ? 0 : 1;
        Scalar first = displacements[dofs[component]];
        Scalar length = evaluator.axis(old).extent();
        return Piecewise.polynomial(
            length, first, displacements[dofs[3 + component]].minus(first).over(length));
      }

      @Override
      public Scalar at(Member member, Quantity quantity, Scalar s) {
        return law(member, quantity).at(s);
      }
    };
  }
}
