package gr1.lang.lower;

import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.AtBound;
import gr1.lang.model.Counter;
import gr1.lang.model.Expression;
import java.util.List;

/** The steps of one counter. No condition has priority: two that disagree leave no move. */
final class Counters {
  private final Evaluator evaluator;
  private final Terms terms;
  private final IntegerTerms arithmetic;
  private final Term now;
  private final Term next;

  private Counters(Counter counter, Evaluator evaluator) {
    this.evaluator = evaluator;
    terms = evaluator.terms();
    arithmetic = evaluator.arithmetic();
    now = (Term) evaluator.variables().of(counter);
    next = terms.next(now, counter);
  }

  static void lower(
      Counter counter, Statement source, Evaluator evaluator, SpecificationBuilder output) {
    for (Term step : new Counters(counter, evaluator).steps(counter)) {
      if (!step.is(true)) {
        output.add(Player.SYSTEM, Kind.SAFETY, step, source);
      }
    }
  }

  private List<Term> steps(Counter counter) {
    Term up = any(counter.getIncrements());
    Term down = any(counter.getDecrements());
    Term reset = any(counter.getResets());
    return List.of(
        terms.implies(up, move(1, now.high(), now.low(), counter.getOverflows())),
        terms.implies(down, move(-1, now.low(), now.high(), counter.getUnderflows())),
        terms.implies(reset, arithmetic.equal(next, now.low())),
        terms.or(List.of(up, down, reset, arithmetic.compare(Operator.EQUAL, next, now))));
  }

  private Term move(int by, long bound, long opposite, List<AtBound> written) {
    Term moved = arithmetic.compare(Operator.EQUAL, next, arithmetic.plus(now, terms.numeral(by)));
    AtBound rule = written.isEmpty() ? AtBound.FORBID : written.get(0);
    if (rule == AtBound.FORBID) {
      return moved;
    }
    Term landing = arithmetic.equal(next, rule == AtBound.KEEP ? bound : opposite);
    return terms.or(moved, terms.and(arithmetic.equal(now, bound), landing));
  }

  private Term any(List<Expression> conditions) {
    return terms.or(evaluator.terms(conditions, Bindings.NONE));
  }
}
