package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.AllowedPlays;
import gr1.core.spec.Constraint;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells whether a refinement implies something that the real environment can break. */
final class Rejections implements AutoCloseable {
  /** An assumption with automata of its own is checked in a game that has them. */
  private record Rejected(RefinementContext context, List<Constraint> constraints) {}

  private final RefinementContext shared;
  private final List<Rejected> rejected = new ArrayList<>();

  Rejections(RefinementContext shared) {
    this.shared = shared;
  }

  void add(TypedAssumption assumption, Budget budget, OrderMemory order) {
    Set<Variable> known = Set.copyOf(shared.encoding().specification().variables());
    RefinementContext context =
        known.containsAll(assumption.extended().variables())
            ? shared
            : new RefinementContext(assumption.watched().withRoomForAResponse(), budget, order);
    rejected.add(new Rejected(context, assumption.constraints()));
  }

  boolean forbid(List<CandidateAssumption> refinement) {
    return rejected.stream()
        .anyMatch(each -> each.context().bdds().scoped(() -> implies(refinement, each)));
  }

  private static boolean implies(List<CandidateAssumption> refinement, Rejected rejected) {
    RefinementContext context = rejected.context();
    AllowedPlays plays = new AllowedPlays(context, refinement, context.reachable(refinement));
    Bdd outputs = context.encoding().slots(variable -> !variable.isInput(), false);
    return rejected.constraints().stream()
        .allMatch(
            constraint -> {
              Bdd formula = context.encoding().encode(constraint.formula());
              boolean initial = constraint.kind() == Constraint.Kind.INITIAL;
              return plays.meet(constraint.kind(), initial ? formula.exists(outputs) : formula);
            });
  }

  @Override
  public void close() {
    rejected.stream()
        .map(Rejected::context)
        .filter(context -> !context.equals(shared))
        .forEach(RefinementContext::close);
  }
}
