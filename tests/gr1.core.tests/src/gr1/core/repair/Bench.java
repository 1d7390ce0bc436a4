package gr1.core.repair;

import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.candidate.Values;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.repair.oracle.StoredCounterstrategy;
import gr1.core.repair.oracle.Workers;
import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.Arrays;
import java.util.List;

/** The parts of a search on one specification, for testing each by itself. */
final class Bench implements AutoCloseable {
  final RefinementContext context;
  final Workers workers;
  final PairwiseImplication implication;
  final GameOracle oracle;

  Bench(Specification specification) {
    context = new RefinementContext(specification, Budget.unlimited(), new OrderMemory());
    workers = new Workers(context, 1, Budget.unlimited());
    implication = new PairwiseImplication(context);
    oracle = new GameOracle(context, workers, implication, StoredCounterstrategy::of);
  }

  /** That the variable has a code from first to last; a name that ends in ' is the next value. */
  Literal literal(String name, long first, long last) {
    Variable variable =
        context.encoding().specification().variables().stream()
            .filter(each -> each.name().equals(name.replace("'", "")))
            .findFirst()
            .orElseThrow();
    return new Literal(variable, name.endsWith("'"), Values.between(first, last));
  }

  /** Forbids one cube of Boolean literals, written as in {@code "!val", "cl'"}. */
  CandidateAssumption forbid(Constraint.Kind kind, String... literals) {
    return CandidateAssumption.of(
        kind,
        new Cube(
            Arrays.stream(literals)
                .map(
                    each ->
                        each.startsWith("!")
                            ? literal(each.substring(1), 0, 0)
                            : literal(each, 1, 1))
                .toList()));
  }

  static List<String> texts(List<CandidateAssumption> assumptions) {
    return assumptions.stream().map(CandidateAssumption::toString).toList();
  }

  @Override
  public void close() {
    workers.close();
    context.close();
  }
}
