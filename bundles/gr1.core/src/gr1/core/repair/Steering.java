package gr1.core.repair;

import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the user has said of the repairs.
 *
 * @param avoided names of variables, or of whole arrays, that no repair may read
 * @param rejected what the real environment can break, so that no repair may imply it
 */
public record Steering(Set<String> avoided, List<TypedAssumption> rejected) {
  public static final Steering NONE = new Steering(Set.of(), List.of());

  public Steering {
    avoided = Set.copyOf(avoided);
    rejected = List.copyOf(rejected);
  }

  /** Whether the name is that of the variable, or of an array that it is a cell of. */
  public static boolean names(String name, Variable variable) {
    return variable.name().equals(name) || variable.name().startsWith(name + "[");
  }

  /** The avoided variables, and the past formulas that read them. */
  Set<Variable> avoidedIn(Specification specification) {
    Set<Variable> variables =
        specification.variables().stream()
            .filter(variable -> avoided.stream().anyMatch(name -> names(name, variable)))
            .collect(Collectors.toCollection(HashSet::new));
    for (int known = 0; known < variables.size(); ) {
      known = variables.size();
      for (Constraint constraint : specification.constraints()) {
        if (constraint.source().role() == Statement.Role.PAST) {
          Set<Variable> read = VariablesRead.of(constraint.formula()).all();
          if (!Collections.disjoint(read, variables)) {
            read.stream()
                .filter(v -> v.name().equals(constraint.source().text()))
                .forEach(variables::add);
          }
        }
      }
    }
    return variables;
  }
}
