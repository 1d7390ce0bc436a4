package gr1.cli;

import gr1.formats.Formats;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a specification in another format. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Print a specification as .gr1 or slugsin, with the same verdict.")
final class ConvertCommand implements Callable<Integer> {
  /** The formats that can be written. */
  enum Target {
    GR1,
    SLUGSIN
  }

  @Parameters(paramLabel = "FILE", description = "The specification.")
  String file = "";

  @Option(names = "--to", paramLabel = "gr1|slugsin", description = "The format. Default: gr1.")
  Target target = Target.GR1;

  private final Console console;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return Input.process(file, console, (input, report) -> convert(input)).finishDocument();
  }

  private void convert(Input input) {
    console.result(
        target == Target.GR1 ? Formats.toGr1(input.loaded()) : Formats.toSlugsin(input.loaded()));
  }
}
