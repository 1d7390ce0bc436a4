package gr1.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The statistics that the reports share. */
final class Figures {
  private Figures() {}

  static double median(List<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The least value that nine in ten do not exceed. */
  static double ninthDecile(List<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    return sorted[(sorted.length * 9 + 9) / 10 - 1];
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }

  /** The least, the greatest and the most frequent value, as the paper's Table I writes them. */
  static String spread(List<Integer> values) {
    if (values.isEmpty()) {
      return "N/A";
    }
    Map<Integer, Integer> counts = new TreeMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    int mode = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return Collections.min(values) + "/" + Collections.max(values) + "/" + mode;
  }

  /** The heap that is in use after a full collection. */
  static long liveMegabytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed() >> 20;
  }
}
