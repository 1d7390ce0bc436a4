package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes lines that differ only in an index of arrays as one quantified line. */
public final class IndexRepetition {
  private static final Pattern CELL = Pattern.compile("([\\w^]+(?:\\[\\d+\\])*)\\[(\\d+)\\]");

  /** One instance needs no quantifier. */
  private static final int FEWEST = 2;

  private final Map<String, Variable> byName = new HashMap<>();
  private final String index;
  private final String label;

  public IndexRepetition(WrittenFile file) {
    if (file.ourLanguage()) {
      file.variables().forEach(variable -> byName.put(variable.name(), variable));
    }
    index = file.freeName("i");
    label = file.freeName("each");
  }

  /** The line for every value of its index, or null if it has none or more than one. */
  @Nullable Assumption overAll(Assumption line) {
    OptionalInt own = indexOf(line);
    if (own.isEmpty()) {
      return null;
    }
    List<Expr> instances = new ArrayList<>();
    for (Expr instance = instance(line.written(), own.getAsInt(), 0);
        instance != null;
        instance = instance(line.written(), own.getAsInt(), instances.size())) {
      instances.add(instance);
    }
    return instances.size() < FEWEST || instances.get(0).equals(instances.get(1))
        ? null
        : repeated(line, own.getAsInt(), 0, instances);
  }

  /** The same assumptions, with each run of instances of one line written once. */
  public List<Assumption> folded(List<Assumption> lines) {
    List<Assumption> folded = new ArrayList<>();
    List<Assumption> rest = new ArrayList<>();
    for (Assumption line : lines) {
      // A conjunction is taken apart only if that leaves one line.
      List<Assumption> parts =
          line.written() instanceof Expr.And
                  && line.form() != Assumption.Form.FAIRNESS
                  && line.repetition() == null
              ? folded(
                  Formulas.conjuncts(line.written())
                      .map(c -> new Assumption(line.form(), c))
                      .toList())
              : List.of();
      rest.add(parts.size() == 1 ? parts.get(0) : line);
    }
    while (!rest.isEmpty()) {
      folded.add(takeRun(rest));
    }
    return folded;
  }

  /** Removes the first line, and the instances of it for the neighbouring indices. */
  private Assumption takeRun(List<Assumption> rest) {
    Assumption line = rest.remove(0);
    OptionalInt own = indexOf(line);
    if (own.isEmpty()) {
      return line;
    }
    Deque<Expr> run = new ArrayDeque<>(List.of(line.written()));
    IntFunction<@Nullable Expr> take =
        at -> {
          Expr instance = instance(line.written(), own.getAsInt(), at);
          return instance != null && rest.remove(new Assumption(line.form(), instance))
              ? instance
              : null;
        };
    int first = own.getAsInt();
    for (Expr below = take.apply(first - 1); below != null; below = take.apply(first - 1)) {
      run.addFirst(below);
      first--;
    }
    for (Expr above = take.apply(first + run.size());
        above != null;
        above = take.apply(first + run.size())) {
      run.addLast(above);
    }
    return run.size() < FEWEST ? line : repeated(line, own.getAsInt(), first, List.copyOf(run));
  }

  private Assumption repeated(Assumption line, int own, int first, List<Expr> instances) {
    Expr written =
        Objects.requireNonNull(
            rewritten(
                line.written(), own, standIn(index), array -> standIn(array + "[" + index + "]")));
    return new Assumption(
        line.form(), written, new Assumption.Repetition(index, label, first, instances));
  }

  /** Prints as this text. */
  private static Expr standIn(String text) {
    return new Expr.Read(
        new Variable(
            text, Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE));
  }

  /** The one last index that the cells read by the line have. */
  private static OptionalInt indexOf(Assumption line) {
    if (line.repetition() != null || line.form() == Assumption.Form.RESPONSE) {
      return OptionalInt.empty();
    }
    List<Integer> indices =
        Formulas.parts(line.written())
            .flatMap(
                part ->
                    part instanceof Expr.Read read
                        ? Stream.of(read.variable().name())
                        : Stream.empty())
            .map(CELL::matcher)
            .filter(Matcher::matches)
            .map(cell -> Integer.valueOf(cell.group(2)))
            .distinct()
            .toList();
    if (indices.isEmpty()) {
      indices =
          Formulas.parts(line.written())
              .filter(Expr.Use.class::isInstance)
              .flatMap(use -> use.operands().stream())
              .flatMap(
                  a -> a instanceof Expr.Numeral n ? Stream.of((int) n.value()) : Stream.empty())
              .distinct()
              .toList();
    }
    return indices.size() == 1 ? OptionalInt.of(indices.get(0)) : OptionalInt.empty();
  }

  /** The formula for another value of the index, or null if that is out of range. */
  private @Nullable Expr instance(Expr formula, int own, int other) {
    return rewritten(
        formula,
        own,
        new Expr.Numeral(other),
        array -> {
          Variable cell = byName.get(array + "[" + other + "]");
          return cell == null ? null : new Expr.Read(cell);
        });
  }

  /** Puts another index in the cells, and in the predicates that take it as an argument. */
  private static @Nullable Expr rewritten(
      Expr formula, int own, Expr number, Function<String, @Nullable Expr> cellOf) {
    AtomicBoolean outOfRange = new AtomicBoolean();
    BinaryOperator<Expr> rule =
        (old, part) -> {
          Matcher cell = CELL.matcher(part instanceof Expr.Read read ? read.variable().name() : "");
          Expr changed =
              cell.matches()
                  ? cellOf.apply(cell.group(1))
                  : part instanceof Expr.Use use ? withArgument(use, own, number) : part;
          outOfRange.compareAndSet(false, changed == null);
          return changed == null ? part : changed;
        };
    Expr result = new ExprRewriter(rule).rewrite(formula);
    return outOfRange.get() ? null : result;
  }

  private static @Nullable Expr withArgument(Expr.Use use, int own, Expr number) {
    List<Expr> arguments = new ArrayList<>(use.operands());
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).equals(new Expr.Numeral(own))
          && use.definition().parameters().get(i).domain() instanceof Domain.Range range) {
        if (number instanceof Expr.Numeral n
            && (n.value() < range.low() || n.value() > range.high())) {
          return null;
        }
        arguments.set(i, number);
      }
    }
    return use.definition().use(arguments);
  }
}
