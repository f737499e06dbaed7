package org.telaio.analysis.energy;

import java.util.Arrays;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** One position, with the energies and their first two derivatives by the coordinate. */
record Station(
    DerivativeStructure[] path,
    DerivativeStructure elastic,
    DerivativeStructure held,
    DerivativeStructure varied) {
  double angle() {
    return path[0].getValue();
  }

  double[] angles() {
    return Arrays.stream(path).mapToDouble(DerivativeStructure::getValue).toArray();
  }

  double strain() {
    return elastic.getValue();
  }

  double potential() {
    return held.getValue() + varied.getValue();
  }

  double total() {
    return strain() + potential();
  }

  /** A derivative of the total energy, with the varied loads times a factor. */
  double derivative(int order, double factor) {
    return elastic.getPartialDerivative(order)
        + held.getPartialDerivative(order)
        + factor * varied.getPartialDerivative(order);
  }
}
