package org.telaio.analysis.energy.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.system.Configuration;

/** Pictures of a quadratic energy about its stationary point. */
final class EnergyPlots {
  private static final Messages WORDS = Formulas.wording(Formulas.class);
  private static final int POINTS = 120;
  private static final int CONTOURS = 4;
  private static final int MOST_COORDINATES = 40;

  /** The range shown where the equilibrium gives none: in radians, or in spans. */
  private static final double SMALL = 0.1;

  /** The energy is shown this far from equilibrium, relative to the distance from rest. */
  private static final double REACH = 1.3;

  private final Stationarity solved;
  private final Quadratic energy;
  private final double[] point;
  private final List<Expr> symbols;

  private EnergyPlots(Stationarity solved) {
    this.solved = solved;
    this.energy = solved.whole.on(solved.determined).inNumbers();
    this.point =
        Arrays.stream(solved.determined)
            .mapToDouble(i -> solved.values()[i].doubleValue())
            .toArray();
    this.symbols = Arrays.stream(solved.determined).mapToObj(solved.system.symbols()::get).toList();
  }

  static List<Step> of(Stationarity solved) {
    if (solved.determined.length == 0 || solved.determined.length > MOST_COORDINATES) {
      return List.of();
    }
    EnergyPlots plots = new EnergyPlots(solved);
    List<Step> steps =
        new ArrayList<>(
            List.of(solved.determined.length == 2 ? plots.contours() : plots.section()));
    if (Arrays.stream(plots.point).anyMatch(value -> value != 0)) {
      try {
        steps.add(plots.growth(solved.factor(1).doubleValue()));
      } catch (Refusal noCriticalLoad) {
        return steps;
      }
    }
    return steps;
  }

  private double stiffness(int i) {
    return solved.elastic.matrix()[solved.determined[i]][solved.determined[i]].doubleValue();
  }

