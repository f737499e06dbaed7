package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;

/**
 * All that holds the struts: supports, springs, members with no axial force, and the struts' own
 * stiffness along their axes. None of it depends on the load, so it comes to a stiffness in the
 * coordinates, while every other displacement takes the value that costs least.
 */
public final class Surroundings {
  /**
   * An elastic part, which stores its stiffness times the weighted squares of its deformations,
   * halved. A beam has two: the sum and the difference of its ends' rotations against its chord.
   */
  public record Part(
      String name,
      Alphabet.Meaning meaning,
      boolean member,
      Scalar stiffness,
      List<SparseRow> rows) {
    int weight(int row) {
      return rows.size() == 2 && row == 0 ? 3 : 1;
    }

    /** What does work on one of its deformations in a motion. */
    public Scalar action(int row, Scalar[] motion) {
      return stiffness.times(weight(row)).times(rows.get(row).dot(motion, stiffness.field()));
    }

    /** Its share of the stiffness that couples two motions. */
    public Scalar work(Scalar[] one, Scalar[] other) {
      Field field = stiffness.field();
      return IntStream.range(0, rows.size())
          .mapToObj(k -> action(k, one).times(rows.get(k).dot(other, field)))
          .reduce(field.zero(), Scalar::plus)
          .simplified();
    }
  }

  public final List<Part> parts = new ArrayList<>();

  /** The places of the coordinates among the candidates. */
  final List<Integer> chosen = new ArrayList<>();

  private final List<SparseRow> constraints = new ArrayList<>();
  private final Framework skeleton;
  private final Field field;
  private final int dofs;
  private final List<Scalar[]> motions = new ArrayList<>();

  /** The coordinates are the first candidates that can move independently. */
  Surroundings(StrutFrame frame, List<SparseRow> candidates) {
    this.skeleton = frame.skeleton();
    this.field = frame.field();
    this.dofs = skeleton.joints().dofs();
    skeleton.rigidRows().stream().filter(row -> row.size() > 0).forEach(constraints::add);
    frame.idle().forEach(this::addBending);
    skeleton.frame.members().forEach(this::addStretching);
    for (Connections.Tie tie : skeleton.joints().ties()) {
      Alphabet.Meaning meaning = tie.rotational() ? Alphabet.Meaning.COIL : Alphabet.Meaning.SPRING;
      tie.stiffness()
          .ifPresent(
              k -> parts.add(new Part(tie.node().name(), meaning, false, k, List.of(tie.row()))));
    }
    int rank = new Elimination(field, constraints, dofs).rank();
    for (int i = 0; i < candidates.size(); i++) {
      constraints.add(candidates.get(i));
      if (new Elimination(field, constraints, dofs).rank() > rank + chosen.size()) {
        chosen.add(i);
      } else {
        constraints.remove(constraints.size() - 1);
      }
    }
  }

  private void addBending(Member member) {
    Strut beam = StrutFrame.alone(member, field.zero(), skeleton);
    int[] ends = skeleton.joints().ends(member);
    SparseRow turn = beam.turn(skeleton.joints());
    SparseRow.Builder sum =
        new SparseRow.Builder().add(ends[2], field.one()).add(ends[5], field.one());
    IntStream.range(0, turn.size())
        .forEach(k -> sum.add(turn.columns()[k], turn.values()[k].times(-2)));
    List<SparseRow> rows = List.of(sum.build(), skeleton.joints().difference(ends[2], ends[5]));
    beam.bending()
        .ifPresent(
            own ->
                parts.add(
                    new Part(
                        member.name(),
                        Alphabet.Meaning.BEAM,
                        true,
                        own.over(beam.length()),
                        rows)));
  }

  private void addStretching(Member member) {
    Optional<Scalar> axial =
        skeleton
            .stiffness(member, Strain.AXIAL)
            .filter(own -> !skeleton.evaluator.dependsOnS(own))
            .map(skeleton.evaluator::scalar);
    if (axial.isPresent()) {
      int[] ends = skeleton.joints().ends(member);
      Vec chord = skeleton.axis(member).chord();
      Scalar length = chord.length();
      SparseRow stretch =
          Connections.gap(new int[] {ends[0], ends[1], ends[3], ends[4]}, chord.over(length))
              .build();
      parts.add(
          new Part(
              member.name(),
              Alphabet.Meaning.SPRING,
              true,
              axial.get().over(length),
              List.of(stretch)));
    }
  }

  /** The least energy under the constraints, by Lagrange's multipliers. */
  private List<Scalar[]> solve() {
    int size = dofs + constraints.size();
    List<SparseRow.Builder> system = Stream.generate(SparseRow.Builder::new).limit(size).toList();
    for (Part part : parts) {
      for (int k = 0; k < part.rows.size(); k++) {
        SparseRow row = part.rows.get(k);
        for (int i = 0; i < row.size(); i++) {
          Scalar force = part.stiffness.times(part.weight(k)).times(row.values()[i]);
          for (int j = 0; j < row.size(); j++) {
            system.get(row.columns()[i]).add(row.columns()[j], force.times(row.values()[j]));
          }
        }
      }
    }
    for (int k = 0; k < constraints.size(); k++) {
      SparseRow row = constraints.get(k);
      for (int i = 0; i < row.size(); i++) {
        system.get(dofs + k).add(row.columns()[i], row.values()[i]);
        system.get(row.columns()[i]).add(dofs + k, row.values()[i]);
      }
    }
    Elimination elimination =
        new Elimination(field, system.stream().map(SparseRow.Builder::build).toList(), size);
    return IntStream.range(size - chosen.size(), size)
        .mapToObj(row -> SparseRow.of(row, field.one()).dense(size, field))
        .map(unit -> elimination.solve(unit, free -> field.zero()))
        .toList();
  }

  private List<Scalar[]> motions() {
    if (motions.size() < chosen.size()) {
      motions.addAll(solve());
    }
    return motions;
  }

  /** All displacements, for a unit of one coordinate. */
  Scalar[] motion(int coordinate) {
    return motions().get(coordinate);
  }

  /** A displacement or deformation, for a unit of each coordinate. */
  List<Scalar> along(SparseRow row) {
    return motions().stream().map(motion -> row.dot(motion, field).simplified()).toList();
  }

  Scalar stiffness(int one, int other) {
    return parts.stream()
        .map(part -> part.work(motion(one), motion(other)))
        .reduce(field.zero(), Scalar::plus)
        .simplified();
  }
}
