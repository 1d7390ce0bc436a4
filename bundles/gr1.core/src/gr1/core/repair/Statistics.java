package gr1.core.repair;

/**
 * The counters of a search.
 *
 * @param explored distinct refinements whose realizability was decided
 * @param gamesSolved those of them that needed a game
 * @param expanded refinements to which the bias was applied
 * @param duplicates queue entries dropped as already explored
 * @param inconsistent refinements with no infinite play
 * @param solutions distinct sufficient and consistent refinements
 */
public record Statistics(
    int explored, int gamesSolved, int expanded, int duplicates, int inconsistent, int solutions) {
  public static final Statistics NONE = new Statistics(0, 0, 0, 0, 0, 0);

  Statistics plus(Statistics that) {
    return new Statistics(
        explored + that.explored,
        gamesSolved + that.gamesSolved,
        expanded + that.expanded,
        duplicates + that.duplicates,
        inconsistent + that.inconsistent,
        solutions + that.solutions);
  }
}
