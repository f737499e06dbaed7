package org.telaio.analysis.registry;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.extension.Exporter;
import org.telaio.analysis.extension.Importer;
import org.telaio.analysis.extension.ModelCheck;
import org.telaio.analysis.extension.PictureExporter;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The contributions to the extension points. A broken one is reported by name and skipped. */
public final class Catalogue {
  /** What the ids of Telaio's extension points begin with. */
  static final String POINTS = "org.telaio.analysis.";

  private final SortedMap<String, Descriptor> analyses =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Descriptor.Property> properties = new ArrayList<>();
  private final SortedMap<String, AttachmentKind> attachments =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Diagnostic> problems = new ArrayList<>();

  private final List<Contribution<Exporter>> exporters;
  private final List<Contribution<PictureExporter>> pictures;
  private final List<Contribution<Importer>> importers;
  private final List<Contribution<ModelCheck>> checks;

  public Catalogue(IExtensionRegistry registry) {
    this(registry, List.of());
  }

  Catalogue(IExtensionRegistry registry, List<Diagnostic> earlierProblems) {
    problems.addAll(earlierProblems);
    exporters = Contributions.to("exporters", Exporter.class, registry, problems::add);
    pictures = Contributions.to("pictures", PictureExporter.class, registry, problems::add);
    importers = Contributions.to("importers", Importer.class, registry, problems::add);
    checks = Contributions.to("checks", ModelCheck.class, registry, problems::add);
    for (IConfigurationElement element :
        registry.getConfigurationElementsFor(POINTS + "analyses")) {
      String plugin = element.getContributor().getName();
      try {
        if (element.getName().equals("property")) {
          properties.add(property(element));
        } else if (element.getName().equals("attachment")) {
          add(attachment(element, plugin));
        } else {
          add(analysis(element, plugin));
        }
      } catch (IllegalArgumentException e) {
        problems.add(skipped(plugin, e.getMessage()));
      }
    }
  }

