package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Seeded properties of random specifications, from their text. */
class RandomTextsTest {
  private static final int SEEDS = Integer.getInteger("gr1.seeds", 300);

  @Test
  void theVerdictIsThatOfTheNaiveSolver() {
    int realizable = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomSpecification random = new RandomSpecification(seed);
      boolean expected = HistoryGame.isRealizable(random);
      assertEquals(expected, Texts.isRealizable(random.text()), random::text);
      realizable += expected ? 1 : 0;
    }
    assertTrue(
        realizable > SEEDS / 4 && realizable < SEEDS * 3 / 4, "too one-sided: " + realizable);
  }

  @Test
  void renamingAndReorderingKeepTheVerdict() {
    List<String> awkward =
        new ArrayList<>(List.of("X", "F", "exists", "sum", "reset", "ite", "^S", "b_0"));
    List<String> plain = List.of("a", "b", "i", "j", "e", "f");
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      RandomSpecification random = new RandomSpecification(seed);
      Collections.shuffle(awkward, new Random(seed));
      List<String> lines =
          random.declarations(
              name -> plain.contains(name) ? awkward.get(plain.indexOf(name)) : name);
      Collections.shuffle(lines, new Random(seed));
      String changed = "module Changed\n" + String.join("\n", lines);
      assertEquals(Texts.isRealizable(random.text()), Texts.isRealizable(changed), changed);
    }
  }

  @Test
  void aFurtherAssumptionKeepsARealizableFileSo() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      RandomSpecification random = new RandomSpecification(seed);
      if (Texts.isRealizable(random.text())) {
        String more =
            random.text() + RandomSpecification.text(random.rule(true), UnaryOperator.identity());
        assertTrue(Texts.isRealizable(more), more);
      }
    }
  }

  @Test
  void aPrintedFormulaReadsBackWithTheSameMeaning() {
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = new RandomSpecification(seed).text();
      Specification specification = Texts.specification(text);
      List<Constraint> all = specification.constraints();
      String printed =
          all.stream()
              .map(c -> "gar G " + ExprPrinter.print(c.formula()) + ";\n")
              .collect(Collectors.joining());
      Specification again = Texts.specification(text + printed);
      assertEquals(specification.variables(), again.variables(), text + printed);
      Random random = new Random(seed);
      for (int trial = 0; trial < 40; trial++) {
        List<Map<Variable, Expr>> step =
            List.of(state(specification, random), state(specification, random));
        for (int i = 0; i < all.size(); i++) {
          assertEquals(
              value(all.get(i).formula(), step),
              value(again.constraints().get(all.size() + i).formula(), step),
              text + printed);
        }
      }
    }
  }

  private static Map<Variable, Expr> state(Specification specification, Random random) {
    Map<Variable, Expr> state = new HashMap<>();
    specification
        .variables()
        .forEach(v -> state.put(v, v.domain().value(random.nextLong(v.domain().size()))));
    return state;
  }

  /** The value in the first of some states, as {@link Formula} would have it. */
  private static long value(Expr expr, List<Map<Variable, Expr>> states) {
    if (expr instanceof Expr.Truth truth) {
      return truth.value() ? 1 : 0;
    } else if (expr instanceof Expr.Numeral numeral) {
      return numeral.value();
    } else if (expr instanceof Expr.Symbol symbol) {
      return symbol.name().charAt(0);
    } else if (expr instanceof Expr.Read read) {
      return value(states.get(0).get(read.variable()), states);
    } else if (expr instanceof Expr.Next next) {
      return value(next.operand(), states.subList(1, 2));
    }
    long[] parts = expr.operands().stream().mapToLong(part -> value(part, states)).toArray();
    if (expr instanceof Expr.Binary binary) {
      return Formula.apply(binary.operator().symbol(), (int) parts[0], (int) parts[1], 0);
    } else if (expr instanceof Expr.Choice) {
      return parts[0] == 1 ? parts[1] : parts[2];
    }
    long ones = LongStream.of(parts).sum();
    return (expr instanceof Expr.And
            ? ones == parts.length
            : expr instanceof Expr.Or ? ones > 0 : ones == 0)
        ? 1
        : 0;
  }
}
