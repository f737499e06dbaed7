package org.telaio.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.telaio.ui.look.Controls;

/** The manual: pages of HTML in the installation, which the system's browser shows. */
public final class Manual {
  private Manual() {}

  static void open(Shell parent, String page) {
    Path home = Path.of(System.getProperty("telaio.home", ""));
    show(home.resolve("manual").resolve(page), Manual::browse)
        .ifPresent(advice -> explain(parent, advice));
  }

  /**
   * Hands a page to a browser, which says whether it took it. If not, gives what to tell the user.
   */
  public static Optional<Advice> show(Path page, Predicate<Path> browser) {
    if (!Files.isRegularFile(page)) {
      return Optional.of(
          new Advice(
              "The manual is missing. Unpack Telaio's archive again, or read README.md and docs in its sources. This page was looked for:",
              page));
    }
    return browser.test(page)
        ? Optional.empty()
        : Optional.of(
            new Advice(
                "No web browser was found. The manual needs no network: open this file in any browser, or copy its folder to a computer that has one.",
                page));
  }

  /** Why a page is not shown, and where it is. */
  public record Advice(String text, Path page) {}

  private static boolean browse(Path page) {
    return Program.findProgram(".html") != null && Program.launch(page.toAbsolutePath().toString());
  }

  private static void explain(Shell parent, Advice advice) {
    String path = advice.page().toAbsolutePath().toString();
    int choice =
        MessageDialog.open(
            MessageDialog.INFORMATION,
            parent,
            "Manual",
            advice.text() + "\n\n" + path.replace("&", "&&"),
            SWT.NONE,
            "&Copy the Path",
            "Close");
    if (choice == 0) {
      Controls.copy(path);
    }
  }
}
