package gr1.service.findings;

import gr1.core.limit.StopReason;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Statement;
import gr1.service.analysis.Exclusions;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.JobState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The state of the search for a file's repairs, in words.
 *
 * @param step what the user would most likely do next
 */
public record SearchStatus(String sentence, @Nullable Step step) {
  public static SearchStatus of(FileAnalysis analysis) {
    String name = analysis.file().name();
    if (analysis.outdated()) {
      return new SearchStatus(name + " has changed since it was checked.", Step.SAVE);
    }
    return switch (analysis.status()) {
      case UNCHECKED -> new SearchStatus(name + " has not been checked.", Step.CHECK);
      case CHECKING -> new SearchStatus("Checking " + name + "…", null);
      case ERRORS -> new SearchStatus(name + " has errors, which must be fixed first.", null);
      case REALIZABLE -> new SearchStatus(name + " is realizable and needs no repair.", null);
      case GAVE_UP ->
          new SearchStatus(
              "The check of " + name + " gave up because " + analysis.reason() + ".", Step.CHECK);
      case UNREALIZABLE -> ofSearch(analysis).withWeakenings(analysis);
    };
  }

  private SearchStatus withWeakenings(FileAnalysis analysis) {
    JobState<WeakeningResult> job = analysis.weakening();
    WeakeningResult result = job.result();
    int found = analysis.weakenings().size();
    String count = found == 0 ? "No weakening" : VerdictLine.count(found, "weakening");
    if (job.running()) {
      return new SearchStatus(
          sentence + (found == 0 ? " Searching for weakenings…" : " " + count + " so far."),
          Step.STOP);
    } else if (result == null) {
      return this;
    } else if (result.hopeless()) {
      return new SearchStatus(sentence + " No change to a guarantee can help.", step);
    }
    boolean more = result.stopped() != null || found == WeakeningResult.USUAL_COUNT;
    return new SearchStatus(
        sentence + " " + count + (found == 0 ? " found." : " of guarantees."),
        step == null && more ? Step.SEARCH_LONGER : step);
  }

  private static SearchStatus ofSearch(FileAnalysis analysis) {
    String name = analysis.file().name();
    RepairResult result = analysis.search().result();
    if (analysis.search().running()) {
      String soFar = result == null ? "" : " " + count(result, "so far") + ".";
      return new SearchStatus("Searching for repairs of " + name + "…" + soFar, Step.STOP);
    } else if (!analysis.search().failure().isEmpty()) {
      String why = analysis.search().failure();
      return new SearchStatus("The search in " + name + " ended because " + why + ".", Step.SEARCH);
    } else if (result == null) {
      return new SearchStatus(name + " is unrealizable.", Step.SEARCH);
    } else if (analysis.search().isHopeless()) {
      String conflict =
          result.conflict().stream().map(Statement::label).collect(Collectors.joining(", "));
      return new SearchStatus(
          "No assumption can repair " + name + ": no play meets " + conflict + ".", null);
    }
    String found = count(result, "for " + name) + ".";
    StopReason stopped = result.stopped();
    // A first search returns only the best few. If it returns that many, a longer one shows more.
    if (result.exhausted() && result.repairs().size() != RepairOptions.DEFAULT.max()) {
      return new SearchStatus(found + " The search has run out of candidates.", null);
    } else if (stopped == null) {
      return new SearchStatus(found, Step.SEARCH_LONGER);
    }
    return new SearchStatus(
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

  /** What the user has ruled out, in a sentence or two; or nothing. */
  public static String ruledOut(Exclusions exclusions) {
    List<String> sentences = new ArrayList<>();
    if (!exclusions.avoided().isEmpty()) {
      sentences.add("Not about " + String.join(", ", exclusions.avoided()) + ".");
    }
    if (!exclusions.rejected().isEmpty()) {
      sentences.add("The environment can break " + String.join(";  ", exclusions.rejected()) + ".");
    }
    return String.join(" ", sentences);
  }
}
