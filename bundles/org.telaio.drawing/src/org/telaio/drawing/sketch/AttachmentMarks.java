package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.drawing.Xy;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The symbols and labels of the parts that plug-ins declare. */
final class AttachmentMarks {
  /** In pixels, between those that share a place. */
  private static final double PITCH = 19;

  /** The share of its member at which one is drawn, clear of the name and of a load's label. */
  private static final double STATION = 0.3;

  private final Skeleton skeleton;
  private final Evaluator labels;
  private final Map<Xy, Integer> taken = new HashMap<>();

  AttachmentMarks(Skeleton skeleton, Evaluator labels) {
    this.skeleton = skeleton;
    this.labels = labels;
  }

  List<Sketch.Mark> all() {
    List<Sketch.Mark> marks = new ArrayList<>();
    for (Attachment part : skeleton.frame().attachments()) {
      part.node().ifPresent(node -> marks.add(atNode(part, node)));
      part.member().ifPresent(member -> marks.add(onMember(part, member)));
    }
    return marks;
  }

  private Sketch.Mark atNode(Attachment part, Node node) {
    Sketch.Joint joint = skeleton.joint(node);
    // The node's name prefers the upper left, and a support lies below.
    List<Xy> sides =
        Stream.of(new Xy(1, 1), new Xy(1, -1), new Xy(-1, -1), new Xy(-1, 1))
            .map(Xy::unit)
            .sorted(Comparator.comparingLong(side -> Math.round(3 * joint.crowding(side))))
            .toList();
    int earlier = earlier(joint.at());
    return mark(
        part,
        joint.at(),
        sides.get(earlier % sides.size()),
        (earlier + sides.size() - 1) / sides.size());
  }

  private int earlier(Xy at) {
    return taken.merge(at, 1, Integer::sum) - 1;
  }

  private Sketch.Mark onMember(Attachment part, Member member) {
    double station = STATION * skeleton.extent(member);
    Xy across = skeleton.tangent(member, station).normal();
    Xy at = skeleton.point(member, station);
    return mark(part, at, across.times(across.y() > 0 ? -1 : 1), earlier(at));
  }

  private Sketch.Mark mark(Attachment part, Xy at, Xy side, int stepsAside) {
    return new Sketch.Mark(
        part.symbol() == Attachment.Symbol.DISC ? Sketch.Symbol.DISC : Sketch.Symbol.SQUARE,
        at,
        side,
        side.times(PITCH * stepsAside),
        part.values().entrySet().stream()
            .map(each -> label(each.getKey(), each.getValue()))
            .collect(Collectors.joining(", ")),
        part.source());
  }

  private String label(String key, Expr value) {
    if (labels.dependsOnS(value)) {
      return key + "(s)";
    }
    String shown = skeleton.style().of(labels.scalar(value));
    return shown.equals(key) ? key : key + " = " + shown;
  }
}
