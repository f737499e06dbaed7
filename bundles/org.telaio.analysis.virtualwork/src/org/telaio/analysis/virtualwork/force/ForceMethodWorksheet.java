package org.telaio.analysis.virtualwork.force;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.SystemTables;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Compatibility;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Structure;

/** Writes the worked solution of the force method. */
public final class ForceMethodWorksheet {
  /** Up to this many redundants, and as many cases, each system is drawn and tabulated. */
  static final int MOST_SYSTEMS = 6;

  /** One load case, or all the loads, solved on its own. */
  record Case(Compatibility equations, Loading loading, Compatibility.Solution solution) {
    /** In characters: a longer formula is no help once it is put into others. */
    private static final int LONGEST_PUT_IN = 70;

    static Case of(Compatibility equations, Loading loading) {
      return new Case(equations, loading, equations.solve(loading));
    }

    boolean isLong() {
      return solution.redundants().stream()
          .flatMap(Optional::stream)
          .anyMatch(value -> Printer.UNICODE.print(value.toExpr()).length() > LONGEST_PUT_IN);
    }

    /** A lone redundant with a long formula is left as the quotient that its equation gives. */
    Optional<Expr> written(int redundant) {
      Optional<Scalar> value = solution.redundants().get(redundant);
      if (solution.redundants().size() > 1 || !isLong() || equations.flexibility(0, 0).isZero()) {
        return value.map(Scalar::toExpr);
      }
      Compatibility.Equation equation = equations.equations(loading).get(0);
      return Optional.of(
          equation
              .groundWork()
              .minus(equation.loadTerm())
              .toExpr()
              .over(equation.coefficients().get(0).toExpr()));
    }

    /** The redundant's equation, which ends in its number if that is not what it shows already. */
    void write(WorkPage page, int redundant, Text remark, Expr... names) {
      Optional<Scalar> value = solution.redundants().get(redundant);
      Text number =
          value
              .filter(exact -> exact.field().isExact() && exact.asRational().isEmpty())
              .map(exact -> WorkPage.text("now", new Expr.Decimal(exact.doubleValue())))
              .orElse(value.isEmpty() ? WorkPage.text("open") : Text.EMPTY);
      page.equation(
          Text.of(remark, remark.runs().isEmpty() || number.runs().isEmpty() ? "" : "; ", number),
          Stream.concat(Stream.of(names), written(redundant).stream()).toArray(Expr[]::new));
    }
  }

  private final WorkPage page;
  private final SystemTables tables;
  private final Compatibility equations;
  private final Primary primary;
  private final Structure structure;
  private final List<Restraint> redundants;
  private final Case whole;
  private final int given;
  private final ReleasedFrame released;

  public ForceMethodWorksheet(
      Request request, Compatibility equations, Compatibility.Solution solution, int given) {
    this.page = new WorkPage(request);
    this.tables = new SystemTables(page);
    this.equations = equations;
    this.primary = equations.primary();
    this.structure = primary.structure();
    this.redundants = primary.redundants();
    this.whole = new Case(equations, request.loading(), solution);
    this.given = given;
    this.released = new ReleasedFrame(request.evaluator(), redundants);
  }

  static Expr unknown(int index) {
    return Expr.name("X" + (index + 1));
  }

  public Worksheet build() {
    page.assumptions(whole.solution.response().remarks());
    page.heading("degree");
    page.say("degree.count", structure.unknowns(), structure.unknowns() - structure.degree());
    page.equation(
        Expr.name("n"),
        Expr.of(structure.unknowns()).minus(Expr.of(structure.unknowns() - structure.degree())),
        Expr.of(structure.degree()));
    List<Case> cases = cases();
    if (redundants.isEmpty()) {
      page.say("degree.zero");
    } else {
      choice();
      boolean detailed = page.isSmall() && redundants.size() <= MOST_SYSTEMS;
      List<Loading> loadings =
          cases.isEmpty() || cases.size() > MOST_SYSTEMS
              ? List.of(whole.loading)
              : cases.stream().map(Case::loading).toList();
      if (detailed) {
        systems(loadings);
      }
      new CompatibilitySteps(page, equations).write(whole.loading, loadings, detailed);
      solution(cases);
    }
    superposition(cases);
    new NeglectedStrains(page, equations).write(whole);
    return page.build();
  }

  /** Each case apart; none if there is only one, or if one cannot stand without the others. */
  private List<Case> cases() {
    List<Loading> loadings = Loadings.cases(whole.loading);
    try {
      return loadings.size() < 2
          ? List.of()
          : loadings.stream().map(loading -> Case.of(equations, loading)).toList();
    } catch (Refusal inseparable) {
      return List.of();
    }
  }

