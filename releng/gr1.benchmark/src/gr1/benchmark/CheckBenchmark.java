package gr1.benchmark;

import gr1.core.game.Verdict;
import gr1.core.spec.Specification;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Takes the processor time to the verdict in a warm JVM, each time from no remembered order. */
@Command(
    name = "check",
    description = "Time to the verdict, beside Spectra's record, the release and slugs.")
final class CheckBenchmark implements Callable<Integer> {
  /** The release is compared on the files that take it this long. */
  private static final double COMPARED_MILLIS = 100;

  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each file (20).")
  int timeout = 20;

  @Option(names = "--baseline-from", description = "Only files that took Spectra this many ms.")
  double least;

  @Option(names = "--slugs", description = "A slugs binary to run beside.")
  @Nullable Path slugs;

  @Option(names = "--release", description = "The jar of release ebc67cb, to run beside.")
  @Nullable Path releaseJar;

  @Option(names = "--release-timeout", description = "Seconds for the release on each file (20).")
  int releaseTimeout = 20;

  @Option(names = "--plot", description = "Where to write an SVG plot against Spectra.")
  @Nullable Path plot;

  private final List<Plot.Point> points = new ArrayList<>();
  private final List<Double> againstSlugs = new ArrayList<>();
  private final List<Verdict> unanswered = new ArrayList<>();
  private final List<Double> againstRelease = new ArrayList<>();
  private @Nullable Release release;
  private int wrong;

  @Override
  public Integer call() throws IOException, InterruptedException {
    JitWarmUp.run(false);
    if (releaseJar != null) {
      release = new Release(releaseJar);
      JitWarmUp.run(false, release);
    }
    System.out.println("file\tverdict\tms\tSpectra's recorded ms\trelease ms\tslugs ms");
    for (Sample.Item item : sample.items()) {
      Loaded loaded = item.baselineMillis() >= least ? item.load() : null;
      if (loaded != null && loaded.specification() != null) {
        measure(item, loaded, loaded.specification());
      }
    }
    summarise("Spectra's recorded time", points.stream().map(p -> p.baseline() / p.own()).toList());
    summarise("the release in this run (a timeout counts as its limit)", againstRelease);
    summarise("slugs in this run (a timeout counts as its limit)", againstSlugs);
    System.out.printf(
        "Solved %d of the %d files on which Spectra gave no answer. Wrong verdicts: %d.%n",
        unanswered.stream().filter(verdict -> verdict != Verdict.UNKNOWN).count(),
        unanswered.size(),
        wrong);
    if (plot != null) {
      Files.writeString(plot, Plot.of(points));
    }
    return wrong == 0 ? 0 : 1;
  }

  private void measure(Sample.Item item, Loaded loaded, Specification specification)
      throws IOException, InterruptedException {
    // The tables of the file before are not this one's to collect.
    System.gc();
    Timing result = Timing.of(specification, timeout);
    double millis = result.millis();
    String verdict = result.verdict().name().toLowerCase(Locale.ROOT);
    compare(verdict, item.verdict());
    String peer = "";
    if (slugs != null) {
      Slugs run = Slugs.run(slugs, loaded, timeout);
      compare(verdict, run.verdict().name().toLowerCase(Locale.ROOT));
      againstSlugs.add(run.millis() / millis);
      peer = "%s%.0f".formatted(run.verdict() == Verdict.UNKNOWN ? ">" : "", run.millis());
    }
    if (Double.isInfinite(item.baselineMillis())) {
      unanswered.add(result.verdict());
    } else if (item.baselineMillis() > 0) {
      points.add(new Plot.Point(item.baselineMillis(), millis));
    }
    System.out.printf(
        "%s\t%s\t%s\t%.0f\t%s\t%s%n",
        item.name(),
        verdict,
        result.text(),
        item.baselineMillis(),
        release == null ? "" : measure(release, item, result),
        peer);
  }

  private String measure(Release other, Sample.Item item, Timing own) {
    Object specification = other.load(item.file());
    if (specification == null) {
      return "refused";
    }
    System.gc();
    Timing theirs = Timing.of(stop -> other.verdict(specification, stop), releaseTimeout);
    wrong += own.isAnswer() && theirs.isAnswer() && own.verdict() != theirs.verdict() ? 1 : 0;
    if (theirs.millis() >= COMPARED_MILLIS) {
      againstRelease.add(theirs.millis() / own.millis());
    }
    return theirs.text();
  }

  private void compare(String own, String other) {
    if (!own.equals(other) && !own.equals("unknown") && !other.equals("unknown")) {
      wrong++;
    }
  }

  private static void summarise(String peer, List<Double> ratios) {
    if (!ratios.isEmpty()) {
      System.out.printf(
          "Against %s, on %d files: %.2f times as fast by geometric mean, %.2f at worst.%n",
          peer, ratios.size(), Figures.geometricMean(ratios), Collections.min(ratios));
    }
  }
}
