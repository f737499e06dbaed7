package org.telaio.analysis.virtualwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.statics.Openings;
import org.telaio.mechanics.statics.Restraint;
import org.telaio.mechanics.statics.Wording;

/** Writes the worked solution of Lagrange's procedure. */
final class LagrangeWorksheet {
  private static final Expr DELTA = Expr.name("delta");
  private static final Expr WORK = Expr.name("L_v");
  private static final int TABLE_INTERVALS = 8;

  private final Request request;
  private final Evaluator evaluator;
  private final Page page;
  private final Lagrange lagrange;
  private final Asked asked;

  LagrangeWorksheet(Request request, Lagrange lagrange, Asked asked) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.page = new Page(request);
    this.lagrange = lagrange;
    this.asked = asked;
  }

  Worksheet of(Restraint restraint) {
    if (restraint instanceof Restraint.Reaction reaction && !lagrange.openings().exists(reaction)) {
      page.heading("result");
      page.say("lagrange.absent", asked.query(), asked.owner());
      page.equation(asked.query(), Expr.of(0));
    } else {
      atSection(restraint, asked.query());
    }
    return page.build();
  }

  private void removal(Restraint restraint, Expr unknown, Text how) {
    page.heading("lagrange.removal");
    page.add(
        new Step.Figure(
            Page.text("figure.structure"),
            evaluator,
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS),
            List.of()));
    page.add(
        new Released(evaluator, List.of(restraint))
            .figure(
                Page.text("lagrange.released", unknown),
                request.loading(),
                Optional.empty(),
                Set.of(Show.LOADS),
                List.of(new Overlay.Spot(Released.place(restraint, evaluator), Text.of(unknown)))));
    page.say(
        restraint instanceof Restraint.Action ? "lagrange.action" : "lagrange.reaction",
        unknown,
        how);
    if (restraint instanceof Restraint.Action) {
      page.say("lagrange.pair." + asked.quantity(), Expr.name(asked.quantity().spelling()));
    }
    page.signs();
    page.loading();
    page.remarks(lagrange.remarks());
    if (lagrange.structure().degree() > 0) {
      page.say("lagrange.partly", unknown);
    }
    if (!Loadings.loads(request.loading()).allMatch(Loadings::isForce)) {
      page.say("lagrange.imposed", unknown);
    }
  }

  /** Starts the section on the mechanism with its picture. */
  private Optional<Bodies> picture(Restraint restraint, Opened opened, Text caption) {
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
          new Released(evaluator, List.of(restraint))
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

  private Text worksOn() {
    boolean component =
        asked.isOfNode() && Released.isComponent(asked.restraint(evaluator), evaluator);
    return Page.text(
        "lagrange.on." + asked.quantity() + (component ? ".sloping" : ""), asked.owner());
  }

  private void atSection(Restraint restraint, Expr unknown) {
    removal(restraint, unknown, Phrases.removal(restraint, evaluator));
    Opened opened = lagrange.open(restraint);
    Optional<Bodies> bodies = picture(restraint, opened, Page.text("lagrange.figure"));
    Optional<BodyTables> tables = bodies.map(Bodies::mechanism).map(BodyTables::new);
    Expr coordinate = tables.map(BodyTables::symbol).orElse(DELTA);
    Scalar scale = bodies.map(Bodies::scale).orElse(evaluator.field().of(-1));
    tables.ifPresentOrElse(
        found -> found.write(page),
        () -> page.say("lagrange.coordinate", DELTA, unknown, worksOn()));
    page.heading("lagrange.work");
    LoadWork work = new LoadWork(opened, request.loading());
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
    page.equation(unknown, value.toExpr());
  }

  private void table(
      LoadWork work, Expr unknown, Expr coordinate, Expr opening, List<Expr> measures) {
    List<List<Text>> rows = new ArrayList<>();
    rows.add(
        Page.row(
            Page.text("lagrange.unknown"), unknown, worksOn(), Terms.scaled(opening, coordinate)));
    for (int i = 0; i < measures.size(); i++) {
      LoadWork.Term term = work.terms().get(i);
      rows.add(
          Page.row(
              term.load(),
              term.intensity().map(Text::of).orElse(Page.text("lagrange.varies")),
              term.worksOn(),
              Terms.scaled(measures.get(i), coordinate)));
    }
    if (rows.size() <= Page.MOST_LISTED) {
      page.table(
          Page.text("lagrange.terms"),
          Page.row(
              Page.text("load"), Page.text("intensity"), Page.text("works.on"), Page.text("value")),
          rows);
    }
  }

  private void equation(
      LoadWork work, Expr unknown, Expr coordinate, Expr opening, List<Expr> measures, Text range) {
    if (measures.size() >= Page.MOST_LISTED) {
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

  Worksheet ofLaw() {
    Member member = asked.member(request.frame());
    Axis axis = evaluator.axis(member);
    Expr variable = Expr.name(Pieces.variable(axis));
    Expr unknown = Expr.call(asked.quantity().spelling(), variable);
    Restraint.Action sample = new Restraint.Action(member, asked.quantity(), sampleSection(member));
    Opened opened = lagrange.open(member, asked.quantity());
    LoadWork work = new LoadWork(opened, request.loading());
    Piecewise law = work.total();
    List<Pieces.Piece> pieces =
        Pieces.of(
            axis,
            Stream.concat(
                    work.terms().stream().map(term -> term.measure().negate()), Stream.of(law))
                .toList());
    if (Pieces.haveFormulas(pieces)) {
      removal(
          sample,
          unknown,
          Page.text(
              "remove." + asked.quantity(),
              Page.text(
                  axis.isParameterDistance() ? "lagrange.general" : "lagrange.general.parabola",
                  member.name(),
                  variable,
                  member.start().name())));
      Optional<Bodies> bodies =
          picture(sample, lagrange.open(sample), Page.text("lagrange.figure.general"));
      page.say("lagrange.coordinate", DELTA, unknown, worksOn());
      bodies.ifPresent(
          found -> {
            rotations(found, opened, axis);
            displacements(member, opened, axis);
          });
      page.heading("lagrange.work");
      pieces.forEach(
          piece ->
              stretch(
                  work,
                  unknown,
                  piece,
                  pieces.size() > 1 ? Pieces.range(axis, piece) : Text.EMPTY));
    } else if (evaluator.field().isExact()) {
      throw ExactField.notElementary();
    } else {
      atSection(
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
    law(axis, law, unknown, variable);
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

  private void rotations(Bodies bodies, Opened opened, Axis axis) {
    List<List<Text>> rows = new ArrayList<>();
    for (Body body : bodies.mechanism().linkage().bodies()) {
      CutFrame.Origin origin = bodies.origins().apply(body.members().get(0));
      rows.add(
          Page.row(
              body.number(),
              Wording.list(body.members().stream().map(Member::name).toList(), "and"),
              motion(opened.of(origin.member(), origin.after()).turn(), axis)));
    }
    page.table(
        Page.text("rotations.table"),
        Page.row(Page.text("body"), Page.text("members"), Page.text("rotation")),
        rows);
  }

  /** The opening is −δ, since the unknown works against it. */
  private static Text motion(Piecewise perOpening, Axis axis) {
    return perOpening
        .negate()
        .toExpr(Pieces.variable(axis))
        .map(size -> Text.of(Terms.scaled(size, DELTA)))
        .orElse(Page.text("no.formula"));
  }

  private void displacements(Member member, Opened opened, Axis axis) {
    List<List<Text>> rows = new ArrayList<>();
    request
        .frame()
        .nodes()
        .forEach(
            node ->
                rows.add(
                    Page.row(
                        node.name(),
                        motion(opened.at(node, 0), axis),
                        motion(opened.at(node, 1), axis))));
    List<Piecewise> offset = Along.offset(axis);
    for (boolean after : List.of(false, true)) {
      Opened.Rigid face = opened.of(member, after);
      rows.add(
          Page.row(
              Page.text(after ? "face.after" : "face.before"),
              motion(face.ux().minus(face.turn().times(offset.get(1))), axis),
              motion(face.uy().plus(face.turn().times(offset.get(0))), axis)));
    }
    page.table(
        Page.text("shifts.table"),
        Page.row(Page.text("node"), Expr.name("u_x"), Expr.name("u_y")),
        rows);
  }

  private void stretch(LoadWork work, Expr unknown, Pieces.Piece piece, Text range) {
    List<Expr> measures = piece.formulas().subList(0, work.terms().size());
    if (!range.runs().isEmpty()) {
      page.say("lagrange.stretch", piece.from(), piece.to());
    }
    table(work, unknown, DELTA, Expr.of(1), measures);
    equation(work, unknown, DELTA, Expr.of(1), measures, range);
  }

  private void law(Axis axis, Piecewise law, Expr unknown, Expr variable) {
    List<Pieces.Piece> pieces = Pieces.of(axis, List.of(law));
    if (Pieces.haveFormulas(pieces)) {
      page.say("lagrange.any", DELTA);
      pieces.forEach(
          piece ->
              page.equation(
                  pieces.size() > 1 ? Pieces.range(axis, piece) : Text.EMPTY,
                  unknown,
                  piece.formulas().get(0)));
      return;
    }
    page.table(
        Page.text("lagrange.values"),
        Page.row(variable, unknown),
        IntStream.rangeClosed(0, TABLE_INTERVALS)
            .mapToObj(i -> axis.extent().times(i).over(TABLE_INTERVALS))
            .map(place -> Page.row(place, law.at(place)))
            .toList());
  }
}
