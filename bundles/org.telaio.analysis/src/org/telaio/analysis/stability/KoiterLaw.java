package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.frame.Frame;

/**
 * A branch as λ/λc = 1 + slope·ξ + bend·ξ², with what follows from that: the kind of bifurcation,
 * and how much an imperfection lowers the greatest load.
 */
public record KoiterLaw(Scalar slope, Scalar bend) {
  private static final Messages WORDS = Messages.beside(KoiterLaw.class);
  private static final int POINTS_OF_THE_LAW = 40;

  /** The symbol of ξ. */
  public static Expr amplitude(Frame frame) {
    return Expr.name(Letters.free(frame, "xi", "eta", "zeta"));
  }

  private static Expr letter(Frame frame, String wanted) {
    return Expr.name(Letters.free(frame, wanted));
  }

  /**
   * Adds the series and its coefficients.
   *
   * @param ratio the load over its critical value
   * @param first whether the path was stable up to the point, so that the signs tell its kind
   */
  public void write(Worksheet.Builder sheet, Frame frame, Expr ratio, boolean first) {
    Expr xi = amplitude(frame);
    Expr a = letter(frame, "a");
    Expr b = letter(frame, "b");
    sheet.equation(
        ratio,
        new Expr.Sum(
            List.of(Expr.of(1), a.times(xi), b.times(xi.pow(2)), Expr.call("O", xi.pow(3)))));
    sheet.result(Magnitude.NUMBER, a, slope.toExpr());
    sheet.result(Magnitude.NUMBER, b, bend.toExpr());
    String kind =
        slope.signum() != 0
            ? "asymmetric." + (slope.signum() > 0 ? "up" : "down")
            : List.of("unstable", "level", "stable").get(bend.signum() + 1);
    if (first) {
      sheet.sentence(WORDS.text("branch." + kind, a, b, xi));
    }
  }

  /** Whether an imperfection that is worth so much of ξ brings a limit point. */
  private boolean isLoweredBy(double offset) {
    return slope.signum() != 0 ? slope.doubleValue() * offset < 0 : bend.signum() < 0;
  }

  private double limit(double offset) {
    return slope.signum() != 0
        ? 1 - 2 * Math.sqrt(-slope.doubleValue() * offset)
        : 1 - 3 * Math.cbrt(-bend.doubleValue() * offset * offset / 4);
  }

  /**
   * Adds what an imperfection does, and says whether it brings a limit point.
   *
   * @param ratio the limit load over the critical one
   * @param offset what the imperfection is worth in ξ, by {@link Bifurcation#offset}
   */
  public boolean writeImperfect(Worksheet.Builder sheet, Frame frame, Expr ratio, Scalar offset) {
    if (!isLoweredBy(offset.doubleValue())) {
      if (slope.signum() != 0 || bend.signum() != 0) {
        sheet.sentence(WORDS.text(slope.signum() != 0 ? "imperfect.rising" : "imperfect.rounded"));
      }
      return false;
    }
    Expr xi = amplitude(frame);
    Expr start = Expr.name(((Expr.Name) xi).name() + "_0");
    boolean asymmetric = slope.signum() != 0;
    sheet.sentence(WORDS.text("imperfect.offset", start, xi));
    sheet.result(Magnitude.NUMBER, start, offset.toExpr());
    sheet.sentence(
        WORDS.text(asymmetric ? "imperfect.half" : "imperfect.thirds", Text.of(start, "/", xi)));
    Expr loss =
        asymmetric
            ? Expr.of(2)
                .times(Expr.call("sqrt", new Expr.Negation(letter(frame, "a").times(start))))
            : Terms.product(
                Expr.of(3),
                new Expr.Power(
                    new Expr.Negation(letter(frame, "b").times(start.pow(2)).over(Expr.of(4))),
                    Expr.of(1).over(Expr.of(3))));
    sheet.equation(
        WORDS.text("imperfect.leading"),
        ratio,
        Expr.of(1).minus(loss),
        Magnitude.NUMBER.rounded(limit(offset.doubleValue()), frame));
    return true;
  }

  /**
   * The limit load against the imperfection: the power law, and the curve of the paths themselves.
   *
   * @param size the imperfection's given value, which is worth the offset
   * @param points how many paths to trace, up to twice the given imperfection
   * @param traced the ratio for a multiple of the given imperfection, if its path has a limit point
   */
  public Step plot(
      Text imperfection,
      Expr ratio,
      double size,
      double offset,
      int points,
      DoubleFunction<OptionalDouble> traced) {
    List<Step.Mark> marks = new ArrayList<>();
    traced
        .apply(1)
        .ifPresent(own -> marks.add(new Step.Mark(size, own, WORDS.text("imperfect.given"))));
    return new Step.Plot(
        WORDS.text("imperfect.plot"),
        imperfection,
        Text.of(ratio),
        Stream.of(
                curve(WORDS.text("imperfect.traced"), size, points, traced),
                curve(
                    WORDS.text(slope.signum() != 0 ? "imperfect.law.half" : "imperfect.law.thirds"),
                    size,
                    POINTS_OF_THE_LAW,
                    times -> OptionalDouble.of(limit(times * offset))))
            .filter(series -> series.x().size() > 1)
            .toList(),
        marks);
  }

  /** Its points crowd towards zero, where it is steepest. */
  private static Step.Series curve(
      Text name, double size, int points, DoubleFunction<OptionalDouble> ratio) {
    List<Double> x = new ArrayList<>(List.of(0.0));
    List<Double> y = new ArrayList<>(List.of(1.0));
    for (int k = 1; k <= points; k++) {
      double times = 2 * Math.pow((double) k / points, 2);
      OptionalDouble own = ratio.apply(times);
      if (own.orElse(0) > 0) {
        x.add(times * size);
        y.add(own.getAsDouble());
      }
    }
    return new Step.Series(name, x, y, false);
  }
}
