package gr1.benchmark;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code releng/benchmark}. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      CheckBenchmark.class,
      RepairBenchmark.class,
      WeakeningBenchmark.class,
      DeletionBenchmark.class,
      RemovalBenchmark.class,
      ExploreBenchmark.class,
      TableBenchmark.class,
      GrowthBenchmark.class,
      EditBenchmark.class,
      ControllerBenchmark.class,
      KeystrokeBenchmark.class
    })
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    CommandLine line = new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(line.execute(arguments));
  }
}
