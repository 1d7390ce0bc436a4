package gr1.core.repair.shape;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words and numbers that names are made of, which show what belongs together. */
final class NameTokens {
  private static final Pattern TOKEN = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\d+");

  /** A shorter beginning that two words share is chance. */
  private static final int SHORTEST_STEM = 3;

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

  /** OPEN matches OPENED. */
  private static boolean match(String first, String second) {
    return first.equals(second)
        || (Math.min(first.length(), second.length()) >= SHORTEST_STEM
            && !isNumber(first)
            && (first.startsWith(second) || second.startsWith(first)));
  }
}
