package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** Splits a member at a new node, leaving its shape, its section and its loads where they were. */
final class Splitting {
  private final Draft draft;
  private final Member member;
  private final Statement declaration;
  private final Axis axis;
  private final double fraction;
  private final String node;
  private final String second;
  private final Cut cut;

  /** The points that define the member: its ends, and the one it passes through. */
  private final List<List<Edit>> corners = new ArrayList<>();

  private final List<Edit> edits = new ArrayList<>();

  private Splitting(Draft draft, Member member, double fraction, String node) {
    this.draft = draft;
    this.member = member;
    this.declaration = draft.at(member.source());
    this.axis = draft.evaluator().axis(member);
    this.fraction =
        WrittenSum.denominator(fraction).isPresent()
            ? fraction
            : Math.round(1000 * fraction) / 1000.0;
    this.node = node;
    this.second = draft.freeMemberName(node, member.end().name());
    corners.addAll(List.of(draft.coordinates(member.start()), draft.coordinates(member.end())));
    member.bend().ifPresent(any -> corners.add(draft.through(declaration)));
    this.cut =
        new Cut(
            draft,
            member,
            second,
            draft.distance(member, this.fraction),
            corners.stream()
                .flatMap(List::stream)
                .allMatch(coordinate -> WrittenSum.isNumber(coordinate.text())));
  }

  /** The fraction is of the axis's parameter. */
  static Draft split(Draft draft, Member member, double fraction, String node) {
    if (member.section().spring().isPresent()) {
      throw Draft.refused(
          member.name() + " is a spring, and cannot be split. Click one of its ends.");
    }
    Splitting splitting = new Splitting(draft, member, fraction, node);
    splitting.edits.add(draft.adding("node " + node + " " + splitting.point(splitting.fraction)));
    draft.mentioning(Reference.Kind.MEMBER, member.name()).forEach(splitting::share);
    return draft.with(splitting.edits).renamedAfterItsEnds(member);
  }

  /** In terms of the member's own points, so that it stays on the member when params change. */
  private String point(double along) {
    double[] weights = {1 - along, along};
    if (member.bend().isPresent()) {
      Evaluator doubles = draft.evaluator();
      Vec start = doubles.position(member.start());
      Vec chord = doubles.position(member.end()).minus(start);
      Vec side =
          new Vec(doubles.scalar(member.bend().get().x()), doubles.scalar(member.bend().get().y()))
              .minus(start);
      Vec target =
          axis.pointAt(axis.extent().times(doubles.field().approximately(along))).minus(start);
      double ofEnd = target.cross(side).over(chord.cross(side)).doubleValue();
      double ofSide = chord.cross(target).over(chord.cross(side)).doubleValue();
      weights = new double[] {1 - ofEnd - ofSide, ofEnd, ofSide};
    }
    List<String> coordinates = new ArrayList<>();
    for (int i : new int[] {0, 1}) {
      List<String> written = corners.stream().map(corner -> corner.get(i).text()).toList();
      coordinates.add(
          Set.copyOf(written).size() == 1 ? written.get(0) : WrittenSum.combined(written, weights));
    }
    return "(" + String.join(", ", coordinates) + ")";
  }

  private void share(Statement statement) {
    Map<String, String> first = new HashMap<>();
    Map<String, String> last = new HashMap<>(Map.of("member", second));
    if (statement == declaration) {
      first.put("to", node);
      last.putAll(Map.of(Slot.NAME, second, "from", node, "section", secondSection()));
      member
          .bend()
          .ifPresent(
              any -> {
                first.put("through", point(fraction / 2));
                last.put("through", point((1 + fraction) / 2));
              });
      write(statement, List.of(first, last));
    } else if (!draft.value(statement, "member").equals(member.name())) {
      Edit whole = draft.whole(statement);
      edits.add(whole.with(cut.restated(whole.text())));
    } else if (statement.keyword().equals("release")) {
      write(
          statement,
          List.of(draft.value(statement, "node").equals(member.end().name()) ? last : first));
    } else if (!draft.value(statement, "at").isEmpty()) {
      last.put("at", cut.past(draft.value(statement, "at")));
      write(statement, List.of(cut.side(draft.value(statement, "at")) > 0 ? last : first));
    } else {
      spread(statement, first, last);
    }
  }

