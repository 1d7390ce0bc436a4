package gr1.core.bdd;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean function of <em>slots</em>: bit {@code b} has slot {@code 2b} in the current state and
 * {@code 2b + 1} in the next. It lives until the end of the scope that made it (see {@link
 * BddManager}), and any later use throws.
 */
public final class Bdd {
  private final BddManager manager;

  /** Replaced when the variables are reordered. */
  BDD node;

  private @Nullable BitSet support;

  Bdd(BddManager manager, BDD node) {
    this.manager = manager;
    this.node = node;
  }

  public boolean isFalse() {
    return live().isZero();
  }

  public boolean isTrue() {
    return live().isOne();
  }

  public boolean sameAs(Bdd that) {
    return live().equals(that.live());
  }

  public Bdd not() {
    return manager.make(() -> node.not());
  }

  public Bdd and(Bdd that) {
    return manager.make(() -> node.and(that.node));
  }

  public Bdd or(Bdd that) {
    return manager.make(() -> node.or(that.node));
  }

  public Bdd xor(Bdd that) {
    return manager.make(() -> node.xor(that.node));
  }

  public Bdd minus(Bdd that) {
    return manager.make(() -> node.apply(that.node, BDDFactory.diff));
  }

  public Bdd iff(Bdd that) {
    return manager.make(() -> node.biimp(that.node));
  }

  public Bdd imp(Bdd that) {
    return manager.make(() -> node.imp(that.node));
  }

  public Bdd ite(Bdd then, Bdd otherwise) {
    return manager.make(() -> node.ite(then.node, otherwise.node));
  }

  public boolean implies(Bdd that) {
    return manager.scoped(() -> imp(that).isTrue());
  }

  public boolean intersects(Bdd that) {
    return manager.scoped(() -> !and(that).isFalse());
  }

  /** Quantifies the slots of a set made by {@link BddManager#slots}. */
  public Bdd exists(Bdd slots) {
    return manager.quantify(slots, set -> node.exist(set));
  }

  public Bdd forAll(Bdd slots) {
    return manager.quantify(slots, set -> node.forAll(set));
  }

  /** ∃slots. this ∧ that, in one pass. */
  public Bdd andExists(Bdd that, Bdd slots) {
    return manager.quantify(slots, set -> node.applyEx(that.node, BDDFactory.and, set));
  }

  /** ∀slots. this ∨ that, in one pass. */
  public Bdd orForAll(Bdd that, Bdd slots) {
    return manager.quantify(slots, set -> node.applyAll(that.node, BDDFactory.or, set));
  }

  /** This function of the current state, read in the next. */
  public Bdd next() {
    return manager.make(() -> node.replace(manager.toNext));
  }

  /** This function of the next state, read in the current. */
  public Bdd current() {
    return manager.make(() -> node.replace(manager.toCurrent));
  }

  /** This function with each of these slots replaced by its twin in the other state. */
  public Bdd twinned(BitSet slots) {
    return manager.make(() -> node.replace(manager.twinning(slots)));
  }

  /** A function, most often smaller, that agrees with this one on the care set. */
  public Bdd simplify(Bdd care) {
    return manager.make(() -> node.simplify(care.node));
  }

  public int size() {
    return manager.call(() -> node.nodeCount());
  }

  /** The slots that the function depends on. */
  public BitSet support() {
    if (support == null) {
      support = manager.support(this);
    }
    return (BitSet) support.clone();
  }

  /** The share of all valuations that satisfy the function. */
  public double density() {
    return manager.export(List.of(this)).density(0);
  }

  private BDD live() {
    if (node.hashCode() < 0) {
      throw new IllegalStateException("a BDD was used after its scope");
    }
    return node;
  }
}
