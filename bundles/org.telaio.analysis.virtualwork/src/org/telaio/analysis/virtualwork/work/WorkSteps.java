package org.telaio.analysis.virtualwork.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;

/** Writes out the terms of a virtual work: bars in their usual table, the rest one to a line. */
public final class WorkSteps {
  private static final int LEAST_TABULATED = 2;

  private final WorkPage page;
  private final Evaluator evaluator;
  private final Work work;

  public WorkSteps(WorkPage page, Work work) {
    this.page = page;
    this.evaluator = page.evaluator();
    this.work = work;
  }

  public void write(Predicate<Work.Term> chosen) {
    List<Work.Term> terms = work.terms().stream().filter(chosen).toList();
    List<Work.Term> bars = terms.stream().filter(this::isOfBar).toList();
    boolean tabulated = bars.size() >= LEAST_TABULATED;

    for (Work.Term term : terms) {
      if (!tabulated || !bars.contains(term)) {
        page.equation(
            WorkPage.text("term", term.share().title(), term.place()),
            term.written().get(),
            term.value().toExpr());

      } else if (term == bars.get(0)) {
        table(bars);
      }
    }
  }

  private boolean isOfBar(Work.Term term) {
    return term.share() == Share.AXIAL && term.member().filter(this::isBar).isPresent();
  }

  /** Whether a member only stretches, and does so evenly. */
  private boolean isBar(Member member) {
    return member.bend().isEmpty()
        && member
            .section()
            .property("EA")
            .filter(stiffness -> !evaluator.dependsOnS(stiffness))
            .isPresent()
        && Stream.of(work.real(), work.virtual())
            .allMatch(
                system ->
                    system.forces().law(member, Quantity.N).asConstant().isPresent()
                        && (member.bar() || system.forces().law(member, Quantity.M).isZero()));
  }

  private static Expr stiffness(Member member) {
    return member.section().property("EA").orElseThrow();
  }

  private void table(List<Work.Term> bars) {
    Scalar start = evaluator.field().zero();
    List<List<Text>> rows = new ArrayList<>();
    Map<Integer, Scalar> values =
        bars.stream()
            .collect(
                Collectors.toMap(term -> term.member().orElseThrow().index(), Work.Term::value));
    for (Member bar :
        evaluator.frame().members().stream()
            .filter(member -> values.containsKey(member.index()) || member.bar() && isBar(member))
            .toList()) {
      rows.add(
          WorkPage.row(
              bar.name(),
              evaluator.axis(bar).length(),
              evaluator.scalar(stiffness(bar)),
              work.real().forces().at(bar, Quantity.N, start),
              work.virtual().forces().at(bar, Quantity.N, start),
              values.getOrDefault(bar.index(), start)));
    }
    Expr sum = work.sum(bars::contains).toExpr();
    rows.add(WorkPage.row(WorkPage.text("sum"), "", "", "", "", sum));
    Expr own = work.real().symbol(Quantity.N);
    Expr unit = work.virtual().symbol(Quantity.N);
    Expr product =
        own.equals(unit)
            ? own.pow(2).times(Expr.name("l"))
            : Terms.product(own, unit, Expr.name("l"));
    List<Text> headers =
        WorkPage.row(
            WorkPage.text("bar"),
            Expr.name("l"),
            Expr.name("EA"),
            own,
            unit,
            product.over(Expr.name("EA")));
    if (own.equals(unit)) {
      Stream.concat(Stream.of(headers), rows.stream()).forEach(row -> row.remove(row.size() - 2));
    }
    page.table(WorkPage.text("bars.table"), headers, rows);
  }

  /** The general formula, with a term for each of the given shares. */
  public static Expr formula(Collection<Share> shares, String real, String virtual) {
    BiFunction<String, String, Expr> elastic =
        (action, stiffness) ->
            Terms.product(Expr.name(action + real), Expr.name(action + virtual))
                .over(Expr.name(stiffness));
    Expr imposed =
        Terms.integral(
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
                      case AXIAL -> Terms.integral(elastic.apply("N", "EA"));
                      case SHEAR ->
                          Terms.integral(elastic.apply(Language.symbol(Quantity.V), "GAs"));
                      case SPRINGS ->
                          Terms.product(sigma, Expr.name("F" + real), Expr.name("F" + virtual))
                              .over(Expr.name("k"));
                      case THERMAL, MISFIT -> imposed;
                      case SETTLEMENT ->
                          Terms.negate(
                              Terms.product(sigma, Expr.name("R" + virtual), Expr.name("c")));
                    })
            .distinct()
            .toList());
  }

  /** Says what the formula's symbols mean, for those shares that need it. */
  public static void explain(WorkPage page, Collection<Share> shares) {
    if (shares.contains(Share.SPRINGS)) {
      page.say("symbols.springs", Expr.name("F"), Expr.name("k"));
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
      page.say(
          "symbols.misfit",
          Expr.name("epsilon0"),
          Expr.name("kappa0"),
          Expr.name("M"),
          Terms.negate(Expr.name(Language.symbol(Quantity.V))));
    }
    if (shares.contains(Share.SETTLEMENT)) {
      page.say("symbols.settlement", Expr.name("R"), Expr.name("c"));
    }
  }
}
