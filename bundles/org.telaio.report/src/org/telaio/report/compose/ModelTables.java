package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.report.document.ReportWords;

/** The model in tables: for what a figure cannot state, and for a report in full detail. */
final class ModelTables {
  /** Of each table. An exercise cannot be solved without the rest, so it gets more. */
  static final int MOST_ROWS = 100;

  private static final int MOST_ROWS_OF_EXERCISE = 2000;

  private final Study study;
  private final Frame frame;
  private final Givens data;
  private final int mostRows;

  ModelTables(Study study, Givens data, boolean solution) {
    this.study = study;
    this.frame = study.frame();
    this.data = data;
    this.mostRows = solution ? MOST_ROWS : MOST_ROWS_OF_EXERCISE;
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

  List<Step> structure() {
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
    steps.addAll(table(ReportWords.text("joints"), joints(), "node", "kind"));
    List<List<Text>> attachments = frame.attachments().stream().map(this::attachment).toList();
    steps.addAll(table(ReportWords.text("attachments"), attachments, "kind", "where", "value"));
    return steps;
  }

  private List<Text> attachment(Attachment part) {
    Catalogue catalogue = study.catalogue();
    Text values =
        data.equalities(
            part.values().keySet().stream().map(Givens::symbol).toList(),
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

  private List<Text> member(Member member) {
    Optional<Expr> spring = member.section().spring();
    Text kind =
        ReportWords.text(spring.isPresent() ? "spring.member" : member.bar() ? "bar" : "beam");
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
            : spring
                .map(k -> data.equalities(Givens.names("k"), List.of(k)))
                .orElse(Text.of(member.section().name())));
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
              spring
                  .oblique()
                  .map(oblique -> ReportWords.text("spring.oblique", angle(oblique.angle())))
                  .orElse(ReportWords.text("spring")),
              Givens.names("k_x", "k_y", "k_r", "k"),
              List.of(
                  spring.kx(),
                  spring.ky(),
                  spring.kr(),
                  spring.oblique().map(Spring.Oblique::k).orElse(Expr.of(0)))));
    }
    for (Coil coil : frame.coils()) {
      rows.add(
          joint(
              coil.one(),
              ReportWords.text("coil", coil.other().name()),
              Givens.names("k_r"),
              List.of(coil.stiffness())));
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
              ReportWords.text(
                  "release." + release.kind(), release.member().name(), angle(release.angle())),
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

  /** A name stays, and a number is given in degrees. */
  private Text angle(Expr angle) {
    return data.isSymbolic(angle) ? Text.of(data.shown(angle)) : Text.of(degrees(angle), "°");
  }

  private Expr degrees(Expr angle) {
    return data.number(angle.times(Expr.of(180)).over(Expr.name("pi"))).orElseThrow();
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
    Expr degrees = degrees(angle);
    return ReportWords.text(Terms.isZero(degrees) ? "sliding.level" : "sliding", kind, degrees);
  }

  List<Step> loads() {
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
    return table(ReportWords.text("loads"), rows, heads);
  }

  /** A sentence for each. */
  List<Text> combinations() {
    List<Text> sentences = new ArrayList<>();
    for (Loading combination : frame.combinations()) {
      List<Object> terms = new ArrayList<>();
      for (Loading.Part part : combination.parts()) {
        Expr factor = data.shown(part.factor());
        boolean less = Givens.isNegative(factor);
        Expr size = less ? Terms.negate(factor) : factor;
        terms.add(less ? " − " : terms.isEmpty() ? "" : " + ");
        terms.add(
            Terms.isOne(size)
                ? Text.EMPTY
                : Text.of(
                    size instanceof Expr.Sum ? new Expr.Sequence(List.of(size), true) : size,
                    " × "));
        terms.add(part.loadCase());
      }
      sentences.add(ReportWords.text("combination", combination.name(), Text.of(terms.toArray())));
    }
    return sentences;
  }
}
