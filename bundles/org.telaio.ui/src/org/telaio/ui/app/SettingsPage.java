package org.telaio.ui.app;

import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.swt.widgets.Shell;
import org.telaio.analysis.Language;
import org.telaio.ui.look.Settings;

/** The one page of preferences. */
public final class SettingsPage extends FieldEditorPreferencePage {
  private static final int MOST_DIGITS = 14;

  private SettingsPage() {
    super("Telaio", GRID);
    setPreferenceStore(Settings.store());
  }

  public static void open(Shell parent) {
    PreferenceManager pages = new PreferenceManager();
    pages.addToRoot(new PreferenceNode("telaio", new SettingsPage()));
    new PreferenceDialog(parent, pages).open();
  }

  @Override
  protected void createFieldEditors() {
    digits(Settings.LABEL_DIGITS, "Significant digits on the &diagram:");
    digits(Settings.DIGITS, "Significant digits in &results and solutions:");
    choice(
        Settings.MOMENT_SIDE,
        "Draw the bending moment on",
        new String[][] {
          {"the stretched side", "stretched"}, {"the compressed side", "compressed"}
        });
    choice(
        Settings.LANGUAGE,
        "Language of solutions and reports",
        new String[][] {{"English", Language.ENGLISH.tag()}, {"Italiano", Language.ITALIAN.tag()}});
    choice(
        Settings.THEME,
        "Colours, from the next start",
        new String[][] {{"as the system", "system"}, {"light", "light"}, {"dark", "dark"}});
  }

  private void digits(String key, String label) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent(), 2);
    field.setValidRange(1, MOST_DIGITS);
    field.setErrorMessage("Give a whole number from 1 to " + MOST_DIGITS + ".");
    addField(field);
  }

  private void choice(String key, String label, String[][] choices) {
    addField(
        new RadioGroupFieldEditor(
            key, label, choices.length, choices, getFieldEditorParent(), true));
  }
}
