package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.syntax.FeatureRanges;
import org.telaio.dsl.syntax.FeatureRanges.Range;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.dsl.syntax.Token;
import org.telaio.model.Analysis;
import org.telaio.model.Attribute;
import org.telaio.model.Attributed;
import org.telaio.model.Node;
import org.telaio.model.Placed;
import org.telaio.model.Point;
import org.telaio.model.Release;
import org.telaio.model.ReleaseKind;

/** Finds the {@link Slot}s of one statement of a sound text, from the ranges of its features. */
public final class Slots {
  private final String text;
  private final Placed model;
  private final FeatureRanges ranges;
  private final List<Slot> slots = new ArrayList<>();

  /** Where the last feature so far ends: a clause that follows begins there, or is put there. */
  private int end;

  private Slots(String text, Placed model, FeatureRanges ranges) {
    this.text = text;
    this.model = model;
    this.ranges = ranges;
  }

  public static List<Slot> of(String text, Statement statement, Catalogue catalogue) {
    ModelReader.Reading reading = statement.read();
    if (reading.statement().isEmpty()) {
      // The head of a case, whose braces belong to no statement.
      Token name = statement.tokens().get(statement.tokens().size() - 1);
      return List.of(required(Slot.NAME, stretch(text, new Range(name.offset(), name.end()))));
    }
    Slots reader = new Slots(text, reading.statement().get(), reading.ranges());
    if (statement.isAttachment()) {
      reader.place();
      reader.attributes(statement.keys(catalogue), "", "");
    } else if (statement.isSpringMember()) {
      reader.take(Slot.NAME, "name");
      reader.take("from", "start");
      reader.take("to", "end");
      reader.attributes(statement.keys(catalogue), "", "");
    } else {
      reader.read(StatementKind.named(statement.keyword()).orElseThrow(), statement, catalogue);
    }
    return reader.slots;
  }

  /** An edit that would leave a range as it is; its text is what that says. */
  static Edit stretch(String text, Range range) {
    return new Edit(
        range.offset(), range.end() - range.offset(), text.substring(range.offset(), range.end()));
  }

  private void read(StatementKind kind, Statement statement, Catalogue catalogue) {
    switch (kind) {
      case TITLE -> take("title", "text");
      case TEXT -> take("text", "text");
      case UNITS -> {
        take("units", range("force").to(range("length")));
        attributes(kind.keys(), ",", "");
      }
      case PARAM, LET ->
          Param.valuesOf(text, statement)
              .forEach(
                  value ->
                      slots.add(
                          new Slot(
                              value.name(),
                              value.expression(),
                              List.of(),
                              Optional.empty(),
                              value::set)));
      case NODE -> {
        take(Slot.NAME, "name");
        Point position = ((Node) model).getPosition();
        take("x", Range.of(position.getX()));
        take("y", Range.of(position.getY()));
      }
      case MATERIAL, SECTION -> {
        take(Slot.NAME, "name");
        attributes(kind.keys(catalogue), "", "");
      }
      case BEAM, BAR -> member();
      case SUPPORT -> {
        take("node", "node");
        choose("kind", "kind", "fixed", "pin", "roller", "slider", "rotation_lock");
        clause("angle", "angle", "angle");
      }
      case HINGE -> {
        take("node", "node");
        clause("stiffness", "stiffness", "stiffness");
      }
      case RELEASE -> {
        take("member", "member");
        take("node", "node");
        choose("frees", "kind", "moment", "shear", "axial", "slide");
        if (((Release) model).getKind() == ReleaseKind.SLIDE) {
          clause("angle", "angle", "angle");
        }
        clause("stiffness", "stiffness", "stiffness");
      }
      case SPRING, FORCE, COUPLE, LOAD, TEMPERATURE, MISFIT, SETTLEMENT -> load(kind);
      case CASE -> take(Slot.NAME, "name");
      case COMBINATION -> {
        take(Slot.NAME, "name");
        take("sum", "sum");
      }
      case ANALYSIS -> analysis(catalogue);
      case CHECK -> {
        take("quantity", "left");
        if (ranges.of(model, "right").isPresent()) {
          take("expected", "right");
        }
        clause("within", "tolerance", "within");
      }
      case SELFWEIGHT -> slots.clear();
    }
  }

  private void member() {
    take(Slot.NAME, "name");
    choose("kind", "bar", "beam", "bar");
    take("from", "start");
    take("to", "end");
    int straight = end;
    if (ranges.of(model, "axis").isPresent()) {
      choose("curve", "axis", "arc", "parabola");
    }
    // Without its point a member is straight, so the kind of curve goes with that.
    end = straight;
    clause("through", "through", "arc through");
    clause("section", "section", "with");
  }

  /** Tells whether it is a node. */
  private boolean place() {
    String feature = ranges.of(model, "node").isPresent() ? "node" : "member";
    take(feature, feature);
    return feature.equals("node");
  }

