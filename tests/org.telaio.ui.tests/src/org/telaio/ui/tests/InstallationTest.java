package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.ui.app.DropinBundles;
import org.telaio.ui.app.Manual;
import org.telaio.ui.live.LiveAnalysis;

/** What the workbench takes from its installation: dropped-in plug-ins, and the manual. */
class InstallationTest extends Bench {
  private static final String BUNDLE = "Bundle-ManifestVersion: 2\nBundle-SymbolicName: ";

  /** Takes names and contents in turn. Bytes are held as Latin-1 text. */
  private static String jar(String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var zip = new java.util.zip.ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return bytes.toString(StandardCharsets.ISO_8859_1);
  }

  @Test
  void droppedInJarsJoinOsgiWithTheirLibraries() throws IOException, BundleException {
    String manifest = "META-INF/MANIFEST.MF";
    Map<String, String> jars =
        Map.of(
            "guest.jar",
            jar(
                manifest,
                BUNDLE
                    + "guest;singleton:=true\nRequire-Bundle: org.telaio.analysis,beside\nImport-Package: plain;version=3\nBundle-ClassPath: .,inner.jar\n",
                "plugin.xml",
                "<plugin><extension point='org.telaio.analysis.analyses'><analysis id='dropped' title='Dropped' class='x'/></extension></plugin>",
                "inner.jar",
                jar("inner/A.class", "")),
            "beside.jar",
            jar(manifest, BUNDLE + "beside\nExport-Package: beside\n", "beside/A.class", ""),
            "plain.jar",
            jar("plain/A.class", ""),
            "future.jar",
            jar(
                manifest,
                BUNDLE + "future;singleton:=true\nBundle-RequiredExecutionEnvironment: JavaSE-99\n",
                "plugin.xml",
                "<plugin/>"));
    Path folder = Files.createTempDirectory("dropins");
    for (Map.Entry<String, String> each : jars.entrySet()) {
      Files.writeString(
          folder.resolve(each.getKey()), each.getValue(), StandardCharsets.ISO_8859_1);
    }
    // The workbench's own catalogue is made once, and must not keep what is installed here.
    LiveAnalysis.catalogue();
    try {
      List<Diagnostic> problems = DropinBundles.install(List.of(folder));
      assertEquals(1, problems.size(), problems.toString());
      assertTrue(
          problems.get(0).message().matches(".*future.jar is skipped.*JavaSE.*99.*"),
          problems.toString());
      assertEquals(
          "guest",
          new Catalogue(Platform.getExtensionRegistry())
              .analysis("dropped")
              .orElseThrow()
              .plugin());
      for (String library : List.of("inner", "beside", "plain")) {
        assertNotNull(Platform.getBundle("guest").getResource(library + "/A.class"), library);
      }
    } finally {
      for (Bundle bundle : FrameworkUtil.getBundle(Manual.class).getBundleContext().getBundles()) {
        if (bundle.getLocation().startsWith("dropin:")) {
          bundle.uninstall();
        }
      }
      for (String name : jars.keySet()) {
        Files.delete(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  @Test
  void theManualGoesToABrowserOrTheUserLearnsWhereItIs() throws IOException {
    Path index = Files.createTempFile("index", ".html");
    assertEquals(Optional.empty(), Manual.show(index, index::equals));
    assertTrue(Manual.show(index, any -> false).orElseThrow().text().startsWith("No web browser"));
    Files.delete(index);

    // This workbench runs from no installation, so Help has no manual to open.
    List<String> shown = new ArrayList<>();
    inDialog(
        dialog -> {
          within(dialog, Label.class).forEach(label -> shown.add(label.getText()));
          dialog.close();
        });
    MenuManager bar = (MenuManager) page.getWorkbenchWindow().getShell().getMenuBar().getData();
    ((ActionContributionItem) bar.findMenuUsingPath("telaio.help").getItems()[0]).getAction().run();
    assertTrue(
        String.join("", shown).matches("(?s)The manual is missing.*manual.index.html"),
        shown.toString());
  }
}