  /** The coordinate that stores most energy. */
  private int chief() {
    return IntStream.range(0, point.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> stiffness(i) * point[i] * point[i]))
        .orElseThrow();
  }

  private double reach(int i) {
    if (point[i] != 0) {
      return REACH * Math.abs(point[i]);
    }
    DiscreteSystem system = solved.system;
    Configuration unit = system.units.get(solved.determined[i]);
    double span =
        system.evaluator.frame().members().stream()
            .mapToDouble(member -> system.evaluator.axis(member).length().doubleValue())
            .max()
            .orElse(1);
    return SMALL
        / IntStream.range(0, system.freedoms.count())
            .mapToDouble(
                dof ->
                    Math.abs(unit.displacement(dof).doubleValue())
                        / (system.freedoms.place(dof).component() == 2 ? 1 : span))
            .max()
            .orElseThrow();
  }

  private double entry(int i, int j) {
    return energy.matrix()[i][j].doubleValue();
  }

  private Step section() {
    int i = chief();
    double centre = point[i];
    double strain = solved.strain().doubleValue();
    double total = strain + solved.potential().doubleValue();
    double slope =
        solved
            .elastic
            .gradient(solved.values())[solved.determined[i]]
            .plus(solved.system.work(solved.system.units.get(solved.determined[i])))
            .doubleValue();
    DoubleUnaryOperator whole = c -> total + entry(i, i) * (c - centre) * (c - centre) / 2;
    DoubleUnaryOperator stored =
        c -> strain + slope * (c - centre) + stiffness(i) * (c - centre) * (c - centre) / 2;
    double[] x = Formulas.stations(centre - reach(i), centre + reach(i), POINTS);
    List<Step.Series> series =
        new ArrayList<>(List.of(Formulas.series(Text.of(Formulas.TOTAL), x, whole, false)));
    // Inner coordinates move energy between U and V as the coordinate changes.
    if (solved.inner.isEmpty() && solved.system.loads.stream().anyMatch(AppliedLoad::isForce)) {
      series.add(Formulas.series(Text.of(EnergyTerms.STRAIN), x, stored, true));
      series.add(
          Formulas.series(
              Text.of(EnergyTerms.POTENTIAL),
              x,
              c -> whole.applyAsDouble(c) - stored.applyAsDouble(c),
              true));
    }
    return new Step.Plot(
        WORDS.text(point.length == 1 ? "plot.energy" : "plot.section", symbols.get(i)),
        Text.of(symbols.get(i)),
        WORDS.text("plot.axis"),
        series,
        List.of(new Step.Mark(centre, total, WORDS.text("plot.equilibrium"))));
  }

  /** Ellipses about a minimum, and hyperbolas about a saddle, on the matrix's principal axes. */
  private Step contours() {
    int chief = chief();
    double[] scales = energy.scales();
    double radius =
        Math.max(
            reach(chief) / scales[chief],
            REACH * Math.hypot(point[0] / scales[0], point[1] / scales[1]));
    EigenDecomposition axes = new EigenDecomposition(energy.scaled(scales));
    double[] curvatures = axes.getRealEigenvalues();
    double least = Math.min(Math.abs(curvatures[0]), Math.abs(curvatures[1]));
    boolean saddle = curvatures[0] * curvatures[1] < 0;
    List<Step.Series> series = new ArrayList<>();
    for (int level = 1; level <= (saddle ? CONTOURS / 2 : CONTOURS); level++) {
      double size = radius * level / CONTOURS;
      double a = size * Math.sqrt(least / Math.abs(curvatures[0]));
      double b = size * Math.sqrt(least / Math.abs(curvatures[1]));
      double far = FastMath.acosh(radius / size);
      for (int branch = 0; branch < (saddle ? 4 : 1); branch++) {
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (double t :
            saddle
                ? Formulas.stations(-far, far, POINTS)
                : Formulas.stations(0, 2 * Math.PI, POINTS)) {
          double along = saddle ? (branch % 2 == 0 ? 1 : -1) * Math.cosh(t) : Math.cos(t);
          double across = saddle ? Math.sinh(t) : Math.sin(t);
          double[] offset =
              axes.getV()
                  .operate(
                      branch < 2
                          ? new double[] {a * along, b * across}
                          : new double[] {a * across, b * along});
          x.add(point[0] + scales[0] * offset[0]);
          y.add(point[1] + scales[1] * offset[1]);
        }
        series.add(new Step.Series(Text.EMPTY, x, y, curvatures[branch / 2] < 0));
      }
    }
    return new Step.Plot(
        WORDS.text(curvatures[1] < 0 ? "plot.saddle" : "plot.contours", Formulas.TOTAL),
        Text.of(symbols.get(0)),
        Text.of(symbols.get(1)),
        series,
        List.of(new Step.Mark(point[0], point[1], WORDS.text("plot.equilibrium"))));
  }

  /** One coordinate as the axial forces alone grow towards their first critical value. */
  private Step growth(double critical) {
    int i = chief();
    Quadratic elastic = solved.elastic.on(solved.determined).inNumbers();
    Quadratic geometric = solved.geometric.orElseThrow().on(solved.determined).inNumbers();
    List<Double> x = new ArrayList<>();
    List<Double> y = new ArrayList<>();
    for (double factor :
        Formulas.stations(
            0, Math.max(0.9, critical > 1 ? 1 / critical : 0) * critical, POINTS / 2)) {
      Quadratic ofEnds = elastic.plus(geometric.times(Field.doubles().approximately(factor)));
      solved
          .inner
          .map(inner -> ofEnds.plus(inner.energy(factor, critical).on(solved.determined)))
          .orElse(ofEnds)
          .stationary()
          .ifPresent(
              found -> {
                x.add(found.values()[i].doubleValue());
                y.add(factor);
              });
    }
    DoubleSummaryStatistics range =
        DoubleStream.concat(x.stream().mapToDouble(value -> value), DoubleStream.of(0))
            .summaryStatistics();
    return new Step.Plot(
        WORDS.text("plot.growth", symbols.get(i)),
        Text.of(symbols.get(i)),
        WORDS.text("plot.factor"),
        List.of(
            new Step.Series(WORDS.text("plot.equilibrium"), x, y, false),
            Formulas.series(
                WORDS.text("plot.critical"),
                new double[] {range.getMin(), range.getMax()},
                c -> critical,
                true)),
        critical > 1 ? List.of(new Step.Mark(point[i], 1, WORDS.text("plot.given"))) : List.of());
  }
}
