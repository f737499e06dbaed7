package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.report.document.ReportWords;

/** What is given: the structure's figures, its data and loads, and what is assumed. */
final class ModelChapter {

  private static final int MOST_DRAWN = 3000;
  private static final int MOST_CASES_DRAWN = 12;

  /** Of each table. An exercise sheet has no source to fall back on, so it gets more. */
  private static final int MOST_ROWS = 100;

  private static final int MOST_ROWS_OF_EXERCISE = 2000;

  private final StudySolver working;
  private final Frame frame;
  private final Givens data;
  private final int mostRows;

  private ModelChapter(StudySolver working, int mostRows) {
    this.working = working;
    this.frame = working.study().frame();
    this.data = new Givens(working.numbers().evaluator());
    this.mostRows = mostRows;
  }

  /** Takes further expressions whose params belong to the data. */
  static List<Step> of(StudySolver working, List<Expr> asked, boolean solution) {
    ModelChapter chapter = new ModelChapter(working, solution ? MOST_ROWS : MOST_ROWS_OF_EXERCISE);
    asked.forEach(chapter.data::shown);
    List<Step> steps = new ArrayList<>(chapter.figures());
    List<Step> structure = chapter.structure();
    List<Step> loads = chapter.loads();
    steps.add(new Step.Heading(ReportWords.text("data")));
    steps.addAll(
        chapter.table(ReportWords.text("values"), chapter.data.values(), "symbol", "value"));
    steps.addAll(structure);
    steps.addAll(loads);
    steps.addAll(chapter.assumptions());
    if (!solution) {
      // Each worksheet gives these signs itself.
      Stream<Expr> letters =
          Stream.of(ReportWords.plain("N"), ReportWords.plain("M"), ReportWords.plain("V"), "s")
              .map(Expr::name);
      steps.add(new Step.Sentence(ReportWords.text("signs", letters.toArray())));
    }
    return steps;
  }

  private List<Step> figures() {
    Progress.report(ReportWords.text("model"));
    List<Step> steps = new ArrayList<>();
    int size = frame.members().size();
    if (size > MOST_ROWS) {
      steps.add(new Step.Sentence(ReportWords.text("model.size", frame.nodes().size(), size)));
    }
    if (size > MOST_DRAWN) {
      steps.add(new Step.Sentence(ReportWords.text("model.undrawn")));
    } else if (frame.cases().size() == 1) {
      steps.add(
          figure(ReportWords.text("figure.loaded"), frame.allLoads(), Show.LOADS, Show.DIMENSIONS));
    } else {
      steps.add(figure(ReportWords.text("figure.structure"), frame.allLoads(), Show.DIMENSIONS));
      frame.cases().stream()
          .limit(Math.min(MOST_CASES_DRAWN, MOST_DRAWN / size))
          .forEach(
              each ->
                  steps.add(
                      figure(ReportWords.text("figure.case", each.name()), each, Show.LOADS)));
    }
    return steps;
  }

  private Step figure(Text caption, Loading loading, Show... shown) {
    return working.picture(
        session ->
            new Step.Figure(
                caption, session.evaluator(), loading, Optional.empty(), Set.of(shown)));
  }

  private List<Step> table(Text caption, List<List<Text>> rows, String... heads) {
    return table(caption, Stream.of(heads).map(key -> ReportWords.text(key)).toList(), rows);
  }

  private List<Step> table(Text caption, List<Text> heads, List<List<Text>> rows) {
    List<Step> steps = new ArrayList<>();
    if (!rows.isEmpty()) {
      steps.add(new Step.Table(caption, heads, rows.stream().limit(mostRows).toList()));
    }
    if (rows.size() > mostRows) {
      steps.add(new Step.Sentence(ReportWords.text("rows.more", rows.size() - mostRows)));
    }
    return steps;
  }

  private List<Step> structure() {
    List<Step> steps = new ArrayList<>();
    steps.addAll(
        table(
            ReportWords.text("nodes"),
            List.of(ReportWords.text("node"), Text.of(Expr.name("x")), Text.of(Expr.name("y"))),
            frame.nodes().stream()
                .map(
                    node ->
                        List.of(
                            Text.of(node.name()),
                            Text.of(data.shown(node.x())),
                            Text.of(data.shown(node.y()))))
                .toList()));
    List<List<Text>> members = frame.members().stream().map(this::member).toList();
    steps.addAll(
        table(ReportWords.text("members"), members, "member", "from", "to", "kind", "section"));
    List<List<Text>> sections =
        frame.members().stream()
            .map(Member::section)
            .filter(section -> !section.properties().isEmpty())
            .distinct()
            .map(this::section)
            .toList();
    steps.addAll(table(ReportWords.text("sections"), sections, "section", "properties"));
    steps.addAll(table(ReportWords.text("joints"), joints(), "node", "kind"));
    List<List<Text>> attachments = frame.attachments().stream().map(this::attachment).toList();
    steps.addAll(table(ReportWords.text("attachments"), attachments, "kind", "where", "value"));
    return steps;
  }

