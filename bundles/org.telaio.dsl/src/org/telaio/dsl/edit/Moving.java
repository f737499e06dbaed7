package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Moves nodes without turning their coordinates into numbers. */
final class Moving {
  private Moving() {}

  /**
   * A param changes where it is the whole coordinate of all the nodes. Any other expression gets an
   * offset.
   */
  static List<Edit> edits(Draft draft, List<Node> nodes, double dx, double dy) {
    double[] shift = {dx, dy};
    Map<String, Edit> changed = new LinkedHashMap<>();
    Frame frame = draft.frame();
    for (int axis = 0; axis < 2 && !nodes.isEmpty(); axis++) {
      int which = axis;
      List<String> written =
          nodes.stream().map(node -> draft.coordinates(node).get(which).text()).distinct().toList();
      double now = coordinate(draft.evaluator(), nodes.get(0), axis);
      Optional<Param> param =
          draft
              .plainParam(written.get(0))
              .filter(
                  each ->
                      written.size() == 1
                          && shift[which] != 0
                          && !changed.containsKey(each.name())
                          && (now != 0 || WrittenSum.isNumber(each.expression())));
      if (param.isPresent()) {
        // In proportion, since the param may be in another unit than the file's.
        double target =
            Double.parseDouble(
                WrittenSum.number(
                    Math.abs(now + shift[axis]) < 1e-11 * Math.abs(now) ? 0 : now + shift[axis]));
        changed.put(
            param.get().name(),
            param
                .get()
                .setExactly(now == 0 ? target : param.get().number().orElseThrow() * target / now));
        frame = frame.with(param.get().name(), new Expr.Decimal(target));
      }
    }
    Evaluator after = new Evaluator(frame, Field.doubles());
    List<Edit> edits = new ArrayList<>(changed.values());
    for (Node node : nodes) {
      offset(
          edits,
          draft.coordinates(node),
          List.of(node.x(), node.y()),
          draft.evaluator(),
          after,
          shift);
    }
    for (Member member : frame.members()) {
      member
          .bend()
          .filter(any -> nodes.contains(member.start()) && nodes.contains(member.end()))
          .ifPresent(
              bend ->
                  offset(
                      edits,
                      draft.through(draft.at(member.source())),
                      List.of(bend.x(), bend.y()),
                      draft.evaluator(),
                      after,
                      shift));
    }
    return edits;
  }

  private static double coordinate(Evaluator evaluator, Node node, int axis) {
    return evaluator.scalar(axis == 0 ? node.x() : node.y()).doubleValue();
  }

  /** Adds to a point what the params' changes have left of its shift. */
  private static void offset(
      List<Edit> edits,
      List<Edit> written,
      List<Expr> point,
      Evaluator before,
      Evaluator after,
      double[] shift) {
    for (int axis = 0; axis < 2; axis++) {
      double target = before.scalar(point.get(axis)).doubleValue() + shift[axis];
      double left = target - after.scalar(point.get(axis)).doubleValue();
      if (Math.abs(left) > 1e-9 * Math.max(Math.abs(target), Math.abs(shift[axis]))) {
        edits.add(written.get(axis).with(WrittenSum.shifted(written.get(axis).text(), left)));
      }
    }
  }
}
