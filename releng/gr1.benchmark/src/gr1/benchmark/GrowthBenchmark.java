package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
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
  @Parameters(paramLabel = "CLIENTS")
  List<Integer> sizes = new ArrayList<>();

  @Option(names = "--timeout", description = "Seconds for each check (60).")
  int timeout = 60;

  @Override
  public void run() {
    JitWarmUp.run(false);
    System.out.println("clients\tvariables\tload ms\tverdict\tms\tlive MB at the verdict");
    for (int clients : sizes) {
      for (boolean realizable : List.of(false, true)) {
        long start = System.nanoTime();
        Specification specification = Arbiters.of(clients, realizable);
        double loadMillis = (System.nanoTime() - start) / 1e6;
        // The tables never shrink, so they are at their largest when the verdict comes.
        AtomicLong live = new AtomicLong(-1);
        CheckResult result =
            Engine.check(
                specification,
                Sample.budget(timeout).cancelledWhen(() -> live.get() >= 0),
                new OrderMemory(),
                verdict -> live.set(Figures.liveMegabytes()));
        System.out.printf(
            "%d\t%d\t%.0f\t%s\t%.0f\t%d%n",
            clients,
            specification.variables().size(),
            loadMillis,
            result.verdict(),
            result.millis(),
            live.get());
      }
    }
  }
}
