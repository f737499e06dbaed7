package org.telaio.mechanics.rod;

import java.util.Arrays;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Strain;

/**
 * A segment that may bend and turn by any amount. Its unknowns are the displacements of its ends,
 * the force and the moment at its far end, and its elastic strains at the points of the rule. The
 * axis follows by integration, and the three forces are the multipliers that make it meet the far
 * end. So a strain that the section does not allow is simply no unknown.
 *
 * <p>The axis turns by ψ, the sections' rotation plus the shear strain, and stretches by ε.
 * Derivatives are first taken by ψ and ε at each point, which stand after the forces, and then
 * carried over to the strains.
 */
public final class Rod implements EnergyPiece {
  /**
   * Among the rod's own unknowns: where ux, uy and rz of each end, the force and the moment stand.
   */
  public static final int START = 0;

  public static final int END = 3;
  public static final int FORCE = 6;
  public static final int MOMENT = 8;
  private static final int STRAINS = 9;

  public final Segment segment;
  private final int n;
  private final int[] unknowns;
  private final double[] stiffnesses;
  private final int[] firsts = new int[Strain.values().length];

  /** The directions of the force's two components: along the member's chord, and across it. */
  private final double[][] frame;

  Rod(MeshNumbering numbering, Segment segment, int[] start, int[] end) {
    this.segment = segment;
    this.n = segment.points;
    MemberProfile profile = segment.profile;
    double[] chord = profile.chord();
    this.frame = new double[][] {chord, {-chord[1], chord[0]}};
    int size = STRAINS;
    for (Strain strain : Strain.values()) {
      boolean present =
          profile.yields(strain)
              || strain == Strain.AXIAL && segment.has(MemberProfile.Spread.STRETCH)
              || strain == Strain.BENDING && segment.has(MemberProfile.Spread.BEND);
      firsts[strain.ordinal()] = present ? size : -1;
      size += present ? n : 0;
    }
    this.unknowns = new int[size];
    this.stiffnesses = new double[size];
    for (int c = 0; c < 3; c++) {
      unknowns[START + c] = start[c];
      unknowns[END + c] = end[c];
      unknowns[FORCE + c] = numbering.multiplier(c == 2);
    }
    double length = numbering.scales.length();
    for (Strain strain : Strain.values()) {
      for (int i = 0; i < n && first(strain) >= 0; i++) {
        int own = first(strain) + i;
        unknowns[own] =
            numbering.add(
                Math.sqrt(length / segment.weights[i]) / (strain == Strain.BENDING ? length : 1));
        numbering.held.set(unknowns[own], !profile.yields(strain));
        stiffnesses[own] =
            profile.yields(strain)
                ? segment.weights[i] * profile.stiffness(strain, segment.place(i))
                : 0;
      }
    }
  }

