package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A graph together with the counterstrategy behind it. It is immutable and holds no BDD manager:
 * each question opens one of its own, and throws {@link gr1.core.limit.AnalysisStopped} on a spent
 * budget.
 */
public final class Explanation {
  private final Specification specification;
  private final OrderMemory order;
  private final Set<Variable> cone;
  private final StateGraph graph;
  private final GraphRegions meaning;

  Explanation(
      Specification specification,
      OrderMemory order,
      Set<Variable> cone,
      StateGraph graph,
      GraphRegions meaning) {
    this.specification = specification;
    this.order = order;
    this.cone = Set.copyOf(cone);
    this.graph = graph;
    this.meaning = meaning;
  }

  public StateGraph graph() {
    return graph;
  }

  /** A new play, in which the environment has made its first move. */
  public Duel duel(Budget budget) {
    return Duel.start(this, budget);
  }

  /** Where some play breaks an assumption of the repair. */
  public Forbidden forbiddenBy(Repair repair, Budget budget) {
    return ask(
        budget,
        (encoding, strategy) -> {
          Function<Constraint.Kind, List<Bdd>> breaking =
              kind ->
                  repair.assumptions().stream()
                      .filter(assumption -> assumption.kind() == kind)
                      .map(assumption -> encoding.encode(assumption.formula()).not())
                      .toList();
          BddManager bdds = encoding.bdds();
          boolean start =
              strategy.firstInput().intersects(bdds.or(breaking.apply(Constraint.Kind.INITIAL)));
          Bdd unsafe = bdds.or(breaking.apply(Constraint.Kind.SAFETY));
          List<Bdd> unfair = breaking.apply(Constraint.Kind.JUSTICE);
          return new Forbidden(
              graph.states().stream().filter(s -> start && s.initial()).map(State::id).toList(),
              those(graph.moves(), bdds.load(meaning.moves()), unsafe::intersects),
              those(
                  graph.loops(),
                  GraphRegions.regions(strategy, meaning.loops()),
                  loop ->
                      unfair.stream()
                          .anyMatch(
                              set ->
                                  !new Region(strategy.forever(loop.and(set).modes())).isEmpty())));
        });
  }

  private static <T, S> List<T> those(List<T> parts, List<S> sets, Predicate<S> chosen) {
    return IntStream.range(0, parts.size())
        .filter(i -> chosen.test(sets.get(i)))
        .mapToObj(parts::get)
        .toList();
  }

  /** The variables that a player sees: first those that the core reads, inputs before outputs. */
  List<Variable> visible() {
    return specification.variables().stream()
        .filter(
            v -> v.origin() == Variable.Origin.DECLARED || v.origin() == Variable.Origin.MONITOR)
        .sorted(Comparator.comparing((Variable v) -> !matters(v)).thenComparing(v -> !v.isInput()))
        .toList();
  }

  boolean matters(Variable variable) {
    return cone.contains(variable);
  }

  /** Puts a question to a referee, who lives only for that long. */
  <T> T consult(Budget budget, Function<Referee, T> question) {
    return ask(
        budget,
        (encoding, strategy) ->
            question.apply(
                new Referee(
                    encoding, strategy, graph, GraphRegions.regions(strategy, meaning.states()))));
  }

  private <T> T ask(Budget budget, BiFunction<Encoding, Counterstrategy, T> question) {
    return AnalysisThreads.run(
        () -> {
          try (Encoding encoding = new Encoding(specification, budget, order)) {
            return question.apply(
                encoding, Counterstrategy.load(encoding.bdds(), meaning.strategy()));
          }
        });
  }
}
