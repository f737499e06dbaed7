package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;

/** Writes the account of an equilibrium path. */
final class PathWorksheet {
  private static final int MOST_DRAWN_MODES = 4;

  /** A mode is drawn on the first shape, so only where the structure has moved less than this. */
  private static final double NEARLY_UNDEFORMED = 0.05;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final EquilibriumPath path;
  private final List<Station> stations;
  private final Expr monitor;

  PathWorksheet(Request request, EquilibriumPath path) {
    this.request = request;
    this.path = path;
    this.stations = path.main.stations;
    this.monitor = path.monitor.query();
  }

  Worksheet build() {
    Loads loads = path.mesh.structure.loads;
    Words.assumptions(sheet, request, "theory.path");
    loads.describe(sheet, request);
    sheet
        .heading(Words.text("path"))
        .sentence(Words.text("path.method", Words.LAMBDA, monitor, path.goal.target()));
    if (loads.hasConstant()) {
      sheet.sentence(Words.text("path.start", monitor, path.shownReading(stations.get(0))));
    }
    if (stations.get(0).isSingular()) {
      sheet.sentence(Words.text("path.slack"));
    }
    sheet.sentence(
        path.shortfall()
            .orElseGet(() -> Words.text("path.end", Words.LAMBDA, path.main.last().factor())));
    if (stations.size() > 1) {
      PathPlot plot = new PathPlot(path);
      sheet.add(plot.plot());
      criticalPoints();
      plot.linearCritical()
          .ifPresent(factor -> sheet.sentence(Words.text("path.linear", Words.LAMBDA, factor)));
      stability();
      EnergyCurves.write(sheet, request, path);
    }
    return sheet.build();
  }

  private void criticalPoints() {
    List<Critical> criticals = path.main.criticals;
    sheet.heading(Words.text("points"));
    if (criticals.isEmpty()) {
      sheet.sentence(Words.text("points.none"));
      return;
    }
    List<List<Text>> rows = new ArrayList<>();
    for (Critical critical : criticals) {
      rows.add(
          List.of(
              Text.of(rows.size() + 1),
              Words.cell(critical.at().factor()),
              Words.cell(path.shownReading(critical.at())),
              Words.text("kind." + critical.kind()),
              Words.text(
                  path.main.exitFrom(critical).isPresent()
                      ? "points.switched"
                      : "points.straight")));
    }
    sheet.add(
        new Step.Table(
            Words.text("points.table"),
            List.of(
                Words.text("head.point"),
                Text.of(Words.LAMBDA),
                Text.of(monitor),
                Words.text("head.kind"),
                Words.text("head.then")),
            rows));
    criticals.stream()
        .map(own -> own.isLimit() ? "meaning.LIMIT" : "meaning." + own.kind())
        .distinct()
        .forEach(key -> sheet.sentence(Words.text(key)));
    for (int i = 0; i < Math.min(criticals.size(), MOST_DRAWN_MODES); i++) {
      if (path.mesh.motion(criticals.get(i).at().z()) < NEARLY_UNDEFORMED) {
        Shape mode = new Shape(path.mesh, mode(criticals.get(i)), Theory.linear(Level.NONE), 1e-6);
        sheet.add(Figures.motion(Words.text("figure.critical", i + 1), request.evaluator(), mode));
      }
    }
  }

  /** Of several modes, the blend that the path takes. */
  private double[] mode(Critical critical) {
    return path.main
        .exitFrom(critical)
        .filter(exit -> critical.kind() == Critical.Kind.MULTIPLE)
        .map(exit -> Vectors.plus(exit.x(), -1, critical.at().x()))
        .orElseGet(() -> Arrays.copyOf(critical.mode(), path.mesh.size()));
  }

  private void stability() {
    List<List<Text>> rows = new ArrayList<>();
    int from = 0;
    int passed = 0;
    for (int i = 1; i < stations.size(); i++) {
      boolean last = i == stations.size() - 1;
      if (last || stations.get(i).isSingular()) {
        Text start = from == 0 ? Words.text("stretch.start") : Words.text("stretch.point", passed);
        Text end =
            stations.get(i).isSingular()
                ? Words.text("stretch.point", ++passed)
                : Words.text("stretch.end");
        rows.add(
            List.of(
                Words.text("axial.range", start, end),
                Words.text("axial.range", stations.get(from).factor(), stations.get(i).factor()),
                Words.text(
                    "axial.range",
                    path.shownReading(stations.get(from)),
                    path.shownReading(stations.get(i))),
                Words.text(EquilibriumPath.isStableBefore(stations, i) ? "stable" : "unstable")));
        from = i;
      }
    }
    sheet
        .heading(Words.text("stability"))
        .sentence(Words.text("stability.intro"))
        .add(
            new Step.Table(
                Words.text("stability.table"),
                List.of(
                    Words.text("head.stretch"),
                    Text.of(Words.LAMBDA),
                    Text.of(monitor),
                    Words.text("head.equilibrium")),
                rows));
    path.firstNeutral()
        .ifPresent(
            station ->
                sheet.sentence(Words.text("stability.neutral", Words.LAMBDA, station.factor())));
    path.doubt().ifPresent(sheet::sentence);
  }
}
