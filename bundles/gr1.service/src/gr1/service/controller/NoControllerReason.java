package gr1.service.controller;

import gr1.service.analysis.FileAnalysis;
import gr1.service.findings.SearchStatus;
import java.util.Optional;

/** Why there is no controller to run, and what to do about it. */
public final class NoControllerReason {
  public static final String NO_FILE =
      "Open a GR(1) specification. If it is realizable, this view runs its controller on inputs that you pick, and exports it as code.";

  private NoControllerReason() {}

  /** Empty when the file has a controller. */
  public static Optional<String> of(FileAnalysis analysis) {
    String name = analysis.file().name();
    if (analysis.outdated()) {
      return Optional.of(name + " has changed. Save it to run its new controller.");
    }
    return switch (analysis.status()) {
      case UNCHECKED ->
          Optional.of(
              name
                  + " has not been checked. Choose Check now above its text, and its controller will run here.");
      case CHECKING -> Optional.of(SearchStatus.of(analysis).sentence());
      case GAVE_UP ->
          Optional.of(
              SearchStatus.of(analysis).sentence()
                  + " Raise the limits in the GR(1) preferences to get its controller.");
      case ERRORS -> Optional.of(name + " has errors. Fix them and save it to run its controller.");
      case UNREALIZABLE ->
          Optional.of(
              name
                  + " is unrealizable, so it has no controller. Apply a repair from the Repairs view and save the file to watch its controller run here.");
      case REALIZABLE -> Optional.empty();
    };
  }
}
