package gr1.cli;

import gr1.formats.Formats;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that write one of a command's offers into the file. */
final class ApplyOptions {
  @Option(
      names = "--apply",
      paramLabel = "RANK",
      description = "Write the offer with this number into the file, changing no other byte.")
  @Nullable Integer rank;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "With --apply: write to this file, and leave the input as it is.")
  @Nullable Path output;

  /** The noun says what the command offers, of which it lists at most so many. */
  void validate(CommandSpec command, Batch batch, String noun, int max) {
    BiConsumer<Boolean, String> require =
        (condition, otherwise) -> {
          if (!condition) {
            throw new ParameterException(command.commandLine(), otherwise);
          }
        };
    require.accept(max >= 0, "--max cannot be negative.");
    require.accept(
        rank == null || rank >= 1, "--apply takes the number of a " + noun + ", counted from 1.");
    require.accept(
        rank == null || max == 0 || rank <= max,
        "The search stops at " + max + " " + noun + "s. Raise --max to apply a later one.");
    if (output != null) {
      require.accept(rank != null, "--output needs --apply.");
      require.accept(batch.files.size() == 1, "--output takes one input file.");
      require.accept(
          Formats.keepsFormat(batch.files.get(0), output.toString()),
          "--output keeps the input's format, and so needs its extension. See 'gr1 convert'.");
    }
  }

  /** Empty unless an offer is to be written. */
  Optional<RepairApplier> applier(Input input, FileReport report) {
    Path target = output == null ? input.loaded().file() : output;
    return Optional.ofNullable(rank)
        .map(number -> new RepairApplier(input, report, number, target));
  }
}
