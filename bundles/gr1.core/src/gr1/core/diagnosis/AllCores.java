package gr1.core.diagnosis;

import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the unrealizable cores. As in Punch (Maoz and Shalom, arXiv 2103.00297), the guarantees
 * that are in every core come first, and are then taken for granted in each minimisation.
 *
 * <p>A core that is not yet known misses some guarantee of each known one. So the list is complete
 * once the removal of every minimal set that meets all known cores leaves the rest realizable.
 */
final class AllCores {
  private final GuaranteeSubsets subsets;
  private final Budget budget;
  private final List<List<Statement>> cores = new ArrayList<>();

  /** The minimal sets without which the rest is realizable. */
  private final List<Set<Statement>> corrections = new ArrayList<>();

  private final List<Statement> inEvery;

  /** Finds the guarantees that are in every core, from one core. */
  AllCores(Encoding encoding, List<Statement> first, Budget budget) {
    this.subsets = new GuaranteeSubsets(encoding, first);
    this.budget = budget;
    cores.add(first);
    inEvery = first.stream().filter(g -> subsets.isRealizable(subsets.without(Set.of(g)))).toList();
    inEvery.forEach(guarantee -> corrections.add(Set.of(guarantee)));
  }

  List<Statement> inEvery() {
    return inEvery;
  }

  /** A further core, or null if none is missing. */
  @Nullable List<Statement> next() {
    for (Set<Statement> removed = untried(); removed != null; removed = untried()) {
      List<Statement> core = subsets.coreAmong(subsets.without(removed), inEvery);
      if (core != null) {
        cores.add(core);
        return core;
      }
      corrections.add(removed);
    }
    return null;
  }

  /** A minimal set that meets every known core and is no known correction. */
  private @Nullable Set<Statement> untried() {
    Set<Statement> chosen = new LinkedHashSet<>();
    if (!extend(chosen, Set.of())) {
      return null;
    }
    for (Statement guarantee : List.copyOf(chosen)) {
      chosen.remove(guarantee);
      if (missed(chosen).isPresent()) {
        chosen.add(guarantee);
      }
    }
    return chosen;
  }

  private boolean extend(Set<Statement> chosen, Set<Statement> barred) {
    budget.check();
    if (corrections.stream().anyMatch(chosen::containsAll)) {
      return false;
    }
    Optional<List<Statement>> missed = missed(chosen);
    if (missed.isEmpty()) {
      return true;
    }
    Set<Statement> tried = new HashSet<>(barred);
    for (Statement guarantee : missed.get()) {
      if (tried.add(guarantee)) {
        chosen.add(guarantee);
        if (extend(chosen, tried)) {
          return true;
        }
        chosen.remove(guarantee);
      }
    }
    return false;
  }

  private Optional<List<Statement>> missed(Set<Statement> chosen) {
    return cores.stream().filter(core -> Collections.disjoint(core, chosen)).findFirst();
  }
}
