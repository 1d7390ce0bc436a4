package gr1.lang.syntax;

import gr1.core.spec.Span;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds what an undeclared word was meant to be. None of the words here is reserved. */
public final class Spelling {
  /** Other languages' words for our temporal operators. */
  private static final Map<String, String> OPERATORS =
      Map.of("eventually", "F", "finally", "F", "globally", "G", "previous", "PREV");

  /** Other languages' words for our declarations. */
  private static final Map<String, String> DECLARATIONS =
      Map.of(
          "assume", "assumption",
          "assumes", "assumption",
          "assert", "guarantee",
          "ensure", "guarantee",
          "const", "define");

  private Spelling() {}

  /** For a word that stands before an operand. */
  public static Optional<Problem> asOperator(String word, Span span) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.equals("never")) {
      return Optional.of(
          Problem.error(span, "There is no operator '" + word + "': write 'alw !(p)'."));
    }
    return Optional.ofNullable(OPERATORS.get(lower))
        .map(
            ours ->
                FixCodes.replace(
                    span, "There is no operator '" + word + "': write '" + ours + "'.", ours));
  }

  /** For a word that stands where a declaration must start. */
  static Optional<Problem> asDeclaration(String word, Span span) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(DECLARATIONS.get(lower))
        .or(
            () ->
                Keywords.all().stream()
                    .filter(Keywords.DECLARATIONS::contains)
                    .filter(
                        keyword -> Math.abs(keyword.length() - lower.length()) <= slips(keyword))
                    .filter(keyword -> distance(lower, keyword) <= slips(keyword))
                    .min(Comparator.comparingInt(keyword -> distance(lower, keyword))))
        .map(
            ours ->
                FixCodes.replace(
                    span, "There is no keyword '" + word + "': write '" + ours + "'.", ours));
  }

  /** How many typing errors a word of this length can have and still be recognized. */
  public static int slips(String word) {
    return word.length() < 3 ? 0 : word.length() < 7 ? 1 : 2;
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  public static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
