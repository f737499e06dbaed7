package org.telaio.analysis.energy.finite;

import java.util.Arrays;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** One position, with the energies and their first two derivatives by the coordinate. */
record FinitePosition(
    DerivativeStructure[] path,
    DerivativeStructure elastic,
    DerivativeStructure held,
    DerivativeStructure varied) {
  public double angle() {
    return path[0].getValue();
  }

  public double[] angles() {
    return Arrays.stream(path).mapToDouble(DerivativeStructure::getValue).toArray();
  }

  public double strain() {
    return elastic.getValue();
  }

  public double potential() {
    return held.getValue() + varied.getValue();
  }

  public double total() {
    return strain() + potential();
  }

  /** A derivative of the total energy, with the varied loads times a factor. */
  double derivative(int order, double factor) {
    return elastic.getPartialDerivative(order)
        + held.getPartialDerivative(order)
        + factor * varied.getPartialDerivative(order);
  }
}
