package org.telaio.ui.look;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.framework.FrameworkUtil;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Language;
import org.telaio.drawing.Style;
import org.telaio.report.document.Paper;

/** The user's preferences, which are kept with the workbench's state. */
public final class Settings {
  public static final String LABEL_DIGITS = "labelDigits";
  public static final String DIGITS = "digits";
  public static final String MOMENT_SIDE = "momentSide";
  public static final String THEME = "theme";
  public static final String LANGUAGE = "language";
  private static final String DETAIL = "detail";
  private static final String PAPER = "paper";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.telaio.ui");

  static {
    STORE.setDefault(LABEL_DIGITS, Style.DEFAULT.digits());
    STORE.setDefault(DIGITS, 6);
    STORE.setDefault(MOMENT_SIDE, "stretched");
    STORE.setDefault(THEME, "system");
    STORE.setDefault(DETAIL, Detail.NORMAL.name());
    STORE.setDefault(PAPER, Paper.A4.name());
    STORE.setDefault(LANGUAGE, Language.ENGLISH.tag());
    // The first listener, so that the editors solve again in the new language.
    STORE.addPropertyChangeListener(event -> useLanguage());
    useLanguage();
  }

  private Settings() {}

  private static void useLanguage() {
    Language.use(Language.tagged(STORE.getString(LANGUAGE)).orElse(Language.ENGLISH));
  }

  public static IPreferenceStore store() {
    return STORE;
  }

  public static Style style() {
    return new Style(
        STORE.getInt(LABEL_DIGITS), !STORE.getString(MOMENT_SIDE).equals("compressed"));
  }

  /** For tables and worksheets. */
  public static Detail detail() {
    return chosen(DETAIL, Detail.values(), Detail.NORMAL);
  }

  public static void use(Detail detail) {
    STORE.setValue(DETAIL, detail.name());
  }

  public static Paper paper() {
    return chosen(PAPER, Paper.values(), Paper.A4);
  }

  public static void use(Paper paper) {
    STORE.setValue(PAPER, paper.name());
  }

  private static <T extends Enum<T>> T chosen(String key, T[] all, T usual) {
    return Stream.of(all)
        .filter(each -> each.name().equals(STORE.getString(key)))
        .findFirst()
        .orElse(usual);
  }

  public static Printer withDigits(Printer printer) {
    return printer.withDigits(STORE.getInt(DIGITS));
  }

  /** Reports each change for as long as a control lives. */
  public static void watch(Control control, Runnable changed) {
    IPropertyChangeListener listener = event -> changed.run();
    STORE.addPropertyChangeListener(listener);
    control.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(listener));
  }

  /** A folder of the workbench's own, which outlives the process. */
  public static Path stateFolder(String name) throws IOException {
    return Files.createDirectories(
        Platform.getStateLocation(FrameworkUtil.getBundle(Settings.class)).toPath().resolve(name));
  }
}
