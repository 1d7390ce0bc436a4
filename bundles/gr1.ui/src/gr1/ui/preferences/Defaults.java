package gr1.ui.preferences;

import gr1.core.repair.RepairOptions;
import gr1.ui.ids.Ids;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;

/** The settings of a new workspace. */
public final class Defaults extends AbstractPreferenceInitializer {
  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences node = DefaultScope.INSTANCE.getNode(Ids.PLUGIN);
    node.putBoolean(Preferences.CHECK_ON_SAVE, true);
    node.putInt(Preferences.CHECK_SECONDS, 60);
    node.putInt(Preferences.SEARCH_SECONDS, 60);
    node.putInt(Preferences.MEMORY_MEGABYTES, Preferences.maxMegabytes());
    node.put(Preferences.STRATEGY, Preferences.spelling(RepairOptions.DEFAULT.strategy()));
    node.put(Preferences.BIAS, Preferences.spelling(RepairOptions.DEFAULT.biases()));
  }
}
