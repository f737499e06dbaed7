package org.telaio.analysis.energy.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Patchwork;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.energy.forms.Tabulation;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.system.Configuration;

/**
 * The shapes of one beam-column that leave its ends still, whose amplitudes are its inner
 * coordinates. Each has a moment that is a polynomial on every cell, less the straight law that
 * brings the far end back. So their strain energy is not coupled with that of the ends' motion.
 */
public final class InnerShapes {
  /** Of a sum over the shapes in doubles, relative to its size. */
  private static final double ROUNDING = 1e-15;

  /** A moment and its derivative, at the Gauss points of all cells. */
  private record Shape(double[] moment, double[] shear) {}

  /**
   * What the inner coordinates add to a configuration.
   *
   * @param slope the member's whole slope, first-order shapes included
   * @param work of the member's own loads
   */
  record Bow(Piecewise slope, Map<Strain, Double> energies, double work) {}

  public final BeamColumn column;
  final Division division;
  private final double[] weights;
  private final double[] bending;
  private final double[] shearing;
  private final List<Shape> shapes = new ArrayList<>();
  private final double[][] elastic;

  /** Of the shapes, and then between them and the column's first-order slopes. */
  private final double[][] geometric;

  /** Enough of them for the axial force times any factor up to the given one. */
  InnerShapes(BeamColumn column, double factor) {
    this.column = column;
    this.division = new Division(column, factor);
    this.weights =
        division.cells.stream()
            .flatMapToDouble(
                cell ->
                    IntStream.range(0, Legendre.POINTS)
                        .mapToDouble(q -> cell.half() * Legendre.weight(q)))
            .toArray();
    this.bending = samples(column.bending);
    this.shearing = samples(column.shearing);
    addShapes();
    int count = count();
    this.elastic = new double[count][0];
    Arrays.setAll(
        elastic,
        i ->
            IntStream.rangeClosed(0, i)
                .mapToDouble(j -> work(shapes.get(i), shapes.get(j)))
                .toArray());
    List<double[]> all =
        Stream.concat(shapes.stream().map(this::slope), column.slopes.stream().map(this::samples))
            .toList();
    double[] force = samples(column.force);
    this.geometric = new double[all.size()][0];
    Arrays.setAll(
        geometric,
        i ->
            IntStream.rangeClosed(0, i)
                .mapToDouble(j -> j < count ? integral(force, all.get(i), all.get(j)) : 0)
                .toArray());
  }

  public int count() {
    return shapes.size();
  }

  private double[] samples(DoubleUnaryOperator law) {
    return division.cells.stream()
        .flatMapToDouble(cell -> Arrays.stream(cell.samples(law)))
        .toArray();
  }

  private double integral(double[] law, double[] one, double[] other) {
    double sum = 0;
    for (int q = 0; q < weights.length; q++) {
      sum += weights[q] * law[q] * one[q] * other[q];
    }
    return sum;
  }

  private double work(Shape one, Shape other) {
    return integral(bending, one.moment, other.moment) + integral(shearing, one.shear, other.shear);
  }

  private Shape none() {
    return new Shape(new double[weights.length], new double[weights.length]);
  }

  private static void add(Shape sum, double multiple, Shape part) {
    for (int q = 0; q < sum.moment.length; q++) {
      sum.moment[q] += multiple * part.moment[q];
      sum.shear[q] += multiple * part.shear[q];
    }
  }

