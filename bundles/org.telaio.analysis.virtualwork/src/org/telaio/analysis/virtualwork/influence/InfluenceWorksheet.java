package org.telaio.analysis.virtualwork.influence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.virtualwork.page.LawPieces;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.SystemTables;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.Openings;

/** Writes the worked solution of an influence line. */
public final class InfluenceWorksheet {
  private static final Expr ETA = Expr.name("eta");

  private final Request request;
  private final WorkPage page;
  private final InfluenceLine line;
  private final Evaluator evaluator;
  private final Expr find;
  private @Nullable InfluenceLine numbers;

  public InfluenceWorksheet(Request request, InfluenceLine line) {
    this.request = request;
    this.page = new WorkPage(request);
    this.line = line;
    this.evaluator = request.evaluator();
    this.find = request.option("find").orElseThrow();
  }

  public Worksheet build() {

    page.add(
        new Step.Figure(
            WorkPage.text("influence.structure"),
            evaluator,
            Loadings.NONE,
            Optional.empty(),
            Set.of(),
            List.of(new Overlay.Group(line.path(), WorkPage.text("influence.path")))));
    page.premises();
    page.remarks(line.response().remarks());

    dual();
    laws();
    extremes();
    if (numbers != null) {
      page.say("numbers");
    }
    return page.build();
  }

  /** In closed form where there is one, and else in numbers. */
  private <T> T written(Function<InfluenceLine, T> writing) {
    try {
      return writing.apply(line);
    } catch (NoClosedFormException e) {
      InfluenceLine known = numbers;
      if (known == null) {
        known = new InfluenceLine(request.inNumbers());
        numbers = known;
      }
      return writing.apply(known);
    }
  }

  private void dual() {
    page.heading("influence.dual");
    page.figure(
        WorkPage.text("influence.dual.figure"),
        line.dual(),
        line.response().particular(),
        Show.LOADS,
        Show.DEFORMED);
    page.say(
        "influence.intro",
        ETA,
        find,
        Phrasebook.any(line.path().stream().map(Member::name).toList()));
    Text cause = Phrases.loads(line.dual(), evaluator);
    boolean force = line.asked().stream().noneMatch(term -> term.quantity().isDisplacement());
    page.say(
        force ? "influence.force" : "influence.displacement",
        cause,
        force ? find : Terms.negate(find));
    page.equation(ETA, Expr.name("u_y"));
    Openings openings = new Openings(line.structure());
    boolean rigid =
        force
            && line.asked().stream()
                .allMatch(
                    term ->
                        openings.isDeterminate(
                            (term.isOfNode() || term.position().isPresent()
                                    ? term
                                    : term.at(Expr.of(0)))
                                .restraint(evaluator)));
    if (force) {
      page.say(rigid ? "influence.rigid" : "influence.elastic");
    }
    if (!rigid && page.isSmall()) {
      SystemTables tables = new SystemTables(page);
      // Inextensible members that must give way have no finite axial force to show.
      boolean truss =
          tables.diagrams(line.structure().ignored()).get(0) == Show.N
              && line.response().remarks().isEmpty();
      Quantity action = truss ? Quantity.N : Quantity.M;
      tables.laws(
          action, WorkPage.row(Expr.name(Language.symbol(action))), List.of(line.response()));
    }
  }

  private void laws() {
    page.heading("influence.line");
    page.add(
        written(
            source ->
                new Step.Figure(
                    WorkPage.text("influence.figure", find),
                    source.evaluator(),
                    Loadings.NONE,
                    Optional.empty(),
                    Set.of(),
                    source.path().stream()
                        .<Overlay>map(
                            member -> new Overlay.Law(member, drawable(source.law(member))))
                        .toList())));
    if (line.path().size() > WorkPage.MOST_LISTED) {
      page.say("influence.many", line.path().size());
      return;
    }
    page.table(
        WorkPage.text("influence.table"),
        WorkPage.row(
            WorkPage.text("member"), ETA, WorkPage.text("at.start"), WorkPage.text("at.end")),
        line.path().stream().map(member -> written(source -> row(source, member))).toList());
  }

  private static Piecewise drawable(Piecewise law) {
    if (law.length().field().isExact() && law.toExpr("s").isEmpty()) {
      throw ExactField.notElementary();
    }
    return law;
  }

  private static List<Text> row(InfluenceLine source, Member member) {
    Axis axis = source.evaluator().axis(member);
    Abscissa abscissa = new Abscissa(source.evaluator(), member);
    Piecewise law = drawable(source.law(member));
    return WorkPage.row(
        SystemTables.title(member, abscissa),
        LawPieces.cell(abscissa, law),
        law.at(axis.extent().field().zero()),
        law.at(axis.extent()));
  }

  private void extremes() {
    page.heading("influence.extremes");
    page.table(
        WorkPage.text("influence.extremes.table"),
        WorkPage.row(
            WorkPage.text("influence.ordinate"),
            WorkPage.text("value"),
            WorkPage.text("member"),
            WorkPage.text("place")),
        Stream.of(1, -1)
            .map(
                sign ->
                    written(
                        source -> {
                          Map.Entry<Member, Extreme> extreme = source.extreme(sign);
                          return WorkPage.row(
                              WorkPage.text(sign > 0 ? "influence.greatest" : "influence.least"),
                              extreme.getValue().value(),
                              extreme.getKey().name(),
                              new Abscissa(source.evaluator(), extreme.getKey())
                                  .place(extreme.getValue().place()));
                        }))
            .toList());
    boolean level =
        line.path().stream()
            .allMatch(
                member ->
                    member.bend().isEmpty()
                        && evaluator
                            .position(member.start())
                            .y()
                            .minus(evaluator.position(member.end()).y())
                            .isZero());
    List<Boolean> measures = level ? List.of(true) : List.of(true, false);
    List<Text> headers = WorkPage.row(WorkPage.text("influence.part"));
    measures.forEach(
        projected ->
            headers.add(
                WorkPage.text(
                    level
                        ? "influence.area"
                        : projected ? "influence.projected" : "influence.along")));
    page.table(
        WorkPage.text("influence.areas"),
        headers,
        Stream.of(1, -1)
            .map(
                sign -> {
                  List<Text> row =
                      WorkPage.row(
                          WorkPage.text(sign > 0 ? "influence.positive" : "influence.negative"));
                  measures.forEach(
                      projected ->
                          row.add(written(source -> Text.of(source.area(sign, projected)))));
                  return row;
                })
            .toList());
    page.say("influence.use", find, Expr.name("F").times(ETA), Expr.name("F"), Expr.name("q"));
  }
}
