package org.telaio.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench. Arguments that are no options name files to open. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    // Formulas are typeset with Java2D, which must not open the display as well.
    System.setProperty("java.awt.headless", "true");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> files =
        Arrays.stream(arguments)
            .dropWhile(word -> !word.equals("--open"))
            .skip(1)
            .map(Path::of)
            .toList();
    Display.setAppName("Telaio");
    Theme.styleToolkit();
    Display display = PlatformUI.createDisplay();
    try {
      Theme.settle();
      PlatformUI.createAndRunWorkbench(display, new Advisor(files));
      return IApplication.EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
