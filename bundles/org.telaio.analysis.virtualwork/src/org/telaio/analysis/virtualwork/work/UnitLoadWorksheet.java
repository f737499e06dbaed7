package org.telaio.analysis.virtualwork.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.virtualwork.page.Percent;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.SystemBalance;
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
    result();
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
    if (tables.diagrams(structure.ignored()).get(0) == Show.N) {
      figures(WorkPage.text("unit.real"), WorkPage.text("unit.virtual"), Show.LOADS, Show.N);
    } else {
      figures(
          WorkPage.text("unit.real"), WorkPage.text("unit.virtual"), Show.LOADS, Show.REACTIONS);
      figures(
          WorkPage.text("unit.real.diagram", Expr.name("M")),
          WorkPage.text("unit.virtual.diagram", Expr.name("M'")),
          Show.M);
    }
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
    new SystemBalance(page, List.of())
        .write(WorkPage.text("unit.real"), work.real().loading(), work.real().forces(), "");
    new SystemBalance(page, primary.map(Primary::redundants).orElse(List.of()))
        .write(
            WorkPage.text("unit.virtual"), work.virtual().loading(), work.virtual().forces(), "'");
    page.aside(
        WorkPage.text("reactions"),
        () ->
            tables.reactions(
                WorkPage.text("reactions"),
                List.of(WorkPage.text("unit.real"), WorkPage.text("unit.virtual")),
                both()));
  }

  private void actions() {
    if (!page.isSmall()) {
      page.say("laws.many", page.evaluator().frame().members().size());
      return;
    }
    for (Quantity action : tables.straining(structure.ignored(), work.real().loading())) {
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
    page.working(() -> page.say("unit.principle"));
    page.equation(
        Expr.of(1).times(find),
        WorkSteps.formula(page.evaluator().frame(), work.shares(), "", "'"));
    page.working(() -> WorkSteps.explain(page, work.shares()));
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
    new WorkTable(page, term -> true)
        .write(List.of(new WorkTable.Sum(Text.of(Language.shown(find)), work)));
  }

  private void result() {
    Scalar total = work.sum(term -> true);
    Set<Quantity> asked = quantities(find).collect(Collectors.toSet());
    Magnitude magnitude =
        asked.contains(Quantity.RZ)
            ? asked.size() == 1 ? Magnitude.ROTATION : Magnitude.NUMBER
            : Magnitude.DISPLACEMENT;
    page.heading("result");
    page.result(magnitude, Text.EMPTY, find, total.toExpr());
    if (total.signum() != 0) {
      page.say(total.signum() > 0 ? "unit.with" : "unit.against");
    }
    if (onStructure.shares().size() > 1) {
      page.working(() -> shares(total, magnitude));
    }
  }

  private void shares(Scalar total, Magnitude magnitude) {
    boolean comparable = total.signum() != 0;
    if (primary.isPresent()) {
      page.say("unit.causes");
    }
    List<List<Text>> rows = new ArrayList<>();
    for (Share share : onStructure.shares()) {
      Scalar part = onStructure.share(share);
      rows.add(
          WorkPage.row(
              share.title(),
              magnitude.of(part, page.evaluator().frame()),
              comparable ? Percent.of(part.doubleValue() / total.doubleValue()) : Text.EMPTY));
    }
    page.table(
        WorkPage.text("unit.shares"),
        WorkPage.row(
            WorkPage.text("cause"),
            WorkPage.text("share"),
            comparable ? WorkPage.text("unit.percent") : Text.EMPTY),
        rows);
  }

  /** The displacements that a query names. */
  private static Stream<Quantity> quantities(Expr e) {
    Optional<Quantity> own =
        e instanceof Expr.Call call ? Quantity.named(call.function()) : Optional.empty();
    return own.map(Stream::of)
        .orElseGet(() -> e.children().stream().flatMap(UnitLoadWorksheet::quantities));
  }
}
