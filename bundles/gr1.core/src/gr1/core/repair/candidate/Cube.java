package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A conjunction of literals, each about another variable or time. */
public record Cube(List<Literal> literals) {
  public static final Cube TRUE = new Cube(List.of());

  /** What a valuation, given by its true slots, says of the chosen variables. */
  public static Cube of(
      Encoding encoding, BitSet valuation, Predicate<Variable> chosen, boolean next) {
    return new Cube(
        encoding.specification().variables().stream()
            .filter(variable -> chosen.test(variable) && variable.domain().size() > 1)
            .map(v -> new Literal(v, next, Values.of(encoding.layout().code(v, next, valuation))))
            .toList());
  }

  public boolean isEmpty() {
    return literals.isEmpty();
  }

  public int size() {
    return literals.size();
  }

  public Cube and(Cube that) {
    return new Cube(Lists.concat(literals, that.literals));
  }

  public Cube only(Predicate<Literal> kept) {
    return new Cube(literals.stream().filter(kept).toList());
  }

  public Cube inputs() {
    return only(literal -> literal.variable().isInput());
  }

  public Cube visible() {
    return only(literal -> !literal.variable().isHidden());
  }

  public Cube at(boolean next) {
    return new Cube(literals.stream().map(literal -> literal.at(next)).toList());
  }

  public Cube sorted(Comparator<Literal> order) {
    return new Cube(literals.stream().sorted(order).toList());
  }

  /** This cube with another literal about the same variable and time. */
  public Cube replace(Literal literal) {
    return new Cube(literals.stream().map(old -> old.isAbout(literal) ? literal : old).toList())
        .only(kept -> !kept.isTrivial());
  }

  public Bdd bdd(Encoding encoding) {
    BddManager bdds = encoding.bdds();
    return bdds.compute(() -> bdds.and(literals.stream().map(l -> l.bdd(encoding)).toList()));
  }

  /** The one cube that is the union of the two, if they differ in a single literal. */
  public @Nullable Cube union(Cube that) {
    List<Literal> mine = only(literal -> !that.literals.contains(literal)).literals;
    List<Literal> theirs = that.only(literal -> !literals.contains(literal)).literals;
    return mine.size() == 1 && theirs.size() == 1 && mine.get(0).isAbout(theirs.get(0))
        ? replace(mine.get(0).with(mine.get(0).values().union(theirs.get(0).values())))
        : null;
  }
}
