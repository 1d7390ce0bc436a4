package gr1.core.testing;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded small specifications over Booleans, enumerations and integers. */
public final class RandomSpecifications {
  private static final List<Operator> COMPARISONS =
      Arrays.stream(Operator.values()).filter(Operator::isComparison).toList();
  private static final Domain COLOURS = new Domain.Enumeration(List.of("RED", "GREEN", "BLUE"));
  private static final Domain REVERSED = new Domain.Enumeration(List.of("BLUE", "GREEN", "RED"));

  private final Random random;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  private RandomSpecifications(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Every third one is purely Boolean, and every fourth has frozen inputs. */
  public static Specification of(long seed) {
    RandomSpecifications generator = new RandomSpecifications(seed);
    Specification specification = generator.generate(seed % 3 != 0);
    return seed % 4 == 3 ? generator.freeze() : specification;
  }

  /** Binds one input or both to keep a value. */
  private Specification freeze() {
    int first = random.nextInt(2);
    for (Variable input : variables.subList(first, first + 1 + random.nextInt(2 - first))) {
      Expr read = new Expr.Read(input);
      Expr value = random.nextInt(3) == 0 ? input.domain().value(0) : read;
      assume(Constraint.Kind.SAFETY, new Expr.Binary(Operator.EQUAL, new Expr.Next(read), value));
      // Without this, an input that is bound to a value may still start at another.
      if (random.nextBoolean()) {
        assume(
            Constraint.Kind.INITIAL,
            new Expr.Binary(Operator.EQUAL, read, input.domain().value(0)));
      }
    }
    return new Specification("Random", variables, constraints);
  }

  private void assume(Constraint.Kind kind, Expr formula) {
    Statement source =
        new Statement(Statement.Role.ASSUMPTION, "s" + constraints.size(), "", Span.NONE);
    constraints.add(new Constraint(Player.ENVIRONMENT, kind, formula, source));
  }

  private Specification generate(boolean typed) {
    for (Player owner : Player.values()) {
      for (int i = 0; i < 2; i++) {
        Domain domain = typed && i == 0 ? domain() : Domain.BOOLEAN;
        String name = (owner == Player.ENVIRONMENT ? "x" : "y") + i;
        variables.add(new Variable(name, owner, domain, Variable.Origin.DECLARED, Span.NONE));
      }
    }
    for (Player player : Player.values()) {
      int extra = player == Player.SYSTEM ? 1 : 0;
      add(player, Constraint.Kind.INITIAL, random.nextInt(2));
      add(player, Constraint.Kind.SAFETY, random.nextInt(2 + extra) + extra);
      add(player, Constraint.Kind.JUSTICE, random.nextInt(3));
    }
    return new Specification("Random", variables, constraints);
  }

  /** A game with several justice conditions on each side, and inputs that are often frozen. */
  public static Specification withManyGoals(long seed) {
    RandomSpecifications generator = new RandomSpecifications(seed);
    generator.generate(seed % 3 != 0);
    generator.add(Player.ENVIRONMENT, Constraint.Kind.JUSTICE, 1);
    generator.add(Player.SYSTEM, Constraint.Kind.JUSTICE, 2);
    return seed % 2 == 0
        ? generator.freeze()
        : new Specification("Random", generator.variables, generator.constraints);
  }

  private Domain domain() {
    int low = random.nextInt(5) - 3;
    return switch (random.nextInt(4)) {
      case 0 -> COLOURS;
      case 1 -> REVERSED;
      default -> new Domain.Range(low, low + random.nextInt(5));
    };
  }

  private void add(Player player, Constraint.Kind kind, int count) {
    for (int i = 0; i < count; i++) {
      List<Expr> reads = new ArrayList<>();
      for (Variable variable : variables) {
        reads.add(new Expr.Read(variable));
        if (kind == Constraint.Kind.SAFETY && (player == Player.SYSTEM || variable.isInput())) {
          reads.add(new Expr.Next(new Expr.Read(variable)));
        }
      }
      Expr formula = formula(reads, 1);
      if (kind == Constraint.Kind.SAFETY) {
        formula = new Expr.Binary(Operator.IMPLIES, formula(reads, 1), formula);
      }
      Statement.Role role =
          player == Player.SYSTEM ? Statement.Role.GUARANTEE : Statement.Role.ASSUMPTION;
      Statement source = new Statement(role, "s" + constraints.size(), "", Span.NONE);
      constraints.add(new Constraint(player, kind, formula, source));
    }
  }

  private Expr formula(List<Expr> reads, int depth) {
    if (depth == 0) {
      Expr atom = atom(reads);
      return random.nextBoolean() ? atom : new Expr.Not(atom);
    }
    Expr left = formula(reads, depth - 1);
    Expr right = formula(reads, depth - 1);
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Expr.And(List.of(left, right));
      case 2, 3 -> new Expr.Or(List.of(left, right));
      case 4 ->
          new Expr.Binary(pick(List.of(Operator.IFF, Operator.XOR, Operator.EQUAL)), left, right);
      case 5 -> new Expr.Choice(left, right, formula(reads, 0));
      default -> left;
    };
  }

  private Expr atom(List<Expr> reads) {
    Expr read = pick(reads);
    Class<?> sort = domainOf(read).getClass();
    List<Expr> alike = reads.stream().filter(other -> domainOf(other).getClass() == sort).toList();
    if (sort == Domain.Enumeration.class) {
      Expr other = random.nextBoolean() ? pick(alike) : COLOURS.value(random.nextInt(3));
      return new Expr.Binary(Operator.EQUAL, read, other);
    }
    return sort == Domain.Bool.class
        ? read
        : new Expr.Binary(pick(COMPARISONS), number(alike, 1), number(alike, 1));
  }

  private Expr number(List<Expr> reads, int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return random.nextInt(3) == 0 ? new Expr.Numeral(random.nextInt(7) - 3) : pick(reads);
    }
    Operator operator =
        pick(List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.MODULO));
    Expr right = number(reads, 0);
    if (operator == Operator.MODULO) {
      right = new Expr.Binary(Operator.PLUS, right, new Expr.Numeral(4));
    }
    return new Expr.Binary(operator, number(reads, 0), right);
  }

  private static Domain domainOf(Expr read) {
    return read instanceof Expr.Next next
        ? domainOf(next.operand())
        : ((Expr.Read) read).variable().domain();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
