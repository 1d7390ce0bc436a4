package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What the system must keep to, statement by statement.
 *
 * <p>An answer is <em>legal</em> if it keeps the safety constraints, and does not by itself make
 * one of them fail in the following step. So {@code G !p} forbids {@code p} at once, as people
 * expect, though the game notices a step later. The first answer is written in next values.
 */
final class LegalAnswers {
  private final BddManager bdds;
  private final Bdd domains;
  private final Map<Statement, List<Bdd>> opening = new LinkedHashMap<>();
  private final Map<Statement, List<Bdd>> stepping = new LinkedHashMap<>();
  private final List<Bdd> viable = new ArrayList<>();

  LegalAnswers(Encoding encoding, Predicate<Constraint> chosen) {
    bdds = encoding.bdds();
    domains = bdds.and(encoding.domains(variable -> true, true));
    Bdd nextSlots = encoding.slots(variable -> true, true);
    for (Constraint constraint : encoding.specification().constraints()) {
      if (constraint.player() == Player.SYSTEM && chosen.test(constraint)) {
        List<Bdd> first = opening.computeIfAbsent(constraint.source(), key -> new ArrayList<>());
        List<Bdd> later = stepping.computeIfAbsent(constraint.source(), key -> new ArrayList<>());
        if (constraint.kind() == Constraint.Kind.INITIAL) {
          encoding.parts(constraint).forEach(part -> first.add(part.next()));
        } else if (constraint.kind() == Constraint.Kind.SAFETY) {
          for (Bdd part : encoding.parts(constraint)) {
            Bdd ahead = part.andExists(domains, nextSlots).next();
            viable.add(ahead);
            first.add(ahead);
            later.addAll(List.of(part, ahead));
          }
        }
      }
    }
  }

  /** The next states that make no constraint fail by themselves. */
  Bdd viable() {
    return bdds.and(viable);
  }

  /** The moves, or the first inputs as next values, with all their legal answers. */
  Bdd answers(Bdd moves, boolean first) {
    return answers(moves, first, statement -> true);
  }

  /** A locally minimal set that leaves no answer to any of the moves; of guarantees if possible. */
  List<Statement> conflict(Bdd moves, boolean first) {
    List<Statement> all = List.copyOf(stepping.keySet());
    List<Statement> guarantees =
        MinimalSubset.of(
            all.stream().filter(LegalAnswers::isGuarantee).toList(),
            kept ->
                bdds.scoped(
                    () ->
                        answers(moves, first, s -> !isGuarantee(s) || kept.contains(s)).isFalse()));
    return !guarantees.isEmpty()
        ? guarantees
        : MinimalSubset.of(
            all.stream().filter(statement -> !isGuarantee(statement)).toList(),
            kept -> bdds.scoped(() -> answers(moves, first, kept::contains).isFalse()));
  }

  /** The moves, with the answers that a conflict as found by {@link #conflict} leaves. */
  Bdd escapes(List<Statement> conflict, Bdd moves, boolean first) {
    boolean ofGuarantees = conflict.stream().anyMatch(LegalAnswers::isGuarantee);
    return answers(moves, first, s -> conflict.contains(s) || (ofGuarantees && !isGuarantee(s)));
  }

  private Bdd answers(Bdd moves, boolean first, Predicate<Statement> binding) {
    return bdds.compute(
        () ->
            (first ? opening : stepping)
                .entrySet().stream()
                    .filter(rule -> binding.test(rule.getKey()))
                    .flatMap(rule -> rule.getValue().stream())
                    .filter(part -> !part.isTrue())
                    .reduce(moves.and(domains), Bdd::and));
  }

  private static boolean isGuarantee(Statement statement) {
    return statement.role() == Statement.Role.GUARANTEE;
  }
}
