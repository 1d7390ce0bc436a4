package gr1.lsp.analysis;

import gr1.service.findings.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Command;

/** The commands that the server executes. The first argument of each is a document's URI. */
public enum ServerCommand {
  CHECK("gr1.check"),
  SEARCH("gr1.search"),
  SEARCH_LONGER("gr1.searchLonger"),
  STOP_SEARCH("gr1.stopSearch"),
  REPAIRS("gr1.repairs"),
  COUNTERSTRATEGY("gr1.counterstrategy"),
  /** Its second argument is the key of a code action. */
  APPLY("gr1.apply");

  private final String id;

  ServerCommand(String id) {
    this.id = id;
  }

  public static List<String> ids() {
    return Stream.of(values()).map(command -> command.id).toList();
  }

  static Optional<ServerCommand> withId(String id) {
    return Stream.of(values()).filter(command -> command.id.equals(id)).findAny();
  }

  /** Empty for a step that only Eclipse can take. */
  static Optional<ServerCommand> taking(Step step) {
    return Optional.ofNullable(
        switch (step.kind()) {
          case CHECK, SAVE_AND_CHECK -> CHECK;
          case SEARCH -> SEARCH;
          case SEARCH_LONGER -> SEARCH_LONGER;
          case STOP_SEARCH -> STOP_SEARCH;
          case REPAIRS -> REPAIRS;
          case COUNTERSTRATEGY -> COUNTERSTRATEGY;
          default -> null;
        });
  }

  /** A server cannot save, and need not: it checks the text as it is. */
  static String label(Step step) {
    return step.kind() == Step.Kind.SAVE_AND_CHECK ? "Check now" : step.label();
  }

  Command titled(String title, Object... arguments) {
    return new Command(title, id, List.of(arguments));
  }
}
