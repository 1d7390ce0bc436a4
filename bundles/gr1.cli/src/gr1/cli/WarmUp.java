package gr1.cli;

import gr1.core.Engine;
import gr1.core.limit.Budget;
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
import java.util.List;

/** Loads the parser and the engine on other threads while the first reads the arguments. */
final class WarmUp {
  private WarmUp() {}

  static void start(String[] args) {
    boolean language = false;
    for (String argument : args) {
      language |= argument.endsWith(".gr1") || argument.endsWith(".spectra");
    }
    if (language) {
      inBackground(() -> Formats.load(Path.of("empty.gr1"), "module Empty"));
    }
    if (args.length > 1 && !args[0].equals("convert")) {
      inBackground(WarmUp::solve);
    }
  }

  private static void solve() {
    Variable input =
        new Variable(
            "input", Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE);
    Constraint fair = new Assumption(Constraint.Kind.JUSTICE, new Expr.Read(input)).toConstraint();
    Engine.check(new Specification("Tiny", List.of(input), List.of(fair)), Budget.unlimited());
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "warm-up");
    thread.setDaemon(true);
    // The command itself meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((failed, cause) -> {});
    thread.start();
  }
}
