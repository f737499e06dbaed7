package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.extension.ModelCheck;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Contribution;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Admissibility;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Value;
import org.telaio.model.Analysis;
import org.telaio.model.AxisKind;
import org.telaio.model.Check;
import org.telaio.model.Expression;
import org.telaio.model.Paragraph;
import org.telaio.model.SpringMember;
import org.telaio.model.Title;

/**
 * Turns a linked model into a study. Each stage of checks runs only if those before it found no
 * error.
 */
final class Compiler {
  private final Names names;
  private final UnitSystem units;
  private final Catalogue catalogue;
  private final Findings findings;
  private final Expressions expressions;

  Compiler(Names names, UnitSystem units, Catalogue catalogue, Findings findings) {
    this.names = names;
    this.units = units;
    this.catalogue = catalogue;
    this.findings = findings;
    this.expressions = new Expressions(names, units, catalogue, findings);
  }

  Optional<Study> compile() {
    List<Value> values =
        names.values.values().stream()
            .map(
                value ->
                    new Value(
                        value.getName(),
                        Names.isParam(value),
                        value.getExpression() == null
                            ? Expr.of(1)
                            : expressions.value(value.getExpression()),
                        findings.source(value)))
            .toList();
    Sections sections = new Sections(names, expressions, catalogue, findings);
    SpringMembers springs = new SpringMembers(names, expressions, findings);
    if (springs.isMisused()) {
      return Optional.empty();
    }
    Frame skeleton = skeleton(sections, springs);
    Joints joints = new Joints(names, skeleton, expressions, findings);
    List<Loading> cases = new LoadCases(skeleton, joints, expressions, findings).cases(names);
    List<Loading> combinations = new Combinations(names, cases, expressions, findings).compiled();
    Attachments attachments = new Attachments(skeleton, catalogue, expressions, findings);
    Frame frame =
        skeleton.toBuilder()
            .title(title())
            .units(units.names())
            .shownUnits(units.shown(expressions, findings))
            .values(values)
            .joints(joints.compiled())
            .coils(springs.coils(skeleton, joints))
            .attachments(attachments.compile(names))
            .cases(cases)
            .combinations(combinations)
            .build();
    Questions questions = new Questions(expressions, catalogue, findings);
    Study study =
        new Study(
            frame,
            names.all(Analysis.class).stream().map(questions::task).toList(),
            names.all(Check.class).stream().map(questions::check).toList(),
            new Study.Prose(
                names.all(Paragraph.class).stream().map(Paragraph::getText).toList(),
                units.typed()),
            catalogue);

    Evaluator evaluator = new Evaluator(frame, Field.doubles());
    List<Runnable> stages =
        List.of(
            () -> Cycles.check(frame, findings),
            () -> ValueLimits.checkExpansion(frame, findings),
            () -> sections.checkValues(evaluator),
            () -> Admissibility.check(evaluator, findings::add),
            () -> attachments.checkValues(evaluator),
            () -> questions.checkValues(evaluator),
            () -> catalogue.checks().forEach(check -> run(check, evaluator)));
    for (int i = 0; i < stages.size() && !findings.hasErrors(); i++) {
      try {
        stages.get(i).run();
      } catch (Refusal refusal) {
        findings.add(refusal);
      }
    }
    return findings.hasErrors() ? Optional.empty() : Optional.of(study);
  }

  /** A check that fails is its plug-in's fault, and does not keep the file from being solved. */
  private void run(Contribution<ModelCheck> declared, Evaluator evaluator) {
    try {
      declared.use(
          check -> {
            check.check(evaluator, findings::add);
            return check;
          });
    } catch (Refusal | UndefinedException failure) {
      Diagnostic failed = Session.refusalOf(failure).diagnostic();
      findings.warning(failed.code(), failed.source(), failed.message());
    }
  }

  private String title() {
    List<Title> titles = names.all(Title.class);
    titles.stream()
        .skip(1)
        .forEach(
            title ->
                findings.error(
                    "duplicate-statement", title, "A file has one title. Remove this one."));
    return titles.isEmpty() ? "" : titles.get(0).getText();
  }

  private Expr coordinate(Expression value) {
    return expressions.value(value, Dimension.LENGTH, "a coordinate");
  }

  /** The nodes and members alone, to which all the rest refers. */
  private Frame skeleton(Sections sections, SpringMembers springs) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    names.nodes.forEach(
        (name, node) ->
            nodes.put(
                name,
                new Node(
                    nodes.size(),
                    name,
                    coordinate(node.getPosition().getX()),
                    coordinate(node.getPosition().getY()),
                    findings.source(node, "name"))));
    List<Member> members = new ArrayList<>();
    springs
        .afterTheOthers(names.members.values())
        .forEach(
            member -> {
              Cancellation.check();
              String name = member.getName();
              Optional<Member.Bend> bend =
                  Optional.ofNullable(member.getThrough())
                      .map(
                          point ->
                              new Member.Bend(
                                  member.getAxis() == AxisKind.ARC,
                                  findings.at(point, coordinate(point.getX())),
                                  coordinate(point.getY())));
              Section section =
                  member instanceof SpringMember spring
                      ? springs.section(spring)
                      : member.getSection() == null
                          ? Section.RIGID
                          : sections.named(member.getSection().getName());
              members.add(
                  new Member(
                      members.size(),
                      name,
                      nodes.get(member.getStart().getName()),
                      nodes.get(member.getEnd().getName()),
                      member.isBar() || member instanceof SpringMember,
                      bend,
                      section,
                      findings.source(member, "name")));
            });
    return Frame.builder().nodes(List.copyOf(nodes.values())).members(members).build();
  }
}
