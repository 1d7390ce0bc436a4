package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.encoding.BitBlaster;
import gr1.core.encoding.BitVector;
import gr1.core.encoding.BooleanAlgebra;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.InputSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds and runs the controller of each realizable file that is quick to check. */
@Command(name = "controllers", description = "Time to a controller, its size, and a random run.")
final class ControllerBenchmark implements Callable<Integer> {
  private static final int STEPS = 1000;

  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each controller (10).")
  int timeout = 10;

  @Option(names = "--check", description = "Only files that check within so many seconds (1).")
  int check = 1;

  private final List<Double> millis = new ArrayList<>();
  private final List<Integer> sizes = new ArrayList<>();
  private final List<Double> micros = new ArrayList<>();
  private int files;
  private int ended;
  private int unsafe;

  @Override
  public Integer call() throws IOException {
    JitWarmUp.run(false);
    System.out.println("file\tms\tnodes\tlatches\tsteps\tus a step");
    for (Sample.Item item : sample.items()) {
      Specification specification =
          item.verdict().equals("unrealizable") ? null : item.load().specification();
      if (specification != null
          && Engine.verdict(specification, Sample.budget(check)).verdict() == Verdict.REALIZABLE) {
        files++;
        measure(item.name(), specification);
      }
    }
    System.out.printf(
        "%d of %d files have a controller. Runs that end early: %d. Unsafe runs: %d.%n",
        sizes.size(), files, ended, unsafe);
    summarise("ms to build", millis);
    summarise("nodes", sizes);
    summarise("microseconds a step", micros);
    return unsafe == 0 ? 0 : 1;
  }

  private void measure(String name, Specification specification) {
    long start = System.nanoTime();
    Controller controller = Engine.synthesize(specification, Sample.budget(timeout)).value();
    double took = (System.nanoTime() - start) / 1e6;
    if (controller == null) {
      System.out.printf("%s\t>%.0f%n", name, took);
      return;
    }
    List<Turn> trace = new ArrayList<>();
    Engine.run(controller, new InputSource.Drawn(STEPS, 0), trace::add, Budget.unlimited());
    boolean safe = isSafe(specification, trace);
    ended += trace.size() < STEPS ? 1 : 0;
    unsafe += safe ? 0 : 1;
    DecisionCircuit circuit = controller.circuit();
    double step = trace.isEmpty() ? 0 : stepMicros(circuit, trace);
    millis.add(took);
    sizes.add(circuit.size());
    if (trace.size() == STEPS) {
      micros.add(step);
    }
    System.out.printf(
        "%s\t%.0f\t%d\t%d\t%d\t%.1f%s%n",
        name,
        took,
        circuit.size(),
        circuit.latches().size(),
        trace.size(),
        step,
        safe ? "" : "\tUNSAFE");
  }

  /** The circuit alone, without the drawing of inputs. */
  private static double stepMicros(DecisionCircuit circuit, List<Turn> trace) {
    long start = System.nanoTime();
    Turn turn = null;
    for (Turn given : trace) {
      turn = circuit.step(turn, given.values());
    }
    return (System.nanoTime() - start) / 1e3 / trace.size();
  }

  /** Evaluates the formulas themselves, with no BDD. */
  private static boolean isSafe(Specification specification, List<Turn> trace) {
    for (int step = 0; step < trace.size(); step++) {
      Turn now = trace.get(step);
      Turn before = trace.get(Math.max(0, step - 1));
      BitBlaster<Boolean> values =
          new BitBlaster<>(new TruthAlgebra()) {
            @Override
            protected BitVector<Boolean> code(Variable variable, boolean next) {
              long code = (next ? now : before).value(variable).first();
              return BitVector.unsigned(
                  new TruthAlgebra(), variable.domain().size() - 1, bit -> (code >> bit & 1) == 1);
            }
          };
      Constraint.Kind kind = step == 0 ? Constraint.Kind.INITIAL : Constraint.Kind.SAFETY;
      if (!specification.constraints().stream()
          .filter(c -> c.is(Player.SYSTEM, kind))
          .allMatch(c -> values.formula(c.formula()))) {
        return false;
      }
    }
    return true;
  }

  private static void summarise(String what, List<? extends Number> values) {
    double[] sorted = values.stream().mapToDouble(Number::doubleValue).sorted().toArray();
    if (sorted.length > 0) {
      System.out.printf(
          "%s: median %.1f, nine in ten within %.1f, at most %.1f%n",
          what, Figures.median(values), Figures.ninthDecile(values), sorted[sorted.length - 1]);
    }
  }

  private record TruthAlgebra() implements BooleanAlgebra<Boolean> {
    @Override
    public Boolean constant(boolean value) {
      return value;
    }

    @Override
    public Boolean not(Boolean operand) {
      return !operand;
    }

    @Override
    public Boolean and(Boolean left, Boolean right) {
      return left && right;
    }

    @Override
    public Boolean xor(Boolean left, Boolean right) {
      return left ^ right;
    }
  }
}
