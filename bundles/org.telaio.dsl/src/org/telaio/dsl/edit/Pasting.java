package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Adds a clipping to a text, shifted or mirrored. Its nodes and members get new names, and merge
 * with those that they land on. Values, materials and sections that the text has already are
 * shared.
 */
final class Pasting {
  /**
   * What changes sign in a mirror. The axis n does too, since it stays anticlockwise from t. A
   * force is mirrored by turning both f and its angle.
   */
  private static final Set<String> ODD =
      Set.of(
          "f",
          "fx",
          "fn",
          "m",
          "qx",
          "qn",
          "ux",
          "rz",
          "gradient",
          "curvature",
          "kink",
          "slip",
          "angle");

  private final Draft draft;
  private final Draft clip;
  private final boolean mirrored;
  private final List<UnaryOperator<String>> mapping;
  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, String> members = new HashMap<>();

  /** The clipping's own names for what was there before. */
  private final Set<String> mergedNodes = new HashSet<>();

  private final Set<String> mergedMembers = new HashSet<>();

  private Pasting(Draft draft, Draft clip, boolean mirrored, List<UnaryOperator<String>> mapping) {
    this.draft = draft;
    this.clip = clip;
    this.mirrored = mirrored;
    this.mapping = mapping;
  }

  private static Node extreme(Draft draft, int sense) {
    ToDoubleFunction<Expr> value = coordinate -> draft.evaluator().scalar(coordinate).doubleValue();
    return draft.frame().nodes().stream()
        .min(
            Comparator.<Node>comparingDouble(node -> -sense * value.applyAsDouble(node.x()))
                .thenComparingDouble(node -> value.applyAsDouble(node.y())))
        .orElseThrow(() -> Draft.refused("There is no node or member here. Select some first."));
  }

  /**
   * The clipping's leftmost node goes to a spot; with none, to the right end of the structure, at
   * its own height.
   */
  static Draft shifted(Draft draft, Draft clip, Optional<Spot> target) {
    List<String> from = clip.coordinates(extreme(clip, -1)).stream().map(Edit::text).toList();
    List<String> to =
        target
            .map(
                spot ->
                    spot instanceof Spot.Free free
                        ? List.of(WrittenSum.number(free.x()), WrittenSum.number(free.y()))
                        : draft
                            .coordinates(
                                draft.frame().node(((Spot.AtNode) spot).name()).orElseThrow())
                            .stream()
                            .map(Edit::text)
                            .toList())
            .orElseGet(
                () ->
                    draft.frame().nodes().isEmpty()
                        ? from
                        : List.of(draft.coordinates(extreme(draft, 1)).get(0).text(), from.get(1)));
    return new Pasting(
            draft,
            clip,
            false,
            IntStream.of(0, 1)
                .<UnaryOperator<String>>mapToObj(
                    i ->
                        own ->
                            from.get(i).equals(to.get(i))
                                ? own
                                : WrittenSum.combined(
                                    List.of(own, to.get(i), from.get(i)), 1, 1, -1))
                .toList())
        .paste();
  }

  /** The mirror stands upright, at the clipping's right end (sense 1) or its left (−1). */
  static Draft mirrored(Draft draft, Draft clip, int sense) {
    String line = clip.coordinates(extreme(clip, sense)).get(0).text();
    if (Lexer.visibleTokens(clip.text()).stream().anyMatch(token -> token.text().equals("at_x"))) {
      throw Draft.refused(
          "A load placed with at_x cannot be mirrored. Give its distance along the member.");
    }
    clip.frame().attachments().forEach(part -> refuseIfSigned(part, draft.catalogue()));
    return new Pasting(
            draft,
            clip,
            true,
            List.of(own -> WrittenSum.combined(List.of(line, own), 2, -1), own -> own))
        .paste();
  }

  /** A declaration does not say which of its keys change sign in a mirror. */
  private static void refuseIfSigned(Attachment part, Catalogue catalogue) {
    for (Descriptor.Property key : catalogue.attachment(part.word()).orElseThrow().keys()) {
      if (key.signed() && part.value(key.name()).isPresent()) {
        throw Draft.refused(
            "The "
                + key.name()
                + " of a "
                + part.word()
                + " may change sign in a mirror. Take it out, mirror, and give it again.");
      }
    }
  }

  private Draft paste() {
    if (draft.frame().units().isPresent()
        && clip.frame()
            .units()
            .filter(units -> !units.equals(draft.frame().units().get()))
            .isPresent()) {
      throw Draft.refused(
          "What was copied is in other units than this file. Paste it in the text, and convert it there.");
    }
    List<Statement> definitions = clip.statements().stream().filter(this::isNewDefinition).toList();
    name(
        draft.with(
            definitions.stream().map(each -> draft.adding(clip.copy(each, List.of()))).toList()));
    List<Edit> edits = new ArrayList<>();
    Map<String, List<String>> newCases = new LinkedHashMap<>();
    for (Statement statement : clip.statements()) {
      if (!definitions.contains(statement) && !isNewPart(statement)) {
        continue;
      }
      String text = rewritten(statement);
      String loadCase = statement.loadCase();
      if (loadCase.isEmpty() || draft.frame().loading(loadCase).isPresent()) {
        edits.add(loadCase.isEmpty() ? draft.adding(text) : draft.addingLoad(loadCase, text));
      } else {
        newCases.computeIfAbsent(loadCase, name -> new ArrayList<>()).add(text);
      }
    }
    String end = Edit.lineEnd(draft.text());
    newCases.forEach(
        (name, loads) ->
            edits.add(
                draft.adding(
                    "case "
                        + name
                        + " {"
                        + end
                        + "  "
                        + String.join(end + "  ", loads)
                        + end
                        + "}")));
    return draft.with(edits);
  }