  private List<Text> attachment(Attachment part) {
    Catalogue catalogue = working.study().catalogue();
    Text values =
        data.equalities(
            part.values().keySet().stream().map(ModelChapter::symbol).toList(),
            List.copyOf(part.values().values()));
    return List.of(
        Text.of(
            catalogue.attachment(part.word()).map(catalogue::translatedTitle).orElse(part.word())),
        part.node()
            .map(node -> ReportWords.text("attached.node", node.name()))
            .orElseGet(
                () -> ReportWords.text("attached.member", part.member().orElseThrow().name())),
        values.runs().isEmpty() ? Text.of(Expr.of(0)) : values);
  }

  /** A key that is a word stands upright. */
  private static Object symbol(String key) {
    return key.matches("[a-z_]{6,}") || Set.of("depth", "mass").contains(key)
        ? key
        : Expr.name(key);
  }

  private List<Text> member(Member member) {
    Text kind = ReportWords.text(member.bar() ? "bar" : "beam");
    return List.of(
        Text.of(member.name()),
        Text.of(member.start().name()),
        Text.of(member.end().name()),
        member
            .bend()
            .map(
                bend ->
                    ReportWords.text(
                        bend.circular() ? "arc" : "parabola",
                        kind,
                        data.shown(new Expr.Sequence(List.of(bend.x(), bend.y()), true))))
            .orElse(kind),
        member.section().properties().isEmpty()
            ? ReportWords.text("rigid")
            : Text.of(member.section().name()));
  }

  private List<Text> section(Section section) {
    SortedMap<String, Expr> properties = new TreeMap<>(section.properties());
    return List.of(
        Text.of(section.name()),
        data.equalities(
            properties.keySet().stream().map(ModelChapter::symbol).toList(),
            List.copyOf(properties.values())));
  }

  private List<List<Text>> joints() {
    List<List<Text>> rows = new ArrayList<>();
    Frame.Joints joints = frame.joints();
    for (Support support : joints.supports()) {
      rows.add(List.of(Text.of(support.node().name()), support(support)));
    }
    for (Spring spring : joints.springs()) {
      rows.add(
          joint(
              spring.node(),
              ReportWords.text("spring"),
              Givens.names("k_x", "k_y", "k_r"),
              List.of(spring.kx(), spring.ky(), spring.kr())));
    }
    for (Hinge hinge : joints.hinges()) {
      rows.add(
          joint(
              hinge.node(),
              ReportWords.text("hinge"),
              Givens.names("k"),
              List.of(hinge.stiffness().orElse(Expr.of(0)))));
    }
    for (Release release : joints.releases()) {
      rows.add(
          joint(
              release.node(),
              ReportWords.text("release." + release.kind(), release.member().name()),
              Givens.names("k"),
              List.of(release.stiffness())));
    }
    return rows;
  }

  private List<Text> joint(Node node, Text kind, List<Expr> names, List<Expr> stiffnesses) {
    Text values = data.equalities(names, stiffnesses);
    return List.of(
        Text.of(node.name()), values.runs().isEmpty() ? kind : Text.of(kind, ", ", values));
  }

  private Text support(Support support) {
    Text kind = ReportWords.text("support." + support.kind());
    Expr angle = support.angle();
    if (support.kind().heldTranslations() != 1) {
      return kind;
    }
    if (data.isSymbolic(angle)) {
      return ReportWords.text("sliding.free", kind, data.shown(angle));
    }
    Expr degrees = data.number(angle.times(Expr.of(180)).over(Expr.name("pi"))).orElseThrow();
    return ReportWords.text(Terms.isZero(degrees) ? "sliding.level" : "sliding", kind, degrees);
  }

  private List<Step> loads() {
    LoadRows writer = new LoadRows(data);
    int dropped =
        frame.cases().size() == 1
                && frame.cases().get(0).name().equals("main")
                && frame.combinations().isEmpty()
            ? 1
            : 0;
    List<List<Text>> rows =
        frame.allLoads().parts().stream()
            .flatMap(part -> part.loads().stream().map(load -> writer.of(part.loadCase(), load)))
            .map(row -> row.subList(dropped, row.size()))
            .toList();
    String[] heads =
        Stream.of("case", "load", "where", "value").skip(dropped).toArray(String[]::new);
    List<Step> steps = new ArrayList<>(table(ReportWords.text("loads"), rows, heads));
    for (Loading combination : frame.combinations()) {
      List<Object> terms = new ArrayList<>();
      for (Loading.Part part : combination.parts()) {
        Expr factor = data.shown(part.factor());
        boolean less = Givens.isNegative(factor);
        Expr size = less ? Terms.negate(factor) : factor;
        terms.add(less ? " − " : terms.isEmpty() ? "" : " + ");
        terms.add(size instanceof Expr.Sum ? new Expr.Sequence(List.of(size), true) : size);
        terms.add(" × " + part.loadCase());
      }
      steps.add(
          new Step.Sentence(
              ReportWords.text("combination", combination.name(), Text.of(terms.toArray()))));
    }
    return steps;
  }

  private List<Step> assumptions() {
    Session numbers = working.numbers();
    List<Text> sentences =
        new ArrayList<>(
            Request.of(numbers.evaluator(), Map.of(), (loading, none) -> numbers.statics(loading))
                .assumptions());
    sentences.add(ReportWords.text("unless"));
    return List.of(
        new Step.Heading(ReportWords.text("assumptions")),
        new Step.Sentence(ReportWords.text("axes", Expr.name("s"))),
        new Step.Sentence(
            Text.of(sentences.stream().flatMap(each -> Stream.of(" ", each)).skip(1).toArray())));
  }
}
