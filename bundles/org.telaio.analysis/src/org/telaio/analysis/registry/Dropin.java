package org.telaio.analysis.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A jar in a folder of plug-ins.
 *
 * @param contributes whether it has a plugin.xml; if not, it may be a library
 */
public record Dropin(Path file, Headers headers, boolean contributes) {
  /** Throws {@link IllegalArgumentException}, with the reason, if the jar cannot be used. */
  static Dropin read(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Headers headers = Headers.of(Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new));
      boolean contributes = jar.getEntry("plugin.xml") != null;
      if (contributes && !headers.singleton()) {
        throw new IllegalArgumentException(
            "its manifest lacks the line Bundle-SymbolicName: NAME;singleton:=true");
      }
      if (contributes) {
        checkWellFormed(jar.getInputStream(jar.getEntry("plugin.xml")));
      }
      for (String entry : headers.classPath()) {
        if (entry.endsWith(".jar") && jar.getEntry(entry.replaceFirst("^\\.?/", "")) == null) {
          throw new IllegalArgumentException(
              "its Bundle-ClassPath names " + entry + ", which is not in it");
        }
      }
      return new Dropin(
          file,
          headers.name().isEmpty() ? Headers.ofPlainJar(packages(jar)) : headers,
          contributes);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          Files.isReadable(file) ? "it is damaged, or no jar at all" : "it cannot be read", e);
    }
  }

  /** Eclipse would only log this. */
  private static void checkWellFormed(InputStream xml) throws IOException {
    try {
      SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
      parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parsers.newSAXParser().parse(xml, new DefaultHandler());
    } catch (SAXException | ParserConfigurationException e) {
      String place = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
      throw new IllegalArgumentException("its plugin.xml is not well formed" + place, e);
    }
  }

  private static Map<String, Version> packages(JarFile jar) {
    Map<String, Version> packages = new TreeMap<>();
    jar.stream()
        .map(ZipEntry::getName)
        .filter(
            name -> name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/"))
        .forEach(
            name ->
                packages.put(
                    name.substring(0, name.lastIndexOf('/')).replace('/', '.'),
                    Version.emptyVersion));
    return packages;
  }
}