  private void choice() {
    page.heading("primary");
    page.add(
        released.figure(
            WorkPage.text("primary.figure"),
            Loadings.NONE,
            Optional.empty(),
            Set.of(),
            IntStream.range(0, redundants.size())
                .<Overlay>mapToObj(
                    i ->
                        new Overlay.Spot(
                            ReleasedFrame.place(redundants.get(i), page.evaluator()),
                            Text.of(unknown(i))))
                .toList()));
    page.say(
        given == 0
            ? "primary.chosen"
            : given == redundants.size() ? "primary.given" : "primary.completed");
    page.table(
        WorkPage.text(
            redundants.size() > WorkPage.MOST_LISTED ? "primary.first" : "primary.table",
            WorkPage.MOST_LISTED),
        WorkPage.row(
            WorkPage.text("redundant"), WorkPage.text("primary.is"), WorkPage.text("primary.by")),
        IntStream.range(0, Math.min(redundants.size(), WorkPage.MOST_LISTED))
            .mapToObj(
                i ->
                    WorkPage.row(
                        unknown(i),
                        Phrases.query(redundants.get(i), page.evaluator().frame()),
                        Phrases.removal(redundants.get(i), page.evaluator())))
            .toList());
  }

  private void systems(List<Loading> loadings) {
    for (Loading loading : loadings) {
      page.heading(loadings.size() == 1 ? "system.loads" : "system.case", loading.name());
      if (Loadings.loads(loading).anyMatch(Load::isForce)) {
        system(loading, primary.under(loading), "0", List.of());
      } else {
        page.add(
            released.figure(
                WorkPage.text("primary.figure"),
                loading,
                Optional.empty(),
                Set.of(Show.LOADS),
                List.of()));
        page.say("system.unstressed");
      }
    }
    for (int i = 0; i < redundants.size(); i++) {
      page.heading("system.unit", i + 1, unknown(i));
      List<Load> unit = UnitRedundant.of(redundants.get(i), page.evaluator());
      Overlay spot =
          new Overlay.Spot(
              ReleasedFrame.place(redundants.get(i), page.evaluator()),
              Text.of(unknown(i), " = ", Expr.of(1)));
      system(
          Loadings.of(unit),
          primary.underUnit(i),
          Integer.toString(i + 1),
          unit.isEmpty() ? List.of(spot) : List.of());
    }
  }

  private void system(Loading loading, Equilibrium forces, String mark, List<Overlay> spots) {
    Show diagram = tables.diagrams(structure.ignored()).get(0);
    page.add(
        released.figure(
            WorkPage.text("system.figure", mark),
            loading,
            Optional.empty(),
            Set.of(Show.LOADS),
            spots));
    page.add(
        released.figure(
            Text.of(Expr.name(diagram + mark)),
            loading,
            Optional.of(forces),
            Set.of(diagram),
            List.of()));
    tables.reactions(WorkPage.text("reactions"), List.of(WorkPage.text("value")), List.of(forces));
    tables.laws(WorkPage.text("laws"), forces, mark);
  }

  private void solution(List<Case> cases) {
    page.heading("solution");
    int listed = Math.min(redundants.size(), WorkPage.MOST_LISTED);
    IntStream.range(0, listed)
        .forEach(
            i ->
                whole.write(
                    page,
                    i,
                    Text.EMPTY,
                    unknown(i),
                    Phrases.query(redundants.get(i), page.evaluator().frame())));
    if (listed < redundants.size()) {
      page.say("solution.more", redundants.size() - listed);
    }
    if (!cases.isEmpty()) {
      page.table(
          WorkPage.text("solution.cases"),
          Stream.concat(
                  Stream.of(WorkPage.text("redundant")),
                  cases.stream().map(each -> Text.of(each.loading.name())))
              .toList(),
          IntStream.range(0, listed)
              .mapToObj(
                  i ->
                      Stream.concat(
                              Stream.of(Text.of(unknown(i))),
                              cases.stream()
                                  .map(
                                      each ->
                                          each.written(i)
                                              .map(Text::of)
                                              .orElse(WorkPage.text("open"))))
                          .toList())
              .toList());
    }
  }

  private void superposition(List<Case> cases) {
    Superposition steps = new Superposition(page, primary);
    steps.diagrams(whole.loading, whole.solution.response());
    if (!redundants.isEmpty() && redundants.size() <= MOST_SYSTEMS && page.isSmall()) {
      steps.inRedundants(whole.loading);
    }
    if (!whole.isLong()) {
      steps.values(tables, whole, cases);
      return;
    }
    page.say("superposition.numbers");
    Compatibility numbers = new Compatibility(new Primary(structure.inNumbers(), redundants));
    steps.values(
        new SystemTables(page, structure.inNumbers().evaluator()),
        Case.of(numbers, whole.loading),
        cases.stream().map(each -> Case.of(numbers, each.loading)).toList());
  }
}
