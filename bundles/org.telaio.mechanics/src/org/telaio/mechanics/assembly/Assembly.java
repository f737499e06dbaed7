package org.telaio.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.sparse.Displacements;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.Compliances;
import org.telaio.mechanics.member.Element;

/**
 * A frame as displacements and the forces that do work on them. The forces are three for each
 * member, then one for each tie of its {@link Connections}.
 */
public final class Assembly {
  /** A link to the ground, with its share of the node's ux, uy and rz. */
  public record Ground(int row, Node node, Scalar[] direction) {}

  private final Evaluator evaluator;

  private final List<Element> elements = new ArrayList<>();
  private final Connections joints;
  private final List<SparseRow> compatibility = new ArrayList<>();
  private final List<SparseRow> flexibility = new ArrayList<>();
  private final Map<Integer, List<Ground>> grounds = new HashMap<>();

  public Assembly(Evaluator evaluator, Set<Strain> ignored) {
    this.evaluator = evaluator;

    Frame frame = evaluator.frame();
    this.joints = new Connections(evaluator);
    Compliances compliances = new Compliances(evaluator, ignored);
    for (Member member : frame.members()) {
      Cancellation.check();
      elements.add(new Element(member, compliances));
      flexibility.addAll(element(member).flexibility(compatibility.size()));
      compatibility.addAll(element(member).compatibility(dofs(member)));
    }
    joints.ties().forEach(this::addTie);
  }

  /** Across the sliding direction, in the deciding field. */
  public Vec heldDirection(Support support) {
    return joints.heldDirection(support);
  }

  private void addTie(Connections.Tie tie) {
    int row = compatibility.size();
    compatibility.add(tie.row());
    flexibility.add(
        tie.stiffness()
            .map(k -> new SparseRow.Builder().add(row, gauge(tie).over(k)).build())
            .orElse(SparseRow.EMPTY));
    if (tie.grounded()) {
      Scalar[] direction = zeros(3);
      for (int k = 0; k < tie.row().size(); k++) {
        direction[tie.row().columns()[k] % 3] = evaluator.field().from(tie.row().values()[k]);
      }
      grounds
          .computeIfAbsent(tie.node().index(), key -> new ArrayList<>())
          .add(new Ground(row, tie.node(), direction));
    }
  }

  /** The square of the length of a tie's row, which for a guide is not 1. */
  private Scalar gauge(Connections.Tie tie) {
    return tie.guide()
        .map(guide -> evaluator.field().from(guide.direction().dot(guide.direction())))
        .orElseGet(evaluator.field()::one);
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Element element(Member member) {
    return elements.get(member.index());
  }

  public int dofs() {
    return joints.dofs();
  }

  /** Each belongs to a node, or to the member whose freed end it moves. */
  public Displacements displacements() {
    int nodes = evaluator.frame().nodes().size();
    int[] groups = new int[dofs()];
    double[] sizes = new double[dofs()];
    double length =
        elements.stream()
            .mapToDouble(element -> element.axis().length().doubleValue())
            .average()
            .orElse(1);
    for (int member = 0; member < elements.size(); member++) {
      int[] own = dofs(evaluator.frame().members().get(member));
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
    return joints.ends(member);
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
