package org.telaio.analysis.energy.loads;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Resultant;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;

/** What the analyses do alike with reactions. */
public final class Reactions {
  private static final Messages WORDS = Formulas.wording(Formulas.class);
  private static final int MOST_LISTED = 12;
  private static final List<String> SYMBOLS = List.of("R_x", "R_y", "R_m");

  private Reactions() {}

  /** The direction in which a roller or slider holds. */
  public static Vec held(Evaluator evaluator, Support support) {
    Scalar angle = evaluator.deciding().scalar(support.angle());
    return new Vec(angle.apply(Elementary.COS), angle.apply(Elementary.SIN)).normal();
  }

  /** R, from Rx and Ry. */
  public static Scalar alongRoller(Evaluator evaluator, Node node, Response response) {
    Support roller =
        evaluator
            .frame()
            .supportAt(node)
            .filter(support -> support.kind().heldTranslations() == 1)
            .orElseThrow(() -> WORDS.badInput("no-such-quantity", node.name()));
    return held(evaluator, roller)
        .map(evaluator.field()::from)
        .dot(new Vec(response.at(node, Quantity.RX), response.at(node, Quantity.RY)));
  }

  /** Lists the reactions, and adds them to the loads. Moments balance only at first order. */
  public static void check(
      Worksheet.Builder sheet, Request request, Response response, boolean firstOrder) {
    sheet.heading(WORDS.text("check"));
    Frame frame = request.frame();
    try {
      Node pole = frame.nodes().get(0);
      Resultant reactions = Resultant.of(response, request.evaluator(), pole);
      Resultant loads = Resultant.of(request.loading(), request.evaluator(), pole);
      if (frame.groundedNodes().size() <= MOST_LISTED) {
        list(sheet, frame, response);
      }
      if (!firstOrder
          && AppliedLoad.all(request).stream().anyMatch(load -> !load.aim().centre().isEmpty())) {
        sheet.sentence(WORDS.text("check.central"));
        return;
      }
      sheet.sentence(WORDS.text(firstOrder ? "check.sums" : "check.forces", pole.name()));
      sum(sheet, "F_x", loads.force().x(), reactions.force().x());
      sum(sheet, "F_y", loads.force().y(), reactions.force().y());
      if (firstOrder) {
        sum(sheet, "M_" + pole.name(), loads.moment(), reactions.moment());
      }
    } catch (Refusal open) {
      sheet.sentence(WORDS.text("check.open"));
    }
  }

  /** Without the rows and columns that are all zero. */
  private static void list(Worksheet.Builder sheet, Frame frame, Response response) {
    BiPredicate<Node, Quantity> acts = (node, quantity) -> !response.at(node, quantity).isZero();
    List<Quantity> components =
        Stream.of(Quantity.RX, Quantity.RY, Quantity.RM)
            .filter(
                quantity ->
                    frame.groundedNodes().stream().anyMatch(node -> acts.test(node, quantity)))
            .toList();
    BiFunction<Object, Function<Quantity, Object>, List<Text>> row =
        (first, cell) ->
            Formulas.row(Stream.concat(Stream.of(first), components.stream().map(cell)).toArray());
    if (!components.isEmpty()) {
      sheet.add(
          new Step.Table(
              WORDS.text("check.reactions"),
              row.apply(
                  WORDS.text("check.node"),
                  quantity -> Expr.name(SYMBOLS.get(quantity.ordinal() - Quantity.RX.ordinal()))),
              frame.groundedNodes().stream()
                  .filter(
                      node -> components.stream().anyMatch(quantity -> acts.test(node, quantity)))
                  .map(node -> row.apply(node.name(), quantity -> response.at(node, quantity)))
                  .toList()));
    }
  }

  private static void sum(Worksheet.Builder sheet, String name, Scalar loads, Scalar reactions) {
    Expr total = Formulas.summed(Expr.name(name));
    if (loads.isZero()) {
      sheet.equation(total, Formulas.of(reactions));
    } else {
      sheet.equation(
          total,
          Formulas.sum(Formulas.of(loads), Formulas.of(reactions)),
          Formulas.of(loads.plus(reactions)));
    }
  }
}
