package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Show;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Tables of the reactions and internal actions of systems that share one frame. */
public final class SystemTables {
  public static final List<Quantity> ACTIONS = List.of(Quantity.M, Quantity.N, Quantity.V);

  private final WorkPage page;
  private final Evaluator evaluator;
  private final Frame frame;

  public SystemTables(WorkPage page) {
    this(page, page.evaluator());
  }

  public SystemTables(WorkPage page, Evaluator evaluator) {
    this.page = page;
    this.evaluator = evaluator;
    this.frame = evaluator.frame();
  }

  /** The actions whose diagrams matter. They follow from the text alone, so both fields agree. */
  public List<Show> diagrams(Set<Strain> ignored) {
    if (frame.members().stream().allMatch(member -> member.bar() && member.bend().isEmpty())) {
      return List.of(Show.N);
    }
    Predicate<Strain> elastic =
        strain ->
            frame.members().stream()
                .anyMatch(member -> strain.stiffnessOf(member.section(), ignored).isPresent());
    return Stream.of(Show.M, Show.N, Show.V)
        .filter(
            show -> show == Show.M || elastic.test(show == Show.N ? Strain.AXIAL : Strain.SHEAR))
        .toList();
  }

  /** The actions that do work: on elastic strains, or on those that the loading imposes. */
  public List<Quantity> straining(Set<Strain> ignored, Loading loading) {
    Set<String> imposed = new HashSet<>();
    Loadings.loads(loading)
        .filter(load -> !load.isForce())
        .forEach(
            load ->
                IntStream.range(0, load.keys().size())
                    .filter(i -> !Terms.isZero(load.intensities().get(i)))
                    .forEach(i -> imposed.add(load.keys().get(i))));
    return ACTIONS.stream()
        .filter(
            action ->
                diagrams(ignored).contains(Show.valueOf(action.name()))
                    || action == Quantity.N
                        && (imposed.contains("uniform") || imposed.contains("length"))
                    || action == Quantity.V && imposed.contains("slip"))
        .toList();
  }

  /**
   * Each reaction that is not zero and not yet known, with its number; of a truss, each bar's force
   * too.
   */
  public void results(Response system, Set<Expr> known) {
    Map<Expr, Supplier<Scalar>> all = new LinkedHashMap<>();
    boolean truss =
        diagrams(Set.of()).equals(List.of(Show.N))
            && page.isSmall()
            && Loadings.loads(frame.allLoads())
                .noneMatch(load -> load.isForce() && load.onMember().isPresent());
    for (Member bar : truss ? frame.members() : List.<Member>of()) {
      all.put(
          Quantity.N.of(bar.name()), () -> system.at(bar, Quantity.N, evaluator.field().zero()));
    }
    Map<Expr, Supplier<Scalar>> reactions = new LinkedHashMap<>();
    frame.groundedNodes().stream()
        .limit(WorkPage.MOST_LISTED)
        .forEach(
            node ->
                Stream.of(Quantity.RX, Quantity.RY, Quantity.RM)
                    .forEach(
                        reaction ->
                            reactions.put(
                                reaction.of(node.name()), () -> system.at(node, reaction))));
    all.keySet().removeAll(known);
    reactions.keySet().removeAll(known);
    all.forEach(this::result);
    if (truss) {
      page.aside(WorkPage.text("reactions"), () -> reactions.forEach(this::result));
    } else {
      reactions.forEach(this::result);
    }
  }

  private void result(Expr name, Supplier<Scalar> value) {
    try {
      if (!value.get().isZero()) {
        page.result(
            Magnitude.of(Quantity.named(((Expr.Call) name).function()).orElseThrow()),
            Text.EMPTY,
            name,
            value.get().toExpr());
      }
    } catch (Refusal open) {
      page.equation(WorkPage.text("open"), name);
    }
  }

  private static Text unlessOpen(Supplier<Text> cell) {
    try {
      return cell.get();
    } catch (Refusal open) {
      return WorkPage.text("open");
    }
  }

