package org.telaio.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Run;
import org.telaio.cli.Main;

/** Jars in a folder that {@code --plugins} names: those that work, and those that cannot. */
class DropinsTest {
  private static final String EXTENSION =
      """
      <plugin><extension point="org.telaio.analysis.analyses">
        <analysis id="guest" title="%title" class="org.example.Guest"><result name="answer"/></analysis>
      </extension></plugin>
      """;

  /** The library's name is taken by one of Telaio's own, which must not get in its way. */
  private static final String LIBRARY = "com/google/common/base/Ascii.class";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path library =
        Files.writeString(
            classes.resolve("Ascii.java"),
            "package com.google.common.base; public class Ascii { public static int six() { return 6; } }");
    Path guest =
        Files.writeString(
            classes.resolve("Guest.java"),
            """
            package org.example;
            import org.telaio.analysis.*;
            public class Guest implements Analysis {
              public Result run(Request request) {
                int factor = Integer.parseInt(Messages.beside(Guest.class).text("factor").toString());
                int answer = factor * com.google.common.base.Ascii.six();
                return Result.builder().value("answer", request.evaluator().field().of(answer)).build();
              }
            }
            """);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                library.toString(),
                guest.toString()));
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] library(String manifest) throws IOException {
    return zip(
        Map.of(
            LIBRARY,
            Files.readAllBytes(classes.resolve(LIBRARY)),
            "META-INF/MANIFEST.MF",
            text(manifest + "\n")));
  }

  /** A plug-in whose answer is 6 times the factor. */
  private void plugin(String name, int factor, String headers, Map<String, byte[]> more)
      throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF",
        text("Bundle-SymbolicName: org.example.guest;singleton:=true\n" + headers + "\n"));
    entries.put("plugin.xml", text(EXTENSION));
    entries.put("plugin.properties", text("title = A guest"));
    entries.put("org/example/messages.properties", text("factor = " + factor));
    entries.put(
        "org/example/Guest.class", Files.readAllBytes(classes.resolve("org/example/Guest.class")));
    entries.putAll(more);
    Files.write(folder.resolve(name), zip(entries));
  }

  private void selfContained(String name, int factor, String version) throws IOException {
    plugin(
        name,
        factor,
        "Bundle-ClassPath: .,lib/inner.jar\nBundle-Version: " + version,
        Map.of("lib/inner.jar", library("")));
  }

  private static Run run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.runWithPlugins(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    return new Run(code, out.toString(), err.toString());
  }

  private Run answer() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.telaio"),
            "node A (0, 0) node B (1, 0) beam AB from A to B analysis g: guest");
    return run("eval", file.toString(), "g.answer", "--plugins", folder.toString());
  }

  private void assertSkipped(String jar, String reason) {
    Run run = run("--plugins=" + folder, "analyses");
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains(folder.resolve(jar) + " is skipped: " + reason), run.err());
    assertTrue(run.out().contains("static: Linear statics"), run.out());
  }

  @Test
  void aLibraryMayBeInsideTheJarAndAChangeIsNoticed() throws IOException {
    selfContained("guest.jar", 7, "1.0");
    assertEquals(new Run(0, "42\n", ""), answer());
    assertTrue(
        run("--plugins", folder.toString(), "analyses")
            .out()
            .contains("guest: A guest (org.example.guest)"));
    selfContained("guest.jar", 8, "1.0");
    assertEquals(new Run(0, "48\n", ""), answer());
    Files.delete(folder.resolve("guest.jar"));
    assertTrue(answer().err().contains("There is no jar in " + folder));
    assertEquals(2, answer().exitCode());
  }

  @Test
  void aLibraryMayLieBesideItAsABundleOrAPlainJar() throws IOException {
    plugin("guest.jar", 7, "Require-Bundle: org.example.library;bundle-version=2", Map.of());
    Files.write(
        folder.resolve("library.jar"),
        library("Bundle-SymbolicName: org.example.library\nBundle-Version: 2.1"));
    assertEquals(new Run(0, "42\n", ""), answer());
    plugin("guest.jar", 7, "Import-Package: com.google.common.base,javax.xml.parsers", Map.of());
    Files.write(folder.resolve("library.jar"), library(""));
    assertEquals(new Run(0, "42\n", ""), answer());
  }

  @Test
  void theLaterOfTwoVersionsCounts() throws IOException {
    selfContained("a.jar", 1, "1.9");
    selfContained("b.jar", 2, "1.10");
    assertEquals("12\n", answer().out());
    assertSkipped("a.jar", "org.example.guest is already taken from " + folder.resolve("b.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Require-Bundle: no.such.bundle | it needs the bundle no.such.bundle,
      Require-Bundle: picocli;bundle-version=99 | it needs the bundle picocli in version 99.0.0 or later
      Import-Package: no.such.api | it needs the package no.such.api,
      Bundle-ClassPath: .,gone.jar | its Bundle-ClassPath names gone.jar
      Require-Bundle: a;;= | its Require-Bundle cannot be read
      """)
  void aFaultInTheManifestIsNamed(String header, String reason) throws IOException {
    plugin("guest.jar", 1, header, Map.of());
    assertSkipped("guest.jar", reason);
  }

  @Test
  void uselessJarsAreNamedWhileTheRestGoOn() throws IOException {
    selfContained("guest.jar", 7, "1.0");
    Files.writeString(folder.resolve("torn.jar"), "PK");
    Files.write(folder.resolve("idle.jar"), library(""));
    plugin("xml.jar", 1, "", Map.of("plugin.xml", text("<plugin>\n<extension>")));
    plugin("many.jar", 1, "", Map.of("META-INF/MANIFEST.MF", text("Bundle-SymbolicName: many\n")));
    assertSkipped("torn.jar", "it is damaged");
    assertSkipped("idle.jar", "it is no plug-in");
    assertSkipped("xml.jar", "its plugin.xml is not well formed at line 2");
    assertSkipped("many.jar", "its manifest lacks the line");
    assertEquals("42\n", answer().out());
  }

  @Test
  void aMissingFolderIsAnError() {
    Run run = run("lsp", "--plugins", "no such folder");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("There is no folder no such folder"), run.err());
    assertTrue(run("analyses", "--plugins").err().contains("needs a folder"));
    assertTrue(run("eval", "--help").out().contains("--plugins=FOLDER"));
  }
}
