package gr1.lsp.analysis;

import com.google.common.primitives.Doubles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gr1.core.limit.Budget;
import gr1.core.repair.RepairOptions;
import gr1.lsp.client.Client;
import gr1.service.Host;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the client's settings. They have the names of the preferences in Eclipse. */
record ServerSettings(JsonObject values, Client client) {
  private static final String SECTION = "gr1";

  /** Stands for no limit. */
  private static final Duration YEAR = Duration.ofDays(365);

  /** Takes the section "gr1", or else the object itself. */
  static ServerSettings in(@Nullable Object sent, Client client) {
    JsonObject all = sent instanceof JsonObject object ? object : new JsonObject();
    return new ServerSettings(
        all.get(SECTION) instanceof JsonObject section ? section : all, client);
  }

  /** With one limit of time for checks and searches, or with zero for none. */
  static Host.Settings defaults(Duration time) {
    Duration limit = time.isZero() || time.compareTo(YEAR) > 0 ? YEAR : time;
    return new Host.Settings(
        true,
        limit,
        limit,
        Budget.unlimited().bytes(),
        RepairOptions.DEFAULT.strategy(),
        RepairOptions.DEFAULT.biases());
  }

  /** A setting that is missing stays as it is. So does a senseless one, and the user is told. */
  Host.Settings over(Host.Settings old) {
    return new Host.Settings(
        read(
                "checkOnSave",
                "true or false",
                text -> Optional.ofNullable(Map.of("true", true, "false", false).get(text)))
            .orElse(old.checkOnSave()),
        seconds("checkSeconds").orElse(old.checkTime()),
        seconds("searchSeconds").orElse(old.searchTime()),
        positive("memoryMegabytes")
            .map(megabytes -> (long) (megabytes * (1 << 20)))
            .orElse(old.memoryBytes()),
        choice("strategy", RepairOptions.Strategy.values()).orElse(old.strategy()),
        choice("bias", RepairOptions.Biases.values()).orElse(old.biases()));
  }

  private Optional<Duration> seconds(String key) {
    return positive(key)
        .map(
            seconds ->
                Duration.ofMillis(
                    (long) Math.min(Math.ceil(seconds * 1000), (double) YEAR.toMillis())));
  }

  private Optional<Double> positive(String key) {
    return read(
        key,
        "a number above 0",
        text -> Optional.ofNullable(Doubles.tryParse(text)).filter(number -> number > 0));
  }

  private <E extends Enum<E>> Optional<E> choice(String key, E[] choices) {
    String names = Stream.of(choices).map(Enum::name).collect(Collectors.joining(", "));
    return read(
        key,
        "one of " + names.toLowerCase(Locale.ROOT),
        text -> Stream.of(choices).filter(each -> each.name().equalsIgnoreCase(text)).findAny());
  }

  private <T> Optional<T> read(String key, String expected, Function<String, Optional<T>> parser) {
    JsonElement value = values.get(key);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    Optional<T> parsed =
        value.isJsonPrimitive() ? parser.apply(value.getAsString()) : Optional.empty();
    if (parsed.isEmpty()) {
      client.warn(
          "The setting "
              + SECTION
              + "."
              + key
              + " is ignored: "
              + value
              + " is not "
              + expected
              + ".");
    }
    return parsed;
  }
}