  private boolean isNewDefinition(Statement statement) {
    return switch (statement.keyword()) {
      case "units" -> draft.frame().units().isEmpty();
      case "param", "let", "material", "section" ->
          clip.references(statement).stream()
              .filter(Reference::declares)
              .allMatch(each -> draft.declaration(each.kind(), each.name()).isEmpty());
      default -> false;
    };
  }

  private boolean isNewPart(Statement statement) {
    String node =
        statement.keyword().equals("node") ? statement.name() : clip.value(statement, "node");
    String member = statement.isMember() ? statement.name() : clip.value(statement, "member");
    if (!member.isEmpty()) {
      return !mergedMembers.contains(member);
    }
    return !node.isEmpty()
        && (!mergedNodes.contains(node)
            || !statement.keyword().equals("node")
                && draft.mentioning(Reference.Kind.NODE, nodes.get(node)).stream()
                    .noneMatch(
                        other ->
                            other.keyword().equals(statement.keyword())
                                && other.loadCase().equals(statement.loadCase())));
  }

  /** Decides the names, in a text that has all the values. */
  private void name(Draft complete) {
    Evaluator doubles = complete.evaluator();
    for (Node node : clip.frame().nodes()) {
      List<Scalar> at =
          IntStream.of(0, 1)
              .mapToObj(
                  i ->
                      doubles.scalar(
                          complete.read(
                              mapping.get(i).apply(clip.coordinates(node).get(i).text()))))
              .toList();
      Optional<Node> there =
          complete.frame().nodes().stream()
              .filter(
                  other -> doubles.position(other).minus(new Vec(at.get(0), at.get(1))).isZero())
              .findFirst();
      there.ifPresent(any -> mergedNodes.add(node.name()));
      nodes.put(
          node.name(), there.map(Node::name).orElseGet(() -> draft.freeNodeName(nodes.values())));
    }
    for (Member member : clip.frame().members()) {
      String from = nodes.get(member.start().name());
      String to = nodes.get(member.end().name());
      Optional<Member> there =
          draft.frame().members().stream()
              .filter(
                  other ->
                      member.bend().isEmpty()
                          && other.bend().isEmpty()
                          && List.of(from, to)
                              .containsAll(List.of(other.start().name(), other.end().name())))
              .findFirst();
      there.ifPresent(any -> mergedMembers.add(member.name()));
      members.put(member.name(), there.map(Member::name).orElseGet(() -> freeName(from + to)));
    }
    for (Coil coil : clip.frame().coils()) {
      List<String> ends = List.of(nodes.get(coil.one().name()), nodes.get(coil.other().name()));
      if (!members.containsKey(coil.name())) {
        members.put(coil.name(), freeName(coil.name()));
        if (draft.frame().coils().stream()
            .anyMatch(
                other -> ends.containsAll(List.of(other.one().name(), other.other().name())))) {
          mergedMembers.add(coil.name());
        }
      }
    }
  }

  private String freeName(String wanted) {
    return Draft.firstFree(
        wanted,
        name ->
            draft.declaration(Reference.Kind.MEMBER, name).isEmpty()
                && !members.containsValue(name));
  }

  /** In two passes, since a value that changes may hold a name that does. */
  private String rewritten(Statement original) {
    String text =
        clip.copy(
            original,
            clip.references(original).stream()
                .filter(
                    each ->
                        each.kind() == Reference.Kind.NODE || each.kind() == Reference.Kind.MEMBER)
                .map(
                    each ->
                        new Edit(
                            each.source().offset(),
                            each.source().length(),
                            (each.kind() == Reference.Kind.NODE ? nodes : members)
                                .get(each.name())))
                .toList());
    Statement statement = Statement.allOf(text).get(0);
    List<Edit> changes = new ArrayList<>();
    List<Edit> written = Draft.point(text, statement);
    if (!written.isEmpty()) {
      IntStream.of(0, 1)
          .forEach(
              i -> changes.add(written.get(i).with(mapping.get(i).apply(written.get(i).text()))));
    }
    if (mirrored && (statement.isCarried() && !statement.isAttachment())) {
      Slots.of(text, statement, draft.catalogue()).stream()
          .filter(slot -> slot.place().isPresent() && ODD.contains(slot.key()))
          .forEach(slot -> changes.add(slot.map(WrittenSum::negated)));
    }
    return Edit.apply(text, Edit.sorted(changes));
  }
}
