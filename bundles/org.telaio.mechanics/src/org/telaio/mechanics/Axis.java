package org.telaio.mechanics;

import java.util.List;
import org.telaio.algebra.Scalar;

/**
 * The line of a member. Laws along it are functions of its parameter, which is s itself, except on
 * a parabola: there it is the horizontal distance from the start, in which laws are simpler.
 */
public interface Axis {
  Scalar length();

  /** The parameter at the member's end. */
  Scalar extent();

  default boolean isParameterDistance() {
    return true;
  }

  default Scalar parameterAt(Scalar s) {
    return s;
  }

  default Scalar distanceAt(Scalar parameter) {
    return parameter;
  }

  Vec pointAt(Scalar parameter);

  /** The unit vector t. */
  Vec tangentAt(Scalar parameter);

  /** The distances s at which the member has an abscissa, ascending. */
  List<Scalar> distancesAtX(Scalar x);
}
