package gr1.core.explain;

import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.strategy.Counterstrategy;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds how the environment wins. All methods block, are thread-safe, return nothing for a
 * realizable specification, and throw {@link gr1.core.limit.AnalysisStopped} on a spent budget.
 */
public final class CounterstrategyGraphs {
  private CounterstrategyGraphs() {}

  /** The graph against an unrealizable core. */
  public static Optional<StateGraph> of(Specification specification, Budget budget) {
    return explain(specification, List.of(), budget).map(Explanation::graph);
  }

  /**
   * The graph, with what it takes to play against it.
   *
   * @param core guarantees that are unrealizable together; if empty, a small set is sought
   */
  public static Optional<Explanation> explain(
      Specification specification, List<Statement> core, Budget budget) {
    return AnalysisThreads.run(
        () -> {
          OrderMemory order = new OrderMemory();
          try (Encoding encoding = new Encoding(specification, budget, order)) {
            if (core.isEmpty()
                && encoding.bdds().scoped(() -> Solver.isRealizable(Game.of(encoding)))) {
              return Optional.empty();
            }
            List<Statement> against = core.isEmpty() ? Cores.explain(encoding) : core;
            return Optional.ofNullable(
                    Counterstrategy.of(Game.of(encoding, Cores.restrictedTo(against))))
                .map(strategy -> explain(encoding, order, against, strategy));
          }
        });
  }

  private static Explanation explain(
      Encoding encoding, OrderMemory order, List<Statement> core, Counterstrategy strategy) {
    Predicate<Constraint> played = Cores.restrictedTo(core);
    ConeOfInfluence cone = ConeOfInfluence.of(encoding, core);
    Rules rules = new Rules(encoding, played);
    List<Phase.Goal> goals =
        encoding.specification().constraints().stream()
            .filter(played.and(c -> c.is(Player.SYSTEM, Constraint.Kind.JUSTICE)))
            .map(c -> new Phase.Goal(c.source(), encoding.parts(c).get(0)))
            .toList();
    Sketch sketch =
        new Sketcher(
                encoding,
                new CounterstrategyPositions(encoding, strategy, rules),
                rules,
                cone.variables())
            .sketch(goals);
    Rules coneRules = new Rules(encoding, c -> cone.statements().contains(c.source()));
    new Relevance(encoding, coneRules, sketch, strategy.firstInput()).narrow(cone.variables());
    Facts facts = new Facts(encoding, played);
    new Merging(encoding.bdds(), sketch, facts).run();
    StateGraphBuilder copy = new StateGraphBuilder(encoding, sketch, facts, core);
    return new Explanation(
        encoding.specification(), order, cone.variables(), copy.graph(), copy.meaning(strategy));
  }
}
