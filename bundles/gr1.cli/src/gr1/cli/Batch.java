package gr1.cli;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of a command that reports on each, and the form of the reports. */
final class Batch {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The specifications.")
  List<String> files = List.of();

  @Option(names = "--json", description = "Print one JSON object for each file, a line each.")
  boolean json;

  /** Works on the files in turn, and gives the highest exit status. */
  int run(Console console, Function<FileReport, String> toJson, Input.Work work) {
    ExitStatus status = ExitStatus.SUCCESS;
    for (String file : files) {
      FileReport report = Input.process(file, console, work);
      console.result(json ? toJson.apply(report) : TextReport.write(report));
      status = status.max(report.status());
    }
    return status.code();
  }
}
