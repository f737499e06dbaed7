package org.telaio.analysis.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.telaio.mechanics.frame.Diagnostic;

/** Reads the extension points whose contributions are just a class and a name. */
final class Contributions {
  private static final List<String> CONTENTS = List.of("report", "results", "model");

  private Contributions() {}

  /** Telaio's own come first, so that no other can take their ids. */
  static <T> List<Contribution<T>> to(
      String point, Class<T> type, IExtensionRegistry registry, Consumer<Diagnostic> problems) {
    List<Contribution<T>> all = new ArrayList<>();
    IConfigurationElement[] elements =
        registry.getConfigurationElementsFor(Catalogue.POINTS + point);
    Arrays.sort(
        elements,
        Comparator.comparing(
            element -> !element.getContributor().getName().startsWith("org.telaio.")));
    for (IConfigurationElement element : elements) {
      try {
        all.add(read(element, type, all));
      } catch (IllegalArgumentException e) {
        problems.accept(Catalogue.skipped(element.getContributor().getName(), e.getMessage()));
      }
    }
    return List.copyOf(all);
  }

  private static <T> Contribution<T> read(
      IConfigurationElement element, Class<T> type, List<Contribution<T>> earlier) {
    Catalogue.required(element, "class");
    String key = element.getName().equals("check") ? "id" : "ending";
    String id = Catalogue.required(element, key).toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    String content =
        element.getName().equals("exporter") ? Catalogue.required(element, "content") : "model";
    if (!CONTENTS.contains(content)) {
      throw new IllegalArgumentException("the content of an exporter is report, results or model");
    }
    for (Contribution<T> other : earlier) {
      if (other.id().equals(id)) {
        throw new IllegalArgumentException(
            "the " + key + " " + id + " is taken by " + other.plugin());
      }
    }
    return new Contribution<>(
        id,
        Catalogue.required(element, "title"),
        content,
        element.getContributor().getName(),
        () -> type.cast(element.createExecutableExtension("class")));
  }
}
