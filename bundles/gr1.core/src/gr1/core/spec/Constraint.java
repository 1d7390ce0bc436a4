package gr1.core.spec;

/**
 * One conjunct of a player's initial condition, transition relation or justice conditions.
 *
 * <p>Only a safety formula holds {@code next}, and the environment's only of inputs. Outputs in the
 * environment's initial condition are quantified away.
 */
public record Constraint(Player player, Kind kind, Expr formula, Statement source) {
  /** The three kinds of GR(1) constraint. */
  public enum Kind {
    /** Holds in the first state. */
    INITIAL,
    /** Holds of every step, unchanged: without {@code next}, of the state that a step leaves. */
    SAFETY,
    /** Holds infinitely often. */
    JUSTICE
  }

  public boolean is(Player player, Kind kind) {
    return this.player == player && this.kind == kind;
  }
}
