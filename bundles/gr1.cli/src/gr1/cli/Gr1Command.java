package gr1.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line, which hands over to one of the commands. */
@Command(
    name = "gr1",
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Checks and repairs GR(1) specifications.",
      "Reads .gr1, .spectra, .slugsin, .structuredslugs and .rat files."
    },
    commandListHeading = "%nCommands:%n",
    optionListHeading = "%nOptions:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:realizable, repaired or written",
      "1:unrealizable, or no repair exists (repair, weaken)",
      "2:bad input or usage",
      "3:time or memory ran out before an answer"
    })
final class Gr1Command {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** Runs a command line and gives its exit status. */
  static int run(Console console, String... args) {
    CommandLine line = new CommandLine(new Gr1Command());
    List<String> names =
        List.of(
            "ide",
            "check",
            "diagnose",
            "repair",
            "weaken",
            "counterstrategy",
            "simulate",
            "synthesize",
            "convert",
            "lsp");
    // Reading a command's annotations takes time, so only the help reads them all.
    for (String name : args.length > 0 && names.contains(args[0]) ? List.of(args[0]) : names) {
      line.addSubcommand(name, command(name, console));
    }
    line.setOut(console.out())
        .setErr(console.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((error, arguments) -> misuse(console, error));
    String packaged = Gr1Command.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("gr1 " + Objects.requireNonNullElse(packaged, "(unpackaged)"));
    int status = line.execute(args);
    console.err().flush();
    if (console.out().checkError()) {
      console.message("gr1: error: Cannot write the result to standard output.");
      return Math.max(status, ExitStatus.BAD_INPUT.code());
    }
    return status;
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "check" -> new CheckCommand(console);
      case "diagnose" -> new DiagnoseCommand(console);
      case "weaken" -> new WeakenCommand(console);
      case "repair" -> new RepairCommand(console);
      case "counterstrategy" -> new CounterstrategyCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "synthesize" -> new SynthesizeCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "lsp" -> new LspCommand();
      default -> new IdeCommand(console);
    };
  }

  private static int misuse(Console console, ParameterException error) {
    CommandLine line = error.getCommandLine();
    String command = line.getCommandSpec().qualifiedName();
    console.message(command + ": error: " + error.getMessage());
    UnmatchedArgumentException.printSuggestions(error, console.err());
    if (line.getParent() == null) {
      line.usage(console.err(), line.getColorScheme());
    } else {
      console.message("Try '" + command + " --help'.");
    }
    return ExitStatus.BAD_INPUT.code();
  }
}
