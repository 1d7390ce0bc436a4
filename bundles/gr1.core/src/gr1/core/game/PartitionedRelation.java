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
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction kept in clusters, with a schedule that quantifies each slot right after the last
 * cluster that reads it. It lives in the scope that made it.
 */
public final class PartitionedRelation {
  /** The most nodes of merged parts. Smaller clusters mean more passes, larger ones later ∃. */
  private static final int CLUSTER = 2000;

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

  /** Repeatedly takes all the parts that read the slot whose parts bring in the fewest slots. */
  private static List<Bdd> schedule(List<Bdd> parts, BitSet slots) {
    List<BitSet> supports = parts.stream().map(Bdd::support).toList();
    Map<Integer, BitSet> readers = new TreeMap<>();
    Map<Integer, BitSet> brought = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int slot : supports.get(part).stream().filter(slots::get).toArray()) {
        readers.computeIfAbsent(slot, key -> new BitSet()).set(part);
        brought.computeIfAbsent(slot, key -> new BitSet()).or(supports.get(part));
      }
    }
    Set<Integer> order = new LinkedHashSet<>();
    while (!readers.isEmpty()) {
      int slot =
          Collections.min(
              readers.keySet(),
              Comparator.comparingInt(s -> Objects.requireNonNull(brought.get(s)).cardinality()));
      Objects.requireNonNull(readers.remove(slot)).stream().forEach(order::add);
      BitSet present = Objects.requireNonNull(brought.remove(slot));
      brought.values().forEach(others -> others.andNot(present));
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
