package gr1.core.collect;

import java.util.List;
import java.util.stream.Stream;

/** Immutable lists made from others. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
