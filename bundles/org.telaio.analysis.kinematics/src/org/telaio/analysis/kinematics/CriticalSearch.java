package org.telaio.analysis.kinematics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.roots.ZeroSearch;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.rigid.Linkage;

/**
 * Locates the value of a param, nearest its own, at which the constraints lose rank.
 *
 * <p>One largest minor that is not zero today is followed, in high precision, as the param changes.
 * The rank can drop only at its zeros, and each of those is then tried on the whole matrix.
 */
final class CriticalSearch {
  /** How far the search goes, as a multiple of the param's value or the structure's size. */
  private static final double REACH = 1e4;

  /** Relative to the param's value, which much smaller steps would leave as it is in doubles. */
  private static final double LEAST_UNIT = 1e-9;

  /** Shares of the param's value: a place next to zero, and a reach that gets safely past it. */
  private static final double BESIDE_ZERO = 1e-15;

  private static final double PAST_ZERO = 1.25;

  /** Steps, in the search's unit, that are unlikely to land on another special value. */
  private static final double[] NUDGES = {1.37e-4, -1.91e-4};

  private static final double[] PROBES = {0.3719, -0.6133, 2.7183};

  /** At a true zero the last pivot is this much smaller than a nudge away. */
  private static final double COLLAPSE = 1e-5;

  /** Ratios of minors beyond e to this power are compressed, so that they fit a double. */
  private static final double WIDEST_LOGARITHM = 600;

  /** A zero is tried as a decimal with this many places of the unit, which may be exact. */
  private static final int SHORT_PLACES = 7;

  private static final int MOST_BODIES_FOR_FORMULA = 40;

  private final Linkage own;
  private final String param;
  private final Field precise;
  private final double value;
  private final double size;
  private final double unit;
  private final Elimination today;

  CriticalSearch(Linkage linkage, String param) {
    this.own = linkage.inNumbers();
    this.param = param;
    this.precise = own.evaluator().field().deciding();
    this.value = own.evaluator().scalar(Expr.name(param)).doubleValue();
    this.size =
        own.evaluator().frame().members().stream()
            .mapToDouble(m -> own.evaluator().axis(m).length().doubleValue())
            .max()
            .orElse(1);
    this.unit =
        Math.max(Math.min(value == 0 ? 1 : Math.abs(value), size), LEAST_UNIT * Math.abs(value));
    this.today = new Elimination(precise, own.matrix(own.poles()), own.freedoms());
  }

  /** The product of the springs' stiffnesses that act today: a spring is lost where it vanishes. */
  static Scalar springs(Evaluator evaluator, Evaluator atOwnValues) {
    return evaluator
        .frame()
        .springStiffnesses()
        .distinct()
        .filter(stiffness -> atOwnValues.scalar(stiffness).signum() != 0)
        .map(evaluator::scalar)
        .reduce(evaluator.field().one(), Scalar::times);
  }

  /** The rank that the constraints have for all but a few values of the param. */
  int usualRank() {
    return Arrays.stream(NUDGES)
        .mapToObj(nudge -> at(value + nudge * unit))
        .flatMap(Optional::stream)
        .mapToInt(Linkage::rank)
        .reduce(own.rank(), Math::max);
  }

  boolean isCriticalToday() {
    return own.rank() < usualRank();
  }

  /** The nearest critical value, even if joints run together there. */
  OptionalDouble nearest() {
    return nearest(Effort.unlimited(), p -> true);
  }

  /** The nearest at which there is still a structure. One that collapses at zero ends there. */
  OptionalDouble nearestWithJointsApart(Effort effort) {
    boolean endsAtZero = !keepsJointsApart(0);
    return nearest(effort, p -> (!endsAtZero || p * value > 0) && keepsJointsApart(p));
  }

  private boolean keepsJointsApart(double p) {
    return at(p)
        .filter(there -> !Collapse.hasHappened(own.evaluator(), there.evaluator()))
        .isPresent();
  }

  /** Each value of the minor costs as much effort as there are constraints. */
  private OptionalDouble nearest(Effort effort, DoublePredicate wanted) {
    if (isCriticalToday()) {
      return OptionalDouble.of(value);
    }
    Scalar reference = minor(own);
    if (Arrays.stream(PROBES)
        .allMatch(
            probe ->
                at(value + probe * unit)
                    .filter(there -> minor(there).compareTo(reference) == 0)
                    .isPresent())) {
      return OptionalDouble.empty();
    }
    // Zero is by far the commonest answer. It is divided out, and bounds the search for a nearer
    // one.
    boolean atZero = dropsExactly(0);
    int order = atZero ? orderAtZero() : 0;
    DoubleUnaryOperator relative =
        sample -> {
          effort.spend(own.constraints().size());
          double p = sample == 0 && order > 0 ? BESIDE_ZERO * value : sample;
          Scalar growth = order == 0 ? precise.one() : precise.approximately(p / value).pow(order);
          return at(p)
              .map(there -> compressed(minor(there).over(reference).over(growth)))
              .orElse(Double.NaN);
        };
    double reach = atZero ? PAST_ZERO * Math.abs(value) : farthest();
    DoubleStream found =
        new ZeroSearch(
                relative,
                value,
                unit,
                p -> wanted.test(p) && (dropsExactly(shortened(p)) || losesPivot(p)))
            .nearest(reach, this::zerosOfMinor).stream()
                .map(
                    p ->
                        dropsExactly(shortened(p)) || Math.abs(shortened(p) - p) <= Math.ulp(unit)
                            ? shortened(p)
                            : p);
    return DoubleStream.concat(
            found, atZero && wanted.test(0) ? DoubleStream.of(0) : DoubleStream.empty())
        .reduce((one, other) -> Math.abs(one - value) < Math.abs(other - value) ? one : other);
  }