  private int first(Strain strain) {
    return firsts[strain.ordinal()];
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  @Override
  public double[] imposed(LoadLevel level) {
    double[] imposed = new double[unknowns.length];
    if (first(Strain.AXIAL) >= 0) {
      System.arraycopy(
          segment.spread(MemberProfile.Spread.STRETCH, level), 0, imposed, first(Strain.AXIAL), n);
    }
    if (first(Strain.BENDING) >= 0) {
      System.arraycopy(
          segment.spread(MemberProfile.Spread.BEND, level), 0, imposed, first(Strain.BENDING), n);
    }
    return imposed;
  }

  /** At the points of the rule, given the rod's own unknowns. */
  public double[] strain(Strain strain, double[] x) {
    return first(strain) < 0
        ? new double[n]
        : Arrays.copyOfRange(x, first(strain), first(strain) + n);
  }

  /** The force at the far end, in global components. */
  public double[] force(double[] x) {
    return DoubleVectors.plus(DoubleVectors.scaled(x[FORCE], frame[0]), x[FORCE + 1], frame[1]);
  }

  /** The first-order axial force at each point. */
  public double[] axial(double[] x, LoadLevel level, double floor) {
    double[] force = force(x);
    double[][] beyond = segment.burden(level).beyond();
    return DoubleVectors.of(
        n,
        i -> {
          double value =
              (force[0] + beyond[0][i]) * segment.tangents[i][0]
                  + (force[1] + beyond[1][i]) * segment.tangents[i][1];
          return Math.abs(value) > floor ? value : 0;
        });
  }

  @Override
  public Variation vary(double[] x, LoadLevel level, LoadLevel change) {
    double[] total = DoubleVectors.plus(x, 1, imposed(level));
    RodDeflection shape = RodDeflection.of(this, total, true);
    Segment.Burden burden = segment.burden(level);
    double[][] pulls = pulls(shape, burden, force(x), x);
    double[] slopes = slopes(shape, burden, pulls);
    double[][] curvatures = pressureTerms(shape, burden.pressure());
    double[] gap =
        DoubleVectors.plus(DoubleVectors.of(2, c -> x[END + c] - x[START + c]), -1, shape.sum());
    for (int k = 0; k < 2; k++) {
      slopes[FORCE + k] = DoubleVectors.dot(frame[k], gap);
      for (int c = 0; c < 2; c++) {
        slopes[END + c] += x[FORCE + k] * frame[k][c];
        slopes[START + c] -= x[FORCE + k] * frame[k][c];
        DoubleVectors.couple(curvatures, FORCE + k, END + c, frame[k][c]);
        DoubleVectors.couple(curvatures, FORCE + k, START + c, -frame[k][c]);
      }
      for (int j = 0; j < 2 * n; j++) {
        DoubleVectors.couple(
            curvatures,
            FORCE + k,
            STRAINS + j,
            -segment.weights[j % n] * DoubleVectors.dot(frame[k], shape.rates()[j]));
      }
    }
    for (int i = 0; i < n; i++) {
      double[] along = shape.rates()[n + i];
      curvatures[STRAINS + i][STRAINS + i] -=
          (1 + shape.stretches()[i]) * DoubleVectors.dot(pulls[i], along);
      DoubleVectors.couple(
          curvatures,
          STRAINS + i,
          STRAINS + n + i,
          along[0] * pulls[i][1] - along[1] * pulls[i][0]);
    }
    double[] gradient = carried(slopes);
    double[][] hessian = carried(curvatures);
    addMoment(total, gradient, hessian);
    Segment.Burden added = segment.burden(change);
    double[] rate = carried(slopes(shape, added, pulls(shape, added, new double[2], x)));
    DoubleVectors.addTo(rate, 1, DoubleVectors.times(hessian, imposed(change)));
    for (int i = STRAINS; i < x.length; i++) {
      gradient[i] += stiffnesses[i] * x[i];
      hessian[i][i] += stiffnesses[i];
    }
    return new Variation(gradient, hessian, rate);
  }

  /** The constraint that the curvature adds up to the difference of the end rotations. */
  private void addMoment(double[] total, double[] gradient, double[][] hessian) {
    double[] row = new double[total.length];
    row[END + 2] = 1;
    row[START + 2] = -1;
    for (int i = 0; i < n && first(Strain.BENDING) >= 0; i++) {
      row[first(Strain.BENDING) + i] = -segment.weights[i];
    }
    DoubleVectors.addTo(gradient, total[MOMENT], row);
    gradient[MOMENT] = DoubleVectors.dot(row, total);
    for (int i = 0; i < row.length; i++) {
      DoubleVectors.couple(hessian, MOMENT, i, row[i]);
    }
  }

  /** The derivative of the energy by du/ds at each point. */
  private double[][] pulls(RodDeflection shape, Segment.Burden burden, double[] force, double[] x) {
    double[][] pulls = new double[n][2];
    double half = burden.pressure() / 2;
    for (int i = 0; i < n; i++) {
      double w = segment.weights[i];
      double[] swept = {w * x[START], w * x[START + 1]};
      for (int j = 0; j < n && half != 0; j++) {
        DoubleVectors.addTo(swept, sweep(i, j), shape.gradients()[j]);
      }
      pulls[i][0] = -w * (force[0] + burden.beyond()[0][i]) - half * swept[1];
      pulls[i][1] = -w * (force[1] + burden.beyond()[1][i]) + half * swept[0];
    }
    return pulls;
  }

  /** The weight of a pair of points in the area that the axis sweeps. */
  private double sweep(int i, int j) {
    return segment.weights[i] * segment.running(i, j) - segment.weights[j] * segment.running(j, i);
  }

  private double[] slopes(RodDeflection shape, Segment.Burden burden, double[][] pulls) {
    double[] slopes = new double[STRAINS + 2 * n];
    double[] sum = shape.sum();
    slopes[START] = -burden.total()[0] + burden.pressure() / 2 * sum[1];
    slopes[START + 1] = -burden.total()[1] - burden.pressure() / 2 * sum[0];
    for (int j = 0; j < 2 * n; j++) {
      slopes[STRAINS + j] = DoubleVectors.dot(pulls[j % n], shape.rates()[j]);
    }
    return slopes;
  }

  private double[][] pressureTerms(RodDeflection shape, double pressure) {
    double[][] matrix = new double[STRAINS + 2 * n][STRAINS + 2 * n];
    for (int i = 0; i < 2 * n && pressure != 0; i++) {
      double[] a = shape.rates()[i];
      DoubleVectors.couple(
          matrix, START, STRAINS + i, pressure / 2 * segment.weights[i % n] * a[1]);
      DoubleVectors.couple(
          matrix, START + 1, STRAINS + i, -pressure / 2 * segment.weights[i % n] * a[0]);
      for (int j = 0; j < 2 * n; j++) {
        double[] b = shape.rates()[j];
        matrix[STRAINS + i][STRAINS + j] =
            -pressure / 2 * sweep(i % n, j % n) * (a[0] * b[1] - a[1] * b[0]);
      }
    }
    return matrix;
  }

  @Override
  public double[][] geometric(double[] x, LoadLevel level, double floor) {
    double[][] matrix =
        pressureTerms(RodDeflection.of(this, new double[x.length], false), pressure(level));
    double[] axial = axial(x, level, floor);
    for (int i = 0; i < n; i++) {
      matrix[STRAINS + i][STRAINS + i] += segment.weights[i] * axial[i];
    }
    return carried(matrix);
  }

  /** The mass is gathered at the points of the rule. */
  @Override
  public double[][] mass() {
    double[][] matrix = new double[unknowns.length][unknowns.length];
    if (!segment.profile.hasMass()) {
      return matrix;
    }
    double[][] rates = RodDeflection.of(this, new double[unknowns.length], false).rates();
    for (int i = 0; i < n; i++) {
      double share = segment.weights[i] * segment.profile.mass(segment.place(i));
      for (int c = 0; c < 2; c++) {
        double[] byAxis = new double[STRAINS + 2 * n];
        byAxis[START + c] = 1;
        for (int j = 0; j < 2 * n; j++) {
          byAxis[STRAINS + j] = segment.running(i, j % n) * rates[j][c];
        }
        double[] shift = carried(byAxis);
        for (int k = 0; k < shift.length; k++) {
          DoubleVectors.addTo(matrix[k], share * shift[k], shift);
        }
      }
    }
    return matrix;
  }

  /** The load per length that turns with the rod. */
  public double pressure(LoadLevel level) {
    return segment.spread(MemberProfile.Spread.PRESSURE, level)[0];
  }

  double compression(double[] x, LoadLevel level, double floor) {
    return Math.max(0, -Arrays.stream(axial(x, level, floor)).min().orElse(0));
  }

  @Override
  public double threat(double[] x, LoadLevel level, double floor) {
    return Math.max(
        compression(x, level, floor), Math.abs(pressure(level)) * segment.profile.length);
  }

  private double[] carried(double[] byAxis) {
    double[] byStrain = new double[unknowns.length];
    System.arraycopy(byAxis, 0, byStrain, 0, STRAINS);
    int bending = first(Strain.BENDING);
    for (int i = 0; i < n; i++) {
      double turn = byAxis[STRAINS + i];
      byStrain[START + 2] += turn;
      for (int j = 0; j < n && bending >= 0 && turn != 0; j++) {
        byStrain[bending + j] += turn * segment.running(i, j);
      }
    }
    if (first(Strain.SHEAR) >= 0) {
      System.arraycopy(byAxis, STRAINS, byStrain, first(Strain.SHEAR), n);
    }
    if (first(Strain.AXIAL) >= 0) {
      System.arraycopy(byAxis, STRAINS + n, byStrain, first(Strain.AXIAL), n);
    }
    return byStrain;
  }

  private double[][] carried(double[][] byAxis) {
    double[][] columns = new double[unknowns.length][byAxis.length];
    for (int i = 0; i < byAxis.length; i++) {
      double[] row = carried(byAxis[i]);
      for (int j = 0; j < row.length; j++) {
        columns[j][i] = row[j];
      }
    }
    Arrays.setAll(columns, j -> carried(columns[j]));
    return columns;
  }
}
