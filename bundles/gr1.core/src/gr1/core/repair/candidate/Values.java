package gr1.core.repair.candidate;

import gr1.core.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A set of codes.
 *
 * @param bounds ascending; each interval is its first code, then the code after its last
 */
public record Values(List<Long> bounds) {
  public static Values of(long code) {
    return between(code, code);
  }

  public static Values between(long first, long last) {
    return new Values(List.of(first, last + 1));
  }

  public long first() {
    return bounds.get(0);
  }

  public long last() {
    return bounds.get(bounds.size() - 1) - 1;
  }

  public boolean contains(long code) {
    return bounds.stream().filter(bound -> bound <= code).count() % 2 == 1;
  }

  public long count() {
    long count = 0;
    for (int i = 0; i < bounds.size(); i += 2) {
      count += bounds.get(i + 1) - bounds.get(i);
    }
    return count;
  }

  public Values union(Values that) {
    List<Long> joined = new ArrayList<>();
    for (long bound : new TreeSet<>(Lists.concat(bounds, that.bounds))) {
      if ((contains(bound) || that.contains(bound)) == (joined.size() % 2 == 0)) {
        joined.add(bound);
      }
    }
    return new Values(List.copyOf(joined));
  }

  /** The other codes of a domain of this size. */
  public Values complement(long size) {
    TreeSet<Long> flipped = new TreeSet<>(bounds);
    for (long end : List.of(0L, size)) {
      if (!flipped.remove(end)) {
        flipped.add(end);
      }
    }
    return new Values(List.copyOf(flipped));
  }
}
