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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  /** A diagram that makes so many times its nodes when it is loaded does not suit the order. */
  private static final int MOST_GROWTH = 20;

  /** Reading the clock costs as much as a small operation. */
  private static final int TICKS_PER_POLL = 64;

  private final SiftingSchedule schedule = new SiftingSchedule();
  private final ManagedFactory table;
  private final Budget budget;
  private final List<int[]> blocks;
  private final List<Bdd> stack = new ArrayList<>();
  private final Set<RetainedBdds> retainers = new LinkedHashSet<>();
  private final Bdd zero;
  private final Bdd one;
  final BDDPairing toNext;
  final BDDPairing toCurrent;
  private final Map<BitSet, BDDPairing> twinnings = new HashMap<>();
  private AtomicBoolean abandoned = new AtomicBoolean();
  private @Nullable StopReason stopped;
  private int ticks;

  // The factory's order never changes. Reordering changes which slot each level stands for.
  private int[] slotAt;
  private final int[] levelOf;

  /** Takes the bits 0, 1, … in their first order, as blocks that stay together. */
  public BddManager(List<int[]> order, Budget budget) {
    this.budget = budget;
    blocks = new ArrayList<>(order);
    slotAt = Sifting.slotsOf(blocks);
    levelOf = new int[slotAt.length];
    table = new ManagedFactory(slotAt.length, budget.memory(), this::poll);
    toNext = table.factory.makePair();
    toCurrent = table.factory.makePair();
    // From the bottom up, so that each pairing grows to its full length at once.
    for (int level = slotAt.length - 2; level >= 0; level -= 2) {
      toNext.set(level, level + 1);
      toCurrent.set(level + 1, level);
    }
    zero = new Bdd(this, table.factory.zero());
    one = new Bdd(this, table.factory.one());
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
          int[] levels = slots.stream().map(slot -> levelOf[slot]).sorted().toArray();
          return table.factory.cube(levels, level -> values.get(slotAt[level]));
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
   * Like {@link #scoped}, but ends before the next operation once the flag is set. The manager
   * lives on.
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
    return call(() -> Diagram.of(bdds, level -> slotAt[level], this::tick));
  }

  /** Rebuilds what this manager, or another over the same bits, has exported. */
  public List<Bdd> load(Diagram diagram) {
    return Arrays.stream(build(diagram)).map(this::push).toList();
  }

  /** As {@link #load}, but null if the diagram blows up in this manager's order. */
  public @Nullable List<Bdd> loadIfSmall(Diagram diagram) {
    return call(() -> {
          try {
            BDD[] built =
                table.within(
                    (long) MOST_GROWTH * diagram.size(),
                    () -> diagram.build(table.factory, slot -> levelOf[slot], this::tick));
            return Optional.of(Arrays.stream(built).map(this::push).toList());
          } catch (ManagedFactory.Overgrown e) {
            table.collect();
            return Optional.<List<Bdd>>empty();
          }
        })
        .orElse(null);
  }

  /** The blocks in their present order. */
  public List<int[]> order() {
    return List.copyOf(blocks);
  }

  /** The steps that operations have taken so far. It is the same on every run. */
  public long work() {
    return table.work();
  }

  /** Throws if the budget is spent. */
  public void poll() {
    stopped = stopped == null ? budget.spent() : stopped;
    if (stopped != null) {
      throw new AnalysisStopped(stopped);
    }
  }

  /** As {@link #poll}, for places that are passed too often to read the clock each time. */
  private void tick() {
    if (stopped != null || ticks++ % TICKS_PER_POLL == 0) {
      poll();
    }
  }

  /** Sifts the live BDDs, with an allowance of so many visits to a node. */
  void reorder(long allowance) {
    List<Bdd> live = new ArrayList<>(stack);
    retainers.forEach(retained -> live.addAll(retained.kept));
    Diagram before = export(live);
    Sifting sifting = new Sifting(before, blocks, this::poll);
    Diagram sifted = sifting.sift(allowance);
    slotAt = Sifting.slotsOf(blocks);
    indexLevels();
    twinnings.clear();
    live.forEach(bdd -> release(bdd.node));
    table.collect();
    BDD[] rebuilt = build(sifted);
    for (int i = 0; i < rebuilt.length; i++) {
      live.get(i).node = rebuilt[i];
    }
    table.collect();
    schedule.sifted(before.size(), sifted.size(), work(), sifting.visited());
  }

  @Override
  public void close() {
    stopped = stopped == null ? StopReason.CANCELLED : stopped;
    table.close();
    stack.clear();
    retainers.clear();
  }

  Bdd make(Supplier<BDD> operation) {
    if (abandoned.get()) {
      throw new CancellationException();
    }
    // The result is alive for the sifting, as the largest products are what an order must suit.
    Bdd bdd = push(call(() -> attempt(operation)));
    call(this::maintain);
    return bdd;
  }

  /** An operation that outgrows its room runs once more, after collecting and sifting. */
  private BDD attempt(Supplier<BDD> operation) {
    try {
      return table.within(schedule.blowUp(), operation);
    } catch (ManagedFactory.Overgrown e) {
      reorder(schedule.allowance(table.used(), work(), table.isAtLimit()));
      return operation.get();
    }
  }

  private boolean maintain() {
    table.makeRoom();
    if (table.isFull() || schedule.isDue(table.live(), work())) {
      reorder(schedule.allowance(table.live(), work(), table.isFull()));
    }
    if (table.isFull()) {
      throw new AnalysisStopped(StopReason.MEMORY);
    }
    return true;
  }

  /** The renaming that puts its twin in the other state for each of these slots. */
  BDDPairing twinning(BitSet slots) {
    BDDPairing pairing = twinnings.get(slots);
    if (pairing == null) {
      pairing = table.factory.makePair();
      for (int level = slotAt.length - 1; level >= 0; level--) {
        if (slots.get(slotAt[level])) {
          pairing.set(level, level ^ 1);
        }
      }
      twinnings.put((BitSet) slots.clone(), pairing);
    }
    return pairing;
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

  /** Every use of the factory goes through here. Once one has stopped, all later ones do. */
  <T> T call(Supplier<T> operation) {
    tick();
    try {
      return operation.get();
    } catch (AnalysisStopped e) {
      stopped = e.reason();
      throw e;
    } catch (ManagedFactory.Overgrown | OutOfMemoryError | StackOverflowError e) {
      stopped = StopReason.MEMORY;
      throw new AnalysisStopped(StopReason.MEMORY);
    }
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
    if (stopped == null) {
      node.free();
    }
  }

  private BDD[] build(Diagram diagram) {
    return call(() -> diagram.build(table.factory, slot -> levelOf[slot], this::tick));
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
