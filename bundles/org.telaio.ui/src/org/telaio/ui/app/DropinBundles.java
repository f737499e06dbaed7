package org.telaio.ui.app;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.FrameworkWiring;
import org.telaio.analysis.registry.Dropin;
import org.telaio.analysis.registry.Dropins;
import org.telaio.analysis.registry.Headers;
import org.telaio.mechanics.frame.Diagnostic;

/** Installs dropped-in plug-ins into OSGi. Every start is a clean one, so none outlasts its jar. */
public final class DropinBundles {
  private DropinBundles() {}

  /** Call it before anything asks for the analyses. It gives what went wrong. */
  public static List<Diagnostic> install(List<Path> folders) {
    BundleContext context = FrameworkUtil.getBundle(DropinBundles.class).getBundleContext();
    Dropins dropins =
        Dropins.in(
            folders,
            () -> Arrays.stream(context.getBundles()).map(DropinBundles::headers).toList());
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (Dropin jar : dropins.jars()) {
      // From a stream, OSGi takes a copy: the jar may be replaced while the workbench runs.
      try (InputStream in =
          jar.headers().name().isEmpty()
              ? wrapped(jar, dropins)
              : Files.newInputStream(jar.file())) {
        installed.put(context.installBundle("dropin:" + jar.file().toUri(), in), jar.file());
      } catch (IOException | BundleException e) {
        dropins.skip(
            jar.file(), "it cannot be installed (" + e.getMessage() + "). Replace or remove it.");
      }
    }
    if (!installed.isEmpty()) {
      context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
    }
    installed.forEach(
        (bundle, file) -> {
          if (bundle.getState() == Bundle.INSTALLED) {
            dropins.skip(
                file,
                whyUnresolved(bundle)
                    + ". Get the plug-in for this version of Telaio and of Java.");
          }
        });
    return dropins.problems();
  }

  private static Headers headers(Bundle bundle) {
    Dictionary<String, String> all = bundle.getHeaders("");
    return Headers.of(key -> Optional.ofNullable(all.get(key)));
  }

  /** OSGi gives its reason only to one who tries to start the bundle. */
  private static String whyUnresolved(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
      return "it could not be resolved in time";
    } catch (BundleException e) {
      return String.valueOf(e.getMessage())
          .lines()
          .skip(1)
          .findFirst()
          .orElse("it cannot be resolved")
          .strip();
    }
  }

  /** A plain library, inside a bundle that exports its packages in the versions that are wanted. */
  private static InputStream wrapped(Dropin library, Dropins dropins) throws IOException {
    Map<String, Version> packages = new TreeMap<>(library.headers().packages());
    dropins.jars().stream()
        .flatMap(jar -> jar.headers().needs().stream())
        .filter(need -> need.isMetBy(library.headers()))
        .forEach(
            need -> need.range().ifPresent(range -> packages.put(need.name(), range.getLeft())));
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "dropin.library" + dropins.jars().indexOf(library));
    headers.putValue("Bundle-ClassPath", "library.jar");
    headers.putValue("DynamicImport-Package", "*");
    headers.putValue(
        "Export-Package",
        packages.entrySet().stream()
            .map(each -> each.getKey() + ";version=" + each.getValue())
            .collect(Collectors.joining(",")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
      out.putNextEntry(new ZipEntry("library.jar"));
      Files.copy(library.file(), out);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
