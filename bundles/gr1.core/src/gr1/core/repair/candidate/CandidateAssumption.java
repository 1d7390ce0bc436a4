package gr1.core.repair.candidate;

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
public final class CandidateAssumption {
  private final List<Cube> cubes;
  private final Assumption assumption;
  private final String text;

  private CandidateAssumption(Constraint.Kind kind, List<Cube> cubes, Expr formula) {
    this.cubes = List.copyOf(cubes);
    this.assumption = new Assumption(kind, formula);
    this.text = assumption.text();
  }

  public static CandidateAssumption of(Constraint.Kind kind, Cube cube) {
    return of(kind, List.of(cube));
  }

  /** The cubes hold no hidden variable. Only an invariant's may read the next inputs. */
  public static CandidateAssumption of(Constraint.Kind kind, List<Cube> cubes) {
    List<Cube> tidy = CubeFormulas.tidy(cubes);
    return new CandidateAssumption(kind, tidy, CubeFormulas.noneOf(tidy));
  }

  /** The fairness condition that a cube holds infinitely often. */
  public static CandidateAssumption recurring(Cube cube) {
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

  public static List<Assumption> assumptions(Collection<CandidateAssumption> prohibitions) {
    return prohibitions.stream().map(CandidateAssumption::assumption).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CandidateAssumption that && text.equals(that.text);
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
