package org.telaio.analysis.buckling.path;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.classical.RigidCoordinates;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;

/**
 * The total potential energy of a rigid system against its one coordinate, at several loads. Its
 * slope is the force that holds the coordinate, so equilibria are where that force vanishes.
 */
final class EnergyCurves {
  /** In the mesh's units: the last correction of the motion. */
  private static final double MOTION_SETTLED = 1e-12;

  /** Relative to the forces: their last correction. */
  private static final double FORCES_SETTLED = 1e-11;

  /** Relative to the steepest slope of a curve. */
  private static final double FLAT = 1e-9;

  private static final int STEPS = 48;
  private static final int MOST_ITERATIONS = 12;

  /**
   * The system with its coordinate held at a value, its change with that, and two derivatives of
   * the energy.
   */
  private record Held(
      double[] x, double[] velocity, double coordinate, double slope, double curvature) {
    double[] guess(double other) {
      return DoubleVectors.plus(x, other - coordinate, velocity);
    }
  }

  private final EquilibriumPath path;
  private final Mesh mesh;
  private final int dof;
  private final BitSet held = new BitSet();
  private final List<Step.Series> series = new ArrayList<>();
  private final List<Step.Mark> marks = new ArrayList<>();
  private final List<List<Text>> rows = new ArrayList<>();

  private EnergyCurves(EquilibriumPath path, int dof) {
    this.path = path;
    this.mesh = path.mesh;
    this.dof = dof;
    held.set(dof);
  }

  static void write(Worksheet.Builder sheet, Request request, EquilibriumPath path) {
    RodStructure structure = path.mesh.structure;
    if (structure.profiles.stream().noneMatch(profile -> profile.yields(Strain.AXIAL))) {
      RigidCoordinates.of(structure.skeleton.evaluator, request.ignored())
          .filter(coordinates -> coordinates.count() == 1)
          .ifPresent(only -> new EnergyCurves(path, only.dof(0)).write(sheet, only));
    }
  }

  private void write(Worksheet.Builder sheet, RigidCoordinates coordinate) {
    double width =
        1.1
            * path.main.stations.stream()
                .mapToDouble(station -> Math.abs(station.z()[dof]))
                .max()
                .orElse(0);
    if (width == 0) {
      return;
    }
    double[] factors =
        path.main.criticals.isEmpty()
            ? DoubleVectors.of(3, k -> rounded(path.main.last().factor() * (k + 1) / 3))
            : DoubleVectors.of(3, k -> path.main.criticals.get(0).at().factor() * (0.7 + 0.3 * k));
    Arrays.stream(factors).forEach(factor -> addCurve(factor, width));
    Expr energy = Expr.name("Pi");
    sheet
        .heading(StabilityWords.text("curves"))
        .sentence(
            StabilityWords.text(
                "curves.intro", coordinate.symbol(0), coordinate.meaning(0), energy))
        .add(
            new Step.Plot(
                StabilityWords.text("curves.plot"),
                Text.of(coordinate.symbol(0)),
                Text.of(energy),
                series,
                marks));
    if (!rows.isEmpty()) {
      sheet.add(
          new Step.Table(
              StabilityWords.text("curves.table"),
              List.of(
                  Text.of(StabilityWords.factor(mesh.structure.frame)),
                  Text.of(coordinate.symbol(0)),
                  StabilityWords.text("head.equilibrium")),
              rows));
    }
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
  }

  private Optional<Held> hold(double[] guess, double coordinate, double factor) {
    double[] x = guess.clone();
    x[dof] = coordinate;
    for (int k = 0; k < MOST_ITERATIONS; k++) {
      Mesh.Tangent tangent = mesh.tangent(x, new LoadLevel(1, factor), LoadLevel.NONE);
      Factorisation solver = mesh.factorise(tangent.hessian(), held).solver();
      double[] change = solver.solve(tangent.gradient());
      if (!(mesh.motion(change) < 1)) {
        break;
      } else if (mesh.motion(change) < MOTION_SETTLED
          && mesh.stress(change) <= FORCES_SETTLED * mesh.stress(x)) {
        double[] coupling =
            tangent.hessian().times(DoubleVectors.of(x.length, i -> i == dof ? 1 : 0));
        double[] velocity = DoubleVectors.scaled(-1, solver.solve(coupling));
        velocity[dof] = 1;
        return Optional.of(
            new Held(
                x,
                velocity,
                coordinate,
                tangent.gradient()[dof],
                DoubleVectors.dot(coupling, velocity)));
      }
      DoubleVectors.addTo(x, -1, change);
    }
    return Optional.empty();
  }

  private void addCurve(double factor, double width) {
    List<Held> points = new ArrayList<>();
    hold(new double[mesh.size()], 0, factor).ifPresent(points::add);
    int origin = 0;
    for (int side = -1; side <= 1 && !points.isEmpty(); side += 2) {
      Optional<Held> next = Optional.of(points.get(origin));
      for (int k = 1; k <= STEPS && next.isPresent(); k++) {
        double coordinate = side * width * k / STEPS;
        next = hold(next.get().guess(coordinate), coordinate, factor);
        if (next.isPresent()) {
          points.add(side < 0 ? 0 : points.size(), next.get());
          origin += side < 0 ? 1 : 0;
        }
      }
    }
    double[] energies = new double[points.size()];
    for (int i = 1; i < energies.length; i++) {
      energies[i] = energies[i - 1] + rise(points.get(i - 1), points.get(i));
    }
    double datum = points.isEmpty() ? 0 : energies[origin];
    double flat =
        FLAT * points.stream().mapToDouble(point -> Math.abs(point.slope)).max().orElse(0);
    for (int i = 0; i < points.size(); i++) {
      Held point = points.get(i);
      if (Math.abs(point.slope) <= flat && (i == 0 || Math.abs(points.get(i - 1).slope) > flat)) {
        mark(factor, point, energies[i] - datum, 1000 * flat / width);
      } else if (i > 0
          && Math.min(Math.abs(points.get(i - 1).slope), Math.abs(point.slope)) > flat
          && points.get(i - 1).slope * point.slope < 0) {
        Held before = points.get(i - 1);
        DoubleFunction<Held> at = value -> hold(point.guess(value), value, factor).orElse(before);
        Held level =
            at.apply(
                Bisection.crossing(
                    value -> at.apply(value).slope, before.coordinate, point.coordinate));
        mark(factor, level, energies[i] - datum + rise(point, level), 1000 * flat / width);
      }
    }
    series.add(
        new Step.Series(
            Text.of(
                StabilityWords.factor(mesh.structure.frame), " = ", StabilityWords.number(factor)),
            points.stream().map(Held::coordinate).toList(),
            Arrays.stream(energies).map(energy -> energy - datum).boxed().toList(),
            false,
            points.stream()
                .map(
                    point ->
                        StabilityFigures.pose(
                            path.equilibria.shape(Equilibria.extended(point.x, factor))))
                .toList()));
  }

  /** The trapezoid rule with its end correction, which is exact for a quartic energy. */
  private static double rise(Held from, Held to) {
    double step = to.coordinate - from.coordinate;
    return step * (from.slope + to.slope) / 2 + step * step * (from.curvature - to.curvature) / 12;
  }

  private void mark(double factor, Held point, double energy, double flat) {
    Text verdict =
        StabilityWords.text(
            Math.abs(point.curvature) <= flat
                ? "critical"
                : point.curvature > 0 ? "stable" : "unstable");
    marks.add(new Step.Mark(point.coordinate, energy, verdict));
    rows.add(List.of(StabilityWords.cell(factor), StabilityWords.cell(point.coordinate), verdict));
  }
}
