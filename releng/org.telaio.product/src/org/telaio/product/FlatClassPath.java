package org.telaio.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Headers;

/**
 * Copies the command line's bundles out of the product: all that its manifest needs, directly or
 * not. They lose their signatures, which are slow to verify and bar class-data sharing.
 */
public final class FlatClassPath {
  private record Bundle(Path file, Headers headers, String host) {
    static Bundle read(Path file) throws IOException {
      try (JarFile jar = new JarFile(file.toFile(), false)) {
        Manifest manifest = jar.getManifest();
        String host = manifest.getMainAttributes().getValue("Fragment-Host");
        return new Bundle(file, Headers.of(manifest), Objects.toString(host, "").split(";")[0]);
      }
    }

    /** An optional bundle is a tie to the IDE; a wrapped library's imports are all optional. */
    boolean needs(Bundle other) {
      return other.host.equals(headers.name())
          || headers.needs().stream()
              .anyMatch(need -> !(need.bundle() && need.optional()) && need.isMetBy(other.headers));
    }
  }

  private FlatClassPath() {}

  /** Takes the product's folder of plug-ins, and the folder to make. */
  public static void main(String[] arguments) throws IOException {
    List<Bundle> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        all.add(Bundle.read(file));
      }
    }
    List<Bundle> needed = new ArrayList<>(all);
    needed.removeIf(bundle -> !bundle.headers.name().equals("org.telaio.cli"));
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    for (int i = 0; i < needed.size(); i++) {
      all.stream()
          .filter(needed.get(i)::needs)
          .filter(each -> !needed.contains(each))
          .forEach(needed::add);
      copyUnsigned(needed.get(i), folder);
    }
  }

  private static void copyUnsigned(Bundle bundle, Path folder) throws IOException {
    Path copy = Files.copy(bundle.file, folder.resolve(bundle.headers.name() + ".jar"));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        Stream<Path> entries = Files.list(jar.getPath("META-INF"))) {
      for (Path entry : entries.toList()) {
        if (entry.toString().matches(".*\\.(SF|RSA|DSA|EC)")) {
          Files.delete(entry);
        }
      }
      Manifest manifest;
      try (InputStream in = Files.newInputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
        manifest = new Manifest(in);
      }
      manifest.getEntries().clear();
      try (OutputStream out = Files.newOutputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
        manifest.write(out);
      }
      for (String inner : bundle.headers.classPath()) {
        if (inner.endsWith(".jar")) {
          Files.copy(
              jar.getPath(inner),
              folder.resolve(bundle.headers.name() + "-" + inner.replace('/', '-')));
        }
      }
    }
  }
}
