package org.telaio.mechanics.rigid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** Whether a mechanism, which is a motion to first order, goes on into a finite one. */
public enum Continuation {
  FINITE,
  /** The constraints stop it at second order, as they do three hinges in line. */
  INFINITESIMAL,
  /** Nothing stops it at second order, and nothing proves that it goes on. */
  UNDECIDED;

  /** Takes a mechanism in numbers. */
  public static Continuation of(Mechanism mechanism) {
    Linkage linkage = mechanism.linkage();
    // Independent equations can be solved near a solution; and without rotations they are linear.
    if (linkage.rank() == linkage.constraints().size()
        || linkage.bodies().stream().allMatch(body -> mechanism.motion(body).turn().isZero())) {
      return FINITE;
    }
    if (isStoppedAtSecondOrder(mechanism)) {
      return INFINITESIMAL;
    }
    return partsAreIndependentlyHeld(mechanism) ? FINITE : UNDECIDED;
  }

  /** Whether the gaps that open at second order are such that no further motion closes them. */
  private static boolean isStoppedAtSecondOrder(Mechanism mechanism) {
    Linkage linkage = mechanism.linkage();
    Field field = linkage.evaluator().field().deciding();
    Scalar[] gaps =
        linkage.constraints().stream()
            .flatMap(c -> gap(mechanism, c).stream())
            .toArray(Scalar[]::new);
    if (gaps.length < linkage.constraints().size()) {
      return false;
    }
    Scalar[] closing = linkage.elimination().solve(gaps, free -> field.zero());
    List<SparseRow> matrix = linkage.matrix(linkage.poles());
    return linkage.elimination().dependentRows().stream()
        .anyMatch(i -> matrix.get(i).dot(closing, field).compareTo(gaps[i]) != 0);
  }

  /** A turning body draws its points towards its pole, and carries a slide's direction round. */
  private static Optional<Scalar> gap(Mechanism mechanism, Constraint constraint) {
    Linkage linkage = mechanism.linkage();
    Vec point = linkage.position(constraint.node());
    Scalar gap = point.x().field().zero();
    Vec swing = new Vec(gap, gap);
    for (Constraint.Term term : constraint.terms()) {
      RigidMotion motion = mechanism.motion(linkage.bodyOf(term.member()));
      Vec turned = term.along().normal().times(motion.turn());
      gap =
          gap.minus(
                  term.along().dot(point.minus(motion.pole())).times(motion.turn().pow(2)).over(2))
              .plus(turned.dot(motion.at(point)));
      swing = swing.plus(turned);
    }
    return swing.isZero()
        ? Optional.of(gap)
        : mechanism.along(constraint.node(), swing).map(gap::minus);
  }

  /**
   * Welds together what moves as one. If the constraints that are left are independent, the welded
   * linkage moves finitely, and so does the real one.
   */
  private static boolean partsAreIndependentlyHeld(Mechanism mechanism) {
    Linkage linkage = mechanism.linkage();
    Map<Integer, Member> welded = new HashMap<>();
    for (Mechanism.Part part : mechanism.parts()) {
      if (!part.still()) {
        part.bodies().forEach(body -> welded.put(body.index(), part.first().members().get(0)));
      }
    }
    List<SparseRow> all = new ArrayList<>();
    // Hinges and supports that repeat each other at one node do so in any position; slides may not.
    Map<Integer, List<SparseRow>> alike = new HashMap<>();
    for (Constraint constraint : linkage.constraints()) {
      List<Constraint.Term> terms =
          constraint.terms().stream()
              .flatMap(
                  term ->
                      Stream.ofNullable(welded.get(linkage.bodyOf(term.member()).index()))
                          .map(member -> new Constraint.Term(member, term.along(), term.turn())))
              .toList();
      SparseRow row = linkage.row(constraint.node(), terms, linkage.poles());
      if (row.size() > 0) {
        all.add(row);
        boolean linear =
            constraint.isRotational()
                || constraint.isExternal()
                || constraint.kind() == Constraint.Kind.HINGE;
        alike
            .computeIfAbsent(
                linear ? constraint.node().index() : -all.size(), key -> new ArrayList<>())
            .add(row);
      }
    }
    return alike.values().stream().mapToInt(Continuation::rank).sum() == rank(all);
  }

  private static int rank(List<SparseRow> rows) {
    int[] used =
        rows.stream()
            .flatMapToInt(row -> Arrays.stream(row.columns()))
            .distinct()
            .sorted()
            .toArray();
    List<SparseRow> packed =
        rows.stream()
            .map(
                row ->
                    new SparseRow(
                        Arrays.stream(row.columns())
                            .map(column -> Arrays.binarySearch(used, column))
                            .toArray(),
                        row.values()))
            .toList();
    return new Elimination(Field.doubles().deciding(), packed, used.length).rank();
  }
}
