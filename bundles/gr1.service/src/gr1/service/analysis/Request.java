package gr1.service.analysis;

import gr1.core.Engine;
import gr1.core.encoding.OrderMemory;
import gr1.core.explain.Explanation;
import gr1.core.explain.graph.Forbidden;
import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.repair.AssumptionTrial;
import gr1.core.repair.Repair;
import gr1.core.repair.TypedAssumption;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Opponent;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.InputSource;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** A computation that a view or a command asks for, waiting for the budget to run it with. */
@FunctionalInterface
public interface Request<T> {
  Outcome<T> run(Budget budget);

  default <R> Request<R> map(Function<T, R> function) {
    return budget -> run(budget).map(function);
  }

  static Request<Explanation> explain(Specification specification, List<Statement> core) {
    return budget -> Engine.explain(specification, core, budget);
  }

  /** For a file that has been found unrealizable. */
  static Request<Explanation> explain(FileAnalysis analysis) {
    Specification specification = Objects.requireNonNull(analysis.specification());
    List<Statement> core = Objects.requireNonNull(analysis.check()).core();
    // If the check ran out of time for a core, so would a second search for one.
    return explain(
        specification, core.isEmpty() ? specification.statements(Statement.Role.GUARANTEE) : core);
  }

  static Request<Forbidden> forbidden(Explanation explanation, Repair repair) {
    return budget -> Engine.forbidden(explanation, repair, budget);
  }

  static Request<AssumptionTrial> trial(TypedAssumption assumption) {
    return budget -> Engine.tryAssumption(assumption, budget, new OrderMemory());
  }

  static Request<Controller> synthesize(Specification specification) {
    return budget -> Engine.synthesize(specification, budget);
  }

  static Request<List<Statement>> simulate(
      Controller controller, InputSource inputs, Consumer<Turn> trace) {
    return budget -> Engine.run(controller, inputs, trace, budget);
  }

  static Request<Simulation> playOn(
      Controller controller, Simulation play, InputSource.Drawn inputs) {
    return budget -> Engine.playOn(controller, play, inputs, budget);
  }

  static Request<Simulation> play(Opponent opponent) {
    return budget -> Engine.play(opponent, budget);
  }

  static Request<Simulation> pick(Simulation play, Variable variable, long code) {
    return budget -> Engine.pick(play, variable, code, budget);
  }

  static Request<Simulation> step(Simulation play) {
    return budget -> Engine.step(play, budget);
  }
}
