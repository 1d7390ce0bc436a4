package gr1.core.repair.shape;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words and numbers that names are made of, which show what belongs together. */
final class NameTokens {
  private static final Pattern TOKEN = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\d+");

  /** A shorter beginning that two words share is chance. */
  private static final int SHORTEST_STEM = 3;

  /** The letters that the shorter word may have after the stem. */
  private static final int LONGEST_ENDING = 2;

  private static final Set<String> REST =
      Set.of(
          "none",
          "no",
          "nil",
          "idle",
          "off",
          "stp",
          "stop",
          "stopped",
          "stopping",
          "clear",
          "empty",
          "free");

  private NameTokens() {}

  /** {@code doorOpen[2]} has the tokens door, open and 2. */
  static List<String> of(String name) {
    return TOKEN
        .matcher(name)
        .results()
        .map(match -> match.group().toLowerCase(Locale.ROOT))
        .filter(token -> !token.equals("next"))
        .toList();
  }

  /** Whether a name says that nothing is going on. */
  static boolean meansRest(List<String> tokens) {
    return !Collections.disjoint(tokens, REST);
  }

  static boolean isNumber(String token) {
    return Character.isDigit(token.charAt(0));
  }

  /** From 0 to 1: the share of their tokens that two names have in common. */
  static double similarity(String first, String second) {
    return similarity(of(first), of(second));
  }

  static double similarity(List<String> first, List<String> second) {
    int all = first.size() + second.size();
    return all == 0 ? 0 : (double) (matched(first, second) + matched(second, first)) / all;
  }

  private static long matched(List<String> tokens, List<String> others) {
    return tokens.stream().filter(a -> others.stream().anyMatch(b -> match(a, b))).count();
  }

  /** OPEN matches OPENED, and logged matches login. */
  private static boolean match(String first, String second) {
    int stem = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return stem < 0
        || (stem >= SHORTEST_STEM
            && !isNumber(first)
            && Math.min(first.length(), second.length()) - stem <= LONGEST_ENDING);
  }
}
