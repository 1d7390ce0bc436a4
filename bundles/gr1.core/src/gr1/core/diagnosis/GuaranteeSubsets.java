package gr1.core.diagnosis;

import gr1.core.collect.Lists;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.Solver;
import gr1.core.spec.Constraint;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which sets of a specification's guarantees are realizable. A subset of a realizable set
 * and a superset of an unrealizable one need no game.
 */
final class GuaranteeSubsets {
  private final Encoding encoding;
  private final List<Statement> all;
  private final List<Set<Statement>> realizable = new ArrayList<>();
  private final List<Set<Statement>> unrealizable = new ArrayList<>();

  /** The core must be unrealizable. */
  GuaranteeSubsets(Encoding encoding, List<Statement> core) {
    this.encoding = encoding;
    all = encoding.specification().statements(Statement.Role.GUARANTEE);
    unrealizable.add(Set.copyOf(core));
  }

  List<Statement> without(Collection<Statement> removed) {
    Set<Statement> gone = Set.copyOf(removed);
    return all.stream().filter(each -> !gone.contains(each)).toList();
  }

  boolean isRealizable(List<Statement> guarantees) {
    Set<Statement> asked = Set.copyOf(guarantees);
    if (realizable.stream().anyMatch(known -> known.containsAll(asked))) {
      return true;
    } else if (unrealizable.stream().anyMatch(asked::containsAll)) {
      return false;
    }
    boolean wins = Cores.test(encoding, Cores.restrictedTo(asked), Solver::isRealizable);
    (wins ? realizable : unrealizable).add(asked);
    return wins;
  }

  /**
   * A core among some guarantees, in the order of the text; null if they are realizable.
   *
   * @param certain guarantees that are known to be in every core
   */
  @Nullable List<Statement> coreAmong(List<Statement> guarantees, List<Statement> certain) {
    if (isRealizable(guarantees)) {
      return null;
    }
    Set<Statement> live =
        encoding.specification().constraints().stream()
            .filter(constraint -> constraint.kind() == Constraint.Kind.JUSTICE)
            .map(Constraint::source)
            .collect(Collectors.toSet());
    // Justice guarantees go last, and so are the first to be left out: each costs a fixpoint.
    List<Statement> open =
        guarantees.stream()
            .filter(each -> !certain.contains(each))
            .sorted(Comparator.comparing(live::contains))
            .toList();
    Set<Statement> core = new HashSet<>(certain);
    core.addAll(MinimalSubset.of(open, kept -> !isRealizable(Lists.concat(certain, kept))));
    unrealizable.add(core);
    return all.stream().filter(core::contains).toList();
  }
}
