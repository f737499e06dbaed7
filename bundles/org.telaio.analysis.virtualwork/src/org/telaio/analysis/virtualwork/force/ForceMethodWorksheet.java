package org.telaio.analysis.virtualwork.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.chain.DegreeCount;
import org.telaio.analysis.chain.DisplacedChain;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.RestraintArrows;
import org.telaio.analysis.virtualwork.page.SystemBalance;
import org.telaio.analysis.virtualwork.page.SystemTables;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.system.Compatibility;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Structure;

/** Writes the worked solution of the force method. */
public final class ForceMethodWorksheet {
  /** Up to this many redundants, and as many cases, each system is drawn and tabulated. */
  static final int MOST_SYSTEMS = 6;

  /** With more redundants than this, the equilibrium of the systems is an aside. */
  private static final int MOST_BALANCED = 2;

  /** One load case, or all the loads, solved on its own. */
  record Case(Compatibility equations, Loading loading, Compatibility.Solution solution) {
    /** In characters: a longer formula is no help once it is put into others. */
    private static final int LONGEST_PUT_IN = 110;

    static Case of(Compatibility equations, Loading loading) {
      return new Case(equations, loading, equations.solve(loading));
    }

    boolean isLong() {
      return solution.redundants().stream()
          .flatMap(Optional::stream)
          .anyMatch(value -> Legibility.length(value.toExpr()) > LONGEST_PUT_IN);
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

    void write(WorkPage page, int redundant, Text remark, Expr... names) {
      Restraint restraint = equations.primary().redundants().get(redundant);
      Quantity quantity =
          restraint instanceof Restraint.Action action
              ? action.quantity()
              : restraint instanceof Restraint.Reaction reaction
                  ? reaction.quantity()
                  : ((Restraint.SpringShare) restraint).quantity();
      page.result(
          Magnitude.of(quantity),
          solution.redundants().get(redundant).isEmpty() ? WorkPage.text("open") : remark,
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

  static Expr unknown(Frame frame, Object index) {
    return Expr.name(Letters.free(frame, "X", "Y", "Z") + "_" + index);
  }

  private Expr unknown(int index) {
    return unknown(page.evaluator().frame(), index + 1);
  }

  public Worksheet build() {
    page.assumptions(whole.solution.response().remarks());
    page.heading("degree");
    Linkage linkage = new Linkage(page.evaluator());
    new DegreeCount(linkage).steps().forEach(page::add);
    if (linkage.redundancy() != structure.degree() || linkage.lability() > 0) {
      page.say("degree.found", structure.degree());
    }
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
    page.working(() -> new NeglectedStrains(page, equations).write(whole));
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

  private List<Overlay> arrows(int redundant, Text label, Overlay.Cause cause) {
    return RestraintArrows.of(redundants.get(redundant), page.evaluator(), label, cause);
  }

  private void choice() {
    page.heading("primary");
    int listed = Math.min(redundants.size(), WorkPage.MOST_LISTED);
    page.add(
        released.figure(
            WorkPage.text("primary.figure"),
            whole.loading,
            Optional.empty(),
            Set.of(Show.LOADS),
            IntStream.range(0, listed)
                .mapToObj(i -> arrows(i, Text.of(unknown(i)), Overlay.Cause.REACTION))
                .flatMap(List::stream)
                .toList()));
    page.say(
        given == 0
            ? "primary.chosen"
            : given == redundants.size() ? "primary.given" : "primary.completed");
    Function<Restraint, Expr> query =
        restraint -> Phrases.query(restraint, page.evaluator().frame());
    if (listed <= MOST_SYSTEMS) {
      IntStream.range(0, listed)
          .forEach(
              i ->
                  page.say(
                      "primary.one",
                      unknown(i),
                      query.apply(redundants.get(i)),
                      Phrases.removal(redundants.get(i), page.evaluator())));
      return;
    }
    page.table(
        WorkPage.text(redundants.size() > listed ? "primary.first" : "primary.table", listed),
        WorkPage.row(
            WorkPage.text("redundant"), WorkPage.text("primary.is"), WorkPage.text("primary.by")),
        IntStream.range(0, listed)
            .mapToObj(
                i ->
                    WorkPage.row(
                        unknown(i),
                        query.apply(redundants.get(i)),
                        Phrases.removal(redundants.get(i), page.evaluator())))
            .toList());
  }

  /** Each system is drawn with its diagram, and one table has the laws that enter the integrals. */
  private void systems(List<Loading> loadings) {
    page.heading("systems");
    List<Equilibrium> solved = new ArrayList<>();
    List<String> marks = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    for (Loading loading : loadings) {
      if (Loadings.loads(loading).anyMatch(Load::isForce)) {
        solved.add(primary.under(loading));
        marks.add("0");
        notes.add(loadings.size() == 1 ? Text.EMPTY : Text.of(" (", loading.name(), ")"));
        system(
            WorkPage.text(loadings.size() == 1 ? "system.loads" : "system.case", loading.name()),
            Loadings.only(loading, Load::isForce),
            solved.get(solved.size() - 1),
            "0",
            List.of());
      }
    }
    for (int i = 0; i < redundants.size(); i++) {
      solved.add(primary.underUnit(i));
      marks.add(Integer.toString(i + 1));
      notes.add(Text.EMPTY);
      system(
          WorkPage.text("system.unit", i + 1, unknown(i)),
          Loadings.NONE,
          primary.underUnit(i),
          Integer.toString(i + 1),
          arrows(i, Text.of(Expr.of(1)), Overlay.Cause.LOAD));
    }
    if (loadings.stream().anyMatch(loading -> Loadings.loads(loading).noneMatch(Load::isForce))) {
      page.say("system.unstressed");
    }
    if (redundants.size() <= MOST_BALANCED) {
      equilibria(loadings);
    } else {
      page.aside(WorkPage.text("systems.equilibrium"), () -> equilibria(loadings));
    }
    List<Quantity> working = tables.straining(structure.ignored(), whole.loading);
    Consumer<Quantity> table =
        action ->
            tables.laws(
                action,
                IntStream.range(0, marks.size())
                    .mapToObj(
                        i ->
                            Text.of(
                                Expr.name(Language.symbol(action) + marks.get(i)), notes.get(i)))
                    .toList(),
                solved);
    working.forEach(table);
    page.aside(
        WorkPage.text("laws.others"),
        () ->
            SystemTables.ACTIONS.stream()
                .filter(action -> !working.contains(action))
                .forEach(table));
  }

  private void equilibria(List<Loading> loadings) {
    SystemBalance balance = new SystemBalance(page, redundants);
    for (Loading loading : loadings) {
      balance.write(
          WorkPage.text(loadings.size() == 1 ? "system.loads" : "system.case", loading.name()),
          loading,
          primary.under(loading),
          "0");
    }
    for (int i = 0; i < redundants.size(); i++) {
      balance.writeUnit(
          WorkPage.text("system.unit", i + 1, unknown(i)),
          i,
          primary.underUnit(i),
          Integer.toString(i + 1));
    }
  }

  private void system(
      Text caption, Loading loading, Equilibrium forces, String mark, List<Overlay> arrows) {
    Show diagram = tables.diagrams(structure.ignored()).get(0);
    if (diagram == Show.N) {
      page.add(
          released.figure(
              caption, loading, Optional.of(forces), Set.of(Show.LOADS, diagram), arrows));
      return;
    }
    page.add(
        released.figure(
            caption, loading, Optional.of(forces), Set.of(Show.LOADS, Show.REACTIONS), arrows));
    page.add(
        released.figure(
            Text.of(Expr.name(diagram + mark)),
            loading,
            Optional.of(forces),
            Set.of(diagram),
            List.of()));
  }

  private void solution(List<Case> cases) {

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
    steps.rule();
    if (!redundants.isEmpty() && redundants.size() <= MOST_SYSTEMS && page.isSmall()) {
      page.working(() -> steps.inRedundants(whole.loading));
    }
    values(steps, cases);
    steps.diagrams(whole.loading, whole.solution.response());
    DisplacedChain.write(page.sheet(), page.request());
    if (page.isSmall()) {
      page.working(this::check);
    }
  }

  /** In numbers where the formulas are long. Reactions that are left open cannot be added up. */
  private void check() {
    Response response =
        (whole.isLong()
                ? Case.of(
                    new Compatibility(new Primary(structure.inNumbers(), redundants)),
                    whole.loading)
                : whole)
            .solution.response();
    Evaluator evaluator = (whole.isLong() ? structure.inNumbers() : structure).evaluator();
    if (!structure.leavesForcesOpen()) {
      page.heading("check");
      FreeBodies.writeCheck(page.sheet(), evaluator, whole.loading, response::at);
    }
  }

  private void values(Superposition steps, List<Case> cases) {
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
