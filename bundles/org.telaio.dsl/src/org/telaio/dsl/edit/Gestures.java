package org.telaio.dsl.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * The gestures on one text. Each gives the new text, or throws a {@link Refusal} with the reason: a
 * gesture is never made on a text with errors, and never leaves one. Statements are named by an
 * offset inside them.
 */
public final class Gestures {
  /** What may be left without a hold when something that it does not name is deleted. */
  private static final Set<String> FOLLOWERS = Set.of("settlement", "hinge", "selfweight");

  private final Draft draft;

  /** The new text, and the node at which what was drawn ends, for a chain to go on from. */
  public record Drawn(String text, String lastNode) {}

  public Gestures(String text, Catalogue catalogue) {
    try {
      this.draft = new Draft(text, catalogue);
    } catch (Refusal refusal) {
      throw Draft.refused(
          "Mend line " + refusal.diagnostic().source().line() + " first. " + refusal.getMessage());
    }
  }

  private List<Statement> at(List<Integer> places) {
    return places.stream()
        .flatMap(place -> Statement.at(draft.statements(), place).stream())
        .distinct()
        .toList();
  }

  /**
   * Takes one spot for each of the tool's clicks. A load goes into the named case, if there is one.
   */
  public Drawn draw(PaletteTool tool, List<Spot> spots, String loadCase) {
    Sketching sketching = new Sketching(draft);
    sketching.draw(tool, spots, loadCase);
    return new Drawn(sketching.draft().text(), sketching.lastNode());
  }

  /** For the steps of a drag, which are too many to check: the text may have errors. */
  public String moved(List<Integer> places, double dx, double dy) {
    List<Node> nodes =
        at(places).stream()
            .flatMap(
                statement ->
                    statement.isMember()
                        ? Stream.of(statement.word("start"), statement.word("end"))
                        : statement.isAttachment()
                            ? Stream.of(statement.word("node"))
                            : Stream.of(statement.name())
                                .filter(any -> statement.keyword().equals("node")))
            .distinct()
            .flatMap(name -> draft.frame().node(name).stream())
            .toList();
    return draft.edited(Moving.edits(draft, nodes, dx, dy));
  }

  /** Likewise unchecked. */
  public String scaled(int load, double factor) {
    return draft.edited(Sizing.edits(draft, at(List.of(load)).get(0), factor));
  }

  /** Likewise unchecked. Where the angle is a param in degrees, that changes. */
  public String turned(int support, int degrees) {
    Slot angle = draft.slot(at(List.of(support)).get(0), "angle").orElseThrow();
    return draft.edited(
        List.of(
            draft
                .plainParam(angle.value())
                .map(
                    param ->
                        param.expression().matches(".*(°|deg *])")
                            ? param.setExactly(degrees)
                            : param.set(degrees + "°"))
                .orElseGet(() -> angle.change().apply(degrees == 0 ? "" : degrees + "°"))));
  }

  /** The same text, if it has no errors. */
  public String checked(String text) {
    return new Draft(text, draft.catalogue()).text();
  }

  /** Joins one end of a member, with its releases, to another node, which is made if need be. */
  public String reconnect(String name, boolean start, Spot target) {
    if (target instanceof Spot.OnMember on && on.name().equals(name)) {
      return draft.text();
    }
    Sketching sketching = new Sketching(draft);
    String node = sketching.node(target);
    Draft with = sketching.draft();
    Member member =
        with.frame()
            .member(name)
            .orElseThrow(
                () -> Draft.refused(name + " has only kr. Change its nodes in its properties."));
    String former = (start ? member.start() : member.end()).name();
    List<Edit> edits =
        with.mentioning(Reference.Kind.MEMBER, name).stream()
            .flatMap(
                statement ->
                    with
                        .slot(statement, statement.isMember() ? start ? "from" : "to" : "node")
                        .stream())
            .filter(slot -> slot.value().equals(former))
            .map(slot -> slot.change().apply(node))
            .toList();
    return with.with(edits).renamedAfterItsEnds(member).text();
  }

