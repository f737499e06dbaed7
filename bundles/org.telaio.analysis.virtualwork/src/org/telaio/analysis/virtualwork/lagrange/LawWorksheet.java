package org.telaio.analysis.virtualwork.lagrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.page.BodyTables;
import org.telaio.analysis.virtualwork.page.LawPieces;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.system.Restraint;

/** Writes Lagrange's procedure at a general section, which gives a law. */
public final class LawWorksheet {

  private static final int TABLE_INTERVALS = 8;

  private final Request request;
  private final Evaluator evaluator;
  private final Lagrange lagrange;
  private final QuantityTerm asked;
  private final LagrangeWorksheet steps;
  private final WorkPage page;
  private final Abscissa abscissa;
  private final Expr opening;

  public LawWorksheet(Request request, Lagrange lagrange, QuantityTerm asked) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.opening = BodyTables.shift(request.frame());
    this.lagrange = lagrange;
    this.asked = asked;
    this.steps = new LagrangeWorksheet(request, lagrange, asked);
    this.page = steps.page();
    this.abscissa = new Abscissa(evaluator, asked.member(request.frame()));
  }

  public Worksheet build() {
    Member member = asked.member(request.frame());
    Expr variable = abscissa.variable();
    Expr unknown = Expr.call(Language.symbol(asked.quantity()), variable);
    Restraint.Action sample = new Restraint.Action(member, asked.quantity(), sampleSection(member));
    OpenedMechanism opened = lagrange.open(member, asked.quantity());
    LoadTerms work = new LoadTerms(opened, request.loading());
    Piecewise law = work.total();
    List<LawPieces.Piece> pieces =
        LawPieces.of(
            abscissa,
            Stream.concat(
                    work.terms().stream().map(term -> term.measure().negate()), Stream.of(law))
                .toList());
    if (LawPieces.haveFormulas(pieces)) {
      steps.removal(
          sample,
          unknown,
          WorkPage.text(
              "remove." + asked.quantity(),
              WorkPage.text(
                  "lagrange.general." + abscissa.kind(),
                  member.name(),
                  variable,
                  member.start().name())));
      Optional<Bodies> bodies =
          steps.picture(sample, lagrange.open(sample), WorkPage.text("lagrange.figure.general"));
      page.say("lagrange.coordinate", opening, unknown, steps.worksOn());
      bodies.ifPresent(
          found -> {
            rotations(found, opened);
            displacements(member, opened);
          });
      page.heading("lagrange.work");
      pieces.forEach(
          piece ->
              stretch(
                  work,
                  unknown,
                  piece,
                  pieces.size() > 1 ? LawPieces.range(abscissa, piece) : Text.EMPTY));
    } else if (evaluator.field().isExact()) {
      throw ExactField.notElementary();
    } else {
      steps.atSection(
          sample, asked.quantity().of(member.name(), evaluator.scalar(sample.position()).toExpr()));
    }
    page.heading("lagrange.law");
    page.add(
        new Step.Figure(
            Text.of(unknown),
            evaluator,
            Loadings.NONE,
            Optional.of(new Diagram(member, asked.quantity(), law, evaluator)),
            Set.of(Show.valueOf(asked.quantity().name()))));
    law(law, unknown, variable);
    CardinalCheck.write(page, lagrange, asked);
    return page.build();
  }

  /** Off centre, so that the picture shows no accidental symmetry. */
  private Expr sampleSection(Member member) {
    Expr part = Expr.of(2).over(Expr.of(5));
    Expr name = Expr.name(member.name());
    return evaluator.axis(member).isParameterDistance()
        ? Expr.call("length", name).times(part)
        : Expr.call(
            "at_x",
            name,
            member.start().x().plus(member.end().x().minus(member.start().x()).times(part)));
  }

  private void rotations(Bodies bodies, OpenedMechanism opened) {
    List<List<Text>> rows = new ArrayList<>();
    for (Body body : bodies.mechanism().linkage().bodies()) {
      CutFrame.Origin origin = bodies.origins().apply(body.members().get(0));
      rows.add(
          WorkPage.row(
              body.number(),
              Phrasebook.all(body.members().stream().map(Member::name).toList()),
              motion(opened.of(origin.member(), origin.after()).turn())));
    }
    page.table(
        WorkPage.text("rotations.table"),
        WorkPage.row(WorkPage.text("body"), WorkPage.text("members"), WorkPage.text("rotation")),
        rows);
  }

  /** The opening is −δ, since the unknown works against it. */
  private Text motion(Piecewise perOpening) {
    return abscissa
        .formula(perOpening.negate())
        .map(size -> Text.of(Terms.scaled(size, opening)))
        .orElse(WorkPage.text("no.formula"));
  }

  private void displacements(Member member, OpenedMechanism opened) {
    List<List<Text>> rows = new ArrayList<>();
    request
        .frame()
        .nodes()
        .forEach(
            node ->
                rows.add(
                    WorkPage.row(
                        node.name(), motion(opened.at(node, 0)), motion(opened.at(node, 1)))));
    List<Piecewise> offset = Along.offset(abscissa.axis());
    for (boolean after : List.of(false, true)) {
      OpenedMechanism.Rigid face = opened.of(member, after);
      rows.add(
          WorkPage.row(
              WorkPage.text(after ? "face.after" : "face.before"),
              motion(face.ux().minus(face.turn().times(offset.get(1)))),
              motion(face.uy().plus(face.turn().times(offset.get(0))))));
    }
    page.table(
        WorkPage.text("shifts.table"),
        WorkPage.row(WorkPage.text("node"), Expr.name("u_x"), Expr.name("u_y")),
        rows);
  }

  private void stretch(LoadTerms work, Expr unknown, LawPieces.Piece piece, Text range) {
    List<Expr> measures = piece.formulas().subList(0, work.terms().size());
    if (!range.runs().isEmpty()) {
      page.say("lagrange.stretch", abscissa.at(piece.from()), abscissa.at(piece.to()));
    }
    steps.table(work, unknown, opening, Expr.of(1), measures);
    steps.equation(work, unknown, opening, Expr.of(1), measures, range);
  }

  private void law(Piecewise law, Expr unknown, Expr variable) {
    List<LawPieces.Piece> pieces = LawPieces.of(abscissa, List.of(law));
    if (LawPieces.haveFormulas(pieces)) {
      page.say("lagrange.any", opening);
      pieces.forEach(
          piece ->
              page.equation(
                  pieces.size() > 1 ? LawPieces.range(abscissa, piece) : Text.EMPTY,
                  unknown,
                  piece.formulas().get(0)));
      return;
    }
    page.table(
        WorkPage.text("lagrange.values"),
        WorkPage.row(variable, unknown),
        IntStream.rangeClosed(0, TABLE_INTERVALS)
            .mapToObj(i -> abscissa.axis().extent().times(i).over(TABLE_INTERVALS))
            .map(place -> WorkPage.row(abscissa.at(place), law.at(place)))
            .toList());
  }
}
