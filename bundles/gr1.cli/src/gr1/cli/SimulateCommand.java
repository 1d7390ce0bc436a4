package gr1.cli;

import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.spec.Statement;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.InputSource;
import gr1.export.picture.Captions;
import gr1.export.trace.TraceFormat;
import gr1.export.trace.TraceWriter;
import gr1.formats.csv.CsvInputs;
import gr1.lang.problem.Problem;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.service.analysis.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a controller, and prints the trace. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    description = "Run a controller on given or random inputs.")
final class SimulateCommand implements Callable<Integer> {
  /** A trace that fits a terminal. */
  private static final int DEFAULT_STEPS = 20;

  @Parameters(paramLabel = "FILE", description = "The specification.")
  String file = "";

  @Option(
      names = "--inputs",
      paramLabel = "CSV",
      description =
          "A table with a column for each input and a row for each step. Default: random inputs that keep the assumptions.")
  @Nullable Path inputs;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "Stop after N steps. Default: all the rows, or " + DEFAULT_STEPS + " random steps.")
  @Nullable Integer steps;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the random inputs. Default: 0.")
  long seed;

  @Option(
      names = "--format",
      paramLabel = "text|csv|vcd",
      description = "How to write the trace. Default: text.")
  TraceFormat format = TraceFormat.TEXT;

  @Mixin Timeout timeout = new Timeout();

  @Spec @Nullable CommandSpec command;

  private final Console console;
  private int taken;

  /** Whether standard output has been closed, as by {@code head}, which ends the run. */
  private volatile boolean unread;

  SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (steps != null && steps < 0) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(), "--steps cannot be negative");
    }
    return Input.process(file, console, this::simulate).finishDocument();
  }

  private void simulate(Input input, FileReport report) {
    // The table is read first, so that a slip in it does not cost the wait for the controller.
    CsvInputs table = inputs == null ? null : read(inputs, input, report);
    if (report.status() != ExitStatus.SUCCESS) {
      return;
    }
    InputSource source =
        table == null
            ? new InputSource.Drawn(Objects.requireNonNullElse(steps, DEFAULT_STEPS), seed)
            : new InputSource.Given(
                table.rows().stream()
                    .limit(Objects.requireNonNullElse(steps, Integer.MAX_VALUE))
                    .toList());
    Budget budget = timeout.start(console);
    for (Statement broken :
        SynthesizeCommand.controller(input, report, console, budget)
            .map(controller -> run(controller, source, budget, report))
            .orElse(List.of())) {
      String assumption = "the assumption " + Captions.describe(broken);
      report.add(
          table == null
              ? Problem.warning(
                  broken.span(),
                  "The run ends before step "
                      + (taken + 1)
                      + ", as the inputs cannot go on keeping "
                      + assumption)
              : Problem.error(
                  table.places().get(taken),
                  "The run stops at step " + (taken + 1) + ", which breaks " + assumption));
    }
  }

  private static CsvInputs read(Path path, Input input, FileReport report) {
    CsvInputs table;
    try {
      table =
          CsvInputs.read(
              path.toString(),
              SourceFile.read(path).text(),
              input.analyzer().specification().variables());
    } catch (SourceException e) {
      table = new CsvInputs(List.of(), List.of(), List.of(e.toProblem(path)));
    }
    table.problems().forEach(report::add);
    return table;
  }

  /** Prints the trace, and gives the assumptions that ended it early. */
  private List<Statement> run(
      Controller controller, InputSource source, Budget budget, FileReport report) {
    TraceWriter trace = format.writer(controller);
    console.result(trace.head());
    Consumer<Turn> print =
        turn -> {
          console.result(trace.step(++taken, turn));
          unread = console.out().checkError();
        };
    Outcome<List<Statement>> outcome =
        Request.simulate(controller, source, print).run(budget.cancelledWhen(() -> unread));
    console.result(trace.tail(taken));
    if (outcome.stopped() != null && !unread) {
      report.gaveUp(outcome.stopped().clause());
    }
    return Objects.requireNonNullElse(outcome.value(), List.of());
  }
}
