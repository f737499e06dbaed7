package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.syntax.Lines;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Named;
import org.telaio.model.Point;

/** The problems found in one text, each on its exact token. */
final class Findings {
  private record Mention(Reference.Kind kind, EObject holder, String feature) {}

  private final List<Mention> mentions = new ArrayList<>();
  private final String text;
  private final Lines lines;
  private final INode root;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<Expr, EObject> origins = new IdentityHashMap<>();
  private int errors;

  Findings(String text, INode root) {
    this.text = text;
    this.lines = new Lines(text);
    this.root = root;
  }

  /** Where an object stands; for one set from outside the text, where its owner does. */
  Source source(EObject object) {
    INode node = NodeModelUtils.findActualNodeFor(object);
    if (node == null || node.getRootNode() != root) {
      return object.eContainer() == null ? Source.NONE : source(object.eContainer());
    }

    return lines.source(node.getOffset(), node.getEndOffset());
  }

  Source source(EObject object, String feature) {
    List<INode> nodes =
        NodeModelUtils.findNodesForFeature(object, object.eClass().getEStructuralFeature(feature));
    return nodes.isEmpty() || nodes.get(0).getRootNode() != root
        ? source(object)
        : lines.source(nodes.get(0).getOffset(), nodes.get(0).getEndOffset());
  }

  /** Remembers where an expression came from, for faults that show only in its value. */
  Expr from(EObject origin, Expr expression) {
    origins.putIfAbsent(expression, origin);
    return expression;
  }

  /** Lets a coordinate stand for its whole point. */
  Expr at(Point point, Expr coordinate) {
    origins.put(coordinate, point);
    return coordinate;
  }

  /** Notes that a feature holds a name. Its place is worked out only if an editor asks. */
  void mention(Reference.Kind kind, EObject holder, String feature) {
    mentions.add(new Mention(kind, holder, feature));
  }

  List<Reference> references() {
    return mentions.stream()
        .distinct()
        .map(
            mention -> {
              Source place = source(mention.holder, mention.feature);
              return new Reference(
                  mention.kind,
                  text.substring(place.offset(), place.offset() + place.length()),
                  place,
                  mention.holder instanceof Named && mention.feature.equals("name"));
            })
        .sorted(Comparator.comparingInt(reference -> reference.source().offset()))
        .toList();
  }

  void add(Diagnostic diagnostic) {
    errors += diagnostic.isError() ? 1 : 0;
    diagnostics.add(diagnostic);
  }

  void add(Refusal refusal) {
    add(
        refusal
            .diagnostic()
            .orAt(refusal.culprit().map(origins::get).map(this::source).orElse(Source.NONE)));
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

  List<Diagnostic> sorted() {
    return diagnostics.stream()
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.source().offset()))
        .toList();
  }
}