  /** Replaces a statement by copies, each with some values of its own. */
  private void write(Statement statement, List<Map<String, String>> copies) {
    List<String> texts =
        copies.stream()
            .map(
                own ->
                    draft.copy(
                        statement,
                        draft.slots(statement).stream()
                            .filter(slot -> slot.place().isPresent() && slot.choices().isEmpty())
                            .map(
                                slot ->
                                    slot.change()
                                        .apply(
                                            own.getOrDefault(
                                                slot.key(), cut.restated(slot.value()))))
                            .toList()))
            .toList();
    edits.add(draft.whole(statement).with(texts.get(0)));
    texts.stream().skip(1).forEach(text -> edits.add(draft.addingAfter(statement, text)));
  }

  private void spread(Statement load, Map<String, String> first, Map<String, String> last) {
    List<String> part =
        draft
            .slot(load, "from")
            .filter(slot -> slot.place().isPresent())
            .map(Slot::ends)
            .orElse(List.of());
    boolean onFirst = part.isEmpty() || cut.side(part.get(0)) < 0;
    boolean onLast = part.isEmpty() || cut.side(part.get(1)) > 0;
    if (!part.isEmpty() && onLast) {
      first.put("from", cut.restated(part.get(0)) + " to " + cut.written());
      last.put("from", (onFirst ? "0" : cut.past(part.get(0))) + " to " + cut.past(part.get(1)));
    }
    double share = draft.distance(member, fraction) / axis.length().doubleValue();
    for (Slot slot : onLast ? draft.sizes(load) : List.<Slot>of()) {
      List<String> ends = slot.ends().stream().map(cut::restated).toList();
      if (slot.key().equals("length") && load.isLoad()) {
        first.put(slot.key(), WrittenSum.times(share, ends.get(0)));
        last.put(slot.key(), WrittenSum.times(1 - share, ends.get(0)));
      } else if (ends.size() == 2
          && onFirst
          && slot.ends().stream().map(draft::read).noneMatch(draft.evaluator()::dependsOnS)) {
        String middle =
            part.isEmpty() ? WrittenSum.combined(ends, 1 - share, share) : interpolated(ends, part);
        first.put(slot.key(), ends.get(0) + " to " + middle);
        last.put(slot.key(), middle + " to " + ends.get(1));
      } else if (ends.size() == 2 && onFirst) {
        throw cut.refused("a load runs between values that depend on s");
      } else {
        last.put(
            slot.key(),
            slot.ends().stream().map(cut::alongSecond).collect(Collectors.joining(" to ")));
      }
    }
    write(load, onFirst && onLast ? List.of(first, last) : List.of(onFirst ? first : last));
  }

  /** The value at the cut, of one that runs between two over a part. */
  private String interpolated(List<String> ends, List<String> part) {
    String run = WrittenSum.combined(List.of(cut.written(), cut.restated(part.get(0))), 1, -1);
    String whole =
        WrittenSum.combined(List.of(cut.restated(part.get(1)), cut.restated(part.get(0))), 1, -1);
    if (WrittenSum.isNumber(run) && WrittenSum.isNumber(whole)) {
      double share = Double.parseDouble(run) / Double.parseDouble(whole);
      return WrittenSum.combined(ends, 1 - share, share);
    }
    return ends.get(0)
        + " + ("
        + WrittenSum.combined(ends, -1, 1)
        + ")*("
        + run
        + ")/("
        + whole
        + ")";
  }

  /** A tapered section counts s from the member's start, so the second part needs its own. */
  private String secondSection() {
    String name = member.section().name();
    if (member.section().properties().values().stream().noneMatch(draft.evaluator()::dependsOnS)) {
      return name;
    }
    Statement section = draft.declaration(Reference.Kind.SECTION, name).orElseThrow();
    if (draft
        .declaration(Reference.Kind.MATERIAL, draft.value(section, "material"))
        .filter(
            material ->
                draft.sizes(material).stream()
                    .anyMatch(slot -> !cut.alongSecond(slot.value()).equals(slot.value())))
        .isPresent()) {
      throw cut.refused("its material depends on s");
    }
    String own =
        Draft.firstFree(name, other -> draft.declaration(Reference.Kind.SECTION, other).isEmpty());
    List<Edit> changes =
        new ArrayList<>(
            draft.sizes(section).stream().map(slot -> slot.map(cut::alongSecond)).toList());
    changes.add(draft.slot(section, Slot.NAME).orElseThrow().change().apply(own));
    edits.add(draft.addingAfter(section, draft.copy(section, changes)));
    return own;
  }
}