  /** A peak of moment at each cut, and on each cell the polynomials that vanish at its ends. */
  private void addShapes() {
    List<Division.Cell> cells = division.cells;
    for (int c = 0; c < cells.size(); c++) {
      int first = c * Legendre.POINTS;
      for (int degree = c == 0 ? 2 : 1; degree <= cells.get(c).degree(); degree++) {
        Shape shape = none();
        for (int q = 0; q < Legendre.POINTS; q++) {
          if (degree == 1) {
            shape.moment[first - Legendre.POINTS + q] = 1 + Legendre.point(q);
            shape.shear[first - Legendre.POINTS + q] = 1 / cells.get(c - 1).half();
            shape.moment[first + q] = 1 - Legendre.point(q);
            shape.shear[first + q] = -1 / cells.get(c).half();
          } else {
            shape.moment[first + q] = Legendre.value(degree, q) - Legendre.value(degree - 2, q);
            shape.shear[first + q] =
                (2 * degree - 1) * Legendre.value(degree - 1, q) / cells.get(c).half();
          }
        }
        shapes.add(shape);
      }
    }
    // By virtual forces, the ends stay still if no straight law of moment works on the strains.
    Shape sloping = new Shape(samples(s -> s), samples(s -> 1));
    Shape level = new Shape(samples(s -> 1), samples(s -> 0));
    remove(level, sloping);
    for (Shape shape : shapes) {
      remove(level, shape);
      remove(sloping, shape);
    }
  }

  private void remove(Shape straight, Shape shape) {
    double own = work(straight, straight);
    add(shape, own == 0 ? 0 : -work(straight, shape) / own, straight);
  }

  private double[] slope(Shape shape) {
    double[] curvature = new double[weights.length];
    Arrays.setAll(curvature, q -> bending[q] * shape.moment[q]);
    double[] slope = new double[weights.length];
    double turn = 0;
    for (int c = 0; c < division.cells.size(); c++) {
      double half = division.cells.get(c).half();
      double[] series = Legendre.series(curvature, c * Legendre.POINTS);
      for (int q = 0; q < Legendre.POINTS; q++) {
        int point = c * Legendre.POINTS + q;
        slope[point] =
            turn + half * Legendre.integral(series, q) - shearing[point] * shape.shear[point];
      }
      turn += 2 * half * series[0];
    }
    return slope;
  }

  /**
   * Makes the energy stationary in the inner coordinates, under a multiple of the axial force. What
   * is left is their share of it, as a quadratic form in the multiples of the first-order slopes.
   */
  Pivots eliminated(double factor) {
    double[][] lower = new double[geometric.length][0];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = factor * geometric[i][j] + (i < count() ? elastic[i][j] : 0);
      }
    }
    return new Pivots(
        lower,
        IntStream.range(0, count()).mapToDouble(i -> 1 / Math.sqrt(elastic[i][i])).toArray());
  }

  /** Takes the coordinates' values, and the configuration that they give at first order. */
  Bow bow(Scalar[] values, Configuration configuration) {
    double[] multiples =
        DoubleStream.concat(
                Arrays.stream(column.coordinates).mapToDouble(i -> values[i].doubleValue()),
                DoubleStream.of(1))
            .toArray();
    double[] amplitudes = eliminated(1).following(multiples);
    Shape sum = none();
    IntStream.range(0, count()).forEach(k -> add(sum, amplitudes[k], shapes.get(k)));
    Function<Quantity, double[]> law =
        action -> samples(Tabulation.sampler(configuration.law(column.member, action)));
    double bent = integral(bending, sum.moment, law.apply(Quantity.M));
    double sheared = integral(shearing, sum.shear, law.apply(Quantity.V));
    double[] slope = slope(sum);
    for (int i = 0; i < multiples.length; i++) {
      double[] own = samples(column.slopes.get(i));
      for (int q = 0; q < slope.length; q++) {
        slope[q] += multiples[i] * own[q];
      }
    }
    return new Bow(
        law(slope),
        Map.of(
            Strain.BENDING, bent + integral(bending, sum.moment, sum.moment) / 2,
            Strain.SHEAR, sheared + integral(shearing, sum.shear, sum.shear) / 2),
        bent + sheared);
  }

  private Piecewise law(double[] samples) {
    List<Division.Cell> cells = division.cells;
    return Patchwork.sampled(
        Stream.concat(
                cells.stream().map(cell -> Field.doubles().approximately(cell.from())),
                Stream.of(column.length))
            .toList(),
        c -> {
          double[] series = Legendre.series(samples, c * Legendre.POINTS);
          return s -> Legendre.sum(series, (s - cells.get(c).from()) / cells.get(c).half() - 1);
        },
        ROUNDING);
  }
}
