package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.dsl.syntax.StatementKind;

/** Whole statements to fill in, each place marked as <code>${default}</code>. */
public final class Templates {
  private static final List<String> ALL =
      List.of(
          "param ${L} = ${4}",
          "section ${S} EI = ${EI}",
          "node ${A} (${x}, ${y})",
          "beam ${AB} from ${A} to ${B} with ${S}",
          "beam ${AB} from ${A} to ${B} arc through (${x}, ${y}) with ${S}",
          "bar ${AB} from ${A} to ${B} with ${S}",
          "support ${A} ${pin}",
          "spring at ${A} ky = ${k}",
          "release ${AB} at ${B} ${moment}",
          "force at ${B} fy = -${F}",
          "force on ${AB} at ${a} fy = -${F}",
          "couple at ${B} m = ${C}",
          "load on ${AB} qy = -${q}",
          "load on ${AB} from ${a} to ${b} qy = -${q}",
          "temperature on ${AB} uniform = ${T}",
          "settlement at ${A} uy = -${d}");

  private static final Pattern PLACE = Pattern.compile("\\$\\{([^}]*)}");

  /** A template's plain text, and its places in that text. */
  public record Filled(String text, List<Edit> places) {}

  private Templates() {}

  static List<Filled> of(StatementKind kind) {
    return ALL.stream()
        .filter(template -> template.startsWith(kind.keyword() + " "))
        .map(Templates::fill)
        .toList();
  }

  static List<Filled> of(AttachmentKind kind) {
    String key = kind.keys().get(0).name();
    return Stream.of(kind.atNodes() ? " at ${B} " : "", kind.onMembers() ? " on ${AB} " : "")
        .filter(place -> !place.isEmpty())
        .map(place -> fill(kind.word() + place + key + " = ${" + key + "}"))
        .toList();
  }

  private static Filled fill(String template) {
    List<Edit> places = new ArrayList<>();
    PLACE
        .matcher(template)
        .results()
        .forEach(
            place ->
                places.add(
                    new Edit(
                        place.start() - "${}".length() * places.size(),
                        place.group(1).length(),
                        place.group(1))));
    return new Filled(PLACE.matcher(template).replaceAll("$1"), places);
  }
}
