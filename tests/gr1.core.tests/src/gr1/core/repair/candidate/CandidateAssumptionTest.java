package gr1.core.repair.candidate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CandidateAssumptionTest {
  private static Variable variable(String name, int offset, Domain domain) {
    Span span = new Span("", offset, 0, 0, 0);
    return new Variable(name, Player.ENVIRONMENT, domain, Variable.Origin.DECLARED, span);
  }

  private static final Variable LEVEL = variable("level", 0, new Domain.Range(-2, 7));
  private static final Variable FILL = variable("fill", 1, Domain.BOOLEAN);
  private static final Variable DRAIN = variable("drain", 2, Domain.BOOLEAN);
  private static final Variable SENSOR =
      variable("sensor", 3, new Domain.Enumeration(List.of("CLEAR", "NEAR", "BLOCKED")));

  private static Literal is(Variable variable, long first, long last) {
    return new Literal(variable, false, Values.between(first, last));
  }

  private static Cube cube(Literal... literals) {
    return new Cube(List.of(literals));
  }

  private static void check(String text, Constraint.Kind kind, Cube... cubes) {
    assertEquals(text, CandidateAssumption.of(kind, List.of(cubes)).toString());
  }

  @Test
  void readsInTheUsersValues() {
    check(
        "GF (sensor = CLEAR)",
        Constraint.Kind.JUSTICE,
        cube(is(SENSOR, 1, 1)),
        cube(is(SENSOR, 2, 2)));
    check(
        "G (level >= 3 -> next(!fill))",
        Constraint.Kind.SAFETY,
        cube(is(FILL, 1, 1).at(true), is(LEVEL, 5, 9)));
    check("ini level != -1", Constraint.Kind.INITIAL, cube(is(LEVEL, 1, 1)));
    check(
        "GF (fill <-> drain)",
        Constraint.Kind.JUSTICE,
        cube(is(FILL, 1, 1), is(DRAIN, 0, 0)),
        cube(is(FILL, 0, 0), is(DRAIN, 1, 1)));
  }

  @Test
  void theFormulaForbidsExactlyItsCubes() {
    List<Variable> variables = List.of(LEVEL, FILL, DRAIN, SENSOR);
    Random random = new Random(0);
    try (Encoding encoding =
        new Encoding(new Specification("", variables, List.of()), Budget.unlimited())) {
      BddManager bdds = encoding.bdds();
      Bdd valid =
          bdds.and(
              Lists.concat(encoding.domains(v -> true, false), encoding.domains(v -> true, true)));
      for (int round = 0; round < 3000; round++) {
        List<Cube> cubes =
            Stream.generate(() -> randomCube(variables, random)).limit(1 + round % 3).toList();
        CandidateAssumption candidate = CandidateAssumption.of(Constraint.Kind.SAFETY, cubes);
        assertTrue(
            bdds.scoped(
                () ->
                    valid.implies(
                        encoding
                            .encode(candidate.assumption().written())
                            .xor(new Primes(encoding).union(cubes)))),
            candidate::toString);
      }
    }
  }

  private static Cube randomCube(List<Variable> variables, Random random) {
    List<Literal> literals = new ArrayList<>();
    for (int choice : random.ints(0, 8).distinct().limit(1 + random.nextInt(2)).toArray()) {
      Variable variable = variables.get(choice / 2);
      int size = (int) variable.domain().size();
      int first = random.nextInt(size);
      Literal literal =
          is(variable, first, first + random.nextInt(Math.min(size - first, size - 1)));
      literals.add((random.nextBoolean() ? literal : literal.negate()).at(choice % 2 == 1));
    }
    return new Cube(literals);
  }
}