  /** Removes statements, and all that would be left naming what is gone. */
  public String delete(List<Integer> places) {
    Set<Statement> doomed = new LinkedHashSet<>();
    for (Deque<Statement> pending = new ArrayDeque<>(at(places)); !pending.isEmpty(); ) {
      Statement statement = pending.pop();
      if (doomed.add(statement)) {
        pending.addAll(draft.dependants(statement));
      }
    }
    if (doomed.stream()
        .anyMatch(
            statement ->
                Set.of("param", "let", "section", "material", "case")
                    .contains(statement.keyword()))) {
      throw Draft.refused(
          "This would remove a value, a section or a case. Change that in the text.");
    }
    String text = draft.edited(doomed.stream().map(draft::removing).toList());
    while (true) {
      try {
        return checked(text);
      } catch (Refusal refusal) {
        List<Statement> left = Statement.allOf(text);
        Statement follower =
            Statement.at(left, refusal.diagnostic().source().offset())
                .filter(statement -> FOLLOWERS.contains(statement.keyword()))
                .orElseThrow(() -> refusal);
        text = Edit.apply(text, List.of(new Placement(text, left).removing(follower)));
      }
    }
  }

  /** Not a new text, but one that stands on its own, for the clipboard. */
  public String copy(List<Integer> places) {
    return places.isEmpty() ? "" : Excerpt.of(draft, at(places));
  }

  private Draft clip(String text) {
    try {
      return new Draft(text, draft.catalogue());
    } catch (Refusal refusal) {
      throw Draft.refused(
          "This is no part of a structure that stands on its own. " + refusal.getMessage());
    }
  }

  /** The target is a node or an empty place. */
  public String paste(String clipping, Optional<Spot> target) {
    return Pasting.shifted(draft, clip(clipping), target).text();
  }

  /** Adds the mirror image of some statements, on their right or their left. */
  public String mirror(List<Integer> places, boolean right) {
    return Pasting.mirrored(draft, clip(copy(places)), right ? 1 : -1).text();
  }

  /** Gives one {@link Slot} of each statement a value. A name changes wherever it is used. */
  public String set(List<Integer> places, String key, String value) {
    if (Lexer.tokens(":" + value).stream()
        .anyMatch(token -> token.beginsStatement() || token.kind() == Token.Kind.COMMENT)) {
      throw Draft.refused(value + " holds a comment or a reserved word. Give the value alone.");
    }
    List<Edit> edits = new ArrayList<>();
    for (Statement statement : at(places)) {
      draft
          .slot(statement, key)
          .filter(slot -> !slot.value().equals(value))
          .ifPresent(
              slot ->
                  edits.addAll(
                      slot.place()
                          .filter(any -> key.equals(Slot.NAME))
                          .map(place -> draft.navigation().rename(place.offset(), value))
                          .orElseGet(() -> List.of(slot.change().apply(value)))));
    }
    return draft.with(edits).text();
  }

  public Frame frame() {
    return draft.frame();
  }

  /** A section's distance along its member: in the member's length where that is a simple share. */
  public String position(Spot.OnMember spot) {
    Member member = draft.frame().member(spot.name()).orElseThrow();
    double share = draft.distance(member, spot.fraction()) / draft.distance(member, 1);
    return WrittenSum.denominator(share).orElse(Integer.MAX_VALUE) <= 6
        ? WrittenSum.times(share, "length(" + spot.name() + ")")
        : Printer.SYNTAX
            .withDigits(4)
            .print(new Expr.Decimal(draft.distance(member, spot.fraction())));
  }

  /** A name for a new analysis. */
  public String freeAnalysisName(String id) {
    return Draft.firstFree(id, name -> draft.declaration(Reference.Kind.RESULT, name).isEmpty());
  }

  /** Adds an analysis with the options that are not empty. */
  public String analyse(String name, String id, Map<String, String> options) {
    String given =
        options.entrySet().stream()
            .filter(option -> !option.getValue().isBlank())
            .map(option -> option.getKey() + " = " + option.getValue().strip())
            .collect(Collectors.joining(", "));
    return draft
        .with(
            List.of(
                draft.adding(
                    "analysis "
                        + name
                        + ": "
                        + id
                        + (given.isEmpty() ? "" : " { " + given + " }"))))
        .text();
  }
}
