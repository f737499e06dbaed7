package org.telaio.analysis.virtualwork.force;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.virtualwork.work.Share;
import org.telaio.analysis.virtualwork.work.Work;
import org.telaio.analysis.virtualwork.work.WorkSteps;
import org.telaio.analysis.virtualwork.work.WorkTable;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.frame.Frame;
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
  private final Frame frame;
  private final int degree;

  CompatibilitySteps(WorkPage page, Compatibility equations) {
    this.page = page;
    this.frame = page.evaluator().frame();
    this.equations = equations;
    this.primary = equations.primary();
    this.degree = primary.redundants().size();
  }

  private Expr delta(int i, int j) {
    return delta(i + (degree > 9 ? "," : "") + j);
  }

  private Expr delta(String indices) {
    return Expr.name(
        Letters.free(frame, "delta", "eta", "f", "c") + (indices.isEmpty() ? "" : "_" + indices));
  }

  /** The work of a unit system's reactions on the settlements. */
  private Expr eta(Object index) {
    boolean taken = !delta("").equals(Expr.name("delta"));
    return Expr.name(
        (taken
                ? Letters.free(frame, "Delta", "zeta", "xi")
                : Letters.free(frame, "eta", "Delta", "zeta"))
            + "_"
            + index);
  }

  private Expr unknown(Object index) {
    return ForceMethodWorksheet.unknown(frame, index);
  }

  private Work.LoadedSystem unit(int i) {
    return new Work.LoadedSystem(primary.underUnit(i), Loadings.NONE, Integer.toString(i + 1));
  }

  void write(Loading whole, List<Loading> cases, boolean systemsShown) {
    page.heading("compatibility");
    String i = degree == 1 ? "1" : "i";
    String j = degree == 1 ? "1" : "j";
    boolean settles =
        Loadings.loads(whole)
            .anyMatch(load -> Share.of(load).equals(Optional.of(Share.SETTLEMENT)));
    Expr sum =
        degree == 1
            ? Terms.product(delta(i + j), unknown(j))
            : Terms.product(Expr.name("Sigma"), delta(i + j), unknown(j));
    page.working(
        () ->
            page.say(
                settles ? "compatibility.settled" : "compatibility.intro",
                unknown(i),
                delta(i + "0"),
                delta(i + j),
                unknown(j),
                eta(i)));
    page.equation(delta(i + "0").plus(sum), settles ? eta(i) : Expr.of(0));
    if (degree > MOST_EQUATIONS) {
      page.say("compatibility.many", degree);
      return;
    }
    List<Compatibility.Equation> all = equations.equations(whole);
    if (systemsShown && degree <= MOST_INTEGRATED) {
      coefficients(cases, i, j);
    } else {
      page.say("compatibility.brief");
    }
    page.heading("equations");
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
                                    equation.coefficients().get(j).toExpr(), unknown(j + 1))))
                .toList()),
        equation.groundWork().toExpr());
  }

  private void coefficients(List<Loading> cases, String i, String j) {
    List<WorkTable.Sum> flexibilities = new ArrayList<>();
    for (int row = 0; row < degree; row++) {
      for (int column = row; column < degree; column++) {
        flexibilities.add(
            new WorkTable.Sum(
                Text.of(delta(row + 1, column + 1)),
                new Work(primary.structure(), unit(column), unit(row))));
      }
    }
    List<WorkTable.Sum> loadTerms = new ArrayList<>();
    for (Loading loading : cases) {
      Work.LoadedSystem loaded = new Work.LoadedSystem(primary.under(loading), loading, "0");
      for (int row = 0; row < degree; row++) {
        loadTerms.add(
            new WorkTable.Sum(
                Text.of(delta(row + 1, 0), cases.size() > 1 ? " (" + loading.name() + ")" : ""),
                new Work(primary.structure(), loaded, unit(row))));
      }
    }
    page.working(
        () -> {
          Set<Share> shares = EnumSet.noneOf(Share.class);
          shares.addAll(general(delta(i + j), flexibilities, "_" + j, "_" + i));
          shares.addAll(general(delta(i + "0"), loadTerms, "0", "_" + i));
          WorkSteps.explain(page, shares);
          if (degree > 1) {
            page.say("flexibilities.symmetric", Text.of(delta("ji"), " = ", delta("ij")));
          }
        });
    WorkTable table = new WorkTable(page, STRAINS);
    if (degree == 1) {
      table.write(Stream.concat(flexibilities.stream(), loadTerms.stream()).toList());
    } else {
      table.writeValues(flexibilities);
      table.writeValues(loadTerms);
    }
    settlements(loadTerms);
  }

  private List<Share> general(Expr name, List<WorkTable.Sum> sums, String real, String virtual) {
    List<Share> shares =
        sums.stream()
            .flatMap(sum -> sum.work().shares().stream())
            .filter(share -> share != Share.SETTLEMENT)
            .distinct()
            .toList();
    if (!shares.isEmpty()) {
      page.equation(name, WorkSteps.formula(frame, shares, real, virtual));
    }
    return shares;
  }

  /** The load terms come case by case, and within a case redundant by redundant. */
  private void settlements(List<WorkTable.Sum> loadTerms) {
    if (loadTerms.stream().noneMatch(sum -> sum.work().shares().contains(Share.SETTLEMENT))) {
      return;
    }
    page.say("loadterms.settlement");
    for (int row = 0; row < degree; row++) {
      List<Work.Term> terms = new ArrayList<>();
      for (int k = row; k < loadTerms.size(); k += degree) {
        loadTerms.get(k).work().terms().stream().filter(STRAINS.negate()).forEach(terms::add);
      }
      page.equation(
          eta(row + 1),
          Terms.sum(terms.stream().map(term -> Terms.negate(term.written().get())).toList()),
          terms.stream()
              .map(Work.Term::value)
              .reduce(page.evaluator().field().zero(), Scalar::minus)
              .toExpr());
    }
  }
}
