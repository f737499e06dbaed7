package org.telaio.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.ui.look.Theme;

/**
 * Runs the workbench. It takes {@code --plugins FOLDER} any number of times, then {@code --open
 * FILE...}.
 */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    // Formulas are typeset with Java2D, which must not open the display as well.
    System.setProperty("java.awt.headless", "true");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<String> words = List.of(arguments);
    List<String> options = words.stream().takeWhile(word -> !word.equals("--open")).toList();
    List<Path> files = words.stream().skip(options.size() + 1L).map(Path::of).toList();
    List<Diagnostic> problems =
        DropinBundles.install(
            IntStream.range(1, options.size())
                .filter(i -> options.get(i - 1).equals("--plugins"))
                .mapToObj(i -> Path.of(options.get(i)))
                .toList());
    problems.forEach(problem -> System.err.println("telaio: warning: " + problem.message()));
    Display display;
    try {
      Display.setAppName("Telaio");
      Theme.styleToolkit();
      display = PlatformUI.createDisplay();
    } catch (LinkageError e) {
      return refuse(
          "The workbench cannot load its toolkit. On Linux, install GTK 3 (the package libgtk-3-0), and check that this Telaio is for your processor.");
    } catch (SWTError e) {
      return refuse(
          "The workbench cannot open the display. For the command line, see: telaio --help");
    }
    try {
      Theme.settle();
      PlatformUI.createAndRunWorkbench(display, new Advisor(files, problems));
      return IApplication.EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Object refuse(String message) {
    System.err.println("telaio: error: " + message);
    return 2;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
