package gr1.core.repair.shape;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.strategy.Counterstrategy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds premises for a demand that is sufficient when it has none. */
final class PremiseSearch {
  /** How many premises are tested, and how many of those that pass are combined in pairs. */
  private static final int MOST_SINGLE = 80;

  private static final int MOST_PAIRED = 14;

  /** The chance that an author's premise is one condition, and that it is two. */
  private static final double SINGLE = 0.75;

  static final double PAIR = 0.2;

  /** The share of responses that are owed only while their cause lasts. */
  private static final double WHILE_IT_LASTS = 0.6;

  /** Older counterstrategies are left to the screening of the few premises that pass these. */
  private static final int COUNTERSTRATEGIES = 16;

  private final RefinementContext context;
  private final GameOracle oracle;
  private final WrittenFile file;
  private final Conditions conditions;

  PremiseSearch(
      RefinementContext context, GameOracle oracle, WrittenFile file, Conditions conditions) {
    this.context = context;
    this.oracle = oracle;
    this.file = file;
    this.conditions = conditions;
  }

  /** The demand under single premises or under pairs, each with the chance of that premise. */
  Distribution<Assumption> lines(
      Demand demand, List<CandidateAssumption> refinement, boolean pairs) {
    Distribution<Assumption> lines = new Distribution<>();
    context
        .bdds()
        .scoped(() -> premises(demand, refinement, pairs))
        .forEach((premise, chance) -> addLines(demand, premise, chance, lines));
    return lines;
  }

  private void addLines(
      Demand demand, Expr premise, double chance, Distribution<Assumption> lines) {
    Expr effect = demand.effect();
    if (!demand.eventually()) {
      Expr rule = Formulas.whenever(Formulas.both(demand.given(), premise), effect);
      lines.add(new Assumption(Assumption.Form.STEP, rule), chance);
      return;
    }
    Assumption whileItLasts =
        file.variablesOf(effect).isStep()
            ? Assumption.response(premise, Expr.or(List.of(effect, Formulas.negation(premise))))
            : new Assumption(Assumption.Form.FAIRNESS, Expr.implies(premise, effect));
    // With a compound effect besides, it is too much to read.
    if (!(effect instanceof Expr.And && file.variablesOf(effect).isStep())) {
      lines.add(whileItLasts, chance * WHILE_IT_LASTS);
    }
    lines.add(Assumption.response(premise, effect), chance * (1 - WHILE_IT_LASTS));
  }

  private Distribution<Expr> premises(
      Demand demand, List<CandidateAssumption> refinement, boolean pairs) {
    BddManager bdds = context.bdds();
    Bdd kept = context.encode(Formulas.whenever(demand.given(), demand.effect()));
    // A premise must hold somewhere that each counterstrategy fails to bring about the effect.
    List<Bdd> breaches =
        demand.everyIndex()
            ? List.of()
            : oracle.knownAgainst(refinement, COUNTERSTRATEGIES).stream()
                .map(strategy -> bdds.or(strategy.perMode(Counterstrategy.Mode::moves)).minus(kept))
                .toList();
    // Some authors mean a dead end, as when a quarry is caught. Only their own words show that.
    Bdd deadEnds =
        demand.eventually() || file.unused.occursIn(demand.effect())
            ? bdds.constant(false)
            : context.leftWithoutAMove(kept).minus(context.blockingRegion());
    Distribution<Expr> all = conditions.premises(demand).heaviest(MOST_SINGLE);
    Map<Expr, Bdd> relevant = new LinkedHashMap<>();
    Distribution<Expr> weights = new Distribution<>();
    PremiseFit fit = new PremiseFit(context, file, demand);
    for (Expr premise : all.values()) {
      Bdd holds = context.encode(premise);
      if (breaches.stream().allMatch(holds::intersects)) {
        relevant.put(premise, holds);
        weights.add(premise, all.weight(premise) * bdds.scoped(() -> fit.of(holds)));
      }
    }
    Distribution<Expr> found = new Distribution<>();
    Predicate<Bdd> leavesAMove = holds -> deadEnds.implies(context.hasAMove(holds.imp(kept)));
    if (!pairs) {
      relevant.forEach(
          (premise, holds) -> {
            if (deadEnds.isFalse() || bdds.scoped(() -> leavesAMove.test(holds))) {
              found.add(premise, SINGLE * Math.min(1, weights.weight(premise)));
            }
          });
      return found;
    }
    List<Expr> best =
        relevant.keySet().stream()
            .filter(p -> ExprPrinter.literals(p) == 1)
            .limit(MOST_PAIRED)
            .toList();
    for (int i = 0; i < best.size(); i++) {
      for (Expr second : best.subList(i + 1, best.size())) {
        Expr first = best.get(i);
        Expr both = Formulas.both(first, second);
        Supplier<Boolean> serves =
            () -> {
              Bdd holds = context.encode(both);
              return breaches.stream().allMatch(holds::intersects)
                  && (deadEnds.isFalse() || leavesAMove.test(holds));
            };
        if (Collections.disjoint(file.variablesOf(first).all(), file.variablesOf(second).all())
            && bdds.scoped(serves)) {
          found.add(both, PAIR * 2 * all.weight(first) * all.weight(second));
        }
      }
    }
    return found;
  }
}
