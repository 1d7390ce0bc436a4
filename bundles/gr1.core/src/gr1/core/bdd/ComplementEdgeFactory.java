package gr1.core.bdd;

import static gr1.core.bdd.NodeTable.FALSE;
import static gr1.core.bdd.NodeTable.TRUE;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDPairing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Our nodes and operations behind JavaBDD's interface. Unlike JavaBDD's own factories it negates
 * for free, counts its work, and can be stopped within an operation. A variable is its level.
 */
final class ComplementEdgeFactory extends PartialFactory {
  private static final int INVALID = -1;

  private final NodeTable table;
  private final EdgeOperations operations;
  private final int variables;
  private int pairings;

  ComplementEdgeFactory(NodeTable table, EdgeOperations operations, int variables) {
    this.table = table;
    this.operations = operations;
    this.variables = variables;
  }

  /** If the level's variable then high else low. */
  BDD branch(int level, BDD low, BDD high) {
    return makeBDD(makenode_impl(level, unwrap(low), unwrap(high)));
  }

  /** The conjunction that gives each of these levels, which ascend, its value. */
  BDD cube(int[] levels, IntPredicate values) {
    int cube = TRUE;
    for (int i = levels.length - 1; i >= 0; i--) {
      cube =
          values.test(levels[i])
              ? table.node(levels[i], FALSE, cube)
              : table.node(levels[i], cube, FALSE);
    }
    return makeBDD(cube);
  }

  @Override
  protected void addref_impl(int f) {
    table.hold(f, 1);
  }

  @Override
  protected void delref_impl(int f) {
    table.hold(f, -1);
  }

  @Override
  protected int zero_impl() {
    return FALSE;
  }

  @Override
  protected int one_impl() {
    return TRUE;
  }

  @Override
  protected int invalid_bdd_impl() {
    return INVALID;
  }

  @Override
  protected int var_impl(int f) {
    return table.level(f);
  }

  @Override
  protected int level_impl(int f) {
    return table.level(f);
  }

  @Override
  protected int low_impl(int f) {
    return table.low(f);
  }

  @Override
  protected int high_impl(int f) {
    return table.high(f);
  }

  @Override
  protected int ithVar_impl(int variable) {
    return table.node(variable, FALSE, TRUE);
  }

  @Override
  protected int nithVar_impl(int variable) {
    return table.node(variable, TRUE, FALSE);
  }

  @Override
  protected int makenode_impl(int level, int low, int high) {
    return operations.branch(level, low, high);
  }

  @Override
  protected int not_impl(int f) {
    return f ^ 1;
  }

  @Override
  protected int ite_impl(int f, int g, int h) {
    return operations.ite(f, g, h);
  }

  @Override
  protected int apply_impl(int f, int g, BDDOp operator) {
    if (operator == and || operator == diff) {
      return operations.and(f, operator == and ? g : g ^ 1);
    } else if (operator == or || operator == imp) {
      return operations.or(operator == or ? f : f ^ 1, g);
    } else if (operator == xor || operator == biimp) {
      return operations.xor(f, operator == xor ? g : g ^ 1);
    }
    throw new UnsupportedOperationException(operator.toString());
  }

  @Override
  protected int applyEx_impl(int f, int g, BDDOp operator, int cube) {
    return operator == and
        ? operations.andExists(f, g, cube)
        : exist_impl(apply_impl(f, g, operator), cube);
  }

  @Override
  protected int applyAll_impl(int f, int g, BDDOp operator, int cube) {
    return operator == or
        ? operations.andExists(f ^ 1, g ^ 1, cube) ^ 1
        : forAll_impl(apply_impl(f, g, operator), cube);
  }

  @Override
  protected int exist_impl(int f, int cube) {
    return operations.andExists(f, TRUE, cube);
  }

  @Override
  protected int forAll_impl(int f, int cube) {
    return exist_impl(f ^ 1, cube) ^ 1;
  }

  @Override
  protected int simplify_impl(int f, int care) {
    return operations.simplify(f, care);
  }

  @Override
  protected int replace_impl(int f, BDDPairing pairing) {
    Renaming renaming = (Renaming) pairing;
    return operations.rename(f, renaming.levels, renaming.key);
  }

  @Override
  protected int support_impl(int f) {
    BitSet levels = new BitSet();
    table.visit(f, levels::set);
    int cube = TRUE;
    for (int level = levels.length() - 1; level >= 0; level = levels.previousSetBit(level - 1)) {
      cube = table.node(level, FALSE, cube);
    }
    return cube;
  }

  @Override
  protected int nodeCount_impl(int f) {
    return table.visit(f, level -> {});
  }

  @Override
  public int varNum() {
    return variables;
  }

  @Override
  public int level2Var(int level) {
    return level;
  }

  @Override
  public int var2Level(int variable) {
    return variable;
  }

  @Override
  public boolean isInitialized() {
    return table.capacity() > 0;
  }

  @Override
  public void done() {
    table.release();
  }

  @Override
  public BDDPairing makePair() {
    return new Renaming();
  }

  /** Each change takes a new key, so that the cache forgets what the renaming did before. */
  private final class Renaming extends BDDPairing {
    /** Ends at the deepest level that is renamed, so that a renaming need not go below it. */
    private int[] levels = {};

    private int key;

    Renaming() {
      reset();
    }

    @Override
    public void set(int from, int to) {
      if (from >= levels.length) {
        int[] before = levels;
        levels = Arrays.copyOf(before, from + 1);
        IntStream.range(before.length, from).forEach(level -> levels[level] = level);
      }
      levels[from] = to;
      key = --pairings;
    }

    @Override
    public void set(int from, BDD to) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void reset() {
      levels = new int[0];
      key = --pairings;
    }
  }
}
