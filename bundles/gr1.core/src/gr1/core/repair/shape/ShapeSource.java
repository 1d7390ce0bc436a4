package gr1.core.repair.shape;

import java.util.function.BiFunction;

/**
 * The sources of what authors write. To add a bias, add one here.
 *
 * <p>The weights here and in each source are rough guesses at how often authors write a shape. Only
 * their orders of magnitude matter, and the removal test of docs/repair.md judges a change.
 */
enum ShapeSource {
  TWINS(0.3, Twins::of),
  DEFINITIONS(0.14, DefinitionShapes::of),
  STEPS(0.15, StepShapes::of),
  FAIRNESS(0.32, FairnessShapes::of),
  INITIAL(0.07, InitialShapes::of),
  RELATIONS(0.02, RelationShapes::of);

  /**
   * A source's best guess weighs about 1. This stands for the guesses that it has not made, so that
   * a source with only poor ones does not get its whole share.
   */
  private static final double UNKNOWN = 2;

  private final double share;

  // Method references have no state.
  @SuppressWarnings("ImmutableEnumChecker")
  private final BiFunction<WrittenFile, Conditions, Proposals> source;

  ShapeSource(double share, BiFunction<WrittenFile, Conditions, Proposals> source) {
    this.share = share;
    this.source = source;
  }

  /** The proposals, each with the chance that it is the missing assumption. */
  Proposals propose(WrittenFile file, Conditions conditions) {
    Proposals own = source.apply(file, conditions);
    double factor = share / (own.total() + UNKNOWN);
    Proposals scaled = new Proposals();
    own.lines().forEach((line, weight) -> scaled.lines().add(line, weight * factor));
    own.demands().forEach((demand, weight) -> scaled.demands().add(demand, weight * factor));
    return scaled;
  }
}
