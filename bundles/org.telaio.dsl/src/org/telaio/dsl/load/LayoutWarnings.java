package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;

/** Warns of drawings that are valid but seldom meant. */
final class LayoutWarnings {
  /** Relative to a member's length: how near counts as on it. */
  private static final double TOUCHING = 1e-9;

  private final Evaluator evaluator;
  private final Frame frame;
  private final Findings findings;

  /**
   * Nodes in square cells about a member long, so that each member looks only at its neighbours.
   */
  private final Map<List<Long>, List<Node>> cells = new HashMap<>();

  private final double cellSize;

  private LayoutWarnings(Evaluator evaluator, Findings findings) {
    this.evaluator = evaluator;
    this.frame = evaluator.frame();
    this.findings = findings;
    this.cellSize =
        frame.members().stream()
            .mapToDouble(member -> evaluator.axis(member).length().doubleValue())
            .average()
            .orElse(1);
  }

  static void check(Evaluator doubles, Findings findings) {
    LayoutWarnings warnings = new LayoutWarnings(doubles, findings);
    doubles.frame().nodes().forEach(warnings::checkNode);
    doubles.frame().members().forEach(warnings::checkMember);
    doubles.frame().joints().supports().forEach(warnings::checkAngle);
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / cellSize);
  }

  private void checkNode(Node node) {
    if (frame.membersAt(node).isEmpty()) {
      findings.warning(
          "unused-node",
          node.source(),
          "No member ends at " + node.name() + ". Join one to it, or remove the node.");
    }
    Vec place = evaluator.position(node);
    List<Node> neighbours =
        cells.computeIfAbsent(
            List.of(cell(place.x().doubleValue()), cell(place.y().doubleValue())),
            key -> new ArrayList<>());
    neighbours.stream()
        .filter(other -> evaluator.position(other).minus(place).isZero())
        .findFirst()
        .ifPresent(
            other ->
                findings.warning(
                    "coincident-nodes",
                    node.source(),
                    node.name()
                        + " is at the same place as "
                        + other.name()
                        + ", but they are not joined. Use one node if they should be."));
    neighbours.add(node);
  }

  private void checkMember(Member member) {
    Cancellation.check();
    Axis axis = evaluator.axis(member);
    Vec start = evaluator.position(member.start());
    Vec end = evaluator.position(member.end());
    double length = axis.length().doubleValue();
    for (Node node : near(start, end, member.bend().isPresent() ? length / 2 : TOUCHING * length)) {
      if (node == member.start() || node == member.end()) {
        continue;
      }
      Vec place = evaluator.position(node);
      List<Scalar> candidates =
          member.bend().isPresent()
              ? axis.distancesAtX(place.x())
              : List.of(place.minus(start).dot(axis.tangentAt(axis.length())));
      if (candidates.stream()
          .anyMatch(
              s ->
                  s.doubleValue() > TOUCHING * length
                      && s.doubleValue() < (1 - TOUCHING) * length
                      && axis.pointAt(axis.parameterAt(s)).minus(place).length().doubleValue()
                          <= TOUCHING * length)) {
        findings.warning(
            "node-on-member",
            node.source(),
            node.name()
                + " lies on "
                + member.name()
                + " but is not joined to it. To join them, split "
                + member.name()
                + " into two members at "
                + node.name()
                + ".");
      }
    }
  }

  private List<Node> near(Vec a, Vec b, double margin) {
    long left = cell(Math.min(a.x().doubleValue(), b.x().doubleValue()) - margin);
    long right = cell(Math.max(a.x().doubleValue(), b.x().doubleValue()) + margin);
    long bottom = cell(Math.min(a.y().doubleValue(), b.y().doubleValue()) - margin);
    long top = cell(Math.max(a.y().doubleValue(), b.y().doubleValue()) + margin);
    if ((right - left + 1.0) * (top - bottom + 1.0) > frame.nodes().size()) {
      return frame.nodes();
    }
    List<Node> near = new ArrayList<>();
    LongStream.rangeClosed(left, right)
        .forEach(
            i ->
                LongStream.rangeClosed(bottom, top)
                    .forEach(j -> near.addAll(cells.getOrDefault(List.of(i, j), List.of()))));
    return near;
  }

  private void checkAngle(Support support) {
    if (Math.abs(evaluator.scalar(support.angle()).doubleValue()) > 2 * Math.PI * (1 + TOUCHING)) {
      findings.warning(
          "large-angle",
          support.source(),
          "This angle is more than a full turn, since a bare value is in radians. For degrees, write ° after the value.");
    }
  }
}
