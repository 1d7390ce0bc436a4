package gr1.service.analysis;

import gr1.core.collect.Lists;
import gr1.core.repair.Steering;
import gr1.core.repair.TypedAssumption;
import gr1.formats.TypedAssumptions;
import gr1.lang.problem.Loaded;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What the user has ruled out of the repairs. It is kept as text, so that it outlasts a save.
 *
 * @param avoided names of variables, or of whole arrays
 * @param rejected assumptions that the real environment can break
 */
public record Exclusions(List<String> avoided, List<String> rejected) {
  public static final Exclusions NONE = new Exclusions(List.of(), List.of());

  public Exclusions {
    avoided = avoided.stream().map(String::strip).distinct().toList();
    rejected = rejected.stream().distinct().toList();
  }

  public Exclusions avoiding(String name) {
    return new Exclusions(Lists.concat(avoided, List.of(name)), rejected);
  }

  public Exclusions rejecting(String assumption) {
    return new Exclusions(avoided, Lists.concat(rejected, List.of(assumption)));
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /**
   * What they mean for one reading of the file.
   *
   * @param unfit gets a sentence on each that does not fit the file, and so is left out
   */
  public Steering in(Loaded loaded, Consumer<String> unfit) {
    Set<String> names = new HashSet<>();
    for (String name : avoided) {
      TypedAssumptions.variable(loaded, name)
          .ifPresentOrElse(
              names::add,
              () -> unfit.accept("Cannot avoid '" + name + "': the file has no such variable."));
    }
    List<TypedAssumption> assumptions = new ArrayList<>();
    for (String text : rejected) {
      try {
        assumptions.add(TypedAssumptions.read(loaded, text));
      } catch (TypedAssumptions.UnreadableException e) {
        unfit.accept("Cannot reject '" + text + "', " + e.getMessage());
      }
    }
    return new Steering(names, assumptions);
  }
}