  /** Those of the running platform, or without one those on the class path. */
  public static Catalogue installed() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    return running == null ? fromClassPath() : new Catalogue(running);
  }

  /** Outside OSGi: the same plugin.xml files, found on the class path. */
  public static Catalogue fromClassPath() {
    return fromManifests(FlatRegistry.onClassPath("plugin.xml"));
  }

  /** Those on the class path, and the {@link Dropins} in the given folders and the usual ones. */
  public static Catalogue withDropins(List<Path> folders) {
    FlatRegistry registry = new FlatRegistry(FlatRegistry.onClassPath("plugin.xml"));
    registry.add(folders);
    return registry.catalogue();
  }

  public static Catalogue fromManifests(List<URL> pluginFiles) {
    return new FlatRegistry(pluginFiles).catalogue();
  }

  static Diagnostic skipped(String plugin, @Nullable String cause) {
    return Diagnostic.warning(
        "plugin-failed",
        "A contribution of the plug-in "
            + plugin
            + " is skipped: "
            + cause
            + ". Update or remove that plug-in.",
        Source.NONE);
  }

  private void add(Descriptor analysis) {
    Descriptor earlier = analyses.putIfAbsent(analysis.id(), analysis);
    if (earlier != null) {
      throw new IllegalArgumentException(
          "the id " + analysis.id() + " is taken by " + earlier.plugin());
    }
  }

  private static Descriptor analysis(IConfigurationElement element, String plugin) {
    required(element, "class");
    List<Descriptor.Option> options =
        Arrays.stream(element.getChildren("option")).map(Catalogue::option).toList();
    return new Descriptor(
        required(element, "id"),
        required(element, "title"),
        plugin,
        flag(element, "default"),
        optional(element, "course").isEmpty() ? 0 : Integer.parseInt(optional(element, "course")),
        Features.declared(items(element, "handles")),
        options,
        output(element, ""),
        () -> (Analysis) element.createExecutableExtension("class"));
  }

  private static Descriptor.Option option(IConfigurationElement element) {
    return new Descriptor.Option(
        required(element, "name"),
        type(required(element, "type")),
        items(element, "choices"),
        flag(element, "list"),
        flag(element, "required"),
        items(element, "finds"),
        optional(element, "description"));
  }

  private static Descriptor.Output output(IConfigurationElement element, String name) {
    List<String> parameters = items(element, "parameters");
    List<Descriptor.Output> parts =
        Arrays.stream(element.getChildren("result"))
            .map(part -> output(part, required(part, "name")))
            .toList();
    int required = (int) parameters.stream().filter(type -> !type.endsWith("?")).count();
    return new Descriptor.Output(
        name,
        parameters.stream().map(type -> type(type.replace("?", ""))).toList(),
        required,
        flag(element, "quantities"),
        parts,
        optional(element, "description"));
  }

  private static Descriptor.Property property(IConfigurationElement element) {
    List<String> powers =
        List.of(optional(element, "force"), optional(element, "length"), optional(element, "time"));
    List<Integer> dimension =
        powers.stream().allMatch(String::isEmpty)
            ? List.of()
            : powers.stream().map(power -> power.isEmpty() ? 0 : Integer.parseInt(power)).toList();
    return new Descriptor.Property(
        required(element, "name"),
        dimension,
        !flag(element, "positive"),
        optional(element, "description"));
  }

  private static AttachmentKind attachment(IConfigurationElement element, String plugin) {
    List<String> places = items(element, "places");
    if (places.isEmpty() || !List.of("node", "member").containsAll(places)) {
      throw new IllegalArgumentException(
          "the places of its <attachment> must be node, member or both");
    }
    if (element.getChildren("key").length == 0) {
      throw new IllegalArgumentException("its <attachment> has no <key>");
    }
    return new AttachmentKind(
        required(element, "word").toLowerCase(Locale.ROOT),
        required(element, "title"),
        plugin,
        places.contains("node"),
        places.contains("member"),
        flag(element, "passive"),
        optional(element, "symbol").equals("disc")
            ? Attachment.Symbol.DISC
            : Attachment.Symbol.SQUARE,
        Arrays.stream(element.getChildren("key")).map(Catalogue::property).toList(),
        optional(element, "description"));
  }

  private void add(AttachmentKind kind) {
    AttachmentKind earlier = attachments.putIfAbsent(kind.word(), kind);
    if (earlier != null) {
      throw new IllegalArgumentException(
          "the word " + kind.word() + " is taken by " + earlier.plugin());
    }
  }

  private static Descriptor.Type type(String spelling) {
    return Arrays.stream(Descriptor.Type.values())
        .filter(type -> type.spelling().equals(spelling))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no type " + spelling));
  }

  static String required(IConfigurationElement element, String key) {
    if (optional(element, key).isEmpty()) {
      throw new IllegalArgumentException("its <" + element.getName() + "> has no " + key);
    }
    return optional(element, key);
  }

  private static String optional(IConfigurationElement element, String key) {
    return Objects.requireNonNullElse(element.getAttribute(key), "").strip();
  }

  private static boolean flag(IConfigurationElement element, String key) {
    return Boolean.parseBoolean(optional(element, key));
  }

  private static List<String> items(IConfigurationElement element, String key) {
    return Arrays.stream(optional(element, key).split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public List<Descriptor> analyses() {
    return List.copyOf(analyses.values());
  }

  public Optional<Descriptor> analysis(String id) {
    return Optional.ofNullable(analyses.get(id));
  }

  /** The message for an id that no plug-in declares. */
  public String missing(String id) {
    return "No installed plug-in has the analysis "
        + id
        + "."
        + Wording.suggestion(id, analyses.keySet())
        + " Installed: "
        + String.join(", ", analyses.keySet())
        + ".";
  }

  public List<Descriptor.Property> properties() {
    return List.copyOf(properties);
  }

  public List<AttachmentKind> attachments() {
    return List.copyOf(attachments.values());
  }

  public Optional<AttachmentKind> attachment(String word) {
    return Optional.ofNullable(attachments.get(word));
  }

  /** Those whose content is one of the given: report, results or model. */
  public List<Contribution<Exporter>> exporters(String... contents) {
    return exporters.stream().filter(each -> List.of(contents).contains(each.content())).toList();
  }

  public List<Contribution<PictureExporter>> pictures() {
    return pictures;
  }

  public List<Contribution<Importer>> importers() {
    return importers;
  }

  public List<Contribution<ModelCheck>> checks() {
    return checks;
  }

  /**
   * The message {@code title.WORD} beside an analysis of its plug-in, or else the declared title.
   */
  public String translatedTitle(AttachmentKind kind) {
    return analyses.values().stream()
        .filter(host -> host.plugin().equals(kind.plugin()))
        .findFirst()
        .map(host -> Descriptor.translated(kind.word(), kind.title(), host.factory()))
        .orElse(kind.title());
  }

  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }
}
