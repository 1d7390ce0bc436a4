package gr1.cli;

import gr1.core.explain.Explanation;
import gr1.core.limit.Outcome;
import gr1.export.picture.GraphFormat;
import gr1.service.analysis.Request;
import java.util.List;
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
    return Input.process(file, console, (input, report) -> draw(input, report)).finishDocument();
  }

  private void draw(Input input, FileReport report) {
    console.progress("Checking " + file);
    Outcome<Explanation> outcome =
        Request.explain(input.analyzer().specification(), List.of()).run(timeout.start(console));
    if (outcome.value() != null) {
      console.result(format.write(outcome.value().graph()));
    } else if (outcome.stopped() != null) {
      report.gaveUp(outcome.stopped().clause());
    } else {
      console.message(file + ": realizable, so there is no counterstrategy");
    }
  }
}
