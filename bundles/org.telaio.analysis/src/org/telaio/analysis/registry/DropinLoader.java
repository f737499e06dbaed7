package org.telaio.analysis.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Loads one plug-in outside OSGi. As in OSGi, its own libraries come before Telaio's, and may be
 * jars within its jar. They are read into memory at first use, so nothing is unpacked to disk.
 */
final class DropinLoader extends ClassLoader {
  private final List<Dropin> jars;
  private final Map<String, List<byte[]>> entries = new HashMap<>();

  DropinLoader(List<Dropin> jars, ClassLoader parent) {
    super(parent);
    this.jars = jars;
  }

  private synchronized List<byte[]> contents(String name) {
    if (entries.isEmpty()) {
      jars.forEach(this::read);
    }
    return entries.getOrDefault(name, List.of());
  }

  private void read(Dropin jar) {
    try (ZipFile zip = new ZipFile(jar.file().toFile())) {
      for (String root : jar.headers().classPath()) {
        String prefix = (root + "/").replaceAll("/+", "/").replaceFirst("^\\.?/", "");
        for (ZipEntry entry : Collections.list(zip.entries())) {
          try (InputStream in = zip.getInputStream(entry)) {
            if (prefix.equals(entry.getName() + "/")) {
              readInner(new ZipInputStream(in));
            } else if (entry.getName().startsWith(prefix)) {
              keep(entry.getName().substring(prefix.length()), in);
            }
          }
        }
      }
    } catch (IOException e) {
      entries.clear();
      throw new UncheckedIOException(jar.file() + " is damaged or gone", e);
    }
  }

  private void readInner(ZipInputStream inner) throws IOException {
    for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
      keep(entry.getName(), inner);
    }
  }

  private void keep(String name, InputStream in) throws IOException {
    entries.computeIfAbsent(name, key -> new ArrayList<>(1)).add(in.readAllBytes());
  }

  @Override
  protected synchronized Class<?> loadClass(@Nullable String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    String file = String.valueOf(name).replace('.', '/') + ".class";
    List<byte[]> own = contents(file);
    // A copy of Telaio's API, or of Java's, must not stand in for the real one.
    ClassLoader host = file.startsWith("org/telaio/") ? getParent() : getPlatformClassLoader();
    if (own.isEmpty() || host.getResource(file) != null) {
      return super.loadClass(name, resolve);
    }
    return defineClass(name, own.get(0), 0, own.get(0).length);
  }

  @Override
  public @Nullable URL getResource(@Nullable String name) {
    Enumeration<URL> own = findResources(name);
    return own.hasMoreElements() ? own.nextElement() : super.getResource(name);
  }

  @Override
  protected Enumeration<URL> findResources(@Nullable String name) {
    String path = String.valueOf(name);
    return Collections.enumeration(
        contents(path).stream().map(bytes -> address(path, bytes)).toList());
  }

  private static URL address(String path, byte[] bytes) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(@Nullable URL address) {
            return new URLConnection(address) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      return new URL("dropin", "", -1, "/" + path, handler);
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
