package org.telaio.analysis.stability;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;

/**
 * One part of a linkage's energy: ½·size·e² for a spring, and size·e for a load.
 *
 * @param gauge e itself; or the two components of a segment, whose change of length e is
 * @param row a spring's place in {@code Freedoms.rows()}, or −1 for a load
 * @param written the expressions that give a load its size
 */
public record EnergyTerm(Scalar size, List<Harmonic> gauge, int row, List<Expr> written) {
  /** The value of e in a position. */
  public Scalar measure(Scalar[] position) {
    return new Trajectory(gauge.get(0).coefficients().length / 3, 0, List.<Scalar[]>of(position))
        .withSlopes(gauge)
        .get(0)
        .term(0);
  }
}
