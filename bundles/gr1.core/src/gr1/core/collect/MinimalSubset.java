package gr1.core.collect;

import java.util.List;
import java.util.function.Predicate;

/** Junker's QuickXplain: a locally minimal subset with a monotone property, in few tests. */
public final class MinimalSubset {
  private MinimalSubset() {}

  /** The whole list must have the property. Earlier items are kept in preference to later ones. */
  public static <T> List<T> of(List<T> items, Predicate<List<T>> holds) {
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
    List<T> fromLate = needed(Lists.concat(kept, early), true, late, holds);
    return Lists.concat(
        needed(Lists.concat(kept, fromLate), !fromLate.isEmpty(), early, holds), fromLate);
  }
}
