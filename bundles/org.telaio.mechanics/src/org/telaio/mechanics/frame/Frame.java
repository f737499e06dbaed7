package org.telaio.mechanics.frame;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;

/**
 * A whole structure with its loads. Lists keep the order of the text, but springs between nodes are
 * the last members.
 */
public final class Frame {
  /** The names of the file's units. */
  public record Units(String force, String length) {}

  /** A unit in which pages show some results, with its size in the file's own units. */
  public record ShownUnit(String name, double size) {}

  /** What holds the nodes, and how members are joined to them. */
  public record Joints(
      List<Support> supports, List<Spring> springs, List<Hinge> hinges, List<Release> releases) {}

  private final String title;
  private final Optional<Units> units;
  private final Map<String, ShownUnit> shownUnits;
  private final Map<String, Value> values;
  private final List<Node> nodes;
  private final List<Member> members;
  private final Joints joints;
  private final List<Coil> coils;
  private final List<Attachment> attachments;
  private final List<Loading> cases;
  private final List<Loading> combinations;
  private final Lazy<Map<String, Node>> nodesByName = new Lazy<>(() -> byName(nodes(), Node::name));
  private final Lazy<Map<String, Member>> membersByName =
      new Lazy<>(() -> byName(members(), Member::name));
  private final Lazy<List<List<Member>>> membersAtNodes = new Lazy<>(this::membersByNode);
  private final Map<Integer, Support> supportsAtNodes = new HashMap<>();

  /** A frame without attachments. {@link #builder()} and {@link #toBuilder()} are easier to use. */
  public Frame(
      String title,
      Optional<Units> units,
      List<Value> values,
      List<Node> nodes,
      List<Member> members,
      Joints joints,
      List<Loading> cases,
      List<Loading> combinations) {
    this(
        title,
        units,
        Map.of(),
        values,
        nodes,
        members,
        joints,
        List.of(),
        List.of(),
        cases,
        combinations);
  }

  Frame(
      String title,
      Optional<Units> units,
      Map<String, ShownUnit> shownUnits,
      List<Value> values,
      List<Node> nodes,
      List<Member> members,
      Joints joints,
      List<Coil> coils,
      List<Attachment> attachments,
      List<Loading> cases,
      List<Loading> combinations) {
    this.title = title;
    this.units = units;
    this.shownUnits = Map.copyOf(shownUnits);
    this.values = new LinkedHashMap<>();
    this.nodes = List.copyOf(nodes);
    this.members = List.copyOf(members);
    this.joints =
        new Joints(
            List.copyOf(joints.supports),
            List.copyOf(joints.springs),
            List.copyOf(joints.hinges),
            List.copyOf(joints.releases));
    this.coils = List.copyOf(coils);
    this.attachments = List.copyOf(attachments);
    this.cases = List.copyOf(cases);
    this.combinations = List.copyOf(combinations);
    values.forEach(value -> this.values.put(value.name(), value));
    joints.supports.forEach(support -> supportsAtNodes.put(support.node().index(), support));
  }

  private static <T> Map<String, T> byName(List<T> parts, Function<T, String> name) {
    Map<String, T> byName = new HashMap<>(2 * parts.size());
    parts.forEach(part -> byName.put(name.apply(part), part));
    return byName;
  }

  private List<List<Member>> membersByNode() {
    List<List<Member>> byNode = new ArrayList<>(nodes.size());
    nodes.forEach(node -> byNode.add(new ArrayList<>(4)));
    for (Member member : members) {
      byNode.get(member.start().index()).add(member);
      byNode.get(member.end().index()).add(member);
    }
    return byNode;
  }

  /** The same frame with one param set to another expression. */
  public Frame with(String param, Expr expression) {
    List<Value> changed =
        values().stream()
            .map(v -> v.name().equals(param) ? new Value(param, true, expression, v.source()) : v)
            .toList();
    return new Frame(
        title,
        units,
        shownUnits,
        changed,
        nodes,
        members,
        joints,
        coils,
        attachments,
        cases,
        combinations);
  }

  /** Begins an empty frame. */
  public static FrameBuilder builder() {
    return new FrameBuilder();
  }

  /** Begins a copy, for a method that releases, cuts or loads one. */
  public FrameBuilder toBuilder() {
    return builder()
        .title(title)
        .units(units)
        .shownUnits(shownUnits)
        .values(values())
        .nodes(nodes)
        .members(members)
        .joints(joints)
        .coils(coils)
        .attachments(attachments)
        .cases(cases)
        .combinations(combinations);
  }

  /** The parts that plug-ins have declared. */
  public List<Attachment> attachments() {
    return attachments;
  }

  /** Those whose statement begins with a word. */
  public List<Attachment> attachments(String word) {
    return attachments.stream().filter(part -> part.word().equals(word)).toList();
  }

  /** The title, which may be empty. */
  public String title() {
    return title;
  }

  public Optional<Units> units() {
    return units;
  }

  /** The unit that the file asks pages to show for "stress", "displacement" or "section". */
  public Optional<ShownUnit> shownUnit(String key) {
    return Optional.ofNullable(shownUnits.get(key));
  }

  public List<Value> values() {
    return List.copyOf(values.values());
  }

  public Optional<Value> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  public List<Node> nodes() {
    return nodes;
  }

  public Optional<Node> node(String name) {
    return Optional.ofNullable(nodesByName.get().get(name));
  }

  public List<Member> members() {
    return members;
  }

  public Optional<Member> member(String name) {
    return Optional.ofNullable(membersByName.get().get(name));
  }

  public List<Member> membersAt(Node node) {
    return Collections.unmodifiableList(membersAtNodes.get().get(node.index()));
  }

  public Joints joints() {
    return joints;
  }

  /** The rotational springs between nodes. An analysis sees them only if it declares so. */
  public List<Coil> coils() {
    return coils;
  }

  /** The stiffness of every spring that is no member: to the ground, in a joint, or a coil. */
  public Stream<Expr> springStiffnesses() {
    return Stream.of(
            joints.springs.stream().flatMap(Spring::stiffnesses),
            joints.hinges.stream().flatMap(hinge -> hinge.stiffness().stream()),
            joints.releases.stream().map(Release::stiffness),
            coils.stream().map(Coil::stiffness))
        .flatMap(each -> each);
  }

  /** The angles of supports, oblique springs and slides. */
  public Stream<Expr> angles() {
    return Stream.of(
            joints.supports.stream().map(Support::angle),
            joints.springs.stream()
                .flatMap(spring -> spring.oblique().stream())
                .map(Spring.Oblique::angle),
            joints.releases.stream().map(Release::angle))
        .flatMap(each -> each);
  }

  public Optional<Support> supportAt(Node node) {
    return Optional.ofNullable(supportsAtNodes.get(node.index()));
  }

  /** The nodes that have a support or a spring, and so a reaction. */
  public List<Node> groundedNodes() {
    BitSet sprung = new BitSet();
    joints.springs.forEach(spring -> sprung.set(spring.node().index()));
    return nodes.stream()
        .filter(node -> sprung.get(node.index()) || supportsAtNodes.containsKey(node.index()))
        .toList();
  }

  public List<Loading> cases() {
    return cases;
  }

  public List<Loading> combinations() {
    return combinations;
  }

  /** The case or combination of that name. */
  public Optional<Loading> loading(String name) {
    return Stream.concat(cases.stream(), combinations.stream())
        .filter(loading -> loading.name().equals(name))
        .findFirst();
  }

  /** All cases together. */
  public Loading allLoads() {
    return new Loading("", cases.stream().flatMap(loading -> loading.parts().stream()).toList());
  }
}
