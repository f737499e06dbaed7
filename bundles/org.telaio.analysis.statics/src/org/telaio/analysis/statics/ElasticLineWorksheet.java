package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.ElasticLine;
import org.telaio.mechanics.system.NodeConditions;

/** Writes the worked solution of the elastic line. */
final class ElasticLineWorksheet {
  /** Each member takes about a page, so only this many are worked in full. */
  private static final int MOST_WORKED = 12;

  private final Messages messages = Messages.beside(ElasticLineWorksheet.class);
  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final Frame frame;
  private final ElasticLine line;
  private final Solved solved;
  private final List<GeneralSolution> members;

  /** For the number of each condition as stated, the same in the constants. */
  private final Map<Integer, NodeConditions.Equation> substituted = new LinkedHashMap<>();

  ElasticLineWorksheet(Request request, ElasticLine line) {
    this.request = request;
    this.frame = request.frame();
    this.line = line;
    this.solved =
        new Solved(
            request, line.response(), numeric -> ElasticLineAnalysis.solve(numeric).response());
    this.members =
        frame.members().stream().map(member -> new GeneralSolution(request, line, member)).toList();
  }

  Worksheet build() {
    StaticWorksheet common = new StaticWorksheet(request, solved, sheet);
    common.assumptions();
    equations();
    if (members.size() <= MOST_WORKED) {
      members.forEach(member -> member.write(sheet, messages));
      conditions();
      constants();
    } else {
      summary();
    }
    sheet.heading(messages.text("line.laws"));
    common.figure("figure.DEFORMED", Show.DEFORMED);
    InternalActions laws = new InternalActions(sheet, messages, solved);
    if (members.size() <= StaticWorksheet.MOST_LISTED) {
      frame
          .members()
          .forEach(
              member ->
                  laws.writeLaws(
                      member,
                      List.of(
                          Quantity.UN,
                          Quantity.UT,
                          Quantity.RZ,
                          Quantity.M,
                          Quantity.V,
                          Quantity.N)));
    } else {
      sheet.sentence(messages.text("laws.many", members.size()));
    }
    Stream.of(Show.M, Show.V, Show.N).forEach(show -> common.figure("figure." + show, show));
    if (frame.groundedNodes().size() <= StaticWorksheet.MOST_LISTED) {
      common.reactions();
    }
    if (solved.hasUsedNumbers()) {
      sheet.sentence(Legibility.onNumbers());
    }
    return sheet.build();
  }

  private void equations() {
    sheet.heading(messages.text("line.equations"));
    sheet.sentence(
        messages.text(
            "line.symbols",
            Expr.name("u_t"),
            Expr.name("u_n"),
            Expr.name("r_z"),
            Expr.name("q_t"),
            Expr.name("q_n"),
            Expr.name("s")));
    boolean curved = frame.members().stream().anyMatch(member -> member.bend().isPresent());
    boolean strained =
        request.loading().parts().stream()
            .flatMap(part -> part.loads().stream())
            .anyMatch(
                load ->
                    !load.isForce() && load.onMember().isPresent() && load.atSection().isEmpty());
    if (curved) {
      sheet.sentence(messages.text("line.curvature", Expr.name("R")));
    }
    if (strained) {
      sheet.sentence(messages.text("line.imposed", Expr.name("epsilon0"), Expr.name("kappa0")));
    }
    Expr none = Expr.of(0);
    String shear = Language.symbol(Quantity.V);
    Function<String, Expr> bent = name -> curved ? Expr.name(name).over(Expr.name("R")) : none;
    Function<String, Expr> imposed = name -> strained ? Expr.name(name) : none;
    BiFunction<String, Strain, Expr> elastic =
        (action, strain) ->
            request.ignored().contains(strain)
                    || frame.members().stream()
                        .allMatch(member -> member.section().property(strain.stiffness()).isEmpty())
                ? none
                : Expr.name(action).over(Expr.name(strain.stiffness()));
    Text balance = messages.text("line.EQUILIBRIUM");
    Text strain = messages.text("line.strain");
    derivative(balance, "N", Terms.negate(Expr.name("q_t")), Terms.negate(bent.apply(shear)));
    derivative(balance, shear, Expr.name("q_n"), bent.apply("N"));
    derivative(balance, "M", Expr.name(shear));
    derivative(
        strain,
        "u_t",
        elastic.apply("N", Strain.AXIAL),
        imposed.apply("epsilon0"),
        bent.apply("u_n"));
    derivative(
        strain,
        "u_n",
        Expr.name("r_z"),
        Terms.negate(elastic.apply(shear, Strain.SHEAR)),
        Terms.negate(bent.apply("u_t")));
    derivative(strain, "r_z", elastic.apply("M", Strain.BENDING), imposed.apply("kappa0"));
    sheet.sentence(messages.text("line.count", line.constantCount()));
  }

