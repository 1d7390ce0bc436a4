package gr1.ui.repairs;

import gr1.core.limit.StopReason;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Statement;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.check.Checks;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How the search for a file's repairs stands, in words.
 *
 * @param step what the user would most likely do next
 */
record Standing(String sentence, @Nullable Step step) {
  /** Something to do about it. */
  record Step(String label, Consumer<SpecFile> action) {
    static final Step CHECK = new Step("Check now", Checks::check);
    static final Step SAVE = new Step("Save and check again", SpecEditors::save);
    static final Step SEARCH = new Step("Search", Checks::search);
    static final Step STOP = new Step("Stop", Checks::stopSearch);
    static final Step SEARCH_LONGER = new Step("Search longer", Checks::searchLonger);
  }

  static Standing of(Analysis analysis) {
    String name = analysis.file().name();
    if (analysis.outdated()) {
      return new Standing(name + " has changed since it was checked.", Step.SAVE);
    }
    return switch (analysis.status()) {
      case UNCHECKED -> new Standing(name + " has not been checked.", Step.CHECK);
      case CHECKING -> new Standing("Checking " + name + "…", null);
      case ERRORS -> new Standing(name + " has errors, which must be fixed first.", null);
      case REALIZABLE -> new Standing(name + " is realizable and needs no repair.", null);
      case GAVE_UP ->
          new Standing(
              "The check of " + name + " gave up because " + analysis.reason() + ".", Step.CHECK);
      case UNREALIZABLE -> ofSearch(analysis);
    };
  }

  static boolean isHopeless(Analysis analysis) {
    RepairResult result = analysis.search().result();
    return result != null && result.repairable() == RepairResult.Repairable.NO;
  }

  private static Standing ofSearch(Analysis analysis) {
    String name = analysis.file().name();
    RepairResult result = analysis.search().result();
    if (analysis.search().running()) {
      String soFar = result == null ? "" : " " + count(result, "so far") + ".";
      return new Standing("Searching for repairs of " + name + "…" + soFar, Step.STOP);
    } else if (!analysis.search().failure().isEmpty()) {
      String why = analysis.search().failure();
      return new Standing("The search in " + name + " ended because " + why + ".", Step.SEARCH);
    } else if (result == null) {
      return new Standing(name + " is unrealizable.", Step.SEARCH);
    } else if (isHopeless(analysis)) {
      String conflict =
          result.conflict().stream().map(Statement::label).collect(Collectors.joining(", "));
      return new Standing(
          "No assumption can repair "
              + name
              + ": no play meets "
              + conflict
              + ". Weaken a guarantee.",
          null);
    }
    String found = count(result, "for " + name) + ".";
    StopReason stopped = result.stopped();
    // A first search that has run dry may still have found more than the few that it returns.
    if (result.exhausted() && result.repairs().size() != RepairOptions.DEFAULT.max()) {
      return new Standing(found + " The search has run out of candidates.", null);
    } else if (stopped == null) {
      return new Standing(found, Step.SEARCH_LONGER);
    }
    return new Standing(
        found + " The search ended because " + stopped.clause() + ".", Step.SEARCH_LONGER);
  }

  private static String count(RepairResult result, String qualifier) {
    int repairs = result.repairs().size();
    int explored = result.statistics().explored();
    return String.format(
        Locale.ROOT,
        "%s %s, %,d %s explored",
        repairs == 0 ? "No repair" : repairs == 1 ? "1 repair" : repairs + " repairs",
        qualifier,
        explored,
        explored == 1 ? "refinement" : "refinements");
  }
}
