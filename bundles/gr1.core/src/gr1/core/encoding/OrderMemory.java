package gr1.core.encoding;

import java.util.List;

/**
 * The variable order that served a file last time. Keep one per file; it is small and thread-safe.
 */
public final class OrderMemory {
  private volatile List<String> bits = List.of();

  List<String> recall() {
    return bits;
  }

  void remember(List<String> order) {
    bits = List.copyOf(order);
  }
}