  /**
   * One column for each system, and one row for each reaction that a support or spring can exert.
   */
  public void reactions(Text caption, List<Text> titles, List<? extends Response> systems) {
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : frame.groundedNodes()) {

      for (Quantity reaction : List.of(Quantity.RX, Quantity.RY, Quantity.RM)) {
        List<Text> row = WorkPage.row(reaction.of(node.name()));
        systems.forEach(system -> row.add(unlessOpen(() -> Text.of(system.at(node, reaction)))));
        if (row.stream().skip(1).anyMatch(cell -> !cell.toString().equals("0"))) {
          rows.add(row);
        }
      }
    }
    if (rows.size() <= WorkPage.MOST_LISTED) {
      page.table(
          caption,
          Stream.concat(Stream.of(WorkPage.text("reaction")), titles.stream()).toList(),
          rows);
    }
  }

  private Text law(Response system, Member member, Quantity action) {
    return unlessOpen(
        () -> LawPieces.cell(new Abscissa(evaluator, member), system.law(member, action)));
  }

  /** A member's name, and the variable of its laws unless that is s. */
  public static Text title(Member member, Abscissa abscissa) {
    return member.bend().isPresent()
        ? WorkPage.text("member.curved", member.name(), abscissa.variable())
        : Text.of(member.name());
  }

  /** The name and the length of a member; of a curved one, the range of its variable. */
  private List<Text> heading(Member member) {
    Abscissa abscissa = new Abscissa(evaluator, member);
    return WorkPage.row(
        member.name(), member.bend().isPresent() ? abscissa.range() : abscissa.size());
  }

  private List<Text> headings() {
    boolean straight = frame.members().stream().allMatch(member -> member.bend().isEmpty());
    return WorkPage.row(
        WorkPage.text("member"), WorkPage.text(straight ? "length" : "length.or.range"));
  }

  private boolean isEverywhereZero(List<? extends Response> systems, Quantity action) {
    return systems.stream()
        .allMatch(
            system ->
                frame.members().stream()
                    .allMatch(member -> law(system, member, action).toString().equals("0")));
  }

  /** One row for each member, and one column for each action that is not zero everywhere. */
  public void laws(Text caption, Response system, String mark) {
    List<Quantity> actions =
        ACTIONS.stream()
            .filter(action -> page.isSmall() && !isEverywhereZero(List.of(system), action))
            .toList();
    if (actions.isEmpty()) {
      page.say(page.isSmall() ? "laws.none" : "laws.many", frame.members().size());
      return;
    }
    List<Text> headers = headings();
    actions.forEach(action -> headers.add(Text.of(Expr.name(Language.symbol(action) + mark))));
    page.table(
        caption,
        headers,
        frame.members().stream()
            .map(
                member -> {
                  List<Text> row = heading(member);
                  actions.forEach(action -> row.add(law(system, member, action)));
                  return row;
                })
            .toList());
  }

  /** One action, with a row for each member and a column for each system. */
  public void laws(Quantity action, List<Text> titles, List<? extends Response> systems) {
    if (isEverywhereZero(systems, action)) {
      return;
    }
    List<Text> headers = headings();
    boolean truss =
        action == Quantity.N
            && frame.members().stream()
                .allMatch(
                    member ->
                        member.bar()
                            && member
                                .section()
                                .property("EA")
                                .filter(stiffness -> !evaluator.dependsOnS(stiffness))
                                .isPresent());
    if (truss) {
      headers.add(Text.of(Expr.name("EA")));
    }
    headers.addAll(titles);
    page.table(
        WorkPage.text("laws." + action),
        headers,
        frame.members().stream()
            .map(
                member -> {
                  List<Text> row = heading(member);
                  if (truss) {
                    row.add(
                        Text.of(evaluator.scalar(member.section().property("EA").orElseThrow())));
                  }
                  systems.forEach(system -> row.add(law(system, member, action)));
                  return row;
                })
            .filter(
                row ->
                    row.stream().skip(truss ? 3 : 2).anyMatch(cell -> !cell.toString().equals("0")))
            .toList());
  }
}
