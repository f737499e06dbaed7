package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.syntax.Diagnostics;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Named;
import org.telaio.model.Point;

/** The problems found in one text, each on its exact token. */
final class Findings {
  /** Of errors, and of other problems. The rest are only counted. */
  private static final int MOST_KEPT = 200;

  private record Mention(Reference.Kind kind, EObject holder, String feature) {}

  private record Origin(Expr expression, EObject object, boolean overrides) {}

  private final List<Mention> mentions = new ArrayList<>();
  private final Places places;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** Indexed only when a fault asks, since hashing them all takes as long as reading them. */
  private final List<Origin> unindexed = new ArrayList<>();

  private final Map<Expr, EObject> origins = new IdentityHashMap<>();
  private int errors;
  private int others;

  Findings(Places places) {
    this.places = places;
  }

  /** Where an object stands; for one set from outside the text, where its owner does. */
  Source source(EObject object) {
    return places.of(object);
  }

  Source source(EObject object, String feature) {
    return places.of(object, feature);
  }

  String written(EObject object) {
    return places.written(object);
  }

  /** Remembers where an expression came from, for faults that show only in its value. */
  Expr from(EObject origin, Expr expression) {
    unindexed.add(new Origin(expression, origin, false));
    return expression;
  }

  /** Lets a coordinate stand for its whole point. */
  Expr at(Point point, Expr coordinate) {
    unindexed.add(new Origin(coordinate, point, true));
    return coordinate;
  }

  Source originOf(Expr expression) {
    unindexed.forEach(
        origin ->
            origins.merge(
                origin.expression,
                origin.object,
                (first, later) -> origin.overrides ? later : first));
    unindexed.clear();
    return Optional.ofNullable(origins.get(expression)).map(this::source).orElse(Source.NONE);
  }

  /** Notes that a feature holds a name. Its place is worked out only if an editor asks. */
  void mention(Reference.Kind kind, EObject holder, String feature) {
    mentions.add(new Mention(kind, holder, feature));
  }

  List<Reference> references(TextPlaces text) {
    return mentions.stream()
        .distinct()
        .map(
            mention -> {
              Source place = source(mention.holder, mention.feature);
              return new Reference(
                  mention.kind,
                  text.wordAt(place),
                  place,
                  mention.holder instanceof Named && mention.feature.equals("name"));
            })
        .sorted(Comparator.comparingInt(reference -> reference.source().offset()))
        .toList();
  }

  void add(Diagnostic diagnostic) {
    if (!diagnostics.contains(diagnostic)
        && (diagnostic.isError() ? ++errors : ++others) <= MOST_KEPT) {
      diagnostics.add(diagnostic);
    }
  }

  void add(Refusal refusal) {
    add(refusal.diagnostic().orAt(refusal.culprit().map(this::originOf).orElse(Source.NONE)));
  }

  void error(String code, EObject at, String message) {
    add(Diagnostic.error(code, message, source(at)));
  }

  void error(String code, EObject at, String feature, String message) {
    add(Diagnostic.error(code, message, source(at, feature)));
  }

  void warning(String code, Source at, String message) {
    add(Diagnostic.warning(code, message, at));
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Points a message to something earlier, if that has a line. */
  static String onLine(Source place) {
    return place.line() == 0 ? "" : ", on line " + place.line();
  }

  /** The message for a name that is not declared. It looks for a like one while errors are few. */
  String unknown(String kind, String name, Collection<String> known) {
    return errors >= MOST_KEPT ? "" : Names.unknown(kind, name, known);
  }

  List<Diagnostic> sorted() {
    int dropped = errors + others - diagnostics.size();
    return Stream.concat(
            diagnostics.stream()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.source().offset())),
            dropped > 0 ? Stream.of(Diagnostics.notShown(dropped)) : Stream.empty())
        .toList();
  }
}
