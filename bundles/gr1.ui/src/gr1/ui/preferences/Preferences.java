package gr1.ui.preferences;

import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairOptions.Biases;
import gr1.core.repair.RepairOptions.Strategy;
import gr1.service.Host;
import gr1.ui.ids.Ids;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The workspace's settings. A stored value that makes no sense reads as the default. */
public final class Preferences {
  public static final String CHECK_ON_SAVE = "checkOnSave";
  public static final String CHECK_SECONDS = "checkSeconds";
  public static final String SEARCH_SECONDS = "searchSeconds";
  public static final String MEMORY_MEGABYTES = "memoryMegabytes";
  public static final String STRATEGY = "strategy";
  public static final String BIAS = "bias";

  private static final ScopedPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.PLUGIN);

  private Preferences() {}

  public static IPreferenceStore store() {
    return STORE;
  }

  public static boolean checkOnSave() {
    return STORE.getBoolean(CHECK_ON_SAVE);
  }

  public static Host.Settings settings() {
    return new Host.Settings(
        checkOnSave(),
        Duration.ofSeconds(positive(CHECK_SECONDS)),
        Duration.ofSeconds(positive(SEARCH_SECONDS)),
        (long) positive(MEMORY_MEGABYTES) << 20,
        strategy(),
        choice(BIAS, Biases.values(), RepairOptions.DEFAULT.biases()));
  }

  public static Strategy strategy() {
    return choice(STRATEGY, Strategy.values(), RepairOptions.DEFAULT.strategy());
  }

  /** Sets the strategy for this and later runs of the workbench. */
  public static void setStrategy(Strategy strategy) {
    STORE.setValue(STRATEGY, spelling(strategy));
    try {
      STORE.save();
    } catch (IOException e) {
      ILog.of(Preferences.class).warn("The strategy could not be stored", e);
    }
  }

  /** How a choice is stored, which is also how the command line spells it. */
  public static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** The most memory that the engine may take. */
  static int maxMegabytes() {
    return (int) Math.min(Integer.MAX_VALUE, Budget.unlimited().bytes() >> 20);
  }

  private static int positive(String key) {
    int value = STORE.getInt(key);
    return value > 0 ? value : STORE.getDefaultInt(key);
  }

  private static <E extends Enum<E>> E choice(String key, E[] choices, E otherwise) {
    String stored = STORE.getString(key);
    return Stream.of(choices).filter(e -> spelling(e).equals(stored)).findAny().orElse(otherwise);
  }
}
