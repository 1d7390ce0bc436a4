package gr1.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Stands in the help for what the launcher script does. */
@Command(description = "Open Eclipse with the plug-in.")
final class IdeCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "The folder to open as a project. Default: a copy of the examples.")
  String folder = "";

  private final Console console;

  IdeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.message("gr1 ide: error: The jar alone has no workbench. Run the gr1 launcher script.");
    return ExitStatus.BAD_INPUT.code();
  }
}
