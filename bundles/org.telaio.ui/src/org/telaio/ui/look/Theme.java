package org.telaio.ui.look;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.telaio.drawing.Ink;

/**
 * Light or dark. It is settled at the start, since widgets keep the colours that they were made
 * with.
 */
public final class Theme {
  private static boolean dark;

  private Theme() {}

  /** Before the display is made. */
  public static void styleToolkit() throws IOException {
    URL sheet = FileLocator.toFileURL(FrameworkUtil.getBundle(Theme.class).getEntry("css/gtk.css"));
    System.setProperty("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
  }

  public static void settle() {
    String choice = Settings.store().getString(Settings.THEME);
    dark = choice.equals("dark") || choice.equals("system") && Display.isSystemDarkTheme();
    System.setProperty(
        "cssTheme", "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"));
    if (dark != Display.isSystemDarkTheme()) {
      tellToolkit();
    }
  }

  /** Menus and scroll bars are the toolkit's own, and SWT has no public call for them. */
  private static void tellToolkit() {
    try {
      Class.forName(
              "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS",
              true,
              Display.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      ILog.of(Theme.class).info("Menus keep the system's colours: " + e);
    }
  }

  static boolean isDark() {
    return dark;
  }

  public static int rgb(Ink ink) {
    return ink.rgb(dark);
  }

  public static Color color(Ink ink) {
    return new Color(rgb(ink) >> 16, rgb(ink) >> 8 & 0xff, rgb(ink) & 0xff);
  }
}
