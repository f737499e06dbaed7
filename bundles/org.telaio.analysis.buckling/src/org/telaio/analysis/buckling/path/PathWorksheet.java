package org.telaio.analysis.buckling.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.continuation.PathPoint;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.stability.KoiterLaw;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.StagedLoads;

/** Writes the account of an equilibrium path. */
public final class PathWorksheet {
  /** Relative to a critical mode's greatest value. */
  private static final double MODE_ROUNDING = 1e-6;

  /** Relative: factors that a page would show alike. */
  private static final double SAME_FACTOR = 1e-6;

  private static final int MOST_DRAWN_MODES = 4;

  /** A mode is drawn on the first shape, so only where the structure has moved less than this. */
  private static final double NEARLY_UNDEFORMED = 0.05;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final EquilibriumPath path;
  private final List<PathPoint> stations;
  private final Expr monitor;
  private final Optional<RigidBranch> closed;

  /** Takes the closed forms if the request is for them. */
  public PathWorksheet(Request request, EquilibriumPath path, Optional<RigidBranch> closed) {
    this.closed = closed;
    this.request = request;
    this.path = path;
    this.stations = path.main.stations;
    this.monitor = path.monitor.query();
  }

  public Worksheet build() {
    Optional<PostBuckling> branch = PostBuckling.of(path);
    Optional<PerfectTwin> twin = PerfectTwin.of(path, request.ignored());
    Optional<Expr> limit =
        closed
            .filter(any -> path.main.criticals.stream().limit(1).anyMatch(CriticalPoint::isLimit))
            .flatMap(forms -> forms.limit(path));
    if (closed.isPresent() && branch.isEmpty() && twin.isEmpty() && limit.isEmpty()) {
      throw RigidBranch.onlyNumbers();
    }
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
      PathPlot plot =
          twin.map(own -> PathPlot.beside(path, own.perfect().path))
              .orElseGet(() -> PathPlot.withLinearised(path));
      sheet.add(plot.plot());
      criticalPoints(branch.filter(own -> own.index == 0 && own.movesMonitor()).isPresent());
      plot.linearCritical().stream()
          .filter(this::isNews)
          .findFirst()
          .ifPresent(
              factor ->
                  sheet.sentence(
                      StabilityWords.text(
                          "path.linear", StabilityWords.factor(request.frame()), factor)));
      if (twin.isPresent()) {
        twin.get().write(sheet, request.frame(), closed);
      } else {
        limit.ifPresent(
            formula ->
                sheet.result(
                    Magnitude.NUMBER,
                    Expr.name(StabilityWords.factorLetter(request.frame()) + "_max"),
                    formula));
        branch.ifPresent(this::branch);
      }
      stability();
      EnergyCurves.write(sheet, request, path);
    }
    return sheet.build();
  }

  private void branch(PostBuckling branch) {
    Frame frame = request.frame();
    Messages words = PostBuckling.WORDS;
    Expr critical = Expr.name(StabilityWords.factorLetter(frame) + "_cr");
    sheet.heading(
        words.text(
            path.main.criticals.size() > 1 ? "branch.numbered" : "branch", branch.index + 1));
    closed.ifPresent(
        forms ->
            sheet.result(Magnitude.NUMBER, critical, forms.critical(path, branch.index).toExpr()));
    if (!branch.movesMonitor()) {
      sheet.sentence(branch.unmoved(false));
      return;
    }
    sheet.sentence(words.text("branch.intro", KoiterLaw.amplitude(frame), monitor));
    closed
        .map(forms -> forms.law(branch))
        .orElseGet(branch::law)
        .write(sheet, frame, StabilityWords.factor(frame).over(critical), branch.index == 0);
  }

  private boolean isNews(double linearCritical) {
    return path.main.criticals.stream()
        .limit(1)
        .noneMatch(first -> Math.abs(first.at().factor() / linearCritical - 1) < SAME_FACTOR);
  }

  /** The meaning of the first point is left out if its expansion is going to give it. */
  private void criticalPoints(boolean expanded) {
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
        .skip(expanded ? 1 : 0)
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
