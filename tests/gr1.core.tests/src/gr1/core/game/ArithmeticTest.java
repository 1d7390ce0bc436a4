package gr1.core.game;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.testing.Evaluator;
import gr1.core.testing.Specs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArithmeticTest {
  @ParameterizedTest
  @EnumSource(
      value = Operator.class,
      names = {"PLUS", "MINUS", "TIMES", "MODULO"})
  void isExactOnEveryPairOfValues(Operator operator) {
    Specs specs = new Specs();
    Expr left = specs.declare(Player.SYSTEM, "left", new Domain.Range(-19, 21));
    Domain range = operator == Operator.MODULO ? new Domain.Range(1, 9) : new Domain.Range(-9, 8);
    Expr right = specs.declare(Player.SYSTEM, "right", range);
    Expr result = specs.declare(Player.SYSTEM, "result", new Domain.Range(-200, 200));
    Specification specification = specs.build();
    List<Variable> variables = specification.variables();
    Expr equation = new Expr.Binary(Operator.EQUAL, result, new Expr.Binary(operator, left, right));
    try (Encoding encoding = new Encoding(specification, Budget.unlimited())) {
      Bdd relation = encoding.encode(equation);
      for (long a = 0; a < variables.get(0).domain().size(); a++) {
        for (long b = 0; b < range.size(); b++) {
          Bdd pair =
              encoding.is(variables.get(0), false, a).and(encoding.is(variables.get(1), false, b));
          long c =
              encoding.layout().code(variables.get(2), false, encoding.first(relation.and(pair)));
          Map<Variable, Long> state =
              Map.of(variables.get(0), a, variables.get(1), b, variables.get(2), c);
          assertTrue(Evaluator.holds(equation, state, null), state::toString);
          assertTrue(relation.and(pair).sameAs(pair.and(encoding.is(variables.get(2), false, c))));
        }
      }
    }
  }
}
