package gr1.lang.syntax;

import gr1.lang.parser.antlr.internal.InternalGr1Parser;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The keywords and symbols of the grammar. */
public final class Keywords {
  /** The keywords that may also be names. */
  static final Set<String> SOFT =
      words(
          "X F ite forall exists inc dec reset overflow underflow keep modulo all any sum prod min max");

  public static final Set<String> OWNERS =
      words("env envvar input in sys sysvar output out aux auxvar");

  /** What starts a declaration, other than an owner. */
  private static final Set<String> DECLARATIONS =
      words(
          "module spec import type define predicate pattern monitor counter assumption asm guarantee gar regexp regtest weight");

  /** The operators that stand before their operand. */
  static final Set<String> PREFIXES = words("! - ~ next X F PREV Y ONCE O HISTORICALLY H");

  public static final Set<String> SIDES = words("asm assumption gar guarantee");

  public static final Set<String> TRUTHS = words("true false TRUE FALSE");

  /** The temporal keywords that cover a whole constraint. */
  static final Set<String> MODES = words("G trans alw always GF alwEv alwaysEventually");

  /** The parser's number for each keyword and symbol. */
  static final Map<String, Integer> TYPES = types();

  private Keywords() {}

  static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }

  private static Map<String, Integer> types() {
    Map<String, Integer> types = new HashMap<>();
    String[] names = InternalGr1Parser.tokenNames;
    for (int type = 0; type < names.length; type++) {
      if (names[type].startsWith("'")) {
        types.put(names[type].substring(1, names[type].length() - 1).replace("\\", ""), type);
      }
    }
    return Map.copyOf(types);
  }

  /** Every keyword, in alphabetical order. */
  public static Set<String> all() {
    Set<String> words = new TreeSet<>(TYPES.keySet());
    words.removeIf(word -> !Character.isLetter(word.charAt(0)));
    return words;
  }

  /** Whether a word is a name only with a {@code ^} before it. */
  public static boolean isReserved(String word) {
    return TYPES.containsKey(word) && !SOFT.contains(word);
  }

  /** The keyword from which a word differs only in case. */
  public static Optional<String> inOtherCase(String word) {
    return all().stream()
        .filter(keyword -> keyword.equalsIgnoreCase(word) && !TYPES.containsKey(word))
        .reduce((upper, lower) -> lower);
  }

  /** The message for a keyword that was typed in the wrong case. */
  public static String wrongCase(String word, String keyword) {
    return "Keywords are case-sensitive: write '" + keyword + "', not '" + word + "'.";
  }

  public static boolean startsDeclaration(Token token) {
    return token.in(DECLARATIONS) || token.in(OWNERS);
  }
}
