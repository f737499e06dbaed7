package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * A frame as rigid bodies and the constraints on them. Springs count as constraints. The counts are
 * those at the params' values, in any field, and each thing is worked out when first asked for.
 */
public final class Linkage {
  /** Of each body: the translations u and v of its pole, and its rotation. */
  public static final int FREEDOMS = 3;

  private final Evaluator evaluator;
  private final Topology topology;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Node> poles;
  private @Nullable Linkage numbers;
  private @Nullable Elimination elimination;
  private @Nullable List<Coordinate> coordinates;
  private @Nullable Elimination driven;
  private final Map<Integer, Mechanism> mechanisms = new HashMap<>();

  public Linkage(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.topology = new Topology(evaluator.frame());
    int[] held = new int[evaluator.frame().nodes().size()];
    for (Node node : evaluator.frame().nodes()) {
      Cancellation.check();
      List<Constraint> here = joint(node).constraints();
      constraints.addAll(here);
      held[node.index()] = (int) here.stream().filter(Constraint::isExternal).count();
    }
    for (Coil coil : evaluator.frame().coils()) {
      joint(coil.one()).coilTo(joint(coil.other()), coil.stiffness()).ifPresent(constraints::add);
    }
    // A pole on the firmest support leaves the most zeros in the matrix.
    this.poles =
        bodies().stream()
            .map(
                body ->
                    Collections.max(
                        body.nodes(), Comparator.comparingInt(node -> held[node.index()])))
            .toList();
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  /** This linkage in doubles. */
  public Linkage inNumbers() {
    Linkage known = evaluator.field().isExact() ? numbers : this;
    if (known == null) {
      known = new Linkage(new Evaluator(evaluator.frame(), Field.doubles()));
      numbers = known;
    }
    return known;
  }

  /** In the order of their first members. */
  public List<Body> bodies() {
    return topology.bodies();
  }

  public Body bodyOf(Member member) {
    return topology.bodyOf(member);
  }

  /** Node by node, and then the coils. */
  public List<Constraint> constraints() {
    return Collections.unmodifiableList(constraints);
  }

  /** The node that each body's freedoms refer to, unless others are given. */
  public List<Node> poles() {
    return poles;
  }

  public int freedoms() {
    return FREEDOMS * bodies().size();
  }

  public int loops() {
    return bodies().stream().mapToInt(Body::loops).sum();
  }

  public int rank() {
    return inNumbers().elimination().rank();
  }

  /** How many independent mechanisms there are. */
  public int lability() {
    return freedoms() - rank();
  }

  /** How many independent states of self-stress there are, those of closed loops included. */
  public int redundancy() {
    return constraints.size() - rank() + FREEDOMS * loops();
  }

  /** Constraints that could all be taken away without freeing any motion. */
  public List<Constraint> redundantConstraints() {
    return inNumbers().elimination().dependentRows().stream().mapToObj(constraints::get).toList();
  }

  /** Whether the rank in this field is that at the params' values. Only formulas can differ. */
  public boolean isGeneral() {
    return elimination().rank() == rank();
  }

  /** A row for each constraint and three columns for each body, in the deciding field. */
  public List<SparseRow> matrix(List<Node> chosenPoles) {
    return constraints.stream().map(c -> row(c.node(), c.terms(), chosenPoles)).toList();
  }

  SparseRow row(Node node, List<Constraint.Term> terms, List<Node> chosenPoles) {
    SparseRow.Builder row = new SparseRow.Builder();
    for (Constraint.Term term : terms) {
      int body = bodyOf(term.member()).index();
      Vec arm = position(node).minus(position(chosenPoles.get(body)));
      row.add(FREEDOMS * body, term.along().x())
          .add(FREEDOMS * body + 1, term.along().y())
          .add(FREEDOMS * body + 2, arm.cross(term.along()).plus(term.turn()).simplified());
    }
    return row.build();
  }

  /** The displacements that name the mechanisms, one each. They are the same in every field. */
  public List<Coordinate> coordinates() {
    List<Coordinate> known = coordinates;
    if (known == null) {
      known = inNumbers() == this ? CoordinateChoice.of(this) : inNumbers().coordinates();
      coordinates = known;
    }
    return known;
  }

  /** The motion in which one coordinate, counted from 0, is 1 and the others are 0. */
  public Mechanism mechanism(int index) {
    Objects.checkIndex(index, lability());
    return mechanisms.computeIfAbsent(index, this::drive);
  }

  private Mechanism drive(int index) {
    if (!isGeneral()) {
      throw ExactField.specialCase();
    }
    Field field = evaluator.field().deciding();
    Elimination system = driven;
    if (system == null) {
      List<SparseRow> rows = new ArrayList<>(matrix(poles));
      coordinates().forEach(c -> rows.add(row(c.node(), List.of(c.term(field)), poles)));
      system = new Elimination(field, rows, freedoms());
      driven = system;
    }
    Scalar[] rightSide = new Scalar[constraints.size() + lability()];
    Arrays.fill(rightSide, field.zero());
    rightSide[constraints.size() + index] = field.one();
    return new Mechanism(
        this, coordinates().get(index), motions(system.solve(rightSide, free -> field.zero())));
  }

  /** Reads a vector of freedoms body by body. */
  List<RigidMotion> motions(Scalar[] freedoms) {
    return IntStream.range(0, poles.size())
        .mapToObj(
            i ->
                new RigidMotion(
                    position(poles.get(i)),
                    new Vec(freedoms[FREEDOMS * i], freedoms[FREEDOMS * i + 1])
                        .map(Scalar::simplified),
                    freedoms[FREEDOMS * i + 2].simplified()))
        .toList();
  }

  Elimination elimination() {
    Elimination known = elimination;
    if (known == null) {
      known = new Elimination(evaluator.field().deciding(), matrix(poles), freedoms());
      elimination = known;
    }
    return known;
  }

  Joint joint(Node node) {
    return new Joint(topology, evaluator.deciding(), node);
  }

  /** In the deciding field. */
  Vec position(Node node) {
    return evaluator.deciding().position(node);
  }
}
