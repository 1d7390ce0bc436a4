package gr1.core.repair.bias;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.RefinementContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Interpolants for one stretch of a play. A is the play's values, step by step. B is the
 * specification's steps laid along it and, on a lasso, that the starved guarantee holds somewhere
 * in the last turn of the loop. A ∧ B is unsatisfiable, and a minimal part of A that still
 * contradicts B is an interpolant.
 *
 * <p>B is a chain, so one step's values can be cut down against the sets that the steps before it
 * reach and the steps after it need. That takes two images a step, and no SAT solver.
 */
final class Unrolling {
  /** States at a step: those where the goal is still owed, and those where it has been met. */
  private record Front(Bdd owed, Bdd met) {}

  private final RefinementContext context;
  private final Encoding encoding;
  private final Primes primes;
  private final Bdd start;
  private final Bdd goal;
  private final int goalFrom;
  private final int goalUntil;

  /** The goal must hold at a step from {@code goalFrom} up to, but not at, {@code goalUntil}. */
  Unrolling(RefinementContext context, Bdd start, Bdd goal, int goalFrom, int goalUntil) {
    this.context = context;
    this.encoding = context.encoding();
    this.primes = new Primes(encoding);
    this.start = start;
    this.goal = goal;
    this.goalFrom = goalFrom;
    this.goalUntil = goalUntil;
  }

  /** A minimal part of the values that contradicts B. It drops early steps first. */
  List<Cube> interpolant(List<Cube> values) {
    return context
        .bdds()
        .scoped(
            () -> {
              Front[] needed = new Front[values.size()];
              needed[values.size() - 1] = end();
              for (int step = values.size() - 1; step > 0; step--) {
                needed[step - 1] = backward(needed[step], values.get(step), step);
              }
              List<Cube> kept = new ArrayList<>();
              Front reached = beginning();
              for (int step = 0; step < values.size(); step++) {
                kept.add(primes.expand(values.get(step), completing(reached, needed[step], step)));
                reached =
                    step + 1 < values.size() ? forward(reached, kept.get(step), step) : reached;
              }
              return kept;
            });
  }

  /** Drops the outputs that earlier steps force, last step first, so that causes remain. */
  List<Cube> withoutForcedOutputs(List<Cube> values) {
    return context
        .bdds()
        .scoped(
            () -> {
              List<Front> reached = new ArrayList<>(List.of(beginning()));
              for (int step = 0; step + 1 < values.size(); step++) {
                reached.add(forward(reached.get(step), values.get(step), step));
              }
              List<Cube> kept = new ArrayList<>(values);
              Front needed = end();
              for (int step = values.size() - 1; step > 0; step--) {
                Cube inputs = values.get(step).inputs();
                Bdd avoided = completing(reached.get(step), needed, step).and(inputs.bdd(encoding));
                Cube outputs = values.get(step).only(literal -> !literal.variable().isInput());
                kept.set(step, inputs.and(primes.expand(outputs, avoided)));
                needed = backward(needed, kept.get(step), step);
              }
              return kept;
            });
  }

  private Front beginning() {
    return new Front(start, context.bdds().constant(false));
  }

  private Front end() {
    return new Front(context.bdds().constant(false), context.bdds().constant(true));
  }

  private Bdd goalAt(int step) {
    return step >= goalFrom && step < goalUntil ? goal : context.bdds().constant(false);
  }

  /** The states at a step through which B can be satisfied. */
  private Bdd completing(Front reached, Front needed, int step) {
    Bdd met = reached.met().or(reached.owed().and(goalAt(step)));
    return met.and(needed.met()).or(reached.owed().and(needed.owed()));
  }

  private Front forward(Front reached, Cube values, int step) {
    Bdd here = values.bdd(encoding);
    Bdd met = reached.met().or(reached.owed().and(goalAt(step)));
    Bdd owed =
        step + 1 < goalUntil
            ? context.post(reached.owed().and(here))
            : context.bdds().constant(false);
    return new Front(owed, context.post(met.and(here)));
  }

  private Front backward(Front needed, Cube values, int step) {
    Bdd here = values.bdd(encoding).and(context.reachable());
    Bdd owed = needed.owed().or(needed.met().and(goalAt(step)));
    Bdd met =
        step > goalFrom
            ? context.game().pre(needed.met().and(here))
            : context.bdds().constant(false);
    return new Front(context.game().pre(owed.and(here)), met);
  }
}