  private void load(StatementKind kind) {
    boolean atNode = place();
    if (kind == StatementKind.LOAD) {
      clause("from", ranges.of(model, "from").map(from -> from.to(range("to"))), "from");
    } else if (!atNode && kind != StatementKind.TEMPERATURE) {
      clause("at", "position", "at");
    }
    attributes(
        kind == StatementKind.FORCE && atNode ? StatementKind.NODAL_FORCE_KEYS : kind.keys(),
        "",
        "");
    if (kind == StatementKind.FORCE) {
      clause("through", "through", "through");
      flag("follower");
    } else if (kind == StatementKind.LOAD) {
      flag("projected", "follower");
    }
  }

  private void analysis(Catalogue catalogue) {
    take(Slot.NAME, "name");
    Optional<Range> brace = ranges.of(model, "attributes");
    end = brace.orElse(range("method")).end();
    attributes(
        catalogue.analysis(((Analysis) model).getMethod()).stream()
            .flatMap(known -> known.options().stream())
            .map(Descriptor.Option::name)
            .toList(),
        brace.isPresent() ? "" : "{ ",
        brace.isPresent() ? "" : " }");
  }

  private Range range(String feature) {
    return ranges.of(model, feature).orElseThrow();
  }

  private static Slot required(String key, Edit place) {
    return required(key, place.text(), List.of(), place);
  }

  private static Slot required(String key, String value, List<String> choices, Edit place) {
    return new Slot(
        key,
        value,
        choices,
        Optional.of(place),
        other -> {
          if (other.isEmpty()) {
            throw Draft.refused(key + " needs a value.");
          }
          return place.with(other);
        });
  }

  private void take(String key, String feature) {
    take(key, range(feature));
  }

  private void take(String key, Range range) {
    slots.add(required(key, stretch(text, range)));
    end = range.end();
  }

  private void choose(String key, String feature, String... choices) {
    String word = stretch(text, range(feature)).text().toLowerCase(Locale.ROOT);
    slots.add(required(key, word, List.of(choices), stretch(text, range(feature))));
    end = range(feature).end();
  }

  /** A value that can be left out, together with the rest of a wider range. */
  private void given(String key, String value, List<String> choices, Range range, Range whole) {
    Edit place = stretch(text, range);
    slots.add(
        new Slot(
            key,
            value,
            choices,
            Optional.of(place),
            other -> other.isEmpty() ? stretch(text, whole).with("") : place.with(other)));
    end = range.end();
  }

  private void absent(String key, List<String> choices, UnaryOperator<String> spelled) {
    int offset = end;
    slots.add(
        new Slot(
            key,
            "",
            choices,
            Optional.empty(),
            value -> new Edit(offset, 0, value.isEmpty() ? "" : spelled.apply(value))));
  }

  private void clause(String key, String feature, String keyword) {
    clause(key, ranges.of(model, feature), keyword);
  }

  private void clause(String key, Optional<Range> range, String keyword) {
    range.ifPresentOrElse(
        known ->
            given(key, stretch(text, known).text(), List.of(), known, new Range(end, known.end())),
        () -> absent(key, List.of(), value -> " " + keyword + " " + value));
  }

  private void flag(String... features) {
    List<String> choices = Stream.concat(Stream.of(""), Stream.of(features)).toList();
    Stream.of(features)
        .filter(feature -> ranges.of(model, feature).isPresent())
        .findFirst()
        .ifPresentOrElse(
            feature ->
                given(
                    "acts as",
                    feature,
                    choices,
                    range(feature),
                    new Range(end, range(feature).end())),
            () -> absent("acts as", choices, value -> " " + value));
  }

  /**
   * The given pairs and the other keys, in the keys' order. The first pair to be added is put
   * between two texts.
   */
  private void attributes(List<String> keys, String before, String after) {
    int start = slots.size();
    List<Attribute> pairs = ((Attributed) model).getAttributes();
    for (int i = 0; i < pairs.size(); i++) {
      Attribute pair = pairs.get(i);
      Range value = new Range(pair.getValue().getOffset(), pair.getEndOffset());
      // A pair takes the comma after it along, and the last one that before it.
      Range whole =
          i + 1 < pairs.size()
              ? new Range(pair.getOffset(), pairs.get(i + 1).getOffset())
              : new Range(end, pair.getEndOffset());
      given(pair.getKey(), stretch(text, value).text(), List.of(), value, whole);
    }
    for (String key : keys) {
      if (pairs.stream().noneMatch(pair -> pair.getKey().equals(key))) {
        absent(
            key,
            List.of(),
            value ->
                pairs.isEmpty()
                    ? (before.equals(",") ? ", " : " " + before) + key + " = " + value + after
                    : ", " + key + " = " + value);
      }
    }
    slots
        .subList(start, slots.size())
        .sort(Comparator.comparingInt(slot -> keys.indexOf(slot.key())));
  }
}
