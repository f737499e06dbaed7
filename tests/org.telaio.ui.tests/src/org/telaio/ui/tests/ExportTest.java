package org.telaio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.telaio.ui.export.ExportMenu;
import org.telaio.ui.look.Settings;

/** File, Export, through its dialogs. */
class ExportTest extends Bench {
  private Path folder;

  @BeforeEach
  void openBeam() throws IOException {
    folder = Files.createTempDirectory("exports");
    open(BEAM);
  }

  @AfterEach
  void tidy() throws IOException {
    Settings.store().setToDefault(Settings.LANGUAGE);
    Arrays.stream(folder.toFile().listFiles()).forEach(File::delete);
    Files.delete(folder);
  }

  private void export(String item, Consumer<Shell> answer) {
    inDialog(answer);
    Arrays.stream(ExportMenu.of(page.getWorkbenchWindow()).getItems())
        .map(each -> ((ActionContributionItem) each).getAction())
        .filter(action -> action.getText().replace("&", "").startsWith(item))
        .findFirst()
        .orElseThrow()
        .run();
  }

  private String exported(String item, String name) throws IOException {
    export(item, dialog -> confirm(dialog, folder.resolve(name)));
    return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
  }

  private static Text field(Shell dialog) {
    return within(dialog, Text.class).findFirst().orElseThrow();
  }

  private static void confirm(Shell dialog, Path target) {
    field(dialog).setText(target.toString());
    push(dialog.getDefaultButton());
  }

  private static String words(Shell dialog) {
    return within(dialog, Label.class).map(Label::getText).collect(Collectors.joining(" "));
  }

  @Test
  void aReportHoldsTheUnsavedTextInTheChosenLanguage() throws Exception {
    replace("q = 2", "q = 2.5");
    Settings.store().setValue(Settings.LANGUAGE, "it");
    export(
        "Report",
        dialog -> {
          within(dialog, Button.class)
              .filter(box -> box.getText().contains("text at the end"))
              .forEach(
                  box -> {
                    box.setSelection(true);
                    push(box);
                  });
          confirm(dialog, folder.resolve("r.html"));
        });
    String html = Files.readString(folder.resolve("r.html"));
    assertTrue(html.contains("q = 2.5") && html.contains("Reazioni"), html);
    assertTrue(exported("Result Tables", "r.csv").contains(",reactions,A,Ry,7.5,"));
    String pdf = exported("Report", "r.pdf");
    assertTrue(
        pdf.startsWith("%PDF-") && pdf.contains("/FontFile2") && pdf.strip().endsWith("%%EOF"));
  }

  @Test
  void thePaperAndTheDetailAreChosenInTheDialog() throws Exception {
    String normal = exported("Report", "normal.tex");
    try {
      export(
          "Report",
          dialog -> {
            choose(dialog, "Letter");
            choose(dialog, "Brief");
            confirm(dialog, folder.resolve("brief.tex"));
          });
    } finally {
      Settings.store().setToDefault("paper");
      Settings.store().setToDefault("detail");
    }
    String brief = Files.readString(folder.resolve("brief.tex"));
    assertTrue(normal.contains("a4paper") && brief.contains("letterpaper"), brief);
    assertTrue(brief.length() < normal.length());
  }

  @Test
  void theExerciseSheetHasNoSolution() throws Exception {
    String html = exported("Exercise Sheet", "e.html");
    assertTrue(html.contains("To be worked out"));
    assertFalse(html.contains("Reactions") || html.contains("determinate"), html);
  }

  @Test
  void theDiagramIsExportedAsItIsShown() throws Exception {
    String svg = exported("Diagram", "d.svg");
    assertTrue(svg.contains(">9</text>") && svg.contains("Bending moment"), svg);
    assertTrue(exported("Diagram", "d.png").startsWith("\u0089PNG"));
    assertTrue(exported("Diagram", "d.pdf").startsWith("%PDF-"));
  }

  @Test
  void theNameFollowsTheFormatAndABadOneKeepsTheDialogOpen() {
    export(
        "Report",
        dialog -> {
          assertEquals(
              file.getFileName().toString().replace(".telaio", ""),
              field(dialog).getSelectionText());
          choose(dialog, "LaTeX (.tex)");
          assertEquals(file.toString().replace(".telaio", ".tex"), field(dialog).getText());
          confirm(dialog, folder.resolve("none/r.pdf"));
          assertTrue(words(dialog).contains("There is no folder"), words(dialog));
          confirm(dialog, file);
          assertTrue(words(dialog).contains("own file"), words(dialog));
          within(dialog, Button.class)
              .filter(button -> button.getText().contains("Cancel"))
              .findFirst()
              .ifPresent(Bench::push);
        });
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aBrokenTextLeavesTheEarlierFileWhole() throws Exception {
    Path target = Files.writeString(folder.resolve("r.html"), "earlier work");
    replace("support A pin", "support Z pin");
    List<String> said = new ArrayList<>();
    export(
        "Report",
        dialog -> {
          inDialog(
              question -> {
                said.add(words(question));
                inDialog(error -> closeUnlessProgress(error, said));
                push(question.getDefaultButton());
              });
          confirm(dialog, target);
        });
    assertTrue(
        said.get(0).contains("exists already") && said.get(1).contains("Line 6"), said::toString);
    assertEquals("earlier work", Files.readString(target));
  }

  /** On a busy machine the progress shows first. */
  private void closeUnlessProgress(Shell dialog, List<String> said) {
    if (dialog.getText().equals("Exporting")) {
      inDialog(next -> closeUnlessProgress(next, said));
    } else {
      said.add(words(dialog));
      dialog.close();
    }
  }
}
