package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;

/**
 * Compressed struts in one straight line, which the rest of the frame holds at their ends as
 * separate supports and springs would.
 *
 * @param spans in order, from the end that is more firmly held
 * @param stations one more than the spans
 */
public record ElasticColumn(List<Strut> spans, List<Station> stations, Surroundings surroundings) {
  private static final int MOST_SPANS = 3;

  /**
   * How one displacement is resisted.
   *
   * @param stiffness empty if it is held, and zero if it is free
   * @param motion that of the whole frame, for a unit of it
   */
  public record Hold(Optional<Scalar> stiffness, Scalar[] motion) {
    public boolean isRigid() {
      return stiffness.isEmpty();
    }

    public Optional<Scalar> spring() {
      return stiffness.filter(value -> !value.isZero());
    }
  }

  /**
   * An end of a span.
   *
   * @param hinged whether the slope may jump there; {@code turning} then resists the jump
   */
  public record Station(Node node, Hold sideways, Hold turning, boolean hinged) {
    private int firmness() {
      return (sideways.isRigid() ? 2 : 0) + (turning.isRigid() ? 1 : 0);
    }
  }

  static Optional<ElasticColumn> of(StrutFrame frame) {
    List<Strut> struts = frame.struts();
    if (struts.size() > MOST_SPANS
        || struts.stream().anyMatch(own -> own.bending().isEmpty() || own.share().signum() <= 0)) {
      return Optional.empty();
    }
    Vec axis = struts.get(0).chord();
    List<Strut> spans =
        struts.stream()
            .map(own -> own.chord().dot(axis).signum() < 0 ? own.reversed() : own)
            .sorted(
                Comparator.comparingDouble(
                    own ->
                        frame.skeleton().evaluator.position(own.first()).dot(axis).doubleValue()))
            .toList();
    boolean inLine =
        spans.stream().allMatch(own -> own.chord().cross(axis).isZero())
            && IntStream.range(1, spans.size())
                .allMatch(i -> spans.get(i - 1).last().equals(spans.get(i).first()));
    return inLine ? held(frame, spans).map(ElasticColumn::fromFirmerEnd) : Optional.empty();
  }

  private static Optional<ElasticColumn> held(StrutFrame frame, List<Strut> spans) {
    Connections joints = frame.skeleton().joints();
    Vec across = spans.get(0).chord().normal().over(spans.get(0).length());
    // For each station: the deflection, and the slopes before and after it.
    List<SparseRow> rows = new ArrayList<>();
    for (int i = 0; i <= spans.size(); i++) {
      int[] before = spans.get(Math.max(0, i - 1)).dofs(joints, i > 0);
      int[] after = i < spans.size() ? spans.get(i).dofs(joints, false) : before;
      rows.add(
          new SparseRow.Builder().add(before[0], across.x()).add(before[1], across.y()).build());
      rows.add(joints.unit(before[2]));
      rows.add(joints.unit(after[2]));
    }
    Surroundings around = new Surroundings(frame, rows);
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i <= spans.size(); i++) {
      Node node = i < spans.size() ? spans.get(i).first() : spans.get(i - 1).last();
      boolean hinged =
          !areEqual(around.along(rows.get(3 * i + 1)), around.along(rows.get(3 * i + 2)));
      Optional<Hold> sideways = hold(around, rows, 3 * i);
      Optional<Hold> turning = hinged ? hinge(around, 3 * i + 1) : hold(around, rows, 3 * i + 1);
      if (sideways.isEmpty() || turning.isEmpty()) {
        return Optional.empty();
      }
      stations.add(new Station(node, sideways.get(), turning.get(), hinged));
    }
    return Optional.of(new ElasticColumn(spans, stations, around));
  }

  private static boolean areEqual(List<Scalar> one, List<Scalar> other) {
    return IntStream.range(0, one.size()).allMatch(j -> one.get(j).minus(other.get(j)).isZero());
  }

  /** Empty if the displacement is tied to another, rigidly or by a stiffness. */
  private static Optional<Hold> hold(Surroundings around, List<SparseRow> rows, int row) {
    int own = around.chosen.indexOf(row);
    if (own < 0) {
      return Optional.of(new Hold(Optional.empty(), new Scalar[0]))
          .filter(held -> around.along(rows.get(row)).stream().allMatch(Scalar::isZero));
    }
    return Optional.of(new Hold(Optional.of(around.stiffness(own, own)), around.motion(own)))
        .filter(hold -> isCoupledOnlyTo(around, own, own));
  }

  /** Empty unless the two slopes are resisted in their difference alone. */
  private static Optional<Hold> hinge(Surroundings around, int row) {
    int before = around.chosen.indexOf(row);
    int after = around.chosen.indexOf(row + 1);
    if (before < 0 || after < 0) {
      return Optional.empty();
    }
    Scalar stiffness = around.stiffness(before, before);
    return Optional.of(new Hold(Optional.of(stiffness), around.motion(before)))
        .filter(hold -> stiffness.minus(around.stiffness(after, after)).isZero())
        .filter(hold -> stiffness.plus(around.stiffness(before, after)).isZero())
        .filter(
            hold ->
                isCoupledOnlyTo(around, before, after) && isCoupledOnlyTo(around, after, before));
  }

  private static boolean isCoupledOnlyTo(Surroundings around, int own, int partner) {
    return IntStream.range(0, around.chosen.size())
        .allMatch(j -> j == own || j == partner || around.stiffness(own, j).isZero());
  }

  private ElasticColumn fromFirmerEnd() {
    if (stations.get(0).firmness() >= stations.get(spans.size()).firmness()) {
      return this;
    }
    List<Strut> backSpans = new ArrayList<>(spans.stream().map(Strut::reversed).toList());
    List<Station> backStations = new ArrayList<>(stations);
    Collections.reverse(backSpans);
    Collections.reverse(backStations);
    return new ElasticColumn(backSpans, backStations, surroundings);
  }
}