  /** The minor is one formula for all values of the param, so today's serves everywhere. */
  private double[] zerosOfMinor(double about) {
    return about != value || own.bodies().size() > MOST_BODIES_FOR_FORMULA
        ? new double[0]
        : ExactField.zeros(
            param,
            farthest(),
            field ->
                CriticalValue.minor(new Linkage(new Evaluator(own.evaluator().frame(), field))));
  }

  private double farthest() {
    return REACH * Math.max(Math.max(1, size), Math.abs(value));
  }

  /** The power of the param that the minor has as a factor. */
  private int orderAtZero() {
    Scalar near = at(BESIDE_ZERO * value).map(this::minor).orElse(precise.zero());
    Scalar twice = at(2 * BESIDE_ZERO * value).map(this::minor).orElse(precise.zero());
    return near.signum() * twice.signum() <= 0
        ? 0
        : (int)
            Math.max(
                0, Math.round(twice.over(near).apply(Elementary.LN).doubleValue() / Math.log(2)));
  }

  /** Empty where the geometry has no value. */
  Optional<Linkage> at(double p) {
    Cancellation.check();
    try {
      Evaluator there =
          new Evaluator(own.evaluator().frame().with(param, new Expr.Decimal(p)), Field.doubles());
      there.frame().nodes().forEach(there.deciding()::position);
      return Optional.of(new Linkage(there));
    } catch (Refusal | UndefinedException e) {
      return Optional.empty();
    }
  }

  private Scalar minor(Linkage there) {
    if (there.constraints().size() != own.constraints().size()) {
      return precise.zero();
    }
    List<SparseRow> matrix = new ArrayList<>(there.matrix(own.poles()));
    today.dependentRows().stream().forEach(row -> matrix.set(row, SparseRow.EMPTY));
    List<SparseRow> columns = new ArrayList<>(SparseRow.transpose(matrix, own.freedoms()));
    today.freeColumns().stream().forEach(column -> columns.set(column, SparseRow.EMPTY));
    Elimination elimination = new Elimination(precise, columns, matrix.size());
    return elimination.rank() < own.rank()
        ? precise.zero()
        : elimination.minor().times(springs(there.evaluator().deciding(), own.evaluator()));
  }

  private static double compressed(Scalar ratio) {
    double plain = ratio.doubleValue();
    if (ratio.isZero() || Math.abs(Math.log(Math.abs(plain))) < WIDEST_LOGARITHM) {
      return plain;
    }
    double logarithm = ratio.apply(Elementary.ABS).apply(Elementary.LN).doubleValue();
    double excess = Math.log1p(Math.max(0, Math.abs(logarithm) - WIDEST_LOGARITHM));
    return ratio.signum() * Math.exp(Math.copySign(WIDEST_LOGARITHM + excess, logarithm));
  }

  private double shortened(double p) {
    return BigDecimal.valueOf(p)
        .setScale(SHORT_PLACES - (int) Math.floor(Math.log10(unit)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private boolean dropsExactly(double p) {
    return at(p).filter(there -> there.rank() < own.rank()).isPresent();
  }

  /**
   * An irrational zero cannot be hit exactly, so the matrix there is set against its neighbours.
   */
  private boolean losesPivot(double p) {
    double step = Math.max(unit, Math.abs(p - value));
    double beside =
        Arrays.stream(NUDGES)
            .map(nudge -> lastPivot(p + nudge * step))
            .filter(pivot -> !Double.isNaN(pivot))
            .min()
            .orElse(0);
    return lastPivot(p) <= COLLAPSE * beside;
  }

  /** With complete pivoting, the pivot that today's rank needs last. */
  private double lastPivot(double p) {
    Optional<Linkage> there = at(p);
    if (there.isEmpty()) {
      return Double.NaN;
    }
    List<double[]> rows = new ArrayList<>();
    for (SparseRow row : there.get().matrix(own.poles())) {
      double[] dense = new double[own.freedoms()];
      for (int k = 0; k < row.size(); k++) {
        boolean rotation = row.columns()[k] % Linkage.FREEDOMS == 2;
        dense[row.columns()[k]] = row.values()[k].doubleValue() / (rotation ? size : 1);
      }
      rows.add(dense);
    }
    double pivot = 1;
    for (int step = 0; step < own.rank() && pivot > 0; step++) {
      Cancellation.check();
      pivot = eliminateLargest(rows);
    }
    return pivot;
  }

  private static double eliminateLargest(List<double[]> rows) {
    double largest = 0;
    int source = 0;
    int column = 0;
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      for (int j = 0; j < row.length; j++) {
        if (Math.abs(row[j]) > largest) {
          largest = Math.abs(row[j]);
          source = i;
          column = j;
        }
      }
    }
    if (largest > 0) {
      double[] pivotRow = rows.remove(source);
      for (double[] row : rows) {
        double factor = row[column] / pivotRow[column];
        for (int j = 0; j < row.length && factor != 0; j++) {
          row[j] -= factor * pivotRow[j];
        }
        row[column] = 0;
      }
    }
    return largest;
  }
}
