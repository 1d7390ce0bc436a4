package gr1.core.explain;

import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.strategy.Counterstrategy;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The stages from a specification to the graph of its counterstrategy, in order. */
public final class Explainer {
  private Explainer() {}

  /** Null if the specification is realizable. An empty core is sought first. */
  public static @Nullable Explanation explain(
      Specification specification, List<Statement> core, Budget budget) {
    try (Encoding encoding = new Encoding(specification, budget)) {
      if (core.isEmpty() && encoding.bdds().scoped(() -> Solver.isRealizable(Game.of(encoding)))) {
        return null;
      }
      List<Statement> against = core.isEmpty() ? Cores.explain(encoding) : core;
      Counterstrategy strategy = Counterstrategy.of(Game.of(encoding, Cores.restrictedTo(against)));
      return strategy == null ? null : explain(encoding, against, strategy);
    }
  }

  private static Explanation explain(
      Encoding encoding, List<Statement> core, Counterstrategy strategy) {
    Predicate<Constraint> played = Cores.restrictedTo(core);
    ConeOfInfluence cone = ConeOfInfluence.of(encoding, core);
    LegalAnswers rules = new LegalAnswers(encoding, played);
    List<Phase.Goal> goals =
        encoding.specification().constraints().stream()
            .filter(played.and(c -> c.is(Player.SYSTEM, Constraint.Kind.JUSTICE)))
            .map(c -> new Phase.Goal(c.source(), encoding.parts(c).get(0)))
            .toList();
    CounterstrategyPositions positions = new CounterstrategyPositions(encoding, strategy, rules);
    DraftGraph draft =
        new DraftGraphBuilder(encoding, positions, rules, cone.variables())
            .build(strategy.firstInput(), goals);
    LegalAnswers coneRules =
        new LegalAnswers(encoding, c -> cone.statements().contains(c.source()));
    new RelevantVariables(encoding, coneRules, draft, strategy.firstInput())
        .narrow(cone.variables());
    FactFinder facts = new FactFinder(encoding, played);
    new StateMerger(encoding.bdds(), draft, facts).run();
    StateGraphBuilder builder = new StateGraphBuilder(encoding, draft, facts, core);
    return new Explanation(
        encoding.specification(), cone.variables(), builder.graph(), builder.regions(strategy));
  }
}
