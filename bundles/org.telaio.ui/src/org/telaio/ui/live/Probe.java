package org.telaio.ui.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.drawing.Style;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;

/** The laws of one member in plain numbers, to be read out where the mouse points. */
public record Probe(
    String member,
    double extent,
    List<Stretch> distances,
    Map<Quantity, List<Stretch>> laws,
    Optional<Frame.ShownUnit> displacement) {
  static Probe of(Member member, Evaluator doubles, Response response) {
    Map<Quantity, List<Stretch>> laws = new LinkedHashMap<>();
    for (Quantity quantity :
        List.of(Quantity.N, Quantity.V, Quantity.M, Quantity.UX, Quantity.UY)) {
      try {
        laws.put(quantity, response.law(member, quantity).stretches());
      } catch (Refusal open) {
        laws.put(quantity, List.of());
      }
    }
    return new Probe(
        member.name(),
        doubles.axis(member).extent().doubleValue(),
        doubles.function(Expr.name("s"), member).stretches(),
        laws,
        doubles.frame().shownUnit("displacement"));
  }

  public String at(double fraction, Style style) {
    return member
        + ":  s = "
        + value(distances, fraction, style, Optional.empty())
        + laws.entrySet().stream()
            .map(
                law ->
                    "    "
                        + law.getKey().spelling()
                        + " = "
                        + value(
                            law.getValue(),
                            fraction,
                            style,
                            displacement.filter(any -> law.getKey().isDisplacement())))
            .collect(Collectors.joining());
  }

  private String value(
      List<Stretch> law, double fraction, Style style, Optional<Frame.ShownUnit> unit) {
    double place = fraction * extent;
    return law.stream()
        .filter(stretch -> stretch.from().doubleValue() <= place)
        .reduce((earlier, later) -> later)
        .map(stretch -> stretch.sample(place))
        .map(
            value ->
                unit.map(shown -> style.number(value / shown.size()) + " " + shown.name())
                    .orElseGet(() -> style.number(value)))
        .orElse("open");
  }
}
