package org.telaio.analysis.buckling.path;

import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.query.Readings;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Source;

/** The displacement against which a path is followed, or any expression of displacements. */
public record Monitor(Expr query, Evaluator evaluator) {
  public Monitor {
    List<Expr> asked = Readings.resultsIn(query, evaluator.frame());
    if (asked.isEmpty()
        || evaluator.dependsOnS(query)
        || !asked.stream().allMatch(result -> isDisplacement(result, evaluator))) {
      throw notDisplacement();
    }
  }

  private static Refusal notDisplacement() {
    return StabilityWords.badInput("bad-monitor", "monitor.kind", Source.NONE);
  }

  private static Quantity quantity(Expr result) {
    return Quantity.named(result instanceof Expr.Call call ? call.function() : "")
        .orElseThrow(Monitor::notDisplacement);
  }

  /** Of one point: a node, or a section of a member. */
  private static boolean isDisplacement(Expr result, Evaluator evaluator) {
    Quantity quantity = quantity(result);
    List<Expr> arguments = result.children();
    return quantity.isDisplacement()
        && (arguments.size() > 1
            || quantity.isOfNodes()
                && arguments.get(0) instanceof Expr.Name owner
                && evaluator.frame().node(owner.name()).isPresent());
  }

  boolean isRotation() {
    return Readings.resultsIn(query, evaluator.frame()).stream()
        .allMatch(result -> quantity(result) == Quantity.RZ);
  }

  double read(Response response) {
    return Readings.value(query, response, evaluator).doubleValue();
  }
}
