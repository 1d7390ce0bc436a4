package gr1.service.analysis;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.formats.Formats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Throwaway work that gets classes loaded and compiled before the user's first file needs them. */
public final class WarmUps {
  /** The JIT compiles a method only after many calls, which takes several checks of this size. */
  private static final int ROUNDS = 12;

  /** On a slow machine, warming up must not compete with the user's files for longer. */
  private static final Duration TIME = Duration.ofSeconds(5);

  /** Uses each kind of variable and constraint, and is unrealizable so that a core is sought. */
  private static final String TEXT =
      """
      module WarmUp
      env boolean[4] request;
      env {OPEN, SHUT} gate;
      sys Int(0..3) owner;
      define idle := !request[0] & !request[1];
      assumption G (gate = SHUT & !idle -> next(gate) = SHUT);
      guarantee owner = 0;
      guarantee G (gate = SHUT -> next(owner) = owner);
      guarantee G (next(owner) <= owner + 1);
      guarantee G (request[1] -> F owner = 1);
      guarantee G (request[2] -> F owner = 2);
      guarantee GF (PREV request[3] -> owner = 3);
      """;

  private WarmUps() {}

  public static void loadParser() {
    Formats.load(Path.of("empty.gr1"), "module Empty");
  }

  /** Needs no parser, so that both can load side by side. */
  public static void loadEngine() {
    Variable input =
        new Variable(
            "input", Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE);
    Constraint fair =
        new Assumption(Constraint.Kind.JUSTICE, new Expr.Read(input)).constraints().get(0);
    Engine.check(new Specification("Tiny", List.of(input), List.of(fair)), Budget.unlimited());
  }

  /** For a front end that stays running: gets both compiled. */
  public static Outcome<Void> compile(Budget allowed) {
    Budget budget = allowed.withTimeout(TIME);
    for (int round = 0; round < ROUNDS && budget.spent() == null; round++) {
      Specification specification = Formats.load(Path.of("warm-up.gr1"), TEXT).specification();
      Engine.check(Objects.requireNonNull(specification), budget);
    }
    return Outcome.of(null);
  }
}
