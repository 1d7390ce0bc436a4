package gr1.core.repair.candidate;

import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.VariablesRead;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An assumption as the search handles it. Two are equal if they read the same. */
public final class CandidateAssumption {
  private final Assumption assumption;
  private final List<Cube> cubes;
  private final boolean probe;
  private final String text;
  private final List<Assumption.Part> parts;
  private final VariablesRead variables;
  private final int literals;

  private CandidateAssumption(Assumption assumption, List<Cube> cubes, boolean probe) {
    this.assumption = assumption;
    this.cubes = List.copyOf(cubes);
    this.probe = probe;
    text = (probe ? "at most " : "") + assumption.text();
    parts = assumption.parts();
    variables = assumption.variables();
    literals = assumption.literals();
  }

  public static CandidateAssumption of(Assumption assumption) {
    return new CandidateAssumption(assumption, List.of(), false);
  }

  public static CandidateAssumption of(Constraint.Kind kind, Cube cube) {
    return of(kind, List.of(cube));
  }

  /**
   * That the environment avoids the cubes at the start, in every step, or infinitely often. Only an
   * invariant's cubes may read the next inputs.
   */
  public static CandidateAssumption of(Constraint.Kind kind, List<Cube> cubes) {
    List<Cube> tidy = CubeFormulas.tidy(cubes);
    return new CandidateAssumption(new Assumption(kind, CubeFormulas.noneOf(tidy)), tidy, false);
  }

  /** The fairness condition that a cube holds infinitely often. */
  public static CandidateAssumption recurring(Cube cube) {
    return of(
        Constraint.Kind.JUSTICE,
        cube.literals().stream().map(literal -> new Cube(List.of(literal.negate()))).toList());
  }

  /**
   * The assumption, but for the states where it would leave the environment no move. A probe is
   * never offered. If it is not sufficient, no premise makes the assumption a good repair.
   */
  public static CandidateAssumption probe(Assumption assumption) {
    return new CandidateAssumption(assumption, List.of(), true);
  }

  public boolean isProbe() {
    return probe;
  }

  public boolean isResponse() {
    return assumption.form() == Assumption.Form.RESPONSE;
  }

  /** What it forbids; empty unless it was made from cubes. */
  public List<Cube> cubes() {
    return cubes;
  }

  /** The kind of its last part, which is its only one if it was made from cubes. */
  public Constraint.Kind kind() {
    return parts.get(parts.size() - 1).kind();
  }

  public Assumption assumption() {
    return assumption;
  }

  public List<Assumption.Part> parts() {
    return parts;
  }

  public VariablesRead variables() {
    return variables;
  }

  public int literals() {
    return literals;
  }

  public static int literals(Collection<CandidateAssumption> candidates) {
    return candidates.stream().mapToInt(CandidateAssumption::literals).sum();
  }

  public static List<Assumption> assumptions(Collection<CandidateAssumption> candidates) {
    return candidates.stream().map(CandidateAssumption::assumption).toList();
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
