package org.telaio.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.FrameworkUtil;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.ui.live.LiveAnalysis;

/** The structures that the product carries. Each is opened as a copy. */
public final class Examples {
  private static final String FIRST = "portal.telaio";

  private Examples() {}

  public static List<StructureInput> all() {
    return bundled("examples");
  }

  /**
   * By the title of the analysis that the file's name begins with. The others come first, under
   * none.
   */
  public static Map<String, List<StructureInput>> byTopic() {
    return all().stream()
        .collect(
            Collectors.groupingBy(
                example -> topic(example).map(Descriptor::title).orElse(""),
                TreeMap::new,
                Collectors.toList()));
  }

  /** Without the topic and the extension. */
  public static String shortName(StructureInput example) {
    return example
        .getName()
        .replaceFirst("\\.telaio$", "")
        .substring(topic(example).map(analysis -> analysis.id().length() + 1).orElse(0));
  }

  private static Optional<Descriptor> topic(StructureInput example) {
    return LiveAnalysis.catalogue().analyses().stream()
        .filter(analysis -> example.getName().startsWith(analysis.id().replace('_', '-') + "-"))
        .findFirst();
  }

  public static List<StructureInput> bundled(String folder) {
    List<StructureInput> found = new ArrayList<>();
    for (java.net.URL entry :
        Collections.list(
            FrameworkUtil.getBundle(Examples.class).findEntries("/", "*.telaio", true))) {
      if (entry.getPath().matches(".*/" + folder + "/[^/]+")) {
        try (InputStream in = entry.openStream()) {
          found.add(
              new StructureInput(
                  entry.getPath().replaceFirst(".*/", ""),
                  Optional.empty(),
                  TextFile.decode(in.readAllBytes()).text()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    found.sort(
        Comparator.comparing((StructureInput each) -> !each.getName().equals(FIRST))
            .thenComparing(StructureInput::getName));
    return found;
  }
}
