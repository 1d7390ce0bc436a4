package gr1.formats.tests;

import static gr1.formats.tests.Samples.load;
import static gr1.formats.tests.Samples.specification;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** Random comparisons, written as slugsin and read back, against plain evaluation. */
class SlugsinArithmeticTest {
  private static final List<Operator> COMPARISONS =
      List.of(
          Operator.EQUAL,
          Operator.UNEQUAL,
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST);

  private final Random random = new Random(7);

  @Test
  void agreesOnEveryValueAndForbidsEverySpareCode() {
    for (int round = 0; round < 400; round++) {
      Variable x = variable("x", random.nextInt(13) - 8);
      Variable y = variable("y", 1 + random.nextInt(3));
      Expr formula = comparison(x, y, 3);
      List<Constraint> written = throughSlugsin(List.of(x, y), formula);
      for (long xCode = 0; xCode < codes(x); xCode++) {
        for (long yCode = 0; yCode < codes(y); yCode++) {
          Map<String, Long> code = Map.of("x", xCode, "y", yCode);
          boolean expected =
              xCode < x.domain().size()
                  && yCode < y.domain().size()
                  && new Evaluation(v -> ((Domain.Range) v.domain()).low() + code.get(v.name()))
                          .of(formula)
                      == 1;
          Evaluation bits =
              new Evaluation(
                  v -> code.get(v.name().substring(0, 1)) >> (v.name().charAt(2) - '0') & 1);
          assertEquals(
              expected,
              written.stream().allMatch(each -> bits.of(each.formula()) == 1),
              () -> ExprPrinter.print(formula) + " at " + code + " of " + x + y);
        }
      }
    }
  }

  private static long codes(Variable variable) {
    return Long.highestOneBit(2 * variable.domain().size() - 1);
  }

  private static List<Constraint> throughSlugsin(List<Variable> variables, Expr formula) {
    Statement source = new Statement(Statement.Role.GUARANTEE, null, "", Span.NONE);
    Constraint constraint = new Constraint(Player.SYSTEM, Constraint.Kind.INITIAL, formula, source);
    Specification spec = new Specification("M", variables, List.of(constraint));
    String slugsin = Formats.toSlugsin(new Loaded(Path.of("m.gr1"), "", List.of(), spec, Set.of()));
    return specification(load("slugsin", slugsin)).constraints().stream()
        .filter(each -> each.kind() == Constraint.Kind.INITIAL)
        .toList();
  }

  private Variable variable(String name, int low) {
    Domain range = new Domain.Range(low, low + random.nextInt(9));
    return new Variable(name, Player.SYSTEM, range, Variable.Origin.DECLARED, Span.NONE);
  }

  private Expr comparison(Variable x, Variable y, int depth) {
    Operator operator = COMPARISONS.get(random.nextInt(COMPARISONS.size()));
    return new Expr.Binary(operator, term(x, y, depth), term(x, y, depth - 1));
  }

  private Expr term(Variable x, Variable y, int depth) {
    if (depth <= 0) {
      return List.of(new Expr.Read(x), new Expr.Read(y), new Expr.Numeral(random.nextInt(17) - 8))
          .get(random.nextInt(3));
    }
    Expr left = term(x, y, depth - 1);
    Expr right = term(x, y, random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> new Expr.Binary(Operator.PLUS, left, right);
      case 1 -> new Expr.Binary(Operator.MINUS, left, right);
      case 2 -> new Expr.Binary(Operator.TIMES, left, right);
      case 3 -> new Expr.Binary(Operator.MODULO, left, new Expr.Read(y));
      case 4 -> new Expr.Binary(Operator.MODULO, left, new Expr.Numeral(1 + random.nextInt(6)));
      default -> new Expr.Choice(comparison(x, y, 0), left, right);
    };
  }

  /** Values in one state, with 0 and 1 for false and true. */
  private static final class Evaluation {
    private final ToLongFunction<Variable> state;
    private final Map<Expr, Long> known = new IdentityHashMap<>();

    Evaluation(ToLongFunction<Variable> state) {
      this.state = state;
    }

    long of(Expr expr) {
      Long value = known.get(expr);
      if (value == null) {
        value = apply(expr, expr.operands().stream().mapToLong(this::of).toArray());
        known.put(expr, value);
      }
      return value;
    }

    private long apply(Expr expr, long[] operands) {
      if (expr instanceof Expr.Read read) {
        return state.applyAsLong(read.variable());
      } else if (expr instanceof Expr.Numeral numeral) {
        return numeral.value();
      } else if (expr instanceof Expr.Binary binary) {
        return apply(binary.operator(), operands[0], operands[1]);
      } else if (expr instanceof Expr.Choice) {
        return operands[0] == 1 ? operands[1] : operands[2];
      } else if (expr instanceof Expr.Not) {
        return 1 - operands[0];
      } else if (expr instanceof Expr.Truth truth) {
        return bit(truth.value());
      }
      long sum = Arrays.stream(operands).sum();
      return bit(expr instanceof Expr.And ? sum == operands.length : sum > 0);
    }

    private static long apply(Operator operator, long a, long b) {
      return switch (operator) {
        case IFF, EQUAL -> bit(a == b);
        case XOR, UNEQUAL -> bit(a != b);
        case IMPLIES, AT_MOST -> bit(a <= b);
        case LESS -> bit(a < b);
        case GREATER -> bit(a > b);
        case AT_LEAST -> bit(a >= b);
        case PLUS -> a + b;
        case MINUS -> a - b;
        case TIMES -> a * b;
        case MODULO -> Math.floorMod(a, b);
      };
    }

    private static long bit(boolean value) {
      return value ? 1 : 0;
    }
  }
}
