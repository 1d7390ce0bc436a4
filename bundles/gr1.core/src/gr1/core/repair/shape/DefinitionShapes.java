package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Assumptions in the file's own words, above all in those that nothing uses any more. */
final class DefinitionShapes {
  /** The guesses at a predicate's arguments that are about as good as the best. */
  private static final double LIKELY = 0.7;

  /** A longer conjunction is no longer one thought. */
  private static final int MOST_TOGETHER = 4;

  private DefinitionShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    Set<Expr> written =
        file.lines()
            .flatMap(line -> Formulas.parts(line.written()))
            .filter(Expr.Use.class::isInstance)
            .collect(Collectors.toSet());

    Proposals proposals = new Proposals();
    conditions
        .uses()
        .forEach(
            (use, likelihood) -> {
              double novelty =
                  file.unused.contains(use.definition()) ? 0.4 : written.contains(use) ? 0.1 : 0.3;
              novelty = file.unused.isOrphan(use.definition()) ? 2 : novelty;

              propose(use, file.variablesOf(use), likelihood * novelty, proposals);
            });
    proposeTogether(file, conditions, proposals);
    return proposals;
  }

  /** Several rules for a step that nothing asks of the inputs were often conjuncts of one line. */
  private static void proposeTogether(
      WrittenFile file, Conditions conditions, Proposals proposals) {
    List<Expr> rules = new ArrayList<>();
    Set<Expr.Use> existing = Set.copyOf(file.uses());
    conditions
        .uses()
        .forEach(
            (use, likelihood) -> {
              VariablesRead read = file.variablesOf(use);
              boolean written = existing.contains(use) && !file.unused.isOrphan(use.definition());
              if (likelihood >= LIKELY && !written && read.isStep() && read.isAssumable()) {
                rules.add(use);
              }
            });
    if (rules.size() > 1 && rules.size() <= MOST_TOGETHER) {
      proposals.add(Demand.inThisStep(Expr.and(rules)), 0.5, 0.5);
    }
  }

  private static void propose(Expr use, VariablesRead read, double weight, Proposals proposals) {
    if (!read.isAssumable() || !read.hasInput()) {
      return;
    }
    Expr negation = Expr.not(use);
    if (read.isStep()) {
      proposals.add(Demand.inThisStep(use), weight, 0.5);
      proposals.add(Demand.inThisStep(negation), weight * 0.6, 0.25);
      proposals.demands().add(Demand.eventually(use), weight * 0.3);
      return;
    }
    proposals.add(Demand.eventually(use), weight * 0.5, 0.7);
    proposals.add(Demand.eventually(negation), weight * 0.3, 0.7);
    proposals.lines().add(Assumption.invariant(use), weight * 0.4);
    proposals.lines().add(Assumption.invariant(negation), weight * 0.2);
    if (read.onlyInputs()) {
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, use), weight * 0.1);
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, negation), weight * 0.1);
      proposals.demands().add(Demand.inThisStep(new Expr.Next(use)), weight * 0.1);
      proposals.demands().add(Demand.inThisStep(new Expr.Next(negation)), weight * 0.1);
    }
  }
}
