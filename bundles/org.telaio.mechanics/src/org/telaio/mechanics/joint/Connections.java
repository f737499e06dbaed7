package org.telaio.mechanics.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.member.MemberAxis;

/**
 * What a frame's joints mean: its displacements, and what ties them. Each node has ux, uy and rz,
 * and a member's end that a hinge or release frees gets its own. Rows are in the field that decides
 * rank.
 */
public final class Connections {
  /**
   * A release's guide, which turns with the member's end.
   *
   * @param dofs ux and uy on the side where s is less, then on the other
   * @param direction in which it measures the gap, of any length
   */
  public record Guide(Member member, boolean atEnd, int[] dofs, int turn, Vec direction) {}

  /** A support's constraint, a spring, or what a release leaves joined; rigid with no stiffness. */
  public record Tie(
      SparseRow row,
      Node node,
      boolean grounded,
      boolean rotational,
      Optional<Scalar> stiffness,
      Optional<Guide> guide) {}

  private final Evaluator evaluator;
  private final Frame frame;
  private final Field deciding;
  private final List<int[]> ends = new ArrayList<>();
  private final List<Tie> ties = new ArrayList<>();
  private final BitSet rotations = new BitSet();
  private int dofs;

  /** Takes the stiffnesses of springs in the evaluator's field. */
  public Connections(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.frame = evaluator.frame();
    this.deciding = evaluator.field().deciding();
    this.dofs = 3 * frame.nodes().size();
    frame.nodes().forEach(node -> rotations.set(3 * node.index() + 2));
    for (Member member : frame.members()) {
      int a = 3 * member.start().index();
      int b = 3 * member.end().index();
      ends.add(new int[] {a, a + 1, a + 2, b, b + 1, b + 2});
    }
    freeEnds();

    frame.joints().supports().forEach(this::addSupport);
    frame.joints().springs().forEach(this::addSpring);
    for (Hinge hinge : frame.joints().hinges()) {
      List<Member> two = frame.membersAt(hinge.node());
      hinge
          .stiffness()
          .ifPresent(
              k ->
                  addCoil(
                      hinge.node(),
                      dof(two.get(0), hinge.node(), 2),
                      dof(two.get(1), hinge.node(), 2),
                      k));
    }
    frame.joints().releases().stream()
        .collect(
            Collectors.groupingBy(
                release ->
                    2 * release.member().index()
                        + (isEnd(release.member(), release.node()) ? 1 : 0),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::addReleases);
    for (Coil coil : frame.coils()) {
      addCoil(
          coil.one(), 3 * coil.one().index() + 2, 3 * coil.other().index() + 2, coil.stiffness());
    }
  }

  private void freeEnds() {
    for (Member member : frame.members()) {
      if (member.bar()) {
        free(member, member.start(), 2);
        free(member, member.end(), 2);
      }
    }
    for (Hinge hinge : frame.joints().hinges()) {
      frame.membersAt(hinge.node()).forEach(member -> free(member, hinge.node(), 2));
    }
    for (Release release : frame.joints().releases()) {
      for (int component :
          release.kind() == Release.Kind.MOMENT ? new int[] {2} : new int[] {0, 1}) {
        free(release.member(), release.node(), component);
      }
    }
  }

  private void free(Member member, Node node, int component) {
    if (dof(member, node, component) == 3 * node.index() + component) {
      rotations.set(dofs, component == 2);
      ends(member)[(isEnd(member, node) ? 3 : 0) + component] = dofs++;
    }
  }

  private static boolean isEnd(Member member, Node node) {
    return member.end().index() == node.index();
  }

  /** The number of ux (0), uy (1) or rz (2) at the end of a member. */
  public int dof(Member member, Node node, int component) {
    return ends(member)[(isEnd(member, node) ? 3 : 0) + component];
  }

  /** The gap in a direction between two points, given ux and uy of each. */
  public static SparseRow.Builder gap(int[] dofs, Vec direction) {
    return new SparseRow.Builder()
        .add(dofs[0], direction.x().negate())
        .add(dofs[1], direction.y().negate())
        .add(dofs[2], direction.x())
        .add(dofs[3], direction.y());
  }

  /** One displacement less another. */
  public SparseRow difference(int one, int other) {
    return new SparseRow.Builder().add(one, deciding.one()).add(other, deciding.of(-1)).build();
  }

  /** One displacement alone. */
  public SparseRow unit(int dof) {
    return new SparseRow.Builder().add(dof, deciding.one()).build();
  }

  /** Across the direction in which a roller or slider slides. */
  public Vec heldDirection(Support support) {
    return direction(support.angle()).normal();
  }

  private Vec direction(Expr angle) {
    Scalar value = evaluator.deciding().scalar(angle);
    return new Vec(value.apply(Elementary.COS), value.apply(Elementary.SIN));
  }

  private void addGround(Node node, Vec along, Optional<Scalar> stiffness) {
    int first = 3 * node.index();
    SparseRow row = new SparseRow.Builder().add(first, along.x()).add(first + 1, along.y()).build();
    add(new Tie(row, node, true, false, stiffness, Optional.empty()));
  }

  private void addSupport(Support support) {
    Node node = support.node();
    if (support.kind().heldTranslations() == 2) {
      addGround(node, 0, Optional.empty());
      addGround(node, 1, Optional.empty());
    } else if (support.kind().heldTranslations() == 1) {
      addGround(node, heldDirection(support), Optional.empty());
    }
    if (support.kind().holdsRotation()) {
      addGround(node, 2, Optional.empty());
    }
  }

  private void addSpring(Spring spring) {
    List<Expr> stiffnesses = List.of(spring.kx(), spring.ky(), spring.kr());
    for (int component = 0; component < 3; component++) {
      addGround(
          spring.node(), component, Optional.of(evaluator.scalar(stiffnesses.get(component))));
    }
    spring.oblique().ifPresent(oblique -> addOblique(spring.node(), oblique));
  }

  /** One along an axis is the same as kx or ky. */
  private void addOblique(Node node, Spring.Oblique spring) {
    Vec along = direction(spring.angle());
    Optional<Scalar> stiffness = Optional.of(evaluator.scalar(spring.k()));
    if (along.x().isZero() || along.y().isZero()) {
      addGround(node, along.y().isZero() ? 0 : 1, stiffness);
    } else {
      addGround(node, along, stiffness);
    }
  }

  private void addGround(Node node, int component, Optional<Scalar> stiffness) {
    add(
        new Tie(
            unit(3 * node.index() + component),
            node,
            true,
            component == 2,
            stiffness,
            Optional.empty()));
  }

  private void addCoil(Node node, int one, int other, Expr stiffness) {
    add(
        new Tie(
            difference(one, other),
            node,
            false,
            true,
            Optional.of(evaluator.scalar(stiffness)),
            Optional.empty()));
  }

  /** Takes the releases of one end of one member. */
  private void addReleases(List<Release> releases) {
    Member member = releases.get(0).member();
    Node node = releases.get(0).node();
    int first = 3 * node.index();
    Map<Release.Kind, Expr> stiffnesses =
        releases.stream().collect(Collectors.toMap(Release::kind, Release::stiffness));
    Optional.ofNullable(stiffnesses.remove(Release.Kind.MOMENT))
        .ifPresent(k -> addCoil(node, dof(member, node, 2), first + 2, k));
    if (stiffnesses.isEmpty()) {
      return;
    }
    boolean atEnd = isEnd(member, node);
    int x = dof(member, node, 0);
    int y = dof(member, node, 1);
    int[] sides = atEnd ? new int[] {x, y, first, first + 1} : new int[] {first, first + 1, x, y};
    // A slide is an axial release with an axis of its own.
    Optional<Release> slide =
        releases.stream().filter(release -> release.kind() == Release.Kind.SLIDE).findFirst();
    slide.ifPresent(release -> stiffnesses.put(Release.Kind.AXIAL, release.stiffness()));
    Vec along =
        slide
            .map(release -> direction(release.angle()))
            .orElseGet(() -> ((MemberAxis) evaluator.axis(member)).direction(atEnd));
    for (Release.Kind kind : List.of(Release.Kind.AXIAL, Release.Kind.SHEAR)) {
      Vec direction = kind == Release.Kind.AXIAL ? along : along.normal();
      add(
          new Tie(
              gap(new int[] {first, first + 1, x, y}, direction).build(),
              node,
              false,
              false,
              Optional.ofNullable(stiffnesses.get(kind)).map(evaluator::scalar),
              Optional.of(new Guide(member, atEnd, sides, dof(member, node, 2), direction))));
    }
  }

  private void add(Tie tie) {
    if (tie.stiffness.filter(Scalar::isZero).isEmpty()) {
      ties.add(tie);
    }
  }

  /** How many displacements there are. */
  public int dofs() {
    return dofs;
  }

  public boolean isRotation(int dof) {
    return rotations.get(dof);
  }

  /** The numbers of ux, uy and rz at the member's start and end. */
  public int[] ends(Member member) {
    return ends.get(member.index());
  }

  /** The supports, springs, elastic hinges, releases and coils, in this order. */
  public List<Tie> ties() {
    return ties;
  }

  /** Whether a node's own rotation is tied to none of its members. */
  public boolean spins(Node node) {
    int own = 3 * node.index() + 2;
    return frame.membersAt(node).stream().noneMatch(member -> dof(member, node, 2) == own)
        && ties().stream()
            .noneMatch(
                tie ->
                    !tie.grounded()
                        && Arrays.stream(tie.row().columns()).anyMatch(column -> column == own));
  }
}
