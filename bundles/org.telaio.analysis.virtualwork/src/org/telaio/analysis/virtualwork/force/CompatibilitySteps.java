package org.telaio.analysis.virtualwork.force;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.virtualwork.work.Share;
import org.telaio.analysis.virtualwork.work.Work;
import org.telaio.analysis.virtualwork.work.WorkSteps;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Compatibility;
import org.telaio.mechanics.system.Primary;

/** The part of the force method's worksheet that works out the coefficients and the equations. */
final class CompatibilitySteps {
  /** Up to these numbers of redundants, every integral is written, and every equation. */
  private static final int MOST_INTEGRATED = 4;

  private static final int MOST_EQUATIONS = 16;

  private static final Predicate<Work.Term> STRAINS = term -> term.share() != Share.SETTLEMENT;

  private final WorkPage page;
  private final Compatibility equations;
  private final Primary primary;
  private final int degree;

  CompatibilitySteps(WorkPage page, Compatibility equations) {
    this.page = page;
    this.equations = equations;
    this.primary = equations.primary();
    this.degree = primary.redundants().size();
  }

  private Expr delta(int i, int j) {
    return Expr.name("delta_" + i + (degree > 9 ? "," : "") + j);
  }

  private static Expr eta(int i) {
    return Expr.name("eta" + i);
  }

  private Work.LoadedSystem unit(int i) {
    return new Work.LoadedSystem(primary.underUnit(i), Loadings.NONE, Integer.toString(i + 1));
  }

  void write(Loading whole, List<Loading> cases, boolean systemsShown) {
    page.heading("compatibility");
    page.say(
        "compatibility.intro",
        Expr.name("X_i"),
        Expr.name("delta_i0"),
        Expr.name("delta_ij"),
        Expr.name("X_j"),
        Expr.name("eta_i"));
    page.equation(
        Expr.name("delta_i0")
            .plus(Terms.product(Expr.name("Sigma"), Expr.name("delta_ij"), Expr.name("X_j"))),
        Expr.name("eta_i"));
    if (degree > MOST_EQUATIONS) {
      page.say("compatibility.many", degree);
      return;
    }
    List<Compatibility.Equation> all = equations.equations(whole);
    if (systemsShown && degree <= MOST_INTEGRATED) {
      flexibilities();
      cases.forEach(loading -> loadTerms(loading, cases.size() > 1));
    } else {
      page.say("compatibility.brief");
    }
    page.heading("equations");
    if (degree > 1) {
      page.add(
          new Step.Matrix(
              Expr.name("delta"),
              List.of(),
              List.of(),
              all.stream()
                  .map(equation -> equation.coefficients().stream().map(Scalar::toExpr).toList())
                  .toList()));
    }
    if (cases.size() > 1) {
      page.say("equations.cases");
    }
    all.forEach(this::write);
    if (all.stream()
        .anyMatch(equation -> equation.coefficients().stream().allMatch(Scalar::isZero))) {
      page.say("equations.empty");
    }
    List<Compatibility.Equation> limits = equations.limits(whole);
    if (!limits.isEmpty()) {
      page.say(
          "equations.limit",
          Text.of(Terms.integral(Expr.name("N").times(Expr.name("N'"))), " = ", Expr.of(0)),
          Expr.name("N'"));
      limits.forEach(this::write);
    }
  }

  private void write(Compatibility.Equation equation) {
    page.equation(
        Terms.sum(
            Stream.concat(
                    Stream.of(equation.loadTerm().toExpr()),
                    IntStream.range(0, degree)
                        .mapToObj(
                            j ->
                                Terms.scaled(
                                    equation.coefficients().get(j).toExpr(),
                                    ForceMethodWorksheet.unknown(j))))
                .toList()),
        equation.groundWork().toExpr());
  }

  private void flexibilities() {
    page.heading("flexibilities");
    Map<Expr, Work> works = new LinkedHashMap<>();
    for (int i = 0; i < degree; i++) {
      for (int j = i; j < degree; j++) {
        works.put(delta(i + 1, j + 1), new Work(primary.structure(), unit(j), unit(i)));
      }
    }
    general(Expr.name("delta_ij"), works.values(), "_j");
    if (degree > 1) {
      page.say(
          "flexibilities.symmetric", Text.of(Expr.name("delta_ji"), " = ", Expr.name("delta_ij")));
    }
    works.forEach(this::coefficient);
  }

  private void general(Expr name, Collection<Work> works, String mark) {
    List<Share> shares =
        works.stream()
            .flatMap(work -> work.shares().stream())
            .filter(share -> share != Share.SETTLEMENT)
            .distinct()
            .toList();
    if (!shares.isEmpty()) {
      page.equation(name, WorkSteps.formula(shares, mark, "_i"));
      WorkSteps.explain(page, shares);
    }
  }

  private void coefficient(Expr name, Work work) {
    if (work.terms().stream().noneMatch(STRAINS)) {
      page.equation(WorkPage.text("coefficient.none"), name, Expr.of(0));
      return;
    }
    page.say("coefficient", name);
    new WorkSteps(page, work).write(STRAINS);
    page.equation(name, work.sum(STRAINS).toExpr());
  }

  private void loadTerms(Loading loading, boolean named) {
    page.heading(named ? "loadterms.case" : "loadterms", loading.name());
    Work.LoadedSystem loaded = new Work.LoadedSystem(primary.under(loading), loading, "0");
    List<Work> works =
        IntStream.range(0, degree)
            .mapToObj(i -> new Work(primary.structure(), loaded, unit(i)))
            .toList();
    general(Expr.name("delta_i0"), works, "0");
    IntStream.range(0, degree).forEach(i -> coefficient(delta(i + 1, 0), works.get(i)));
    if (works.stream().anyMatch(work -> work.shares().contains(Share.SETTLEMENT))) {
      page.say("loadterms.settlement", Expr.name("R_i"), Expr.name("c"));
      page.equation(
          Expr.name("eta_i"), Terms.product(Expr.name("Sigma"), Expr.name("R_i"), Expr.name("c")));
      for (int i = 0; i < degree; i++) {
        Work work = works.get(i);
        page.equation(
            eta(i + 1),
            Terms.sum(
                work.terms().stream()
                    .filter(STRAINS.negate())
                    .map(term -> Terms.negate(term.written().get()))
                    .toList()),
            work.share(Share.SETTLEMENT).negate().toExpr());
      }
    }
  }
}
