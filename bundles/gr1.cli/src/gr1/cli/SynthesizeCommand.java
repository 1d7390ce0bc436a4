package gr1.cli;

import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.strategy.controller.Controller;
import gr1.export.code.CodeFormat;
import gr1.lang.problem.Problem;
import gr1.service.analysis.Request;
import gr1.service.controller.ControllerFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a controller as code. */
@Command(sortOptions = false, sortSynopsis = false, description = "Write a controller as code.")
final class SynthesizeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The specification.")
  String file = "";

  @Option(
      names = "--format",
      required = true,
      paramLabel = "java|c|python|verilog|aiger",
      description = "The language.")
  CodeFormat format = CodeFormat.JAVA;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Write there, not to standard output. It names a Java class, and .aig asks for binary AIGER.")
  @Nullable Path output;

  @Mixin Timeout timeout = new Timeout();

  private final Console console;

  SynthesizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return Input.process(
            file,
            console,
            (input, report) ->
                controller(input, report, console, timeout.start(console))
                    .ifPresent(found -> write(found, input, report)))
        .finishDocument();
  }

  /** The controller of a file. If there is none, the user is told why. */
  static Optional<Controller> controller(
      Input input, FileReport report, Console console, Budget budget) {
    console.progress("Building the controller of " + report.file());
    Outcome<Controller> outcome = Request.synthesize(input.analyzer().specification()).run(budget);
    console.progress("");
    if (outcome.stopped() != null) {
      report.gaveUp(outcome.stopped().clause());
    } else if (outcome.value() == null) {
      console.message(
          report.file()
              + ": unrealizable, so there is no controller. 'gr1 repair' finds assumptions that help.");
      report.raise(ExitStatus.NEGATIVE);
    } else if (outcome.value().needsDeadEnds()) {
      report.add(Problem.warning(FileReport.startOf(report.file()), Controller.DEAD_ENDS));
    }
    return Optional.ofNullable(outcome.value());
  }

  private void write(Controller controller, Input input, FileReport report) {
    Path target = output;
    Optional<String> refusal = CodeFormat.refusal(controller.circuit());
    if (refusal.isPresent()) {
      console.message(
          file + ": " + refusal.get() + " Nothing was written; 'gr1 simulate' still runs it.");
      report.raise(ExitStatus.NO_ANSWER);
    } else if (target == null) {
      console.result(new String(format.write(controller.circuit(), ""), StandardCharsets.US_ASCII));
    } else {
      ControllerFiles.saveCode(controller, format, input.loaded(), target)
          .ifPresent(why -> report.add(Problem.error(FileReport.startOf(target.toString()), why)));
    }
  }
}
