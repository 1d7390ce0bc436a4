package gr1.core.phrase;

import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An assumption in the form in which the search handles it: the cubes that the environment must
 * avoid at the start, in every step, or infinitely often. Two are equal if they read the same.
 */
public final class Prohibition {
  private final List<Cube> cubes;
  private final Assumption assumption;
  private final String text;

  private Prohibition(Constraint.Kind kind, List<Cube> cubes, Expr formula) {
    this.cubes = List.copyOf(cubes);
    this.assumption = new Assumption(kind, formula);
    this.text = assumption.text();
  }

  public static Prohibition of(Constraint.Kind kind, Cube cube) {
    return of(kind, List.of(cube));
  }

  /** The cubes hold no hidden variable. Only an invariant's may read the next inputs. */
  public static Prohibition of(Constraint.Kind kind, List<Cube> cubes) {
    List<Cube> tidy = Formulas.tidy(cubes);
    return new Prohibition(kind, tidy, Formulas.noneOf(tidy));
  }

  /** The fairness condition that a cube holds infinitely often. */
  public static Prohibition recurring(Cube cube) {
    return of(
        Constraint.Kind.JUSTICE,
        cube.literals().stream().map(literal -> new Cube(List.of(literal.negate()))).toList());
  }

  public Constraint.Kind kind() {
    return assumption.kind();
  }

  public List<Cube> cubes() {
    return cubes;
  }

  public Assumption assumption() {
    return assumption;
  }

  public int literals() {
    return assumption.literals();
  }

  public static List<Assumption> assumptions(Collection<Prohibition> prohibitions) {
    return prohibitions.stream().map(Prohibition::assumption).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prohibition that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
