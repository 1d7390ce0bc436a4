package gr1.core.bdd;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The BDDs of one analysis, for one thread at a time.
 *
 * <p>Algorithms never free a node. A {@link Bdd} lives until the innermost {@link #scoped}, {@link
 * #compute} or {@link #fixpoint} round that made it ends, unless a {@link RetainedBdds} keeps it.
 * Any operation may reorder the bits, and throws {@link AnalysisStopped} once the budget is spent.
 */
public final class BddManager implements AutoCloseable {
  private final SiftingSchedule schedule = new SiftingSchedule();
  private final ManagedFactory table;
  private final Watchdog watchdog;
  private final List<int[]> blocks;
  private final List<Bdd> stack = new ArrayList<>();
  private final Set<RetainedBdds> retainers = new LinkedHashSet<>();
  private final Bdd zero;
  private final Bdd one;
  final BDDPairing toNext;
  final BDDPairing toCurrent;
  private AtomicBoolean abandoned = new AtomicBoolean();

  // The factory's order never changes. Reordering changes which slot each level stands for.
  private int[] slotAt;
  private final int[] levelOf;

  /** Takes the bits 0, 1, … in their first order, as blocks that stay together. */
  public BddManager(List<int[]> order, Budget budget) {
    blocks = new ArrayList<>(order);
    slotAt = Sifting.slotsOf(blocks);
    levelOf = new int[slotAt.length];
    table = new ManagedFactory(slotAt.length, budget.memory(), schedule, this::poll);
    toNext = table.factory.makePair();
    toCurrent = table.factory.makePair();
    for (int level = 0; level < slotAt.length; level += 2) {
      toNext.set(level, level + 1);
      toCurrent.set(level + 1, level);
    }
    zero = new Bdd(this, table.factory.zero());
    one = new Bdd(this, table.factory.one());
    watchdog = new Watchdog(budget, table::close);
    indexLevels();
  }

  public Bdd constant(boolean value) {
    return value ? one : zero;
  }

  /** The function that says that a slot has this value. */
  public Bdd literal(int slot, boolean value) {
    return make(
        () -> value ? table.factory.ithVar(levelOf[slot]) : table.factory.nithVar(levelOf[slot]));
  }

  /** A set of slots, for quantifiers. */
  public Bdd slots(BitSet slots) {
    return cube(slots, slots);
  }

  /** The conjunction that makes those of the slots true that are in {@code values}. */
  public Bdd cube(BitSet slots, BitSet values) {
    return make(
        () -> {
          // An operation that unwinds would leak the part built so far.
          table.mayUnwind(false);
          int[] levels = slots.stream().map(slot -> levelOf[slot]).sorted().toArray();
          BDD cube = table.factory.one();
          for (int i = levels.length - 1; i >= 0; i--) {
            boolean value = values.get(slotAt[levels[i]]);
            cube.andWith(
                value ? table.factory.ithVar(levels[i]) : table.factory.nithVar(levels[i]));
          }
          return cube;
        });
  }

  public Bdd and(List<Bdd> operands) {
    return operands.isEmpty() ? one : fold(operands, Bdd::and);
  }

  public Bdd or(List<Bdd> operands) {
    return operands.isEmpty() ? zero : fold(operands, Bdd::or);
  }

  /** Folds by halves, which keeps long lists near linear. */
  private Bdd fold(List<Bdd> operands, BinaryOperator<Bdd> operator) {
    int size = operands.size();
    return size == 1
        ? operands.get(0)
        : compute(
            () ->
                operator.apply(
                    fold(operands.subList(0, size / 2), operator),
                    fold(operands.subList(size / 2, size), operator)));
  }

  /** Frees every BDD that the work makes. The result must hold none of them. */
  public <T extends @Nullable Object> T scoped(Supplier<T> work) {
    int mark = stack.size();
    try {
      return work.get();
    } finally {
      free(stack.subList(mark, stack.size()));
    }
  }

  /**
   * Like {@link #scoped}, but ends between two operations once the flag is set. The manager lives
   * on.
   */
  public <T> T abandonable(AtomicBoolean flag, Supplier<T> work) {
    abandoned = flag;
    try {
      return scoped(work);
    } finally {
      abandoned = new AtomicBoolean();
    }
  }

  /** Frees every BDD that the work makes, but for its result. */
  public Bdd compute(Supplier<Bdd> work) {
    return push(scoped(() -> retain(work.get())));
  }

  /** Frees every BDD that the work makes, but for its results. */
  public List<Bdd> computeAll(Supplier<List<Bdd>> work) {
    List<BDD> results = scoped(() -> work.get().stream().map(this::retain).toList());
    return results.stream().map(this::push).toList();
  }

  /** Applies the step until nothing changes. Only the latest iterate stays alive. */
  public Bdd fixpoint(Bdd start, UnaryOperator<Bdd> step) {
    return fixpoint(List.of(start), values -> List.of(step.apply(values.get(0)))).get(0);
  }

  /** The same for several sets at once. */
  public List<Bdd> fixpoint(List<Bdd> start, UnaryOperator<List<Bdd>> step) {
    try (RetainedBdds retained = retained()) {
      List<Bdd> values = retained.keep(start);
      for (boolean stable = false; !stable; ) {
        int mark = stack.size();
        List<Bdd> before = values;
        List<Bdd> next = step.apply(before);
        stable = IntStream.range(0, next.size()).allMatch(i -> next.get(i).sameAs(before.get(i)));
        values = retained.replaceWith(next);
        free(stack.subList(mark, stack.size()));
      }
      return values.stream().map(value -> push(retain(value))).toList();
    }
  }

  public RetainedBdds retained() {
    RetainedBdds retained = new RetainedBdds(this);
    retainers.add(retained);
    return retained;
  }

  public Diagram export(List<Bdd> bdds) {
    return call(() -> Diagram.of(bdds, level -> slotAt[level], this::poll));
  }

  /** Rebuilds what this manager, or another over the same bits, has exported. */
  public List<Bdd> load(Diagram diagram) {
    return Arrays.stream(build(diagram)).map(this::push).toList();
  }

  /** The blocks in their present order. */
  public List<int[]> order() {
    return List.copyOf(blocks);
  }

  /** Throws if the budget is spent. */
  public void poll() {
    watchdog.check();
  }

  /** Sifts the live BDDs. */
  void reorder(Sifting.Allowance allowance) {
    long start = System.nanoTime();
    List<Bdd> live = new ArrayList<>(stack);
    retainers.forEach(retained -> live.addAll(retained.kept));
    Diagram before = export(live);
    Sifting sifting = new Sifting(before, blocks, this::poll);
    Diagram sifted = sifting.sift(allowance);
    slotAt = Sifting.slotsOf(blocks);
    indexLevels();
    live.forEach(bdd -> release(bdd.node));
    BDD[] rebuilt = build(sifted);
    for (int i = 0; i < rebuilt.length; i++) {
      live.get(i).node = rebuilt[i];
    }
    table.shrunkTo(sifted.size());
    schedule.sifted(before.size(), sifted.size(), System.nanoTime() - start);
  }

  @Override
  public void close() {
    watchdog.close();
    stack.clear();
    retainers.clear();
  }

  Bdd make(Supplier<BDD> operation) {
    if (abandoned.get()) {
      throw new CancellationException();
    }
    BDD result;
    try {
      result = attempt(operation, true);
    } catch (ManagedFactory.Overgrown e) {
      reorder(schedule.allowance(table.live(), table.isFull()));
      result = attempt(operation, false);
    }
    // The result is alive for the sifting, as the largest products are what an order must suit.
    Bdd bdd = push(result);
    if (schedule.isDue(table.live())) {
      reorder(schedule.allowance(table.live(), table.isFull()));
    }
    return bdd;
  }

  private BDD attempt(Supplier<BDD> operation, boolean mayUnwind) {
    long start = System.nanoTime();
    table.mayUnwind(mayUnwind);
    try {
      return call(
          () -> {
            table.grow();
            return operation.get();
          });
    } finally {
      table.mayUnwind(false);
      schedule.operated(System.nanoTime() - start);
    }
  }

  Bdd quantify(Bdd slots, Function<BDDVarSet, BDD> operation) {
    return make(
        () -> {
          BDDVarSet set = slots.node.toVarSet();
          try {
            return operation.apply(set);
          } finally {
            set.free();
          }
        });
  }

  BitSet support(Bdd bdd) {
    return call(
        () -> {
          BitSet support = new BitSet();
          BDDVarSet set = bdd.node.support();
          Arrays.stream(set.toArray()).forEach(level -> support.set(slotAt[level]));
          set.free();
          return support;
        });
  }

  /** Every use of the factory goes through here, as the watchdog may tear it down meanwhile. */
  <T> T call(Supplier<T> operation) {
    poll();
    T result;
    try {
      result = operation.get();
    } catch (AnalysisStopped e) {
      watchdog.stop(e.reason());
      throw e;
    } catch (OutOfMemoryError | StackOverflowError e) {
      watchdog.stop(StopReason.MEMORY);
      throw new AnalysisStopped(StopReason.MEMORY);
    } catch (RuntimeException e) {
      poll();
      throw e;
    }
    poll();
    return result;
  }

  void free(List<Bdd> bdds) {
    for (Bdd bdd : bdds) {
      release(bdd.node);
    }
    bdds.clear();
  }

  void forget(RetainedBdds retained) {
    retainers.remove(retained);
  }

  private void release(BDD node) {
    try {
      if (!watchdog.stopped()) {
        node.free();
      }
    } catch (RuntimeException e) {
      poll();
      throw e;
    }
  }

  private BDD[] build(Diagram diagram) {
    return call(() -> diagram.build(table.factory, slot -> levelOf[slot], this::poll));
  }

  private BDD retain(Bdd bdd) {
    return call(() -> bdd.node.id());
  }

  private Bdd push(BDD node) {
    Bdd bdd = new Bdd(this, node);
    stack.add(bdd);
    return bdd;
  }

  private void indexLevels() {
    for (int level = 0; level < slotAt.length; level++) {
      levelOf[slotAt[level]] = level;
    }
  }
}
