package org.telaio.analysis.virtualwork.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.virtualwork.page.Percent;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.SystemTables;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Structure;

/** Writes the worked solution of the unit-load method. */
public final class UnitLoadWorksheet {
  private static final int MOST_RANKED = 10;

  private final WorkPage page;
  private final Structure structure;
  private final Expr find;
  private final Work work;

  /** With the unit load on the structure itself, where each share is what its cause does. */
  private final Work onStructure;

  private final Optional<Primary> primary;
  private final SystemTables tables;
  private final Evaluator virtualFrame;

  public UnitLoadWorksheet(
      Request request,
      Structure structure,
      Work work,
      Optional<Primary> primary,
      Work onStructure) {
    this.onStructure = onStructure;
    this.page = new WorkPage(request);
    this.structure = structure;
    this.find = request.option("find").orElseThrow();
    this.work = work;
    this.primary = primary;
    this.tables = new SystemTables(page);
    this.virtualFrame =
        primary
            .map(
                released ->
                    new ReleasedFrame(request.evaluator(), released.redundants()).evaluator())
            .orElse(request.evaluator());
  }

  public Worksheet build(List<Diagnostic> remarks) {
    page.assumptions(remarks);
    systems();
    actions();
    integrals();
    shares();
    return page.build();
  }

  private void figures(Text real, Text virtual, Show... shown) {
    page.figure(real, work.real().loading(), work.real().forces(), shown);
    page.add(
        new Step.Figure(
            virtual,
            virtualFrame,
            work.virtual().loading(),
            Optional.of(work.virtual().forces()),
            Set.of(shown)));
  }

  private List<Equilibrium> both() {
    return List.of(work.real().forces(), work.virtual().forces());
  }

  private void systems() {
    page.heading("unit.systems");
    figures(WorkPage.text("unit.real"), WorkPage.text("unit.virtual"), Show.LOADS, Show.REACTIONS);
    page.say("unit.intro", find, Phrases.loads(work.virtual().loading(), page.evaluator()));
    if (primary.isPresent()) {
      page.say(
          "unit.primary", Phrases.queries(primary.get().redundants(), page.evaluator().frame()));
    } else if (structure.degree() > 0) {
      page.say("unit.indeterminate", structure.degree());
    }
    if (structure.leavesForcesOpen()) {
      page.say("unit.open");
    }
    tables.reactions(
        WorkPage.text("reactions"),
        List.of(WorkPage.text("unit.real"), WorkPage.text("unit.virtual")),
        both());
  }

  private void actions() {
    page.heading("unit.actions");
    for (Show show : tables.diagrams(structure.ignored())) {
      figures(
          WorkPage.text("unit.real.diagram", Expr.name(show.name())),
          WorkPage.text("unit.virtual.diagram", Expr.name(show.name() + "'")),
          show);
    }
    if (!page.isSmall()) {
      page.say("laws.many", page.evaluator().frame().members().size());
      return;
    }
    for (Quantity action : SystemTables.ACTIONS) {
      tables.laws(
          action, WorkPage.row(work.real().symbol(action), work.virtual().symbol(action)), both());
    }
  }

  private void integrals() {
    page.heading("unit.work");
    if (work.terms().isEmpty()) {
      page.say("unit.none");
      return;
    }
    page.say("unit.principle");
    page.equation(Expr.of(1).times(find), WorkSteps.formula(work.shares(), "", "'"));
    WorkSteps.explain(page, work.shares());
    if (!page.isSmall()) {
      page.table(
          WorkPage.text("unit.largest", work.terms().size()),
          WorkPage.row(WorkPage.text("cause"), WorkPage.text("place"), WorkPage.text("value")),
          work.terms().stream()
              .sorted(Comparator.comparingDouble(term -> -Math.abs(term.value().doubleValue())))
              .limit(MOST_RANKED)
              .map(term -> WorkPage.row(term.share().title(), term.place(), term.value()))
              .toList());
      return;
    }
    page.say("terms.nonzero");
    new WorkSteps(page, work).write(term -> true);
  }

  private void shares() {
    page.heading("result");
    Scalar total = work.sum(term -> true);
    boolean comparable = total.signum() != 0;
    if (primary.isPresent()) {
      page.table(
          WorkPage.text("unit.terms"),
          WorkPage.row(WorkPage.text("unit.term"), WorkPage.text("value")),
          work.shares().stream()
              .map(share -> WorkPage.row(share.title(), work.share(share)))
              .toList());
      page.say("unit.causes");
    }
    List<List<Text>> rows = new ArrayList<>();
    for (Share share : onStructure.shares()) {
      Scalar part = onStructure.share(share);
      rows.add(
          WorkPage.row(
              share.title(),
              part,
              comparable ? Percent.of(part.doubleValue() / total.doubleValue()) : Text.EMPTY));
    }
    page.table(
        WorkPage.text("unit.shares"),
        WorkPage.row(
            WorkPage.text("cause"),
            WorkPage.text("share"),
            comparable ? WorkPage.text("unit.percent") : Text.EMPTY),
        rows);
    page.equation(find, total.toExpr());
    if (comparable) {
      page.say(total.signum() > 0 ? "unit.with" : "unit.against");
    }
  }
}
