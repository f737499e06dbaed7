package org.telaio.analysis.buckling.path;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.stability.KoiterLaw;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;
import org.telaio.mechanics.rod.StagedLoads;

/** The path without the constant loads, where those are an imperfection of its branch point. */
record PerfectTwin(EquilibriumPath imperfect, PostBuckling perfect) {
  /** Beyond these, a second path or a family of them would take too long for a page. */
  private static final int MOST_MEMBERS = 60;

  private static final int MOST_MEMBERS_FOR_A_CURVE = 8;
  private static final int POINTS_OF_THE_CURVE = 7;

  /** As a motion in natural units: less is rounding, and more is no imperfection. */
  private static final double SLIGHTEST = 1e-9;

  private static final double GREATEST = 0.3;

  /**
   * Relative: constant loads that shift the buckling factor by more are a load in their own right.
   */
  private static final double SHIFT = 0.05;

  static Optional<PerfectTwin> of(EquilibriumPath path, Set<Strain> ignored) {
    RodStructure structure = path.mesh.structure;
    if (!structure.loads.hasConstant()
        || structure.frame.members().size() > MOST_MEMBERS
        || path.main.criticals.stream().limit(1).anyMatch(first -> !first.isLimit())) {
      return Optional.empty();
    }
    return path.withConstant(0)
        .flatMap(PostBuckling::of)
        .filter(twin -> twin.index == 0)
        .filter(twin -> twin.relativeOffset() > SLIGHTEST && twin.relativeOffset() < GREATEST)
        .filter(any -> leavesBucklingFactor(path, ignored))
        .map(twin -> new PerfectTwin(path, twin));
  }

  private static boolean leavesBucklingFactor(EquilibriumPath path, Set<Strain> ignored) {
    RodStructure structure = path.mesh.structure;
    try {
      StagedLoads alone = new StagedLoads(new Loading("", List.of()), structure.loads.variable());
      double with = lowest(path.mesh);
      double without =
          lowest(new RodStructure(structure.skeleton.evaluator, ignored, alone).mesh());
      return Math.abs(with - without) < SHIFT * without;
    } catch (Refusal noLinearTheory) {
      return false;
    }
  }

  private static double lowest(Mesh mesh) {
    return Spectrum.of(mesh, 1)
        .map(spectrum -> spectrum.lowest().orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  void write(Worksheet.Builder sheet, Frame frame, Optional<RigidBranch> closed) {
    Messages words = PostBuckling.WORDS;
    String letter = StabilityWords.factorLetter(frame);
    Expr critical = Expr.name(letter + "_cr");
    Expr ratio = Expr.name(letter + "_max").over(critical);
    sheet
        .heading(words.text("imperfect"))
        .sentence(words.text("imperfect.intro", imperfect.mesh.structure.loads.constant().name()));
    sheet.result(
        Magnitude.NUMBER,
        critical,
        closed
            .map(forms -> forms.perfect().critical(perfect.path, 0).toExpr())
            .orElseGet(() -> StabilityWords.number(perfect.point.at().factor())));
    if (!perfect.movesMonitor()) {
      sheet.sentence(perfect.unmoved(false));
      return;
    }
    KoiterLaw law = closed.map(forms -> forms.perfect().law(perfect)).orElseGet(perfect::law);
    Scalar offset =
        closed
            .map(forms -> forms.offset(perfect))
            .orElseGet(() -> Field.doubles().approximately(perfect.offset()));
    sheet.sentence(
        words.text("branch.intro", KoiterLaw.amplitude(frame), imperfect.monitor.query()));
    law.write(sheet, frame, Expr.name(letter).over(critical), true);
    if (!law.writeImperfect(sheet, frame, ratio, offset)) {
      return;
    }
    limit(Optional.of(imperfect))
        .ifPresent(
            own -> {
              sheet.sentence(words.text("imperfect.own"));
              sheet.result(
                  Magnitude.NUMBER,
                  Text.of(ratio, " = ", Magnitude.NUMBER.rounded(own, frame)),
                  Expr.name(letter + "_max"),
                  closed
                      .flatMap(forms -> forms.limit(imperfect))
                      .orElseGet(() -> StabilityWords.number(imperfect.critical(0).at().factor())));
            });
    sheet.add(
        law.plot(
            words.text("imperfect.axis"),
            ratio,
            1,
            perfect.offset(),
            frame.members().size() > MOST_MEMBERS_FOR_A_CURVE ? 0 : POINTS_OF_THE_CURVE,
            times -> limit(times == 1 ? Optional.of(imperfect) : imperfect.withConstant(times))));
  }

  private OptionalDouble limit(Optional<EquilibriumPath> path) {
    return path.stream()
        .flatMap(own -> own.main.criticals.stream().limit(1))
        .filter(first -> first.kind() == CriticalPoint.Kind.MAXIMUM)
        .mapToDouble(first -> first.at().factor() / perfect.point.at().factor())
        .findFirst();
  }
}
