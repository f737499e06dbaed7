package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.edit.Draft.Statement;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;

/**
 * Splits a straight member at a new node, leaving its loads where they were. What it cannot keep,
 * it refuses.
 */
final class Splitting {
  private final Draft draft;
  private final Member member;
  private final double fraction;
  private final String node;
  private final String second;
  private final List<Edit> edits = new ArrayList<>();

  private Splitting(Draft draft, Member member, double fraction, String node) {
    this.draft = draft;
    this.member = member;
    this.fraction = fraction;
    this.node = node;
    this.second = draft.freeMemberName(node, member.end().name());
  }

  static Draft split(Draft draft, Member member, double fraction, String node) {
    Splitting splitting = new Splitting(draft, member, fraction, node);
    if (member.bend().isPresent()
        || member.bar()
        || member.section().properties().values().stream()
            .anyMatch(draft.evaluator()::dependsOnS)) {
      throw splitting.refused("only straight beams of one section are split by drawing");
    }
    splitting.edits.add(
        draft.adding(
            "node "
                + node
                + " ("
                + splitting.coordinate(0)
                + ", "
                + splitting.coordinate(1)
                + ")"));
    draft.mentioning(Reference.Kind.MEMBER, member.name()).forEach(splitting::share);
    Draft split = draft.with(splitting.edits);
    // A name made of the ends' names would now mislead.
    boolean named = member.name().equals(member.start().name() + member.end().name());
    int offset = split.frame().member(member.name()).orElseThrow().source().offset();
    return named
        ? split.with(
            split.navigation().rename(offset, split.freeMemberName(member.start().name(), node)))
        : split;
  }

  private Refusal refused(String reason) {
    return Draft.refused(
        member.name() + " cannot be split here: " + reason + ". Split it in the text.");
  }

  /**
   * In terms of the ends' own coordinates, so that the node stays on the line when params change.
   */
  private String coordinate(int axis) {
    String from = draft.coordinates(member.start().source()).get(axis).text();
    String to = draft.coordinates(member.end().source()).get(axis).text();
    if (from.equals(to)) {
      return from;
    }
    if (Moving.isNumber(from) && Moving.isNumber(to)) {
      return Draft.number(
          (1 - fraction) * Double.parseDouble(from) + fraction * Double.parseDouble(to));
    }
    return Stream.of(times(1 - fraction, from), times(fraction, to))
        .filter(term -> !term.equals("0"))
        .collect(Collectors.joining(" + "));
  }

  private static String times(double factor, String expression) {
    return Moving.isNumber(expression)
        ? Draft.number(factor * Double.parseDouble(expression))
        : Draft.number(factor)
            + "*"
            + (Lexer.visibleTokens(expression).size() == 1 ? expression : "(" + expression + ")");
  }

  private Edit replacing(Statement statement, int index, String word) {
    Edit old = draft.stretch(statement, index, index);
    return new Edit(old.offset(), old.length(), word);
  }

  /** The statement's text with some of its tokens replaced. */
  private String copy(Statement statement, Edit... changes) {
    return Edit.apply(draft.text().substring(0, statement.end()), List.of(changes))
        .substring(statement.offset());
  }

  private void share(Statement statement) {
    long mentions =
        draft.navigation().references().stream()
            .filter(
                each ->
                    each.kind() == Reference.Kind.MEMBER
                        && each.name().equals(member.name())
                        && statement.holds(each.source().offset()))
            .count();
    Optional<Load.OnMember> load =
        draft.frame().allLoads().parts().stream()
            .flatMap(part -> part.loads().stream())
            .filter(each -> each.source().offset() == statement.offset())
            .filter(Load.OnMember.class::isInstance)
            .map(Load.OnMember.class::cast)
            .filter(each -> each.member().index() == member.index())
            .findFirst();
    if (mentions == 1 && statement.holds(member.source().offset())) {
      edits.add(replacing(statement, 5, node));
      edits.add(
          draft.addingAfter(
              statement,
              copy(statement, replacing(statement, 1, second), replacing(statement, 3, node))));
    } else if (mentions == 1
        && statement.keyword().equals("release")
        && statement.tokens().get(1).text().equals(member.name())) {
      if (statement.tokens().get(3).text().equals(member.end().name())) {
        edits.add(replacing(statement, 1, second));
      }
    } else if (mentions == 1 && load.isPresent()) {
      share(statement, load.get());
    } else {
      throw refused("a " + statement.keyword() + " statement counts on its whole length");
    }
  }

  private void share(Statement statement, Load.OnMember load) {
    if (load instanceof Load.Point point) {
      double cut = fraction * draft.evaluator().axis(member).length().doubleValue();
      if (draft.evaluator().scalar(point.position()).doubleValue() > cut) {
        Edit position = draft.stretch(statement, 4, statement.find("=") - 2);
        edits.add(replacing(statement, 2, second));
        edits.add(
            new Edit(position.offset() + position.length(), 0, " - length(" + member.name() + ")"));
      }
      return;
    }
    boolean whole =
        load instanceof Load.Temperature
            || load instanceof Load.Distributed spread && spread.part().isEmpty();
    if (!whole || load.intensities().stream().anyMatch(draft.evaluator()::dependsOnS)) {
      throw refused("it has a partial or varying load, or a misfit");
    }
    edits.add(draft.addingAfter(statement, copy(statement, replacing(statement, 2, second))));
  }
}
