package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.Opponent;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A graph together with the counterstrategy behind it. It is immutable and holds no BDD manager:
 * each question opens one of its own.
 *
 * @param cone the variables that the core depends on
 */
public record Explanation(
    Specification specification, Set<Variable> cone, StateGraph graph, GraphRegions sets) {
  /** The counterstrategy, to play against. */
  public Opponent opponent() {
    return new CounterstrategyOpponent(this);
  }

  public Forbidden forbiddenBy(Repair repair, Budget budget) {
    try (Encoding encoding = open(budget)) {
      BddManager bdds = encoding.bdds();
      Counterstrategy strategy = Counterstrategy.load(bdds, sets.strategy());
      Function<Expr, Bdd> encode = written -> encoding.encode(Definition.unfold(written));
      Predicate<Assumption> isResponse = each -> each.form() == Assumption.Form.RESPONSE;
      Function<Constraint.Kind, List<Bdd>> breaking =
          kind ->
              repair.assumptions().stream()
                  .filter(isResponse.negate())
                  .flatMap(assumption -> assumption.parts().stream())
                  .filter(part -> part.kind() == kind)
                  .map(part -> encode.apply(part.formula()).not())
                  .toList();
      Predicate<Region> unanswered =
          loop ->
              repair.assumptions().stream()
                  .filter(isResponse)
                  .anyMatch(
                      each ->
                          !strategy.responds(
                              loop.modes(),
                              encode.apply(each.cause()),
                              encode.apply(each.effect())));
      boolean start =
          strategy.firstInput().intersects(bdds.or(breaking.apply(Constraint.Kind.INITIAL)));
      Bdd unsafe = bdds.or(breaking.apply(Constraint.Kind.SAFETY));
      List<Bdd> unfair = breaking.apply(Constraint.Kind.JUSTICE);
      Predicate<Region> canStay = set -> !new Region(strategy.forever(set.modes())).isEmpty();
      return new Forbidden(
          graph.states().stream().filter(s -> start && s.initial()).map(State::id).toList(),
          those(graph.moves(), bdds.load(sets.moves()), unsafe::intersects),
          those(
              graph.loops(),
              GraphRegions.regions(strategy, sets.loops()),
              loop -> unfair.stream().map(loop::and).anyMatch(canStay) || unanswered.test(loop)));
    }
  }

  private static <T, S> List<T> those(List<T> parts, List<S> sets, Predicate<S> chosen) {
    return IntStream.range(0, parts.size())
        .filter(i -> chosen.test(sets.get(i)))
        .mapToObj(parts::get)
        .toList();
  }

  Encoding open(Budget budget) {
    return new Encoding(specification, budget);
  }
}
