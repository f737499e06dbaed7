package org.telaio.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.sparse.Displacements;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.Compliances;
import org.telaio.mechanics.member.Element;

/**
 * A frame as displacements and the forces that do work on them. Each node has ux, uy and rz; a
 * member's end that a hinge or release frees gets its own. The forces are three for each member,
 * then one for each link: a support's constraint, a spring, or what a release leaves joined.
 */
public final class Assembly {
  /** A link to the ground, with its share of the node's ux, uy and rz. */
  public record Ground(int row, Node node, Scalar[] direction) {}

  private final Evaluator evaluator;
  private final Field deciding;
  private final List<Element> elements = new ArrayList<>();
  private final List<int[]> memberDofs = new ArrayList<>();
  private final List<SparseRow> compatibility = new ArrayList<>();
  private final List<SparseRow> flexibility = new ArrayList<>();
  private final Map<Integer, List<Ground>> grounds = new HashMap<>();
  private int dofs;

  public Assembly(Evaluator evaluator, Set<Strain> ignored) {
    this.evaluator = evaluator;
    this.deciding = evaluator.field().deciding();
    Frame frame = evaluator.frame();
    this.dofs = 3 * frame.nodes().size();
    Compliances compliances = new Compliances(evaluator, ignored);
    for (Member member : frame.members()) {
      int a = 3 * member.start().index();
      int b = 3 * member.end().index();
      elements.add(new Element(member, compliances));
      memberDofs.add(new int[] {a, a + 1, a + 2, b, b + 1, b + 2});
    }
    freeEnds(frame);
    for (Member member : frame.members()) {
      Cancellation.check();
      flexibility.addAll(element(member).flexibility(compatibility.size()));
      compatibility.addAll(element(member).compatibility(dofs(member)));
    }
    frame.joints().supports().forEach(this::addSupport);
    frame.joints().springs().forEach(this::addSpring);
    frame.joints().hinges().forEach(this::addElasticHinge);
    frame.joints().releases().stream()
        .collect(
            Collectors.groupingBy(
                release ->
                    2 * release.member().index() + offset(release.member(), release.node()) / 3,
                TreeMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::addReleases);
  }

  private static int offset(Member member, Node node) {
    return member.start().index() == node.index() ? 0 : 3;
  }

  private void freeEnds(Frame frame) {
    for (Member member : frame.members()) {
      if (member.bar()) {
        free(member, member.start(), 2);
        free(member, member.end(), 2);
      }
    }
    frame
        .joints()
        .hinges()
        .forEach(
            hinge ->
                frame.membersAt(hinge.node()).forEach(member -> free(member, hinge.node(), 2)));
    for (Release release : frame.joints().releases()) {
      for (int component :
          release.kind() == Release.Kind.MOMENT ? new int[] {2} : new int[] {0, 1}) {
        free(release.member(), release.node(), component);
      }
    }
  }

  private void free(Member member, Node node, int component) {
    int place = offset(member, node) + component;
    if (dofs(member)[place] == 3 * node.index() + component) {
      dofs(member)[place] = dofs++;
    }
  }

  private int endDof(Member member, Node node, int component) {
    return dofs(member)[offset(member, node) + component];
  }

  private void addSupport(Support support) {
    if (support.kind().heldTranslations() == 2) {
      addGround(support.node(), unit(0), Optional.empty());
      addGround(support.node(), unit(1), Optional.empty());
    } else if (support.kind().heldTranslations() == 1) {
      Vec held = heldDirection(support);
      addGround(
          support.node(), new Scalar[] {held.x(), held.y(), deciding.zero()}, Optional.empty());
    }
    if (support.kind().holdsRotation()) {
      addGround(support.node(), unit(2), Optional.empty());
    }
  }

  /** Across the sliding direction, in the deciding field. */
  public Vec heldDirection(Support support) {
    Scalar angle = evaluator.deciding().scalar(support.angle());
    return new Vec(angle.apply(Elementary.COS), angle.apply(Elementary.SIN)).normal();
  }

  private Scalar[] unit(int component) {
    return IntStream.range(0, 3)
        .mapToObj(i -> deciding.of(i == component ? 1 : 0))
        .toArray(Scalar[]::new);
  }

  private void addSpring(Spring spring) {
    List<Expr> stiffnesses = List.of(spring.kx(), spring.ky(), spring.kr());
    for (int component = 0; component < 3; component++) {
      addGround(
          spring.node(),
          unit(component),
          Optional.of(evaluator.scalar(stiffnesses.get(component))));
    }
  }

  private void addGround(Node node, Scalar[] direction, Optional<Scalar> stiffness) {
    SparseRow.Builder row = new SparseRow.Builder();
    IntStream.range(0, 3).forEach(i -> row.add(3 * node.index() + i, direction[i]));
    if (addLink(row, stiffness)) {
      Scalar[] own = Arrays.stream(direction).map(evaluator.field()::from).toArray(Scalar[]::new);
      grounds
          .computeIfAbsent(node.index(), key -> new ArrayList<>())
          .add(new Ground(compatibility.size() - 1, node, own));
    }
  }

  private void addElasticHinge(Hinge hinge) {
    List<Member> members = evaluator.frame().membersAt(hinge.node());
    hinge
        .stiffness()
        .ifPresent(
            k ->
                addRotationSpring(
                    endDof(members.get(0), hinge.node(), 2),
                    endDof(members.get(1), hinge.node(), 2),
                    k));
  }

  private void addRotationSpring(int one, int other, Expr stiffness) {
    addLink(
        new SparseRow.Builder().add(one, deciding.one()).add(other, deciding.of(-1)),
        Optional.of(evaluator.scalar(stiffness)));
  }

  /** Takes the releases of one end of one member. */
  private void addReleases(List<Release> releases) {
    Member member = releases.get(0).member();
    Node node = releases.get(0).node();
    Map<Release.Kind, Expr> stiffnesses =
        releases.stream().collect(Collectors.toMap(Release::kind, Release::stiffness));
    Optional.ofNullable(stiffnesses.remove(Release.Kind.MOMENT))
        .ifPresent(k -> addRotationSpring(endDof(member, node, 2), 3 * node.index() + 2, k));
    if (stiffnesses.isEmpty()) {
      return;
    }
    Vec along = element(member).axis().direction(offset(member, node) > 0);
    Scalar square = evaluator.field().from(along.dot(along));
    for (Release.Kind kind : List.of(Release.Kind.AXIAL, Release.Kind.SHEAR)) {
      Vec direction = kind == Release.Kind.AXIAL ? along : along.normal();
      SparseRow.Builder row = new SparseRow.Builder();
      row.add(endDof(member, node, 0), direction.x()).add(3 * node.index(), direction.x().negate());
      row.add(endDof(member, node, 1), direction.y())
          .add(3 * node.index() + 1, direction.y().negate());
      addLink(
          row,
          Optional.ofNullable(stiffnesses.get(kind)).map(k -> evaluator.scalar(k).over(square)));
    }
  }

  /** A link with no stiffness is rigid; one whose stiffness is zero is not there at all. */
  private boolean addLink(SparseRow.Builder row, Optional<Scalar> stiffness) {
    if (stiffness.filter(Scalar::isZero).isPresent()) {
      return false;
    }
    flexibility.add(
        stiffness
            .map(
                k ->
                    new SparseRow.Builder()
                        .add(compatibility.size(), k.field().one().over(k))
                        .build())
            .orElse(SparseRow.EMPTY));
    compatibility.add(row.build());
    return true;
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Element element(Member member) {
    return elements.get(member.index());
  }

  public int dofs() {
    return dofs;
  }

  /** Each belongs to a node, or to the member whose freed end it moves. */
  public Displacements displacements() {
    int nodes = evaluator.frame().nodes().size();
    int[] groups = new int[dofs];
    double[] sizes = new double[dofs];
    double length =
        elements.stream()
            .mapToDouble(element -> element.axis().length().doubleValue())
            .average()
            .orElse(1);
    for (int member = 0; member < memberDofs.size(); member++) {
      int[] own = memberDofs.get(member);
      for (int place = 0; place < own.length; place++) {
        groups[own[place]] = nodes + member;
        sizes[own[place]] = place % 3 == 2 ? 1 : length;
      }
    }
    for (int dof = 0; dof < 3 * nodes; dof++) {
      groups[dof] = dof / 3;
      sizes[dof] = dof % 3 == 2 ? 1 : length;
    }
    return new Displacements(groups, sizes);
  }

  /** The numbers of ux, uy and rz at the member's start and end. */
  public int[] dofs(Member member) {
    return memberDofs.get(member.index());
  }

  public List<SparseRow> compatibility() {
    return compatibility;
  }

  public List<SparseRow> flexibility() {
    return flexibility;
  }

  public List<Ground> grounds(Node node) {
    return grounds.getOrDefault(node.index(), List.of());
  }

  public boolean isRigid(int row) {
    return flexibility.get(row).size() == 0;
  }

  /** The member that a force belongs to; none for a link. */
  public Optional<Member> memberOf(int row) {
    List<Member> members = evaluator.frame().members();
    return row < Element.FORCES * members.size()
        ? Optional.of(members.get(row / Element.FORCES))
        : Optional.empty();
  }

  /** Whether a force is the plain axial force of a straight member. */
  public boolean isAxial(int row) {
    return row % Element.FORCES == 0
        && memberOf(row).filter(member -> element(member).isStraight()).isPresent();
  }

  public Scalar[] zeros(int size) {
    Scalar[] zeros = new Scalar[size];
    Arrays.fill(zeros, evaluator.field().zero());
    return zeros;
  }

  /** Takes a vector over from the deciding field. */
  public Scalar[] from(Scalar[] decided) {
    return Arrays.stream(decided).map(evaluator.field()::from).toArray(Scalar[]::new);
  }

  Scalar work(Scalar[] one, Scalar[] other) {
    return IntStream.range(0, one.length)
        .mapToObj(i -> one[i].times(other[i]))
        .reduce(evaluator.field().zero(), Scalar::plus);
  }
}
