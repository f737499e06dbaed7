package org.telaio.analysis.registry;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * The extension registry outside OSGi: the same plugin.xml files, on the class path or dropped in.
 */
final class FlatRegistry {
  private static final ClassLoader TELAIO = FlatRegistry.class.getClassLoader();

  /** Marks the plugin.xml that declares the points, which is read even if it is not named. */
  private static final String SCHEMA = "analyses.exsd";

  private final Object token = new Object();
  private final Map<String, ClassLoader> loaders = new HashMap<>();
  private final List<Diagnostic> problems = new ArrayList<>();
  private final IExtensionRegistry registry =
      RegistryFactory.createRegistry(new Strategy(), token, token);

  /** The whole product, for a plug-in that requires a bundle which the terminal does not load. */
  private final List<URL> product = new ArrayList<>();

  static List<URL> onClassPath(String file) {
    try {
      return Collections.list(TELAIO.getResources(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FlatRegistry(List<URL> pluginFiles) {
    contribute(
        pluginFiles,
        text ->
            text.contains("\"" + Catalogue.POINTS)
                || text.contains("'" + Catalogue.POINTS)
                || text.contains(SCHEMA));
    if (registry.getExtensionPoint(Catalogue.POINTS + "analyses") == null) {
      contribute(onClassPath("plugin.xml"), text -> text.contains(SCHEMA));
    }
  }

  private void contribute(List<URL> pluginFiles, Predicate<String> wanted) {
    for (URL file : pluginFiles) {
      try (InputStream in = file.openStream()) {
        byte[] content = in.readAllBytes();
        String text = new String(content, StandardCharsets.UTF_8);
        if (wanted.test(text)) {
          String name =
              manifest(new URL(file, "META-INF/MANIFEST.MF"))
                  .getMainAttributes()
                  .getValue("Bundle-SymbolicName");
          String plugin = name == null ? file.toString() : name.split(";")[0].strip();
          if (!contribute(plugin, new ByteArrayInputStream(content), null)) {
            problems.add(Catalogue.skipped(plugin, "its plugin.xml is not well formed"));
          }
        }
      } catch (IOException e) {
        problems.add(
            Catalogue.skipped(file.toString(), "its plugin.xml or manifest cannot be read"));
      }
    }
  }

  private static Manifest manifest(URL address) throws IOException {
    try (InputStream in = address.openStream()) {
      return new Manifest(in);
    }
  }

  private boolean contribute(String plugin, InputStream xml, @Nullable ResourceBundle texts) {
    return registry.addContribution(
        xml, ContributorFactorySimple.createContributor(plugin), false, plugin, texts, token);
  }

  void add(List<Path> folders) {
    Dropins dropins = Dropins.in(folders, this::installed);
    for (Dropin jar : dropins.jars().stream().filter(Dropin::contributes).toList()) {
      String plugin = jar.headers().name();
      ClassLoader host =
          product.isEmpty() ? TELAIO : new URLClassLoader(product.toArray(URL[]::new), TELAIO);
      loaders.put(plugin, new DropinLoader(dropins.withLibraries(jar), host));
      try (ZipFile zip = new ZipFile(jar.file().toFile())) {
        ZipEntry texts = zip.getEntry("plugin.properties");
        contribute(
            plugin,
            zip.getInputStream(zip.getEntry("plugin.xml")),
            texts == null ? null : new PropertyResourceBundle(zip.getInputStream(texts)));
      } catch (IOException | IllegalArgumentException e) {
        dropins.skip(jar.file(), "its plugin.properties cannot be read. Replace or remove it.");
      }
    }
    problems.addAll(dropins.problems());
  }

  /** The bundles of the installation that the launcher names, or else those on the class path. */
  private List<Headers> installed() {
    String home = System.getProperty("telaio.home");
    File[] bundles = home == null ? null : new File(home, "plugins").listFiles(File::isFile);
    List<Headers> all = new ArrayList<>();
    try {
      if (bundles == null) {
        for (URL address : onClassPath("META-INF/MANIFEST.MF")) {
          all.add(Headers.of(manifest(address)));
        }
        return all;
      }
      for (File bundle : bundles) {
        try (ZipFile zip = new ZipFile(bundle)) {
          Headers headers = Headers.of(mainSection(zip));
          all.add(headers);
          if (!new File(home, "lib/" + headers.name() + ".jar").exists()) {
            product.add(bundle.toURI().toURL());
          }
        }
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A signed manifest goes on to list every class, which takes long to parse. */
  private static Manifest mainSection(ZipFile zip) throws IOException {
    ZipEntry entry = zip.getEntry("META-INF/MANIFEST.MF");
    if (entry == null) {
      return new Manifest();
    }
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(zip.getInputStream(entry), StandardCharsets.ISO_8859_1))) {
      String main =
          reader
              .lines()
              .takeWhile(line -> !line.isEmpty())
              .collect(Collectors.joining("\n", "", "\n"));
      return new Manifest(new ByteArrayInputStream(main.getBytes(StandardCharsets.ISO_8859_1)));
    }
  }

  Catalogue catalogue() {
    return new Catalogue(registry, problems);
  }

  private final class Strategy extends RegistryStrategy {
    Strategy() {
      super(null, null);
    }

    /** The registry would print its own complaints; ours name the plug-in. */
    @Override
    public void log(@Nullable IStatus status) {}

    @Override
    public Object createExecutableExtension(
        @Nullable RegistryContributor contributor,
        @Nullable String type,
        @Nullable String overridden)
        throws CoreException {
      ClassLoader loader =
          contributor == null ? TELAIO : loaders.getOrDefault(contributor.getName(), TELAIO);
      try {
        return Class.forName(type, true, loader).getDeclaredConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        String cause =
            e instanceof ClassNotFoundException
                ? " is missing"
                : " cannot be made: " + Objects.requireNonNullElse(e.getCause(), e);
        throw new CoreException(
            new Status(IStatus.ERROR, "org.telaio.analysis", "its class " + type + cause, e));
      }
    }
  }
}
