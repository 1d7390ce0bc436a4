package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Time and memory over a family of growing specifications. */
@Command(name = "growth", description = "Time and memory on arbiters with more and more clients.")
final class GrowthBenchmark implements Runnable {
  private static final String PAIRS =
      """
      module Pairs
      define N := %d;
      type Pair = Int(0..N - 1);
      env boolean[N] asked;
      sys boolean[N] given;
      gar starts{Pair i}: ini !given[i];
      gar follows{Pair i}: G next(given[i]) = asked[i];
      """;

  @Parameters(paramLabel = "SIZE", description = "Numbers of clients, or of pairs.")
  List<Integer> sizes = new ArrayList<>();

  @Option(names = "--timeout", description = "Seconds for each check (60).")
  int timeout = 60;

  @Option(
      names = "--independent",
      description = "Pairs of an input and an output in place of arbiters.")
  boolean independent;

  @Override
  public void run() {
    JitWarmUp.run(false);
    if (independent) {
      independentPairs();
    } else {
      arbiters();
    }
  }

  private void independentPairs() {
    System.out.println("variables\tverdict\tms");
    for (int pairs : sizes) {
      Specification specification = Sample.specification(PAIRS.formatted(pairs));
      Timing result = Timing.of(specification, timeout);
      System.out.printf(
          "%d\t%s\t%s%n", specification.variables().size(), result.verdict(), result.text());
    }
  }

  private void arbiters() {
    System.out.println("clients\tvariables\tverdict\tms\tlive MB at the verdict");
    for (int clients : sizes) {
      for (boolean realizable : List.of(false, true)) {
        Specification specification = Arbiters.of(clients, realizable);
        // The tables never shrink, so they are at their largest when the verdict comes.
        AtomicLong live = new AtomicLong(-1);
        Timing result =
            Timing.once(
                stop ->
                    Engine.check(
                            specification,
                            Budget.unlimited()
                                .cancelledWhen(stop)
                                .cancelledWhen(() -> live.get() >= 0),
                            new OrderMemory(),
                            verdict -> live.set(Figures.liveMegabytes()))
                        .verdict(),
                timeout);
        System.out.printf(
            "%d\t%d\t%s\t%s\t%d%n",
            clients, specification.variables().size(), result.verdict(), result.text(), live.get());
      }
    }
  }
}
