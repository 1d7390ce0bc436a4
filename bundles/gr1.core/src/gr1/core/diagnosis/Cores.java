package gr1.core.diagnosis;

import gr1.core.bdd.Bdd;
import gr1.core.collect.Lists;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the few statements that are at fault. */
public final class Cores {
  private Cores() {}

  /** Every constraint but those of the guarantees outside a core. */
  public static Predicate<Constraint> restrictedTo(Collection<Statement> core) {
    Set<Statement> kept = new HashSet<>(core);
    return constraint ->
        constraint.source().role() != Statement.Role.GUARANTEE
            || kept.contains(constraint.source());
  }

  /**
   * The statements to mark in an unrealizable specification: a locally minimal unrealizable set.
   */
  public static List<Statement> explain(Encoding encoding) {
    List<Bdd> starved = new ArrayList<>();
    return encoding
        .bdds()
        .scoped(
            () ->
                Solver.isRealizable(Game.of(encoding), Solver.starved(starved))
                    ? List.of()
                    : explain(encoding, starved));
  }

  /**
   * The same, when the game has been solved already.
   *
   * @param starved the justice conditions that the solver found the environment able to starve
   */
  public static List<Statement> explain(Encoding encoding, List<Bdd> starved) {
    Predicate<Game> fails = game -> !Solver.isRealizable(game);
    // The solver's proof needs no other justice guarantee.
    Predicate<Constraint> suspect =
        c -> starved.stream().anyMatch(encoding.parts(c).get(0)::sameAs);
    return orMonitors(encoding, minimalGuarantees(encoding, suspect, fails), fails);
  }

  /** The guarantees that have one of these justice conditions. */
  public static List<Statement> starved(Encoding encoding, List<Bdd> conditions) {
    return encoding.specification().constraints().stream()
        .filter(
            c ->
                c.is(Player.SYSTEM, Constraint.Kind.JUSTICE)
                    && c.source().role() == Statement.Role.GUARANTEE)
        .filter(c -> conditions.stream().anyMatch(encoding.parts(c).get(0)::sameAs))
        .map(Constraint::source)
        .distinct()
        .toList();
  }

  /** In a specification that no play satisfies: guarantees that no allowed play satisfies. */
  public static List<Statement> conflict(Encoding encoding) {
    Predicate<Game> fails = game -> !Plays.exists(game);
    return orMonitors(encoding, minimalGuarantees(encoding, constraint -> true, fails), fails);
  }

  private static List<Statement> minimalGuarantees(
      Encoding encoding, Predicate<Constraint> suspect, Predicate<Game> fails) {
    Specification specification = encoding.specification();
    Set<Statement> suspects =
        specification.constraints().stream()
            .filter(constraint -> constraint.is(Player.SYSTEM, Constraint.Kind.JUSTICE))
            .filter(suspect)
            .map(Constraint::source)
            .collect(Collectors.toSet());
    Set<Statement> binding =
        specification.constraints().stream()
            .filter(constraint -> constraint.kind() != Constraint.Kind.JUSTICE)
            .map(Constraint::source)
            .collect(Collectors.toSet());
    List<Statement> all = specification.statements(Statement.Role.GUARANTEE);
    List<Statement> safety =
        all.stream().filter(s -> binding.contains(s) && !suspects.contains(s)).toList();
    Predicate<List<Statement>> test = kept -> test(encoding, restrictedTo(kept), fails);
    // Justice guarantees go first: each one dropped saves a fixpoint in every later game.
    List<Statement> live =
        MinimalSubset.of(
            all.stream().filter(suspects::contains).toList(),
            kept -> test.test(Lists.concat(safety, kept)));
    List<Statement> rest = MinimalSubset.of(safety, kept -> test.test(Lists.concat(live, kept)));
    Set<Statement> core = new HashSet<>(Lists.concat(live, rest));
    return all.stream().filter(core::contains).toList();
  }

  /** With no guarantee at fault, what binds the system is a monitor or an assumed pattern. */
  private static List<Statement> orMonitors(
      Encoding encoding, List<Statement> core, Predicate<Game> fails) {
    if (!core.isEmpty()) {
      return core;
    }
    return MinimalSubset.of(
        binding(encoding),
        kept ->
            test(encoding, c -> c.player() != Player.SYSTEM || kept.contains(c.source()), fails));
  }

  /** The monitors, counters and assumed patterns that have a property with no assumption at all. */
  static List<Statement> monitorsAtFault(Encoding encoding, Predicate<Game> property) {
    return MinimalSubset.of(
        binding(encoding),
        kept ->
            test(
                encoding, c -> c.player() == Player.SYSTEM && kept.contains(c.source()), property));
  }

  private static List<Statement> binding(Encoding encoding) {
    return encoding.specification().constraints().stream()
        .filter(restrictedTo(List.of()).and(constraint -> constraint.player() == Player.SYSTEM))
        .map(Constraint::source)
        .distinct()
        .toList();
  }

  static boolean test(Encoding encoding, Predicate<Constraint> chosen, Predicate<Game> property) {
    return encoding.bdds().scoped(() -> property.test(Game.of(encoding, chosen)));
  }
}
