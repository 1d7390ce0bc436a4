package gr1.core.explain;

import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a core depends on.
 *
 * @param statements the core, and the monitors and past formulas that it reads, directly or not
 * @param variables those that the system's constraints in these statements read
 */
record ConeOfInfluence(Set<Statement> statements, Set<Variable> variables) {
  static ConeOfInfluence of(Encoding encoding, List<Statement> core) {
    Map<Statement, Set<Variable>> reads = new LinkedHashMap<>();
    for (Constraint constraint : encoding.specification().constraints()) {
      if (constraint.player() == Player.SYSTEM && Cores.restrictedTo(core).test(constraint)) {
        reads
            .computeIfAbsent(constraint.source(), key -> new HashSet<>())
            .addAll(read(encoding, constraint));
      }
    }
    ConeOfInfluence cone = new ConeOfInfluence(new HashSet<>(core), new HashSet<>());
    for (int known = 0; known < cone.statements.size(); ) {
      known = cone.statements.size();
      cone.statements.forEach(s -> cone.variables.addAll(reads.getOrDefault(s, Set.of())));
      reads.forEach(
          (statement, variables) -> {
            if (variables.stream().anyMatch(v -> isDerived(v) && cone.variables.contains(v))) {
              cone.statements.add(statement);
            }
          });
    }
    return cone;
  }

  /** The variables that a constraint depends on, in either state. */
  static Set<Variable> read(Encoding encoding, Constraint constraint) {
    return encoding.parts(constraint).stream()
        .flatMapToInt(part -> part.support().stream())
        .mapToObj(encoding.layout()::variableAt)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static boolean isDerived(Variable variable) {
    return variable.origin() != Variable.Origin.DECLARED;
  }
}
