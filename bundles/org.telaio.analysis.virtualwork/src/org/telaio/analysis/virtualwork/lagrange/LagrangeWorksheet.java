package org.telaio.analysis.virtualwork.lagrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.page.BodyTables;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.RestraintArrows;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.system.Openings;
import org.telaio.mechanics.system.Restraint;

/** Writes the worked solution of Lagrange's procedure. */
public final class LagrangeWorksheet {

  private static final Expr WORK = Expr.name("L_v");

  private final Request request;
  private final Evaluator evaluator;
  private final WorkPage page;
  private final Lagrange lagrange;
  private final QuantityTerm asked;

  public LagrangeWorksheet(Request request, Lagrange lagrange, QuantityTerm asked) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.page = new WorkPage(request);
    this.lagrange = lagrange;
    this.asked = asked;
  }

  WorkPage page() {
    return page;
  }

  public Worksheet of(Restraint restraint) {
    if (restraint instanceof Restraint.Reaction reaction && !lagrange.openings().exists(reaction)) {
      page.heading("result");
      page.say("lagrange.absent", asked.query(), asked.owner());
      page.equation(asked.query(), Expr.of(0));
    } else {
      atSection(restraint, asked.query());
      CardinalCheck.write(page, lagrange, asked);
    }
    return page.build();
  }

  void removal(Restraint restraint, Expr unknown, Text how) {
    page.heading("lagrange.removal");
    page.add(
        new Step.Figure(
            WorkPage.text("figure.structure"),
            evaluator,
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS),
            List.of()));
    page.add(
        new ReleasedFrame(evaluator, List.of(restraint))
            .figure(
                WorkPage.text("lagrange.released", unknown),
                request.loading(),
                Optional.empty(),
                Set.of(Show.LOADS),
                RestraintArrows.of(
                    restraint,
                    evaluator,
                    Text.of(Language.shown(unknown)),
                    Overlay.Cause.REACTION)));
    page.say(
        restraint instanceof Restraint.Action ? "lagrange.action" : "lagrange.reaction",
        unknown,
        how);
    if (restraint instanceof Restraint.Action) {
      page.say("lagrange.pair." + asked.quantity(), Expr.name(Language.symbol(asked.quantity())));
    }
    page.premises();
    page.loading();
    page.remarks(lagrange.remarks());
    if (lagrange.structure().degree() > 0) {
      page.say("lagrange.partly", unknown);
    }
    if (!Loadings.loads(request.loading()).allMatch(Load::isForce)) {
      page.say("lagrange.imposed", unknown);
    }
  }

  /** Starts the section on the mechanism with its picture. */
  Optional<Bodies> picture(Restraint restraint, OpenedMechanism opened, Text caption) {
    page.heading("lagrange.mechanism");
    if (!page.isSmall()) {
      return Optional.empty();
    }
    Optional<Bodies> bodies;
    try {
      bodies = Bodies.of(restraint, opened, request.loading());
      bodies.map(found -> found.figure(caption)).ifPresent(page::add);
    } catch (NoClosedFormException special) {
      Lagrange numbers = new Lagrange(request.inNumbers());
      Bodies.of(restraint, numbers.open(restraint), request.loading())
          .map(found -> found.figure(caption))
          .ifPresent(page::add);
      return Optional.empty();
    }
    if (bodies.isEmpty()) {
      Response shape =
          lagrange
              .openings()
              .shape(List.of(restraint), List.of(evaluator.field().deciding().of(-1)));
      page.add(
          new ReleasedFrame(evaluator, List.of(restraint))
              .figure(
                  caption,
                  Loadings.NONE,
                  Optional.empty(),
                  Set.of(),
                  List.of(new Overlay.Motion(shape, true))));
      if (Openings.moving(shape, request.frame()).isEmpty()) {
        page.say("lagrange.local");
      }
    }
    return bodies;
  }

  Text worksOn() {
    boolean component =
        asked.isOfNode() && ReleasedFrame.isComponent(asked.restraint(evaluator), evaluator);
    return WorkPage.text(
        "lagrange.on." + asked.quantity() + (component ? ".sloping" : ""), asked.owner());
  }

  void atSection(Restraint restraint, Expr unknown) {
    removal(restraint, unknown, Phrases.removal(restraint, evaluator));
    OpenedMechanism opened = lagrange.open(restraint);
    Optional<Bodies> bodies = picture(restraint, opened, WorkPage.text("lagrange.figure"));
    Optional<BodyTables> tables = bodies.map(Bodies::mechanism).map(BodyTables::new);
    Expr coordinate = tables.map(BodyTables::symbol).orElse(BodyTables.shift(request.frame()));
    Scalar scale = bodies.map(Bodies::scale).orElse(evaluator.field().of(-1));
    tables.ifPresentOrElse(
        found -> found.write(page),
        () ->
            page.say("lagrange.coordinate", BodyTables.shift(request.frame()), unknown, worksOn()));
    page.heading("lagrange.work");
    LoadTerms work = new LoadTerms(opened, request.loading());
    Expr opening = scale.negate().toExpr();
    List<Expr> measures =
        work.terms().stream().map(term -> term.measure().beyond().times(scale).toExpr()).toList();
    table(work, unknown, coordinate, opening, measures);
    equation(work, unknown, coordinate, opening, measures, Text.EMPTY);
    page.say("lagrange.any", coordinate);
    Scalar value = work.total().beyond();
    page.equation(
        Terms.sum(List.of(Terms.scaled(opening, unknown), value.times(scale).toExpr())),
        Expr.of(0));
    page.result(Magnitude.of(asked.quantity()), Text.EMPTY, unknown, value.toExpr());
  }

  void table(LoadTerms work, Expr unknown, Expr coordinate, Expr opening, List<Expr> measures) {
    List<List<Text>> rows = new ArrayList<>();
    rows.add(
        WorkPage.row(
            WorkPage.text("lagrange.unknown"),
            unknown,
            worksOn(),
            Terms.scaled(opening, coordinate)));
    for (int i = 0; i < measures.size(); i++) {
      LoadTerms.Term term = work.terms().get(i);
      rows.add(
          WorkPage.row(
              term.load(),
              term.intensity().map(Text::of).orElse(WorkPage.text("lagrange.varies")),
              term.worksOn(),
              Terms.scaled(measures.get(i), coordinate)));
    }
    if (rows.size() <= WorkPage.MOST_LISTED) {
      page.table(
          WorkPage.text("lagrange.terms"),
          WorkPage.row(
              WorkPage.text("load"),
              WorkPage.text("intensity"),
              WorkPage.text("works.on"),
              WorkPage.text("value")),
          rows);
    }
  }

  void equation(
      LoadTerms work,
      Expr unknown,
      Expr coordinate,
      Expr opening,
      List<Expr> measures,
      Text range) {
    if (measures.size() >= WorkPage.MOST_LISTED) {
      page.say("lagrange.many", measures.size());
      return;
    }
    List<Expr> terms =
        new ArrayList<>(List.of(Terms.product(unknown, Terms.scaled(opening, coordinate))));
    for (int i = 0; i < measures.size(); i++) {
      Expr motion = Terms.scaled(measures.get(i), coordinate);
      if (!Terms.isZero(motion)) {
        terms.add(
            work.terms()
                .get(i)
                .intensity()
                .map(intensity -> Terms.product(intensity.toExpr(), motion))
                .orElse(motion));
      }
    }
    page.equation(range, WORK, terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms), Expr.of(0));
  }
}
