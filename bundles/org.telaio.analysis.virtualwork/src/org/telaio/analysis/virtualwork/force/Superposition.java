package org.telaio.analysis.virtualwork.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.LawPieces;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.SystemTables;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Primary;

/**
 * The force method's final forces: first in terms of the redundants, then with their values put in.
 */
final class Superposition {
  private final WorkPage page;
  private final Primary primary;
  private final Evaluator evaluator;
  private final int degree;

  Superposition(WorkPage page, Primary primary) {
    this.page = page;
    this.primary = primary;
    this.evaluator = page.evaluator();
    this.degree = primary.redundants().size();
  }

  void diagrams(Loading loading, Response response) {
    for (Show show : kinds().contains(Show.M) ? List.of(Show.N, Show.V, Show.M) : kinds()) {
      page.figure(WorkPage.text("laws." + show), loading, response, show);
    }
    page.figure(Text.EMPTY, loading, response, Show.DEFORMED);
  }

  private List<Show> kinds() {
    return new SystemTables(page).diagrams(Set.of());
  }

  void rule() {
    page.heading(degree == 0 ? "result" : "superposition");
    if (degree > 0) {
      String action = kinds().get(0).name();
      Expr sum =
          degree > ForceMethodWorksheet.MOST_SYSTEMS
              ? Expr.name(action + 0)
                  .plus(
                      Terms.product(
                          Expr.name("Sigma"),
                          Expr.name(action + "_j"),
                          ForceMethodWorksheet.unknown(evaluator.frame(), "j")))
              : sum(IntStream.rangeClosed(0, degree).mapToObj(i -> Expr.name(action + i)).toList());
      page.say("superposition.rule", Text.of(Expr.name(action), " = ", sum));
    }
  }

  /** Takes a value in system 0, and then in each unit system. */
  private Expr sum(List<Expr> values) {
    return Terms.sum(
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    i == 0
                        ? values.get(0)
                        : Terms.scaled(
                            values.get(i), ForceMethodWorksheet.unknown(evaluator.frame(), i)))
            .toList());
  }

  /** Left out where a law has no formula. */
  void inRedundants(Loading loading) {
    List<Equilibrium> systems =
        Stream.concat(
                Stream.of(primary.under(loading)),
                IntStream.range(0, degree).mapToObj(primary::underUnit))
            .toList();
    List<List<Text>> rows = new ArrayList<>();
    for (Member member : evaluator.frame().members()) {
      Abscissa abscissa = new Abscissa(evaluator, member);
      List<Text> row = WorkPage.row(SystemTables.title(member, abscissa));
      for (Quantity action : SystemTables.ACTIONS) {
        List<LawPieces.Piece> pieces =
            LawPieces.of(
                abscissa, systems.stream().map(system -> system.law(member, action)).toList());
        if (!LawPieces.haveFormulas(pieces)) {
          return;
        }
        row.add(LawPieces.joined(abscissa, pieces, this::sum));
      }
      rows.add(row);
    }
    List<Integer> columns =
        IntStream.rangeClosed(0, SystemTables.ACTIONS.size())
            .filter(j -> rows.stream().anyMatch(row -> !row.get(j).toString().equals("0")))
            .boxed()
            .toList();
    page.table(
        WorkPage.text("superposition.laws"),
        columns.stream()
            .map(
                j ->
                    j == 0
                        ? WorkPage.text("member")
                        : Text.of(Expr.name(Language.symbol(SystemTables.ACTIONS.get(j - 1)))))
            .toList(),
        rows.stream().map(row -> columns.stream().map(row::get).toList()).toList());
  }

  /** Takes the tables of the field in which the cases were solved. */
  void values(
      SystemTables tables, ForceMethodWorksheet.Case whole, List<ForceMethodWorksheet.Case> cases) {
    List<Text> names = cases.stream().map(each -> Text.of(each.loading().name())).toList();
    List<Response> shares =
        cases.stream().<Response>map(each -> each.solution().response()).toList();
    Response response = whole.solution().response();
    tables.results(
        response,
        primary.redundants().stream()
            .map(redundant -> Phrases.query(redundant, evaluator.frame()))
            .collect(Collectors.toSet()));
    page.aside(
        WorkPage.text("superposition.values"),
        () -> tables.laws(WorkPage.text("laws"), response, ""));
    if (!cases.isEmpty() && page.isSmall()) {
      page.aside(
          WorkPage.text("solution.cases"),
          () -> {
            tables.reactions(WorkPage.text("reactions"), names, shares);
            SystemTables.ACTIONS.forEach(action -> tables.laws(action, names, shares));
          });
    }
  }
}
