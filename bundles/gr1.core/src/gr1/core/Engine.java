package gr1.core;

import gr1.core.diagnosis.Check;
import gr1.core.diagnosis.CheckMemory;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.diagnosis.DiagnosisRun;
import gr1.core.encoding.OrderMemory;
import gr1.core.explain.Explainer;
import gr1.core.explain.Explanation;
import gr1.core.explain.graph.Forbidden;
import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.repair.AssumptionTrial;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.repair.RepairRun;
import gr1.core.repair.TypedAssumption;
import gr1.core.repair.weakening.GuaranteeEditor;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.repair.weakening.WeakeningRun;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Opponent;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.ControllerRun;
import gr1.core.strategy.controller.ControllerSynthesis;
import gr1.core.strategy.controller.InputSource;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one way into the core. Every call blocks, may come from any thread, has BDDs of its own, and
 * reports a spent budget in its result.
 */
public final class Engine {
  private Engine() {}

  /** The verdict alone. */
  public static CheckResult verdict(Specification specification, Budget budget) {
    return new Check(specification, budget, new OrderMemory()).verdict();
  }

  /** The verdict, with a core or a vacuity warning. */
  public static CheckResult check(Specification specification, Budget budget) {
    return check(specification, budget, new OrderMemory(), verdict -> {});
  }

  /** As above. The listener gets the bare verdict before its explanation is sought. */
  public static CheckResult check(
      Specification specification,
      Budget budget,
      OrderMemory order,
      Consumer<CheckResult> onVerdict) {
    return check(specification, budget, order, new CheckMemory(), onVerdict);
  }

  /** As above, from what still holds of the version that the memory was last given. */
  public static CheckResult check(
      Specification specification,
      Budget budget,
      OrderMemory order,
      CheckMemory memory,
      Consumer<CheckResult> onVerdict) {
    return new Check(specification, budget, order, memory).explained(onVerdict);
  }

  /** Repairs, best first. The listener gets each new one, and the counters now and then. */
  public static RepairResult repair(
      Specification specification,
      RepairOptions options,
      Budget budget,
      Consumer<RepairResult> progress) {
    return repair(specification, options, budget, new OrderMemory(), new RepairMemory(), progress);
  }

  /** As above, from a remembered order of the variables and what earlier searches have learnt. */
  public static RepairResult repair(
      Specification specification,
      RepairOptions options,
      Budget budget,
      OrderMemory order,
      RepairMemory memory,
      Consumer<RepairResult> progress) {
    return new RepairRun(specification, options, order, memory, progress, turn -> {}).run(budget);
  }

  /**
   * Changes to guarantees that make an unrealizable specification realizable, best first. The
   * listener gets each new one.
   *
   * @param check one that has been made already, if any
   * @param max how many are wanted; 0 for all that a longer search finds
   */
  public static WeakeningResult weaken(
      Specification specification,
      @Nullable CheckResult check,
      GuaranteeEditor editor,
      int max,
      Budget budget,
      OrderMemory order,
      Consumer<WeakeningResult> progress) {
    return new WeakeningRun(specification, editor, max, progress).run(check, budget, order);
  }

  /** All cores, or what is odd about a realizable specification. The check must have a verdict. */
  public static DiagnosisResult diagnose(
      Specification specification,
      CheckResult check,
      Budget budget,
      OrderMemory order,
      Consumer<DiagnosisResult> progress) {
    return new DiagnosisRun(specification, check, progress).run(budget, order);
  }

  /** What an assumption of the user's would achieve. */
  public static Outcome<AssumptionTrial> tryAssumption(
      TypedAssumption assumption, Budget budget, OrderMemory order) {
    return Outcome.attempt(() -> Outcome.of(AssumptionTrial.of(assumption, budget, order)));
  }

  /**
   * How the environment wins. There is no value if the specification is realizable.
   *
   * @param core guarantees that are unrealizable together; if empty, a small set is sought
   */
  public static Outcome<Explanation> explain(
      Specification specification, List<Statement> core, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(Explainer.explain(specification, core, budget)));
  }

  /** The parts of the graph where some play breaks an assumption of the repair. */
  public static Outcome<Forbidden> forbidden(
      Explanation explanation, Repair repair, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(explanation.forbiddenBy(repair, budget)));
  }

  /** A controller. There is no value if the specification is unrealizable. */
  public static Outcome<Controller> synthesize(Specification specification, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(ControllerSynthesis.of(specification, budget)));
  }

  /**
   * Runs a controller, and hands each step to the trace. The value lists the assumptions that the
   * step after the last would break; it is empty if the run is complete.
   */
  public static Outcome<List<Statement>> run(
      Controller controller, InputSource inputs, Consumer<Turn> trace, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(ControllerRun.run(controller, inputs, trace, budget)));
  }

  /** Takes some steps of a play with a controller, on random inputs. */
  public static Outcome<Simulation> playOn(
      Controller controller, Simulation play, InputSource.Drawn inputs, Budget budget) {
    return Outcome.attempt(
        () -> Outcome.of(ControllerRun.playOn(controller, play, inputs, budget)));
  }

  /** A new play of the user against a strategy. */
  public static Outcome<Simulation> play(Opponent opponent, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(Simulation.start(opponent, budget)));
  }

  /** Picks a legal value. The user's other variables change if they must, the latest picks last. */
  public static Outcome<Simulation> pick(
      Simulation play, Variable variable, long code, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(play.pick(variable, code, budget)));
  }

  /** Plays the picked values, and opens the following step. */
  public static Outcome<Simulation> step(Simulation play, Budget budget) {
    return Outcome.attempt(() -> Outcome.of(play.step(budget)));
  }
}
