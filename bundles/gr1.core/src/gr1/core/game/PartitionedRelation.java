package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction kept in clusters, with a schedule that quantifies each slot right after the last
 * cluster that reads it. It lives in the scope that made it.
 */
public final class PartitionedRelation {
  /** The most nodes of merged parts. Smaller clusters mean more passes, larger ones later ∃. */
  private static final int CLUSTER = 2000;

  /** By how many times a simplified relation must be smaller to be used. */
  private static final int WORTHWHILE_SHRINKING = 3;

  private final BddManager bdds;
  private final List<Bdd> clusters;
  private final List<Bdd> quantified = new ArrayList<>();
  private final Bdd unread;

  /** Takes the clusters as they are. */
  PartitionedRelation(BddManager bdds, List<Bdd> clusters, BitSet slots) {
    this.bdds = bdds;
    this.clusters = clusters;
    BitSet rest = (BitSet) slots.clone();
    for (int i = clusters.size() - 1; i >= 0; i--) {
      BitSet last = clusters.get(i).support();
      last.and(rest);
      rest.andNot(last);
      quantified.add(bdds.slots(last));
    }
    Collections.reverse(quantified);
    unread = bdds.slots(rest);
  }

  /** Orders and clusters the parts for quantifying these slots. */
  public static PartitionedRelation of(BddManager bdds, List<Bdd> parts, BitSet slots) {
    return new PartitionedRelation(
        bdds, bdds.computeAll(() -> cluster(schedule(parts, slots))), slots);
  }

  private PartitionedRelation(PartitionedRelation whole, Bdd care) {
    bdds = whole.bdds;
    clusters = whole.clusters.stream().map(cluster -> cluster.simplify(care)).toList();
    quantified.addAll(whole.quantified);
    unread = whole.unread;
  }

  /**
   * A relation that agrees with this one on the care set. It is this one unless another is far
   * smaller, as products with the same clusters find each other's results in the cache.
   */
  PartitionedRelation simplify(Bdd care) {
    PartitionedRelation simpler = new PartitionedRelation(this, care);
    return simpler.size() * WORTHWHILE_SHRINKING < size() ? simpler : this;
  }

  private long size() {
    return clusters.stream().mapToLong(Bdd::size).sum();
  }

  public List<Bdd> clusters() {
    return clusters;
  }

  /** ∃slots. target ∧ clusters. */
  public Bdd exists(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd result = target.exists(unread);
          for (int i = 0; i < clusters.size(); i++) {
            result = result.andExists(clusters.get(i), quantified.get(i));
          }
          return result;
        });
  }

  /** ∀slots. clusters → target. */
  public Bdd forAll(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd result = target.forAll(unread);
          for (int i = 0; i < clusters.size(); i++) {
            result = result.orForAll(clusters.get(i).not(), quantified.get(i));
          }
          return result;
        });
  }

  /** The set ∧ clusters, with nothing quantified. */
  public Bdd and(Bdd set) {
    return bdds.compute(() -> clusters.stream().reduce(set, Bdd::and));
  }

  /** A slot to quantify, the parts that read it, and the slots that those read. */
  private static final class Candidate {
    final int slot;
    final List<Integer> readers = new ArrayList<>();
    final BitSet brought = new BitSet();

    /** How many of those slots no part that is already scheduled reads. */
    int missing;

    Candidate(int slot) {
      this.slot = slot;
    }
  }

  /** Repeatedly takes all the parts that read the slot whose parts bring in the fewest slots. */
  private static List<Bdd> schedule(List<Bdd> parts, BitSet slots) {
    List<BitSet> supports = parts.stream().map(Bdd::support).toList();
    Map<Integer, Candidate> candidates = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int slot : supports.get(part).stream().filter(slots::get).toArray()) {
        Candidate candidate = candidates.computeIfAbsent(slot, Candidate::new);
        candidate.readers.add(part);
        candidate.brought.or(supports.get(part));
      }
    }
    Map<Integer, List<Candidate>> bringers = new HashMap<>();
    for (Candidate candidate : candidates.values()) {
      candidate.missing = candidate.brought.cardinality();
      candidate.brought.stream()
          .forEach(slot -> bringers.computeIfAbsent(slot, key -> new ArrayList<>()).add(candidate));
    }
    TreeSet<Candidate> queue =
        new TreeSet<>(
            Comparator.<Candidate>comparingInt(c -> c.missing).thenComparingInt(c -> c.slot));
    queue.addAll(candidates.values());
    Set<Integer> order = new LinkedHashSet<>();
    for (Candidate best = queue.pollFirst(); best != null; best = queue.pollFirst()) {
      order.addAll(best.readers);
      for (int slot : best.brought.stream().filter(bringers::containsKey).toArray()) {
        for (Candidate other : Objects.requireNonNull(bringers.remove(slot))) {
          if (queue.remove(other)) {
            other.missing--;
            queue.add(other);
          }
        }
      }
    }
    IntStream.range(0, parts.size()).forEach(order::add);
    return order.stream().map(parts::get).toList();
  }

  private static List<Bdd> cluster(List<Bdd> parts) {
    List<Bdd> clusters = parts.stream().filter(part -> !part.isTrue()).toList();
    // Merging in pairs, round by round, is near linear where one growing cluster is quadratic.
    for (int count = Integer.MAX_VALUE; clusters.size() < count; ) {
      count = clusters.size();
      List<Bdd> merged = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        Bdd both = i + 1 < count ? merge(clusters.get(i), clusters.get(i + 1)) : null;
        merged.add(both == null ? clusters.get(i) : both);
        i += both == null ? 0 : 1;
      }
      clusters = merged;
    }
    return clusters;
  }

  private static @Nullable Bdd merge(Bdd first, Bdd second) {
    int apart = first.size() + second.size();
    Bdd both = first.and(second);
    return both.size() <= Math.max(CLUSTER, apart) ? both : null;
  }
}
