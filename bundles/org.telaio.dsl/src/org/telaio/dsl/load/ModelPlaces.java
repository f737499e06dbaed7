package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Structure;

/**
 * The places of a model that has no text: each is a number on line 0, which leads back to its
 * object.
 */
final class ModelPlaces implements Places {
  private record Part(EObject object, String feature) {}

  private final Structure root;
  private final Function<EObject, String> writer;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Part, Source> known = new HashMap<>();

  ModelPlaces(Structure root, Function<EObject, String> writer) {
    this.root = root;
    this.writer = writer;
  }

  @Override
  public Source of(EObject object) {
    return of(object, "");
  }

  @Override
  public Source of(EObject object, String feature) {
    return known.computeIfAbsent(
        new Part(object, feature),
        part -> {
          parts.add(part);
          return new Source(parts.size(), 0, 0, 0);
        });
  }

  @Override
  public String written(EObject object) {
    return writer.apply(object);
  }

  Fault fault(Diagnostic diagnostic) {
    int number = diagnostic.source().offset();
    Part part = number == 0 ? new Part(root, "") : parts.get(number - 1);
    return new Fault(
        new Diagnostic(diagnostic.severity(), diagnostic.code(), diagnostic.message(), Source.NONE),
        part.object,
        part.feature);
  }
}
