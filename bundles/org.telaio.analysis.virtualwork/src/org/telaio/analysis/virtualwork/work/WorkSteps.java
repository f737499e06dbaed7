package org.telaio.analysis.virtualwork.work;

import java.util.Collection;
import java.util.Optional;
import java.util.function.BiFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;

/** The general formula of a virtual work, and what its symbols mean. */
public final class WorkSteps {
  private WorkSteps() {}

  /** The general formula, with a term for each of the given shares. */
  public static Expr formula(Frame frame, Collection<Share> shares, String real, String virtual) {
    BiFunction<String, String, Expr> elastic =
        (action, stiffness) ->
            Terms.product(Expr.name(action + real), Expr.name(action + virtual))
                .over(Expr.name(stiffness));
    boolean truss =
        frame.members().stream().allMatch(member -> member.bar() && member.bend().isEmpty());
    Expr length = Expr.name(Letters.free(frame, "l", "ℓ"));
    Expr imposed =
        truss
            ? Terms.product(
                Expr.name("Sigma"), Expr.name("N" + virtual), Expr.name("epsilon0"), length)
            : Terms.integral(
                Expr.name("N" + virtual)
                    .times(Expr.name("epsilon0"))
                    .plus(Expr.name("M" + virtual).times(Expr.name("kappa0"))));
    Expr sigma = Expr.name("Sigma");
    return Terms.sum(
        shares.stream()
            .sorted()
            .map(
                share ->
                    switch (share) {
                      case BENDING -> Terms.integral(elastic.apply("M", "EI"));
                      case AXIAL ->
                          truss
                                  && frame.members().stream()
                                      .allMatch(member -> isEven(member, frame))
                              ? Terms.product(
                                  sigma,
                                  Terms.product(
                                          Expr.name("N" + real), Expr.name("N" + virtual), length)
                                      .over(Expr.name("EA")))
                              : Terms.integral(elastic.apply("N", "EA"));
                      case SHEAR ->
                          Terms.integral(elastic.apply(Language.symbol(Quantity.V), "GAs"));
                      case SPRINGS ->
                          Terms.product(
                              sigma,
                              Terms.product(
                                      Expr.name(force(frame) + real),
                                      Expr.name(force(frame) + virtual))
                                  .over(Expr.name("k")));
                      case THERMAL, MISFIT -> imposed;
                      case SETTLEMENT ->
                          Terms.negate(
                              Terms.product(sigma, Expr.name("R" + virtual), settlement(frame)));
                    })
            .distinct()
            .toList());
  }

  private static boolean isEven(Member bar, Frame frame) {
    Evaluator numbers = new Evaluator(frame, Field.doubles());
    return bar.section().property("EA").filter(numbers::dependsOnS).isEmpty()
        && Loadings.loads(frame.allLoads())
            .noneMatch(load -> load.isForce() && load.onMember().equals(Optional.of(bar)));
  }

  private static String force(Frame frame) {
    return Letters.free(frame, "F", "S", "Q");
  }

  private static Expr settlement(Frame frame) {
    return Expr.name(Letters.free(frame, "c", "d", "w"));
  }

  /** Says what the formula's symbols mean, for those shares that need it. */
  public static void explain(WorkPage page, Collection<Share> shares) {
    Frame frame = page.evaluator().frame();
    if (shares.contains(Share.SPRINGS)) {
      page.say("symbols.springs", Expr.name(force(frame)), Expr.name("k"));
    }
    Expr alpha = Expr.name("alpha");
    if (shares.contains(Share.THERMAL)) {
      Expr uniform = Expr.name(WorkPage.plain("symbol.uniform"));
      page.say(
          "symbols.thermal",
          Text.of(Expr.name("epsilon0"), " = ", alpha.times(uniform)),
          Text.of(
              Expr.name("kappa0"), " = ", alpha.times(Expr.name("DeltaT")).over(Expr.name("h"))),
          uniform,
          Expr.name("DeltaT"),
          Expr.name("h"));
    }
    if (shares.contains(Share.MISFIT)) {
      boolean cut =
          Loadings.loads(frame.allLoads())
              .anyMatch(load -> !load.isForce() && load.atSection().isPresent());
      page.say(
          cut ? "symbols.dislocation" : "symbols.misfit",
          Expr.name("epsilon0"),
          Expr.name("kappa0"),
          Expr.name("M"),
          Terms.negate(Expr.name(Language.symbol(Quantity.V))));
    }
    if (shares.contains(Share.SETTLEMENT)) {
      page.say("symbols.settlement", Expr.name("R"), settlement(frame));
    }
  }
}
