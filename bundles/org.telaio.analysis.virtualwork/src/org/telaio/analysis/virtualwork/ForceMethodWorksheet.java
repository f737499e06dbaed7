package org.telaio.analysis.virtualwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.statics.Compatibility;
import org.telaio.mechanics.statics.Equilibrium;
import org.telaio.mechanics.statics.Primary;
import org.telaio.mechanics.statics.Restraint;
import org.telaio.mechanics.statics.Structure;

/** Writes the worked solution of the force method. */
final class ForceMethodWorksheet {
  /** Up to this many redundants, and as many cases, each system is drawn and tabulated. */
  static final int MOST_SYSTEMS = 6;

  /** One load case, or all the loads, solved on its own. */
  record Case(Loading loading, Compatibility.Solution solution) {}

  private final Page page;
  private final SystemTables tables;
  private final Compatibility equations;
  private final Primary primary;
  private final Structure structure;
  private final List<Restraint> redundants;
  private final Case whole;
  private final int given;
  private final Released released;

  ForceMethodWorksheet(
      Request request, Compatibility equations, Compatibility.Solution solution, int given) {
    this.page = new Page(request);
    this.tables = new SystemTables(page);
    this.equations = equations;
    this.primary = equations.primary();
    this.structure = primary.structure();
    this.redundants = primary.redundants();
    this.whole = new Case(request.loading(), solution);
    this.given = given;
    this.released = new Released(request.evaluator(), redundants);
  }

  static Expr unknown(int index) {
    return Expr.name("X" + (index + 1));
  }

  Worksheet build() {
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
          : loadings.stream().map(loading -> new Case(loading, equations.solve(loading))).toList();
    } catch (Refusal inseparable) {
      return List.of();
    }
  }

  private void choice() {
    page.heading("primary");
    page.add(
        released.figure(
            Page.text("primary.figure"),
            Loadings.NONE,
            Optional.empty(),
            Set.of(),
            IntStream.range(0, redundants.size())
                .<Overlay>mapToObj(
                    i ->
                        new Overlay.Spot(
                            Released.place(redundants.get(i), page.evaluator()),
                            Text.of(unknown(i))))
                .toList()));
    page.say(
        given == 0
            ? "primary.chosen"
            : given == redundants.size() ? "primary.given" : "primary.completed");
    page.table(
        Page.text(
            redundants.size() > Page.MOST_LISTED ? "primary.first" : "primary.table",
            Page.MOST_LISTED),
        Page.row(Page.text("redundant"), Page.text("primary.is"), Page.text("primary.by")),
        IntStream.range(0, Math.min(redundants.size(), Page.MOST_LISTED))
            .mapToObj(
                i ->
                    Page.row(
                        unknown(i),
                        Choice.query(redundants.get(i)),
                        Removal.of(redundants.get(i), page.evaluator())))
            .toList());
  }

  private void systems(List<Loading> loadings) {
    for (Loading loading : loadings) {
      page.heading(loadings.size() == 1 ? "system.loads" : "system.case", loading.name());
      if (Loadings.loads(loading).anyMatch(Loadings::isForce)) {
        system(loading, primary.under(loading), "0");
      } else {
        page.add(
            released.figure(
                Page.text("primary.figure"),
                loading,
                Optional.empty(),
                Set.of(Show.LOADS),
                List.of()));
        page.say("system.unstressed");
      }
    }
    for (int i = 0; i < redundants.size(); i++) {
      page.heading("system.unit", i + 1, unknown(i));
      system(
          Loadings.of(Released.unitLoads(redundants.get(i), page.evaluator())),
          primary.underUnit(i),
          Integer.toString(i + 1));
    }
  }

  private void system(Loading loading, Equilibrium forces, String mark) {
    Show diagram = tables.diagrams(structure.ignored()).get(0);
    page.add(
        released.figure(
            Page.text("system.figure", mark),
            loading,
            Optional.empty(),
            Set.of(Show.LOADS),
            List.of()));
    page.add(
        released.figure(
            Text.of(Expr.name(diagram + mark)),
            loading,
            Optional.of(forces),
            Set.of(diagram),
            List.of()));
    tables.reactions(Page.text("reactions"), List.of(Page.text("value")), List.of(forces));
    tables.laws(Page.text("laws"), forces, mark);
  }

  static Text value(Case solved, int redundant) {
    return solved
        .solution
        .redundants()
        .get(redundant)
        .map(Text::of)
        .orElseGet(() -> Page.text("open"));
  }

  private static List<Text> names(List<Case> cases) {
    return cases.stream()
        .map(each -> Text.of(each.loading.name()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void solution(List<Case> cases) {
    page.heading("solution");
    int listed = Math.min(redundants.size(), Page.MOST_LISTED);
    for (int i = 0; i < listed; i++) {
      Optional<Scalar> value = whole.solution.redundants().get(i);
      if (value.isPresent()) {
        page.equation(unknown(i), Choice.query(redundants.get(i)), value.get().toExpr());
      } else {
        page.equation(Page.text("open"), unknown(i), Choice.query(redundants.get(i)));
      }
    }
    if (listed < redundants.size()) {
      page.say("solution.more", redundants.size() - listed);
    }
    if (!cases.isEmpty()) {
      List<Text> headers = names(cases);
      headers.add(0, Page.text("redundant"));
      page.table(
          Page.text("solution.cases"),
          headers,
          IntStream.range(0, listed)
              .mapToObj(
                  i ->
                      Stream.concat(
                              Stream.of(Text.of(unknown(i))),
                              cases.stream().map(each -> value(each, i)))
                          .toList())
              .toList());
    }
  }

  private void superposition(List<Case> cases) {
    page.heading(redundants.isEmpty() ? "result" : "superposition");
    Response response = whole.solution.response();
    List<Show> diagrams = tables.diagrams(Set.of());
    for (Show show : diagrams.contains(Show.M) ? List.of(Show.M, Show.V, Show.N) : diagrams) {
      page.figure(Page.text("laws." + show), whole.loading, response, show);
    }
    if (!redundants.isEmpty()) {
      String action = diagrams.get(0).name();
      page.say("superposition.rule");
      page.equation(
          Expr.name(action),
          Terms.sum(
              Stream.concat(
                      Stream.of(Expr.name(action + 0)),
                      redundants.size() > MOST_SYSTEMS
                          ? Stream.of(
                              Terms.product(
                                  Expr.name("Sigma"), Expr.name("X_j"), Expr.name(action + "_j")))
                          : IntStream.range(0, redundants.size())
                              .mapToObj(i -> unknown(i).times(Expr.name(action + (i + 1)))))
                  .toList()));
    }
    List<Text> titles = names(cases);
    titles.add(Page.text(cases.isEmpty() ? "value" : "total"));
    List<Response> shares = cases.stream().<Response>map(each -> each.solution.response()).toList();
    tables.reactions(
        Page.text("reactions"),
        titles,
        Stream.concat(shares.stream(), Stream.of(response)).toList());
    tables.laws(Page.text("laws"), response, "");
    if (!cases.isEmpty() && page.isSmall()) {
      page.say("superposition.cases");
      SystemTables.ACTIONS.forEach(action -> tables.laws(action, names(cases), shares));
    }
  }
}
