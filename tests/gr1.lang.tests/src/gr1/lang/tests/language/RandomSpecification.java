package gr1.lang.tests.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A small specification over Booleans, an integer or an enumeration a side, and the past. */
final class RandomSpecification {
  /** The values are as {@link Formula} has them. */
  record Declared(String name, boolean input, String type, List<Integer> values) {}

  /** The keyword is ini, G, alw or GF. */
  record Rule(boolean assumed, String keyword, Formula formula) {}

  private static final List<Integer> LETTERS = List.of((int) 'A', (int) 'B', (int) 'C');
  private static final int MOST_PAST = 3;

  final List<Declared> variables = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  private final Random random;
  private int past;

  RandomSpecification(long seed) {
    random = new Random(new Random(seed).nextLong());
    variables.add(new Declared("a", true, "boolean", List.of(0, 1)));
    variables.add(new Declared("b", false, "boolean", List.of(0, 1)));
    variables.add(
        random.nextBoolean()
            ? new Declared("i", true, "Int(-1..1)", List.of(-1, 0, 1))
            : new Declared("e", true, "{A, B, C}", LETTERS));
    variables.add(
        random.nextBoolean()
            ? new Declared("j", false, "Int(1..3)", List.of(1, 2, 3))
            : new Declared("f", false, "{C, A, B}", LETTERS));
    for (int n = random.nextInt(3); n > 0; n--) {
      rules.add(rule(true));
    }
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      rules.add(rule(false));
    }
  }

  /** One declaration each, in the given names. */
  List<String> declarations(UnaryOperator<String> names) {
    List<String> lines = new ArrayList<>();
    variables.forEach(
        v ->
            lines.add(
                (v.input() ? "env " : "sys ") + v.type() + " " + names.apply(v.name()) + ";"));
    rules.forEach(rule -> lines.add(text(rule, names)));
    return lines;
  }

  String text() {
    return "module Random\n" + String.join("\n", declarations(UnaryOperator.identity())) + "\n";
  }

  static String text(Rule rule, UnaryOperator<String> names) {
    return (rule.assumed() ? "asm " : "gar ")
        + rule.keyword()
        + " "
        + rule.formula().text(names)
        + ";";
  }

  Rule rule(boolean assumed) {
    String keyword = pick("ini", "G", "G", "alw", "GF", "GF");
    Place place = new Place(keyword.equals("G"), assumed, assumed && keyword.equals("ini"));
    return new Rule(assumed, keyword, condition(1 + random.nextInt(3), place));
  }

  private record Place(boolean mayShift, boolean assumed, boolean inputsOnly) {
    Place underNext() {
      return new Place(false, assumed, assumed);
    }

    Place underPast() {
      return new Place(false, assumed, false);
    }
  }

  private Formula condition(int depth, Place place) {
    int choice = depth == 0 ? random.nextInt(2) : random.nextInt(10);
    if (choice == 0) {
      return variable("boolean", place).orElseThrow();
    } else if (choice == 1) {
      return comparison(Math.min(depth + random.nextInt(2), 2), place);
    } else if (choice == 2) {
      return Formula.of("!", condition(depth - 1, place));
    } else if (choice == 3 && place.mayShift()) {
      return Formula.of("next", condition(depth - 1, place.underNext()));
    } else if (choice <= 6 && !place.inputsOnly() && past++ < MOST_PAST) {
      String operator = pick("PREV", "PREV", "ONCE", "HISTORICALLY", "S", "T");
      Formula first = condition(depth - 1, place.underPast());
      return operator.length() > 1
          ? Formula.of(operator, first)
          : Formula.of(operator, first, condition(depth - 1, place.underPast()));
    }
    return Formula.of(
        pick("&", "|", "|", "->", "->", "<->", "xor", "="),
        condition(depth - 1, place),
        condition(depth - 1, place));
  }

  private Formula comparison(int depth, Place place) {
    Optional<Formula> enumeration = random.nextBoolean() ? variable("{", place) : Optional.empty();
    if (enumeration.isEmpty()) {
      return Formula.of(
          pick("=", "!=", "<", "<=", ">", ">="), number(depth, place), number(0, place));
    } else if (random.nextInt(4) == 0) {
      return Formula.of("in", enumeration.get(), letter(), letter());
    }
    Formula other =
        switch (random.nextInt(4)) {
          case 0 -> variable("{", place).orElseGet(this::letter);
          case 1 -> Formula.of("ite", condition(0, place), letter(), letter());
          default -> letter();
        };
    return Formula.of(pick("=", "!="), enumeration.get(), other);
  }

  private Formula number(int depth, Place place) {
    if (depth == 0) {
      return variable("Int", place)
          .filter(v -> random.nextInt(4) > 0)
          .orElse(Formula.of(pick("0", "1", "2", "3")));
    }
    Formula first = number(depth - 1, place);
    return switch (random.nextInt(6)) {
      case 0 -> Formula.of("neg", first);
      case 1 -> Formula.of("mod", first, Formula.of(pick("2", "3")));
      case 2 -> Formula.of("ite", condition(0, place), first, number(0, place));
      default -> Formula.of(pick("+", "-", "*"), first, number(depth - 1, place));
    };
  }

  private Optional<Formula> variable(String type, Place place) {
    boolean shifted = place.mayShift() && random.nextInt(3) == 0;
    boolean inputsOnly = (shifted ? place.underNext() : place).inputsOnly();
    List<Declared> fitting =
        variables.stream()
            .filter(v -> v.type().startsWith(type) && (v.input() || !inputsOnly))
            .toList();
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    Formula read = Formula.of(fitting.get(random.nextInt(fitting.size())).name());
    return Optional.of(shifted ? Formula.of("next", read) : read);
  }

  private Formula letter() {
    return Formula.of(pick("A", "B", "C"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
