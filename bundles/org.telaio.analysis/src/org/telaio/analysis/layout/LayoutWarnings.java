package org.telaio.analysis.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.extension.ModelCheck;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;

/** Warns of drawings that are valid but seldom meant. */
public final class LayoutWarnings {
  /** Relative to a member's length: how near counts as on it. */
  private static final double TOUCHING = 1e-9;

  private static final int LENGTHS_SAMPLED = 100;

  private final Evaluator evaluator;
  private final Frame frame;
  private final Consumer<Diagnostic> findings;
  private final NodeCells cells;
  private final BitSet used = new BitSet();
  private final BitSet coiled = new BitSet();

  private LayoutWarnings(Evaluator evaluator, Consumer<Diagnostic> findings) {
    this.evaluator = evaluator;
    this.frame = evaluator.frame();
    this.findings = findings;
    int step = 1 + frame.members().size() / LENGTHS_SAMPLED;
    double[] lengths = new double[(frame.members().size() + step - 1) / step];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = evaluator.axis(frame.members().get(i * step)).length().doubleValue();
    }
    Arrays.sort(lengths);
    this.cells = new NodeCells(evaluator, lengths.length == 0 ? 1 : lengths[lengths.length / 2]);
  }

  /** The contribution to the extension point. */
  public static final class Check implements ModelCheck {
    @Override
    public void check(Evaluator doubles, Consumer<Diagnostic> findings) {
      LayoutWarnings warnings = new LayoutWarnings(doubles, findings);
      doubles.frame().members().forEach(warnings::checkMember);
      doubles
          .frame()
          .coils()
          .forEach(
              coil ->
                  Stream.of(coil.one(), coil.other())
                      .forEach(node -> warnings.coiled.set(node.index())));
      doubles.frame().nodes().forEach(warnings::checkNode);
      doubles.frame().joints().supports().forEach(warnings::checkAngle);
    }
  }

  private void warn(String code, Source place, String message) {
    findings.accept(Diagnostic.warning(code, message, place));
  }

  private void checkNode(Node node) {
    if (coiled.get(node.index())) {
      return;
    }
    if (!used.get(node.index())) {
      warn(
          "unused-node",
          node.source(),
          "No member ends at " + node.name() + ". Join one to it, or remove the node.");
    }
    cells
        .twinOf(
            node.index(),
            other ->
                evaluator
                    .position(frame.nodes().get(other))
                    .minus(evaluator.position(node))
                    .isZero())
        .ifPresent(
            other ->
                warn(
                    "coincident-nodes",
                    node.source(),
                    node.name()
                        + " is at the same place as "
                        + frame.nodes().get(other).name()
                        + ", but they are not joined. Use one node if they should be."));
  }

  private void checkMember(Member member) {
    Cancellation.check();
    used.set(member.start().index());
    used.set(member.end().index());
    double length = evaluator.axis(member).length().doubleValue();
    cells.near(
        member.start().index(),
        member.end().index(),
        member.bend().isPresent() ? length / 2 : 2 * TOUCHING * length,
        node -> checkApart(frame.nodes().get(node), member));
  }

  private void checkApart(Node node, Member member) {
    Axis axis = evaluator.axis(member);
    double length = axis.length().doubleValue();
    Vec place = evaluator.position(node);
    List<Scalar> candidates =
        member.bend().isPresent()
            ? axis.distancesAtX(place.x())
            : List.of(
                place.minus(evaluator.position(member.start())).dot(axis.tangentAt(axis.length())));
    if (candidates.stream()
        .anyMatch(
            s ->
                s.doubleValue() > TOUCHING * length
                    && s.doubleValue() < (1 - TOUCHING) * length
                    && axis.pointAt(axis.parameterAt(s)).minus(place).length().doubleValue()
                        <= TOUCHING * length)) {
      warn(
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

  private void checkAngle(Support support) {
    if (Math.abs(evaluator.scalar(support.angle()).doubleValue()) > 2 * Math.PI * (1 + TOUCHING)) {
      warn(
          "large-angle",
          support.source(),
          "This angle is more than a full turn, since a bare value is in radians. For degrees, write ° after the value.");
    }
  }
}
