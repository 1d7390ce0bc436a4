package gr1.core.encoding;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** A specification's variables and constraints as BDDs, in a manager of its own. */
public final class Encoding implements AutoCloseable {
  private final Specification specification;
  private final BitLayout layout;
  private final BddManager bdds;
  private final BddAlgebra logic;
  private final RetainedBdds retained;
  private final Map<Constraint, List<Bdd>> parts = new IdentityHashMap<>();

  public Encoding(Specification specification, Budget budget) {
    this(specification, budget, new OrderMemory());
  }

  /** Starts from the remembered order. */
  public Encoding(Specification specification, Budget budget, OrderMemory memory) {
    this.specification = specification;
    layout = new BitLayout(specification);
    bdds = new BddManager(InitialOrder.of(specification, layout, memory.recall(), budget), budget);
    logic = new BddAlgebra(bdds);
    retained = bdds.retained();
  }

  public Specification specification() {
    return specification;
  }

  public BitLayout layout() {
    return layout;
  }

  public BddManager bdds() {
    return bdds;
  }

  public Bdd encode(Expr formula) {
    return bdds.compute(() -> new Blaster().formula(formula));
  }

  /**
   * The conjuncts of one of the specification's constraints, or the one condition of a justice
   * constraint. They are encoded once, and live as long as the encoding.
   */
  public List<Bdd> parts(Constraint constraint) {
    List<Bdd> known = parts.get(constraint);
    if (known == null) {
      List<Expr> conjuncts =
          constraint.kind() == Constraint.Kind.JUSTICE
              ? List.of(constraint.formula())
              : Conjuncts.of(constraint.formula());
      known = bdds.scoped(() -> retained.keep(conjuncts.stream().map(this::encode).toList()));
      parts.put(constraint, known);
    }
    return known;
  }

  /** Where a variable has the value with this code. */
  public Bdd is(Variable variable, boolean next, long code) {
    int[] bits = layout.bits(variable);
    int shift = next ? 1 : 0;
    if (bits.length == 1) {
      return bdds.literal(2 * bits[0] + shift, code == 1);
    }
    BitSet values = new BitSet();
    for (int i = 0; i < bits.length; i++) {
      values.set(2 * bits[i] + shift, (code >> (bits.length - 1 - i) & 1) == 1);
    }
    return bdds.cube(layout.slots(variable, next), values);
  }

  /** Where a variable's code is less than the bound. */
  public Bdd below(Variable variable, boolean next, long bound) {
    return bdds.compute(() -> new Blaster().below(variable, next, bound));
  }

  /** For each chosen variable that has spare codes: that it holds none of them. */
  public List<Bdd> domains(Predicate<Variable> chosen, boolean next) {
    return specification.variables().stream()
        .filter(variable -> chosen.test(variable) && Long.bitCount(variable.domain().size()) > 1)
        .map(variable -> below(variable, next, variable.domain().size()))
        .toList();
  }

  /** The chosen variables as a set for quantifiers. */
  public Bdd slots(Predicate<Variable> chosen, boolean next) {
    return bdds.slots(layout.slots(chosen, next));
  }

  /**
   * The true slots of the first valuation in a non-empty set, in the order of declaration. It does
   * not depend on the order of the BDD's levels, and so neither does any result built on it.
   */
  public BitSet first(Bdd set) {
    return bdds.scoped(
        () -> {
          BitSet valuation = new BitSet();
          Bdd rest = set;
          for (int slot : set.support().stream().toArray()) {
            Bdd unset = rest.and(bdds.literal(slot, false));
            valuation.set(slot, unset.isFalse());
            rest = unset.isFalse() ? rest : unset;
          }
          return valuation;
        });
  }

  public void rememberOrder(OrderMemory memory) {
    memory.remember(bdds.order().stream().map(block -> layout.name(block[0])).toList());
  }

  @Override
  public void close() {
    bdds.close();
  }

  /** What it remembers of shared subexpressions lasts for one scope. */
  private final class Blaster extends BitBlaster<Bdd> {
    Blaster() {
      super(logic);
    }

    /** Spare codes count as the numbers that they spell, which keeps comparisons small. */
    @Override
    protected BitVector<Bdd> code(Variable variable, boolean next) {
      int[] bits = layout.bits(variable);
      return BitVector.unsigned(
          logic,
          (1L << bits.length) - 1,
          i -> bdds.literal(2 * bits[bits.length - 1 - i] + (next ? 1 : 0), true));
    }

    @Override
    protected IntFunction<Bdd> codes(Variable variable, boolean next) {
      return code -> is(variable, next, code);
    }
  }
}