  private void derivative(Text remark, String of, Expr... terms) {
    sheet.equation(remark, Expr.name(of + "'"), Terms.sum(List.of(terms)));
  }

  private void summary() {
    sheet.heading(messages.text("line.conditions"));
    Map<NodeConditions.Kind, Long> counts =
        frame.nodes().stream()
            .flatMap(node -> line.conditions().kinds(node).stream())
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    sheet.add(
        new Step.Table(
            messages.text("line.many", members.size()),
            List.of(messages.text("line.kind"), messages.text("line.number")),
            counts.entrySet().stream()
                .map(
                    count ->
                        List.of(messages.text("line." + count.getKey()), Text.of(count.getValue())))
                .toList()));
  }

  private void conditions() {
    sheet.heading(messages.text("line.conditions"));
    sheet.sentence(messages.text("line.conditions.intro"));
    if (request.loading().parts().stream()
        .flatMap(part -> part.loads().stream())
        .anyMatch(this::isAtAnEnd)) {
      sheet.sentence(messages.text("line.outside"));
    }
    for (Node node : frame.nodes()) {
      List<NodeConditions.Condition> conditions = line.conditions().at(node);
      if (!conditions.isEmpty()) {
        sheet.sentence(messages.text("line.node", node.name(), conditions.size()));
      }
      for (NodeConditions.Condition condition : conditions) {
        substituted.put(state(condition), condition.inConstants());
      }
    }
  }

  private boolean isAtAnEnd(Load load) {
    return load.atSection()
        .map(request.evaluator()::scalar)
        .filter(
            s ->
                s.signum() == 0
                    || s.compareTo(request.evaluator().axis(load.onMember().orElseThrow()).length())
                        == 0)
        .isPresent();
  }

  private Expr endValue(NodeConditions.Term term) {
    Member member = term.member();
    Axis axis = request.evaluator().axis(member);
    return Language.shown(
        term.quantity()
            .of(
                member.name(),
                !term.atEnd()
                    ? Expr.of(0)
                    : axis.isParameterDistance()
                        ? axis.length().toExpr()
                        : Expr.call("length", Expr.name(member.name()))));
  }

  /** Equilibrium is written as a sum. Any other condition is solved for its first term. */
  private int state(NodeConditions.Condition condition) {
    List<NodeConditions.Term> terms = condition.stated().terms();
    Text kind = messages.text("line." + condition.kind());
    Expr value = condition.stated().value().toExpr();
    List<Expr> written =
        terms.stream().map(term -> Terms.scaled(term.factor().toExpr(), endValue(term))).toList();
    if (condition.kind() == NodeConditions.Kind.EQUILIBRIUM) {
      return sheet.equation(kind, Terms.sum(written), value);
    }
    return sheet.equation(
        kind,
        written.get(0),
        Terms.sum(
            Stream.concat(written.stream().skip(1).map(Terms::negate), Stream.of(value)).toList()));
  }

  private void write(Text remark, NodeConditions.Equation equation) {
    Function<NodeConditions.Term, GeneralSolution> owner =
        term -> members.get(term.member().index());
    sheet.equation(
        remark,
        Terms.sum(
            equation.terms().stream()
                .sorted(Comparator.comparing(term -> owner.apply(term).number(term.quantity())))
                .map(
                    term ->
                        Terms.scaled(
                            term.factor().times(owner.apply(term).scale(term.quantity())).toExpr(),
                            owner.apply(term).name(term.quantity())))
                .toList()),
        equation.value().toExpr());
  }

  private void constants() {
    sheet.heading(messages.text("line.constants")).sentence(messages.text("line.substituted"));
    substituted.forEach((number, equation) -> write(messages.text("line.from", number), equation));
    if (!line.conditions().limits().isEmpty()) {
      sheet.sentence(
          messages.text(
              "line.limit",
              Text.of(Terms.integral(Expr.name("N").times(Expr.name("n"))), " = ", Expr.of(0)),
              Expr.name("n")));
      line.conditions().limits().forEach(limit -> write(messages.text("line.limit.remark"), limit));
    }
    List<List<Text>> rows = new ArrayList<>();
    for (Member member : frame.members()) {
      GeneralSolution own = members.get(member.index());
      for (Quantity constant : GeneralSolution.CONSTANTS) {
        rows.add(
            List.of(
                Text.of(own.name(constant)),
                Text.of(member.name()),
                value(
                    line.constant(member, constant)
                        .map(value -> value.over(own.scale(constant))))));
      }
    }
    sheet.add(
        new Step.Table(
            messages.text("line.solution"),
            List.of(
                messages.text("line.constant"),
                messages.text("extremes.member"),
                messages.text("extremes.value")),
            rows));
  }

  private Text value(Optional<Scalar> constant) {
    return constant.map(Text::of).orElseGet(() -> messages.text("open"));
  }
}
