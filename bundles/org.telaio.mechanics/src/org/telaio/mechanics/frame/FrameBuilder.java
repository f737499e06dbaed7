package org.telaio.mechanics.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * Gathers a frame, from nothing or from another one. A method that takes a list replaces all the
 * parts of that kind, and one that takes a part adds it. What is not touched is kept, kinds of
 * later releases included.
 */
public final class FrameBuilder {
  private static final Expr ZERO = Expr.of(0);

  private String title = "";
  private Optional<Frame.Units> units = Optional.empty();
  private Map<String, Frame.ShownUnit> shownUnits = Map.of();
  private final List<Value> values = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<Support> supports = new ArrayList<>();
  private final List<Spring> springs = new ArrayList<>();
  private final List<Hinge> hinges = new ArrayList<>();
  private final List<Release> releases = new ArrayList<>();
  private final List<Coil> coils = new ArrayList<>();
  private final List<Attachment> attachments = new ArrayList<>();
  private final List<Loading> cases = new ArrayList<>();
  private final List<Loading> combinations = new ArrayList<>();

  FrameBuilder() {}

  private <T> FrameBuilder replace(List<T> own, List<T> others) {
    own.clear();
    own.addAll(others);
    return this;
  }

  public FrameBuilder title(String text) {
    title = text;
    return this;
  }

  public FrameBuilder units(Optional<Frame.Units> names) {
    units = names;
    return this;
  }

  /** By the keys of {@link Frame#shownUnit}. */
  public FrameBuilder shownUnits(Map<String, Frame.ShownUnit> all) {
    shownUnits = all;
    return this;
  }

  /** Adds a param, and gives its name for use in expressions. */
  public Expr param(String name, Expr value) {
    values.add(new Value(name, true, value, Source.NONE));
    return Expr.name(name);
  }

  /** Adds a node, with the next index. */
  public Node node(String name, Expr x, Expr y) {
    Node node = new Node(nodes.size(), name, x, y, Source.NONE);
    nodes.add(node);
    return node;
  }

  /** Adds a straight beam, with the next index. */
  public Member beam(String name, Node start, Node end, Section section) {
    return straight(name, start, end, section, false);
  }

  /** Adds a straight bar, with the next index. */
  public Member bar(String name, Node start, Node end, Section section) {
    return straight(name, start, end, section, true);
  }

  private Member straight(String name, Node start, Node end, Section section, boolean bar) {
    Member member =
        new Member(members.size(), name, start, end, bar, Optional.empty(), section, Source.NONE);
    members.add(member);
    return member;
  }

  /** Adds a support. One that slides does so horizontally. */
  public FrameBuilder support(Node node, Support.Kind kind) {
    return add(new Support(node, kind, ZERO, Source.NONE));
  }

  public FrameBuilder add(Support support) {
    supports.add(support);
    return this;
  }

  public FrameBuilder add(Spring spring) {
    springs.add(spring);
    return this;
  }

  public FrameBuilder add(Hinge hinge) {
    hinges.add(hinge);
    return this;
  }

  public FrameBuilder add(Release release) {
    releases.add(release);
    return this;
  }

  public FrameBuilder add(Attachment attachment) {
    attachments.add(attachment);
    return this;
  }

  public FrameBuilder values(List<Value> all) {
    return replace(values, all);
  }

  /** Each node's index must be its place in the list. */
  public FrameBuilder nodes(List<Node> all) {
    return replace(nodes, all);
  }

  /** Each member's index must be its place in the list. */
  public FrameBuilder members(List<Member> all) {
    return replace(members, all);
  }

  public FrameBuilder joints(Frame.Joints all) {
    return supports(all.supports())
        .springs(all.springs())
        .hinges(all.hinges())
        .releases(all.releases());
  }

  public FrameBuilder supports(List<Support> all) {
    return replace(supports, all);
  }

  public FrameBuilder springs(List<Spring> all) {
    return replace(springs, all);
  }

  public FrameBuilder hinges(List<Hinge> all) {
    return replace(hinges, all);
  }

  public FrameBuilder releases(List<Release> all) {
    return replace(releases, all);
  }

  public FrameBuilder coils(List<Coil> all) {
    return replace(coils, all);
  }

  public FrameBuilder attachments(List<Attachment> all) {
    return replace(attachments, all);
  }

  public FrameBuilder cases(List<Loading> all) {
    return replace(cases, all);
  }

  public FrameBuilder combinations(List<Loading> all) {
    return replace(combinations, all);
  }

  /** Takes away all cases and combinations. */
  public FrameBuilder unloaded() {
    return cases(List.of()).combinations(List.of());
  }

  public Frame build() {
    return new Frame(
        title,
        units,
        shownUnits,
        values,
        nodes,
        members,
        new Frame.Joints(supports, springs, hinges, releases),
        coils,
        attachments,
        cases,
        combinations);
  }
}
