package org.telaio.mechanics.system;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.assembly.HighPrecision;

/**
 * Lets a method solve its own equations in the deciding field, where a badly conditioned choice of
 * unknowns costs no digits. Closed forms pass through unchanged.
 */
public final class Lifting {
  private Lifting() {}

  /** The same value in the deciding field. */
  public static Scalar up(Scalar value) {
    return HighPrecision.up(value);
  }

  /**
   * Applies a linear map of the deciding field to data of this one. Each double comes back with the
   * noise that the data's noise causes.
   *
   * @param companions given the result, terms whose noise is to count as that of some of the data
   */
  public static Scalar[] apply(
      Field field,
      UnaryOperator<Scalar[]> map,
      Scalar[] data,
      Function<Scalar[], Map<Integer, Scalar>> companions) {
    return HighPrecision.apply(field, map, data, companions);
  }
}
