package gr1.cli;

import gr1.core.limit.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that limits the time for each file. */
final class Timeout {
  private static final int DEFAULT_SECONDS = 120;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "Give up on a file after this long; 0 for no limit. Default: " + DEFAULT_SECONDS + ".")
  Duration limit = Duration.ofSeconds(DEFAULT_SECONDS);

  /** Reads a decimal number of seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    private static final double NANOS_PER_SECOND = 1e9;

    @Override
    public Duration convert(String text) {
      double seconds;
      try {
        seconds = new BigDecimal(text).doubleValue();
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a number of seconds, such as 2.5");
      }
      if (seconds < 0) {
        throw new TypeConversionException("the time cannot be negative");
      }
      return Duration.ofNanos((long) Math.ceil(seconds * NANOS_PER_SECOND));
    }
  }

  /** A budget that starts now, and that Ctrl+C ends. */
  Budget start(Console console) {
    Budget budget = Budget.unlimited().cancelledWhen(console::isInterrupted);
    return limit.isZero() ? budget : budget.withTimeout(limit);
  }
}
