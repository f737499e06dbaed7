package org.telaio.analysis.energy.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides a beam-column into cells, on each of which one polynomial follows the moment that a
 * multiple of the axial force adds. Compression makes waves all along, and tension makes layers
 * beside the breaks.
 */
final class Division {
  /** The first term that a cell's polynomial leaves out, relative to the whole. */
  private static final double NEGLECTED = 2e-7;

  /** Relative. Smaller terms of a law are its rounding. */
  private static final double ROUNDING = 1e-12;

  private static final int HIGHEST_DEGREE = 16;

  /** Follows what is left of a layer in a cell that is no wider than its distance from it. */
  private static final int LAYER_DEGREE = 12;

  /** The moment is the integral of the force times the slope, so its degree is this much higher. */
  private static final int ADDED_DEGREE = 2;

  private static final int MOST_COORDINATES = 600;

  /** A part of the member, with the degree of its polynomial. */
  record Cell(double from, double to, int degree) {
    double half() {
      return (to - from) / 2;
    }

    double place(int point) {
      return from + half() * (1 + Legendre.point(point));
    }

    double[] samples(DoubleUnaryOperator law) {
      return IntStream.range(0, Legendre.POINTS).mapToDouble(this::place).map(law).toArray();
    }
  }

  final List<Cell> cells;

  /** False if more coordinates are needed than a member may have. */
  final boolean sufficient;

  private final BeamColumn column;
  private final double factor;
  private final List<DoubleUnaryOperator> laws = new ArrayList<>();
  private final double[] sizes;

  Division(BeamColumn column, double factor) {
    this.column = column;
    this.factor = factor;
    laws.addAll(List.of(column.bending, column.shearing, column.heldShear));
    laws.add(s -> column.magnification(factor, s));
    column.slopes.forEach(
        slope -> laws.add(s -> slope.applyAsDouble(s) * column.force.applyAsDouble(s)));
    List<Double> breaks = column.breaks;
    List<Cell> whole =
        IntStream.range(1, breaks.size())
            .mapToObj(i -> new Cell(breaks.get(i - 1), breaks.get(i), 0))
            .toList();
    this.sizes =
        laws.stream()
            .mapToDouble(
                law ->
                    whole.stream()
                        .flatMapToDouble(cell -> Arrays.stream(cell.samples(law)))
                        .map(Math::abs)
                        .max()
                        .orElse(0))
            .toArray();
    List<Cell> found = whole.stream().map(cell -> cell(cell.from, cell.to)).toList();
    List<Cell> finer = halved(found);
    while (finer.size() > found.size()
        && finer.stream().mapToInt(cell -> Math.min(HIGHEST_DEGREE, cell.degree)).sum()
            <= MOST_COORDINATES) {
      found = finer;
      finer = halved(found);
    }
    this.sufficient = finer.size() == found.size();
    this.cells =
        found.stream()
            .map(cell -> new Cell(cell.from, cell.to, Math.min(HIGHEST_DEGREE, cell.degree)))
            .toList();
  }

  private List<Cell> halved(List<Cell> coarse) {
    return coarse.stream()
        .flatMap(
            cell ->
                cell.degree <= HIGHEST_DEGREE
                        || cell.half() < BeamColumn.NARROWEST * column.length.doubleValue()
                    ? Stream.of(cell)
                    : Stream.of(
                        cell(cell.from, cell.from + cell.half()),
                        cell(cell.from + cell.half(), cell.to)))
        .toList();
  }

  /** With the degree that it needs, which may be more than it can have. */
  private Cell cell(double from, double to) {
    Cell bare = new Cell(from, to, 0);
    return new Cell(from, to, ADDED_DEGREE + Math.max(degreeOfWaves(bare), degreeOfLaws(bare)));
  }

  private int degreeOfLaws(Cell cell) {
    // Tension leaves only about 1/(kl)² of the first-order shapes, so they are followed more
    // closely.
    double neglected =
        Math.max(ROUNDING, NEGLECTED / (1 + Math.min(1, factor) * Math.pow(column.tautness, 2)));
    int degree = 0;
    for (int i = 0; i < laws.size(); i++) {
      double[] series = Legendre.series(cell.samples(laws.get(i)), 0);
      for (int n = degree + 1; n < series.length; n++) {
        degree = Math.abs(series[n]) > neglected * sizes[i] ? n : degree;
      }
    }
    return degree;
  }

  /** On a cell of width h, the n-th term of a wave is about (kh/4)ⁿ/n!. */
  private int degreeOfWaves(Cell cell) {
    DoubleSummaryStatistics rates =
        Arrays.stream(cell.samples(s -> column.squaredRate(factor, s))).summaryStatistics();
    double quarter = Math.sqrt(Math.max(rates.getMax(), -rates.getMin())) * cell.half() / 2;
    int degree = 0;
    for (double term = quarter; term > NEGLECTED && degree <= HIGHEST_DEGREE; ) {
      degree++;
      term *= quarter / (degree + 1);
    }
    boolean taut = rates.getMin() >= rates.getMax() / 2;
    boolean clear =
        column.breaks.stream()
            .allMatch(place -> Math.max(cell.from - place, place - cell.to) > 1.5 * cell.half());
    return taut && clear ? Math.min(degree, LAYER_DEGREE) : degree;
  }
}
