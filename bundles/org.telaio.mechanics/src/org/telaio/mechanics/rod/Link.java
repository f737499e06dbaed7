package org.telaio.mechanics.rod;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.telaio.algebra.linear.DoubleVectors;

/**
 * A constraint or a spring on one measure of the displacements. The measure is linear in them, or
 * is the gap between two points in a direction that turns with a section.
 */
public final class Link implements EnergyPiece {
  private final int[] unknowns;
  private final double[] coefficients;
  private final boolean turning;
  private final double stiffness;
  private final double[] imposed;

  private final int force;

  /**
   * Makes the link, with its own force and, for a spring, its own extension.
   *
   * @param dofs one for each coefficient; if it turns, ux and uy of both points and the rotation
   * @param stiffness infinite for a constraint
   * @param imposed the constant and the variable part of the measure's value at rest
   */
  Link(
      MeshNumbering numbering,
      int[] dofs,
      double[] coefficients,
      boolean rotational,
      double stiffness,
      double[] imposed) {
    this.coefficients = coefficients;
    this.turning = dofs.length > coefficients.length;
    this.stiffness = stiffness;
    this.imposed = imposed;

    this.force = dofs.length;
    this.unknowns = Arrays.copyOf(dofs, force + (Double.isFinite(stiffness) ? 2 : 1));
    unknowns[force] = numbering.multiplier(rotational);
    if (Double.isFinite(stiffness)) {
      unknowns[force + 1] = numbering.displacement(rotational);
    }
  }

  /** The coefficients of the gap in a direction. */
  static double[] gap(double x, double y) {
    return new double[] {-x, -y, x, y};
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  int multiplier() {
    return unknowns[force];
  }

  /** What a link to the ground does to one displacement, given all the unknowns. */
  public double reaction(int dof, double[] all) {
    return IntStream.range(0, coefficients.length)
        .filter(i -> unknowns[i] == dof)
        .mapToDouble(i -> -coefficients[i] * all[multiplier()])
        .sum();
  }

  private double[] turned(double cos, double sin) {
    return gap(
        cos * coefficients[2] - sin * coefficients[3],
        sin * coefficients[2] + cos * coefficients[3]);
  }

  @Override
  public Variation vary(double[] x, LoadLevel level, LoadLevel change) {
    int size = unknowns.length;
    double[] gradient = new double[size];
    double[][] hessian = new double[size][size];
    double[] slope = coefficients;
    if (turning) {
      int turn = force - 1;
      double[] across = turned(-Math.sin(x[turn]), Math.cos(x[turn]));
      slope = Arrays.copyOf(turned(Math.cos(x[turn]), Math.sin(x[turn])), force);
      hessian[turn][turn] = -x[force] * DoubleVectors.dot(slope, x);
      gradient[force] = DoubleVectors.dot(slope, x);
      slope[turn] = DoubleVectors.dot(across, x);
      for (int i = 0; i < turn; i++) {
        DoubleVectors.couple(hessian, i, turn, x[force] * across[i]);
      }
    } else {
      gradient[force] = DoubleVectors.dot(slope, x);
    }
    gradient[force] -= level.of(imposed);
    for (int i = 0; i < force; i++) {
      gradient[i] = x[force] * slope[i];
      DoubleVectors.couple(hessian, i, force, slope[i]);
    }
    if (size > force + 1) {
      gradient[force] -= x[force + 1];
      gradient[force + 1] = stiffness * x[force + 1] - x[force];
      hessian[force + 1][force + 1] = stiffness;
      DoubleVectors.couple(hessian, force, force + 1, -1);
    }
    double[] rate = new double[size];
    rate[force] = -change.of(imposed);
    return new Variation(gradient, hessian, rate);
  }

  @Override
  public double[][] geometric(double[] x, LoadLevel level, double floor) {
    double[][] matrix = new double[unknowns.length][unknowns.length];
    if (threat(x, level, floor) > 0) {
      double[] across = turned(0, 1);
      for (int i = 0; i < across.length; i++) {
        DoubleVectors.couple(matrix, i, force - 1, x[force] * across[i]);
      }
    }
    return matrix;
  }

  @Override
  public double threat(double[] x, LoadLevel level, double floor) {
    return turning && Math.abs(x[force]) > floor ? Math.abs(x[force]) : 0;
  }
}
