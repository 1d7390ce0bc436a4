package gr1.core.explain.graph;

import gr1.core.spec.Statement;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A set of positions that are alike in what matters. In each, the environment has set the inputs
 * and, unless it is a dead end, the system has answered.
 *
 * @param id its index in the graph
 * @param inputs what matters of the environment's choice
 * @param outputs what matters of the system's answer, whichever legal one it gives
 * @param others what also holds here, but makes no difference
 * @param failing the guarantees that leave no move, or the one that is starved
 * @param steps for a passing state, the most steps that a play stays in it
 */
public record State(
    int id,
    boolean initial,
    Kind kind,
    List<Fact> inputs,
    List<Fact> outputs,
    List<Fact> others,
    List<Statement> failing,
    int steps) {
  /** What becomes of a play here. */
  public enum Kind {
    /** It moves on. */
    PASSING,
    /** It may come back for ever, and then starves a guarantee. */
    LOOP,
    /** It ends, as the system has no legal answer. */
    DEAD_END,
    /** It goes on in states that are not shown. */
    CUT_OFF
  }

  public State {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    others = List.copyOf(others);
    failing = List.copyOf(failing);
  }

  /** The name of the state with this id. */
  public static String name(int id) {
    return "S" + id;
  }

  public String name() {
    return name(id);
  }

  /** What becomes of a play here, in a few words; empty if it just moves on. */
  public String outcome() {
    String labels = labels(failing);
    return switch (kind) {
      case PASSING -> steps > 1 ? "for up to " + steps + " steps" : "";
      case LOOP -> "starves " + labels;
      case DEAD_END -> labels.isEmpty() ? "no legal move" : "no legal move: " + labels;
      case CUT_OFF -> "cut off here";
    };
  }

  /** What becomes of a play here, in full. */
  public String sentence() {
    return switch (kind) {
      case PASSING ->
          "A play leaves "
              + name()
              + (steps > 1 ? " within " + steps + " steps." : " after one step.");
      case LOOP ->
          name() + " is in a loop. A play that stays in it never meets " + labels(failing) + ".";
      case DEAD_END -> name() + " is a dead end: " + noMove(failing);
      case CUT_OFF -> name() + " stands for the states that are not shown.";
    };
  }

  public static String noMove(List<Statement> conflict) {
    return "no outputs meet " + labels(conflict) + (conflict.size() > 1 ? " together." : ".");
  }

  static String labels(List<Statement> statements) {
    return statements.stream().map(Statement::label).collect(Collectors.joining(", "));
  }
}
