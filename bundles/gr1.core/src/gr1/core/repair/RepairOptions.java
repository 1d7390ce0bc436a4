package gr1.core.repair;

/**
 * How to search.
 *
 * @param max how many repairs to return, or 0 to search until the queue or the budget runs out
 * @param raw return Algorithm 2's own solutions in the order found, with no pruning or fallback
 * @param threads how many cores to use; the result does not depend on it
 */
public record RepairOptions(
    Strategy strategy,
    Biases biases,
    int max,
    long seed,
    boolean raw,
    int threads,
    Steering steering) {
  public static final RepairOptions DEFAULT =
      new RepairOptions(
          Strategy.HYBRID, Biases.ALL, 5, 0, false, Runtime.getRuntime().availableProcessors());

  public RepairOptions(
      Strategy strategy, Biases biases, int max, long seed, boolean raw, int threads) {
    this(strategy, biases, max, seed, raw, threads, Steering.NONE);
  }

  public RepairOptions steered(Steering wishes) {
    return new RepairOptions(strategy, biases, max, seed, raw, threads, wishes);
  }

  /** Which refinements join the queue. */
  public enum Strategy {
    /** Both of the others. */
    HYBRID,
    /** Those that Algorithm 1 has minimised. */
    MINIMAL,
    /** Each refinement with one more assumption. */
    BFS
  }

  /** Where candidate assumptions come from. */
  public enum Biases {
    /** The paper's two and, unless the search is raw, the shapes that authors write. */
    ALL,
    INTERPOLATION,
    MULTIVAR
  }
}
