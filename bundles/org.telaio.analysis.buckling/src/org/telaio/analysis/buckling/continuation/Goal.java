package org.telaio.analysis.buckling.continuation;

import java.util.function.ToDoubleFunction;

/**
 * Where a path is to end.
 *
 * @param reading of the unknowns and the factor
 * @param range from the reading at the start to the target
 */
public record Goal(ToDoubleFunction<double[]> reading, double target, double range) {
  public double left(PathPoint station) {
    return (target - reading.applyAsDouble(station.z())) / range;
  }

  /** The share of the range that a step covers; negative if it leads away. */
  double gain(PathPoint from, PathPoint to) {
    return left(from) - left(to);
  }
}
