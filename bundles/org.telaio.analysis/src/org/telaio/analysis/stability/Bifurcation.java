package org.telaio.analysis.stability;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/**
 * Koiter's expansion at a simple branch point: the branch that leaves it is z + t·first + t²·second
 * + ..., where a state z holds the unknowns and then the load factor.
 *
 * <p>Method: Lyapunov and Schmidt's. The equilibrium equations are expanded in t. At each order the
 * mode must do no work on what is left over, which fixes the factor's term; the other unknowns then
 * follow from the stiffness with one of them held.
 */
public final class Bifurcation {
  /** Newton's steps that turn a rough heading into the tangent of the path itself. */
  private static final int REFINEMENTS = 3;

  /** The equilibrium equations at the point, which are the gradient of one energy. */
  public interface Equations {
    /**
     * Their Jacobian times a vector, differentiated so many times (0 to 2) along another. Both
     * vectors are as long as a state.
     */
    Scalar[] derivative(int order, Scalar[] along, Scalar[] on);

    /** The unknowns that balance some forces, while the pivot is held and its force ignored. */
    Scalar[] solve(Scalar[] forces);
  }

  private final Scalar factor;
  private final Scalar[] mode;
  private final Scalar[] first;
  private final Scalar[] second;

  /** How fast the mode loses its stiffness along the path, times the factor. */
  private final Scalar softening;

  private final Scalar rise;

  /**
   * Expands the branch that crosses a path.
   *
   * @param heading the path's direction, of which only the pivot and the factor are read
   * @param pivot an unknown that the mode moves
   */
  public Bifurcation(Equations equations, Scalar factor, Scalar[] heading, int pivot) {
    Field field = factor.field();
    int last = heading.length - 1;
    Scalar minus = field.of(-1);
    IntFunction<Scalar[]> balanced =
        index -> {
          Scalar[] unit = Columns.unit(field, last + 1, index);
          return Columns.plus(unit, minus, equations.solve(equations.derivative(0, unit, unit)));
        };
    this.factor = factor;
    this.mode = balanced.apply(pivot);
    BiFunction<Scalar[], Scalar[], Scalar> cubic =
        (one, other) -> Columns.dot(equations.derivative(1, one, other), mode);
    Scalar[] loaded = balanced.apply(last);
    boolean level = heading[last].isZero();
    Scalar[] aside = level ? loaded : mode;
    Scalar[] path = level ? mode : Columns.plus(loaded, heading[pivot].over(heading[last]), mode);
    // Both branches' tangents are zeros of the cubic form; the heading tells which is the old one.
    for (int k = 0; k < REFINEMENTS && !field.isExact(); k++) {
      path =
          Columns.plus(
              path, cubic.apply(path, path).over(cubic.apply(aside, path).times(-2)), aside);
    }
    Scalar crossing = cubic.apply(aside, path);
    this.softening = crossing.times(factor);
    this.rise = path[last];
    this.first = Columns.plus(aside, cubic.apply(aside, aside).over(crossing.times(-2)), path);
    Scalar[] across =
        Columns.plus(
            Columns.of(last + 1, i -> field.zero()),
            minus.over(2),
            equations.solve(equations.derivative(1, first, first)));
    Scalar quartic =
        cubic
            .apply(first, across)
            .plus(Columns.dot(equations.derivative(2, first, first), mode).over(6));
    this.second = Columns.plus(across, quartic.over(crossing).negate(), path);
  }

  /** The term in t or in t², of the power 1 or 2. */
  public Scalar[] term(int power) {
    return (power == 1 ? first : second).clone();
  }

  /** In λ/λc = 1 + slope·ξ + bend·ξ², for a measure ξ = rate·t + curve·t² + ... */
  public Scalar slope(Scalar rate) {
    return first[first.length - 1].over(factor.times(rate)).simplified();
  }

  /** As for {@link #slope}. */
  public Scalar bend(Scalar rate, Scalar curve) {
    return second[second.length - 1]
        .over(factor)
        .minus(slope(rate).times(curve))
        .over(rate.pow(2))
        .simplified();
  }

  /**
   * The t₀ in λ/λc = 1 − t₀/t + ..., for an imperfection that leaves the equations unbalanced by so
   * much at the point.
   */
  public Scalar offset(Scalar[] unbalanced) {
    return Columns.dot(unbalanced, mode).times(rise).over(softening).simplified();
  }
}
