package gr1.lang.tests.language;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula of the tests' own, which prints itself with the fewest parentheses and is evaluated by
 * the definition of each operator. Booleans are 0 and 1, and enumeration values their letter.
 *
 * @param head an operator, a variable or a constant
 */
record Formula(String head, List<Formula> parts) {
  /** From loosest to tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("in"),
          List.of("->"),
          List.of("<->"),
          List.of("|", "xor"),
          List.of("&"),
          List.of("=", "!=", "<", "<=", ">", ">="),
          List.of("mod"),
          List.of("+", "-"),
          List.of("*"),
          List.of("S", "T"),
          List.of("!", "neg", "PREV", "ONCE", "HISTORICALLY"));

  private static final Set<String> UNCHAINED = Set.of("=", "!=", "<", "<=", ">", ">=", "mod", "in");
  private static final Set<String> PAST = Set.of("PREV", "ONCE", "HISTORICALLY", "S", "T");

  static Formula of(String head, Formula... parts) {
    return new Formula(head, List.of(parts));
  }

  Stream<Formula> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Formula::all));
  }

  boolean isPast() {
    return PAST.contains(head);
  }

  String text(UnaryOperator<String> names) {
    if (parts.isEmpty()) {
      return names.apply(head);
    } else if (head.equals("next") || head.equals("ite")) {
      return parts.stream()
          .map(part -> part.text(names))
          .collect(Collectors.joining(", ", head + "(", ")"));
    } else if (head.equals("in")) {
      return operand(0, false, names)
          + " in {"
          + parts.get(1).text(names)
          + ", "
          + parts.get(2).text(names)
          + "}";
    } else if (parts.size() == 1) {
      return (head.equals("neg") ? "-" : head) + " " + operand(0, true, names);
    }
    boolean chains = !UNCHAINED.contains(head);
    boolean right = head.equals("->");
    return operand(0, chains && !right, names) + " " + head + " " + operand(1, right, names);
  }

  private String operand(int index, boolean sameLevelIsFine, UnaryOperator<String> names) {
    Formula part = parts.get(index);
    boolean bare = part.level() > level() || (part.level() == level() && sameLevelIsFine);
    return bare ? part.text(names) : "(" + part.text(names) + ")";
  }

  private int level() {
    return IntStream.range(0, LEVELS.size())
        .filter(i -> LEVELS.get(i).contains(head))
        .findFirst()
        .orElse(LEVELS.size());
  }

  boolean holds(List<Map<String, Integer>> play, int now) {
    return value(play, now) == 1;
  }

  private int value(List<Map<String, Integer>> play, int now) {
    if (parts.isEmpty()) {
      Integer variable = play.get(now).get(head);
      return variable != null
          ? variable
          : Character.isDigit(head.charAt(0)) ? Integer.parseInt(head) : head.charAt(0);
    } else if (isPast()) {
      return past(play, now) ? 1 : 0;
    }
    int a = parts.get(0).value(play, head.equals("next") ? now + 1 : now);
    int b = parts.size() > 1 ? parts.get(1).value(play, now) : 0;
    int c = parts.size() > 2 ? parts.get(2).value(play, now) : 0;
    return apply(head, a, b, c);
  }

  /** The result of an operator that looks at one state only. */
  static int apply(String head, int a, int b, int c) {
    return switch (head) {
      case "next" -> a;
      case "neg" -> -a;
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "mod" -> Math.floorMod(a, b);
      case "ite" -> a == 1 ? b : c;
      default -> truth(head, a, b, c) ? 1 : 0;
    };
  }

  private static boolean truth(String head, int a, int b, int c) {
    return switch (head) {
      case "!" -> a == 0;
      case "&" -> a + b == 2;
      case "|" -> a + b > 0;
      case "->", "<=" -> a <= b;
      case "<->", "=" -> a == b;
      case "xor", "!=" -> a != b;
      case "<" -> a < b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      case "in" -> a == b || a == c;
      default -> throw new AssertionError(head);
    };
  }

  private boolean past(List<Map<String, Integer>> play, int now) {
    IntPredicate p = then -> parts.get(0).holds(play, then);
    IntPredicate q = then -> parts.get(parts.size() - 1).holds(play, then);
    IntPredicate keptAfter = then -> IntStream.rangeClosed(then + 1, now).allMatch(p);
    return switch (head) {
      case "PREV" -> now > 0 && p.test(now - 1);
      case "ONCE" -> IntStream.rangeClosed(0, now).anyMatch(p);
      case "HISTORICALLY" -> keptAfter.test(-1);
      case "S" -> IntStream.rangeClosed(0, now).anyMatch(q.and(keptAfter));
      default -> keptAfter.test(-1) || IntStream.rangeClosed(0, now).anyMatch(q.and(keptAfter));
    };
  }
}
