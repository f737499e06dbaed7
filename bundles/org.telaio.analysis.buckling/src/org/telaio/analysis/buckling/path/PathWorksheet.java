package org.telaio.analysis.buckling.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.continuation.PathPoint;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.StagedLoads;

/** Writes the account of an equilibrium path. */
public final class PathWorksheet {
  /** Relative to a critical mode's greatest value. */
  private static final double MODE_ROUNDING = 1e-6;

  private static final int MOST_DRAWN_MODES = 4;

  /** A mode is drawn on the first shape, so only where the structure has moved less than this. */
  private static final double NEARLY_UNDEFORMED = 0.05;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final EquilibriumPath path;
  private final List<PathPoint> stations;
  private final Expr monitor;

  public PathWorksheet(Request request, EquilibriumPath path) {
    this.request = request;
    this.path = path;
    this.stations = path.main.stations;
    this.monitor = path.monitor.query();
  }

  public Worksheet build() {
    StagedLoads loads = path.mesh.structure.loads;
    StabilityWords.assumptions(sheet, request, "theory.path");
    LoadOptions.describe(loads, sheet, request);
    sheet
        .heading(StabilityWords.text("path"))
        .sentence(
            StabilityWords.text(
                "path.method",
                StabilityWords.factor(request.frame()),
                monitor,
                path.goal.target()));
    if (loads.hasConstant()) {
      sheet.sentence(
          StabilityWords.text("path.start", monitor, path.shownReading(stations.get(0))));
    }
    if (stations.get(0).isSingular()) {
      sheet.sentence(StabilityWords.text("path.slack"));
    }
    sheet.sentence(
        path.shortfall()
            .orElseGet(
                () ->
                    StabilityWords.text(
                        "path.end",
                        StabilityWords.factor(request.frame()),
                        path.main.last().factor())));
    if (stations.size() > 1) {
      PathPlot plot = new PathPlot(path);
      sheet.add(plot.plot());
      criticalPoints();
      plot.linearCritical()
          .ifPresent(
              factor ->
                  sheet.sentence(
                      StabilityWords.text(
                          "path.linear", StabilityWords.factor(request.frame()), factor)));
      stability();
      EnergyCurves.write(sheet, request, path);
    }
    return sheet.build();
  }

  private void criticalPoints() {
    List<CriticalPoint> criticals = path.main.criticals;
    sheet.heading(StabilityWords.text("points"));
    if (criticals.isEmpty()) {
      sheet.sentence(StabilityWords.text("points.none"));
      return;
    }
    List<List<Text>> rows = new ArrayList<>();
    for (CriticalPoint critical : criticals) {
      rows.add(
          List.of(
              Text.of(rows.size() + 1),
              StabilityWords.cell(critical.at().factor()),
              StabilityWords.cell(path.shownReading(critical.at())),
              StabilityWords.text("kind." + critical.kind()),
              StabilityWords.text(
                  path.main.exitFrom(critical).isPresent()
                      ? "points.switched"
                      : "points.straight")));
    }
    sheet.add(
        new Step.Table(
            StabilityWords.text("points.table"),
            List.of(
                StabilityWords.text("head.point"),
                Text.of(StabilityWords.factor(request.frame())),
                Text.of(monitor),
                StabilityWords.text("head.kind"),
                StabilityWords.text("head.then")),
            rows));
    criticals.stream()
        .map(own -> own.isLimit() ? "meaning.LIMIT" : "meaning." + own.kind())
        .distinct()
        .forEach(key -> sheet.sentence(StabilityWords.text(key)));
    for (int i = 0; i < Math.min(criticals.size(), MOST_DRAWN_MODES); i++) {
      if (path.mesh.motion(criticals.get(i).at().z()) < NEARLY_UNDEFORMED) {
        MeshResponse mode =
            new MeshResponse(
                path.mesh, mode(criticals.get(i)), Theory.linear(LoadLevel.NONE), MODE_ROUNDING);
        sheet.add(
            StabilityFigures.motion(
                StabilityWords.text("figure.critical", i + 1), request.evaluator(), mode));
      }
    }
  }

  /** Of several modes, the blend that the path takes. */
  private double[] mode(CriticalPoint critical) {
    return path.main
        .exitFrom(critical)
        .filter(exit -> critical.kind() == CriticalPoint.Kind.MULTIPLE)
        .map(exit -> DoubleVectors.plus(exit.x(), -1, critical.at().x()))
        .orElseGet(() -> Arrays.copyOf(critical.mode(), path.mesh.size()));
  }

  private void stability() {
    List<List<Text>> rows = new ArrayList<>();
    int from = 0;
    int passed = 0;
    for (int i = 1; i < stations.size(); i++) {
      boolean last = i == stations.size() - 1;
      if (last || stations.get(i).isSingular()) {
        Text start =
            from == 0
                ? StabilityWords.text("stretch.start")
                : StabilityWords.text("stretch.point", passed);
        Text end =
            stations.get(i).isSingular()
                ? StabilityWords.text("stretch.point", ++passed)
                : StabilityWords.text("stretch.end");
        rows.add(
            List.of(
                StabilityWords.text("axial.range", start, end),
                StabilityWords.text(
                    "axial.range", stations.get(from).factor(), stations.get(i).factor()),
                StabilityWords.text(
                    "axial.range",
                    path.shownReading(stations.get(from)),
                    path.shownReading(stations.get(i))),
                StabilityWords.text(
                    EquilibriumPath.isStableBefore(stations, i) ? "stable" : "unstable")));
        from = i;
      }
    }
    sheet
        .heading(StabilityWords.text("stability"))
        .sentence(StabilityWords.text("stability.intro"))
        .add(
            new Step.Table(
                StabilityWords.text("stability.table"),
                List.of(
                    StabilityWords.text("head.stretch"),
                    Text.of(StabilityWords.factor(request.frame())),
                    Text.of(monitor),
                    StabilityWords.text("head.equilibrium")),
                rows));
    path.firstNeutral()
        .ifPresent(
            station ->
                sheet.sentence(
                    StabilityWords.text(
                        "stability.neutral",
                        StabilityWords.factor(request.frame()),
                        station.factor())));
    path.doubt().ifPresent(sheet::sentence);
  }
}
