package gr1.formats.common;

import gr1.formats.common.InfixTree.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The spelling and the precedence of an infix notation. */
public enum Dialect {
  /** Structured slugs: {@code <->} is loosest, and {@code ->} groups to the left. */
  SLUGS(
      "[\\p{L}_.'@\u2018\u2019\u2032][\\p{L}\\p{N}_.'@\u2018\u2019\u2032]*",
      Map.of(
          Kind.NOT, "~",
          Kind.NEXT, "()",
          Kind.ALWAYS, "[]",
          Kind.EVENTUALLY, "<>",
          Kind.AND, "/\\",
          Kind.OR, "\\/",
          Kind.IMPLIES, "-->",
          Kind.IFF, "<-->",
          Kind.OVERWRITE, "LEASTSIGNIFICANTBITOVERWRITES"),
      Map.of(Kind.IFF, 1, Kind.IMPLIES, 2, Kind.XOR, 3, Kind.OR, 4)),

  /** RATSY: {@code ->} is loosest, and groups to the right. */
  RATSY(
      "eventually!|next!(?!=)|[\\p{L}_][\\p{L}\\p{N}_.$#]*(\\[\\d+])*+",
      Map.of(
          Kind.ALWAYS, "always",
          Kind.EVENTUALLY, "eventually!",
          Kind.NEXT, "next!",
          Kind.UNTIL, "until",
          Kind.XOR, "xor",
          Kind.EQUAL, "==",
          Kind.TRUE, "true",
          Kind.FALSE, "false"),
      Map.of(Kind.IMPLIES, 1, Kind.IFF, 2, Kind.XOR, 4, Kind.OR, 4));

  /** Negation and the temporal operators take a whole comparison as their operand. */
  static final int COMPARISON = 7;

  static final int TIGHTEST = 11;

  private final Pattern name;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<String, Kind> spellings;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<Kind, Integer> loosePowers;

  Dialect(String name, Map<Kind, String> ownSpellings, Map<Kind, Integer> loosePowers) {
    Map<String, Kind> all = sharedSpellings();
    ownSpellings.forEach((kind, spelling) -> all.put(spelling, kind));
    this.name = Pattern.compile(name);
    this.spellings = Map.copyOf(all);
    this.loosePowers = loosePowers;
  }

  private static Map<String, Kind> sharedSpellings() {
    Map<String, Kind> spellings = new HashMap<>();
    String table =
        "TRUE TRUE,FALSE FALSE,NOT ! ¬,NEXT X next,ALWAYS G,EVENTUALLY F,UNTIL U W,AND & && ∧,"
            + "OR | || ∨,XOR ^,IMPLIES -> →,IFF <-> ↔,EQUAL =,UNEQUAL != ≠,LESS <,AT_MOST <= ≤,"
            + "GREATER >,AT_LEAST >= ≥,PLUS +,MINUS -,TIMES *,OPEN ( [,CLOSE ) ]";
    for (String row : table.split(",", -1)) {
      String[] words = row.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        spellings.put(words[i], Kind.valueOf(words[0]));
      }
    }
    return spellings;
  }

  Pattern namePattern() {
    return name;
  }

  /** The keywords and symbols. */
  Map<String, Kind> spellings() {
    return spellings;
  }

  /** Whether a formula can mention a variable of this name. */
  public boolean canSpell(String variable) {
    return name.matcher(variable).matches() && !spellings.containsKey(variable);
  }

  /** How tightly an infix operator binds, from 1 up; 0 for any other token. */
  int power(Kind kind) {
    return switch (kind) {
      case AND -> 5;
      case UNTIL -> 6;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
      case PLUS, MINUS -> 8;
      case TIMES -> 9;
      case OVERWRITE -> 10;
      default -> loosePowers.getOrDefault(kind, 0);
    };
  }
}
