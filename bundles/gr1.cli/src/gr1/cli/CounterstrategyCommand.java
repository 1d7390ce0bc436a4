package gr1.cli;

import gr1.core.explain.CounterstrategyGraphs;
import gr1.export.picture.GraphFormat;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the graph of a counterstrategy. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Show how the environment wins an unrealizable specification.")
final class CounterstrategyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The specification.")
  String file = "";

  @Option(
      names = "--format",
      paramLabel = "text|dot|svg|json",
      description = "How to write the graph. Default: text.")
  GraphFormat format = GraphFormat.TEXT;

  @Mixin Timeout timeout = new Timeout();

  private final Console console;

  CounterstrategyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return Input.process(file, console, (input, report) -> draw(input)).finishDocument();
  }

  private void draw(Input input) {
    console.progress("Checking " + file);
    CounterstrategyGraphs.of(input.specification(), timeout.start(console))
        .map(format::write)
        .ifPresentOrElse(
            console::result,
            () -> console.message(file + ": realizable, so there is no counterstrategy"));
  }
}
