package org.telaio.analysis.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * What an OSGi manifest offers and needs.
 *
 * @param name the symbolic name; empty for a jar that is no bundle
 * @param packages the exported ones, with their versions
 */
public record Headers(
    String name,
    Version version,
    boolean singleton,
    Map<String, Version> packages,
    List<Need> needs,
    List<String> classPath) {
  /** A required bundle, or an imported package. */
  public record Need(boolean bundle, String name, Optional<VersionRange> range, boolean optional) {
    public boolean isMetBy(Headers other) {
      if (bundle) {
        return other.name.equals(name) && accepts(other.version);
      }
      Version offered = other.packages.get(name);
      return offered != null && (other.name.isEmpty() || accepts(offered));
    }

    private boolean accepts(Version offered) {
      return range.map(wanted -> wanted.includes(offered)).orElse(true);
    }

    boolean isPartOfJava() {
      return !bundle
          && ModuleLayer.boot().modules().stream()
              .anyMatch(module -> module.getPackages().contains(name));
    }

    @Override
    public String toString() {
      return (bundle ? "the bundle " : "the package ")
          + name
          + range
              .map(
                  wanted ->
                      " in version " + wanted + (wanted.getRight() == null ? " or later" : ""))
              .orElse("");
    }
  }

  public static Headers of(Manifest manifest) {
    return of(key -> Optional.ofNullable(manifest.getMainAttributes().getValue(key)));
  }

  /** Throws {@link IllegalArgumentException} if a header is malformed. */
  public static Headers of(Function<String, Optional<String>> header) {
    Optional<ManifestElement> name = clauses(header, "Bundle-SymbolicName").stream().findFirst();
    Map<String, Version> packages = new TreeMap<>();
    for (ManifestElement clause : clauses(header, "Export-Package")) {
      for (String each : clause.getValueComponents()) {
        packages.put(each, Version.parseVersion(clause.getAttribute("version")));
      }
    }
    List<Need> needs = new ArrayList<>(needs(true, clauses(header, "Require-Bundle")));
    needs.addAll(needs(false, clauses(header, "Import-Package")));
    List<String> classPath =
        clauses(header, "Bundle-ClassPath").stream().map(ManifestElement::getValue).toList();
    return new Headers(
        name.map(ManifestElement::getValue).orElse(""),
        Version.parseVersion(header.apply("Bundle-Version").orElse("")),
        name.filter(clause -> "true".equals(clause.getDirective("singleton"))).isPresent(),
        packages,
        needs,
        classPath.isEmpty() ? List.of(".") : classPath);
  }

  /** A jar that is no bundle offers all that it holds, in whatever version is wanted. */
  static Headers ofPlainJar(Map<String, Version> packages) {
    return new Headers("", Version.emptyVersion, false, packages, List.of(), List.of("."));
  }

  private static List<Need> needs(boolean bundle, List<ManifestElement> clauses) {
    List<Need> needs = new ArrayList<>();
    for (ManifestElement clause : clauses) {
      Optional<VersionRange> range =
          Optional.ofNullable(clause.getAttribute(bundle ? "bundle-version" : "version"))
              .map(VersionRange::new);
      for (String name : clause.getValueComponents()) {
        needs.add(
            new Need(bundle, name, range, "optional".equals(clause.getDirective("resolution"))));
      }
    }
    return needs;
  }

  private static List<ManifestElement> clauses(
      Function<String, Optional<String>> header, String key) {
    try {
      ManifestElement[] clauses = ManifestElement.parseHeader(key, header.apply(key).orElse(null));
      return clauses == null ? List.of() : List.of(clauses);
    } catch (BundleException e) {
      throw new IllegalArgumentException("its " + key + " cannot be read", e);
    }
  }
}
