package org.telaio.analysis.modal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rod.RodRefusals;

/** A mode in closed form: the static deflections under unit loads, each times its inertia force. */
record InertiaDeflection(List<Response> unitResponses, List<Scalar> forces) implements Response {
  /** Relative to the member: a peak that is this near to its end is there. */
  private static final double AT_END = 1e-6;

  /** Scaled so that the translation at the numeric mode's peak is 1. */
  InertiaDeflection scaledTo(Peak peak, Axis axis) {
    double share = peak.place() / axis.extent().doubleValue();
    Scalar size;
    if (share < AT_END || share > 1 - AT_END) {
      size =
          at(
              peak.member(),
              peak.quantity(),
              share < AT_END ? axis.length().field().zero() : axis.length());
    } else {
      Piecewise law = law(peak.member(), peak.quantity());
      boolean above = law.at(axis.extent().field().approximately(peak.place())).doubleValue() > 0;
      size = (above ? law.max() : law.min()).value();
    }
    return new InertiaDeflection(
        unitResponses, forces.stream().map(force -> force.over(size).simplified()).toList());
  }

  private Scalar sum(Quantity quantity, Function<Response, Scalar> reading) {
    requireDisplacement(quantity);
    return IntStream.range(0, forces.size())
        .mapToObj(i -> reading.apply(unitResponses.get(i)).times(forces.get(i)))
        .reduce(Scalar::plus)
        .orElseThrow()
        .simplified();
  }

  private static void requireDisplacement(Quantity quantity) {
    if (!quantity.isDisplacement()) {
      throw RodRefusals.forceOfMode(quantity.spelling());
    }
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    return sum(quantity, response -> response.at(node, quantity));
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    return sum(quantity, response -> response.at(member, quantity, s));
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    requireDisplacement(quantity);
    return IntStream.range(0, forces.size())
        .mapToObj(i -> unitResponses.get(i).law(member, quantity).times(forces.get(i)))
        .reduce(Piecewise::plus)
        .orElseThrow();
  }
}
