package gr1.core.repair.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Weights on values. A value that is added twice has the sum, and ties keep their order. */
final class Distribution<T> {
  private final Map<T, Double> weights = new LinkedHashMap<>();

  void add(T value, double weight) {
    if (weight > 0) {
      weights.merge(value, weight, Double::sum);
    }
  }

  /** Adds the other's values, scaled so that they weigh this much together. */
  void addAll(Distribution<T> other, double together) {
    double factor = together / other.total();
    other.forEach((value, weight) -> add(value, weight * factor));
  }

  double weight(T value) {
    return weights.getOrDefault(value, 0.0);
  }

  double total() {
    return weights.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  int size() {
    return weights.size();
  }

  void forEach(BiConsumer<T, Double> action) {
    weights.forEach(action);
  }

  /** The heaviest first. */
  List<T> values() {
    return weights.entrySet().stream()
        .sorted(Map.Entry.<T, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  Distribution<T> heaviest(int count) {
    Distribution<T> heaviest = new Distribution<>();
    values().stream().limit(count).forEach(value -> heaviest.add(value, weight(value)));
    return heaviest;
  }
}
