package gr1.core.game;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Junker's QuickXplain: a locally minimal subset with a monotone property, in few tests. */
public final class Minimal {
  private Minimal() {}

  /** The whole list must have the property. Earlier items are kept in preference to later ones. */
  public static <T> List<T> subset(List<T> items, Predicate<List<T>> holds) {
    return items.isEmpty() ? items : needed(List.of(), true, items, holds);
  }

  private static <T> List<T> needed(
      List<T> kept, boolean keptIsNew, List<T> items, Predicate<List<T>> holds) {
    if (keptIsNew && holds.test(kept)) {
      return List.of();
    }
    if (items.size() == 1) {
      return items;
    }
    List<T> early = items.subList(0, items.size() / 2);
    List<T> late = items.subList(items.size() / 2, items.size());
    List<T> fromLate = needed(join(kept, early), true, late, holds);
    return join(needed(join(kept, fromLate), !fromLate.isEmpty(), early, holds), fromLate);
  }

  public static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
