package gr1.ui.preferences;

import gr1.core.repair.RepairOptions.Biases;
import gr1.core.repair.RepairOptions.Strategy;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The page Preferences, GR(1). */
public final class AnalysisPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int SECONDS_IN_A_DAY = 86_400;

  public AnalysisPreferencePage() {
    super(GRID);
    setPreferenceStore(Preferences.store());
    setDescription("A check or a search that reaches a limit gives up, and says which limit.");
  }

  @Override
  public void init(IWorkbench workbench) {
    // The page needs nothing of the workbench.
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            Preferences.CHECK_ON_SAVE,
            "Check realizability on &save and on opening a file",
            getFieldEditorParent()));
    addNumber(Preferences.CHECK_SECONDS, "Time limit of a &check (seconds):", SECONDS_IN_A_DAY);
    addNumber(
        Preferences.SEARCH_SECONDS, "Time limit of a &repair search (seconds):", SECONDS_IN_A_DAY);
    int most = Preferences.maxMegabytes();
    addNumber(
        Preferences.MEMORY_MEGABYTES,
        "&Memory limit of all together (MB, up to " + most + "):",
        most);
    addChoice(
        Preferences.STRATEGY,
        "Search s&trategy:",
        option("Hybrid: minimal and breadth-first", Strategy.HYBRID),
        option("Minimal: minimised refinements", Strategy.MINIMAL),
        option("BFS: breadth-first", Strategy.BFS));
    addChoice(
        Preferences.BIAS,
        "&Bias:",
        option("All: both of the others", Biases.ALL),
        option("Interpolation: from one play", Biases.INTERPOLATION),
        option("Multivar: from every play", Biases.MULTIVAR));
  }

  private void addNumber(String key, String label, int max) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(1, max);
    addField(field);
  }

  private void addChoice(String key, String label, String[]... options) {
    addField(new ComboFieldEditor(key, label, options, getFieldEditorParent()));
  }

  private static String[] option(String label, Enum<?> choice) {
    return new String[] {label, Preferences.spelling(choice)};
  }
}
