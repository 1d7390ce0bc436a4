package gr1.lang.edit;

import gr1.core.collect.Lists;
import gr1.core.repair.weakening.Relaxation;
import gr1.lang.model.Chain;
import gr1.lang.model.Expression;
import gr1.lang.model.Infix;
import gr1.lang.model.Member;
import gr1.lang.model.Membership;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Parameter;
import gr1.lang.model.Prefix;
import gr1.lang.model.Quantified;
import gr1.lang.model.RangeType;
import gr1.lang.model.Repetition;
import gr1.lang.model.Requirement;
import gr1.lang.model.Trigger;
import gr1.lang.model.Unary;
import gr1.lang.types.Gr1Form;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** For each bound in a guarantee, the series of ever wider ones. */
final class WiderBounds {
  /** How far a comparison is moved. Its variable's range ends the search long before. */
  private static final int FARTHEST = 1 << 20;

  /** How far a deadline is moved. Each step of it adds to the states of the game. */
  private static final int LATEST = 32;

  private final WrittenGuarantee guarantee;
  private final List<List<Relaxation>> found = new ArrayList<>();

  private WiderBounds(WrittenGuarantee guarantee) {
    this.guarantee = guarantee;
  }

  static List<List<Relaxation>> of(WrittenGuarantee guarantee, Relaxation drop) {
    WiderBounds bounds = new WiderBounds(guarantee);
    for (Gr1Form form : guarantee.forms()) {
      if (form instanceof Gr1Form.Plain plain) {
        bounds.visit(plain.expression(), true);
      } else if (form instanceof Gr1Form.Response response) {
        response.premises().forEach(each -> bounds.visit(each, false));
        Lists.concat(response.excuses(), response.effects())
            .forEach(each -> bounds.visit(each, true));
      } else if (form instanceof Gr1Form.Instance instance) {
        List<Parameter> parameters = instance.pattern().getParameters();
        for (int i = 0; i < parameters.size(); i++) {
          if (parameters.get(i).getType() instanceof RangeType) {
            bounds.deadline(instance.call().getArguments().get(i), drop);
          }
        }
      }
    }
    if (guarantee.declaration() instanceof Requirement requirement
        && requirement.getBody() instanceof Trigger trigger) {
      EcoreUtil2.eAllOfType(trigger.getEffect(), Repetition.class).stream()
          .flatMap(each -> Stream.ofNullable(each.getMax()))
          .forEach(most -> bounds.deadline(most, drop));
    }
    return bounds.found;
  }

  /** A part is positive if the guarantee gets weaker as the part does. */
  private void visit(Expression expression, boolean positive) {
    Expression bare = Gr1Form.bare(expression);
    if (bare instanceof Unary unary
        && (unary.getOperator() == Prefix.NOT || unary.getOperator() == Prefix.NEXT)) {
      visit(unary.getOperand(), positive == (unary.getOperator() == Prefix.NEXT));
    } else if (bare instanceof Quantified quantified) {
      visit(quantified.getBody(), positive);
    } else if (bare instanceof Membership set && positive != set.isNegated()) {
      ends(set, positive);
    } else if (bare instanceof Chain chain) {
      List<Expression> operands = chain.getOperands();
      Infix operator = chain.getOperators().get(0);
      if (operator == Infix.LESS
          || operator == Infix.AT_MOST
          || operator == Infix.GREATER
          || operator == Infix.AT_LEAST) {
        comparison(
            chain, positive, positive == (operator == Infix.LESS || operator == Infix.AT_MOST));
      } else if (WrittenGuarantee.chain(chain, operator) != null
          && EnumSet.of(Infix.AND, Infix.OR, Infix.IMPLIES).contains(operator)) {
        for (int i = 0; i < operands.size(); i++) {
          visit(
              operands.get(i), positive != (operator == Infix.IMPLIES && i < operands.size() - 1));
        }
      }
    }
  }

  private void comparison(Chain comparison, boolean positive, boolean rightGoesUp) {
    boolean left = number(comparison.getOperands().get(0)) != null;
    Expression bound = comparison.getOperands().get(left ? 0 : 1);
    add(comparison, bound, left != rightGoesUp ? 1 : -1, positive);
  }

  /** A set of numbers that ends with a range grows at that end. */
  private void ends(Membership set, boolean positive) {
    Member first = set.getMembers().get(0);
    Member last = set.getMembers().get(set.getMembers().size() - 1);
    if (first.getLast() != null && number(first.getValue()) != null) {
      add(set, first.getValue(), -1, positive);
    }
    if (last.getLast() != null && number(last.getLast()) != null) {
      add(set, last.getLast(), 1, positive);
    }
  }

  private void add(Expression condition, Expression bound, int direction, boolean positive) {
    Relaxation waived =
        guarantee.draft(
            Relaxation.Kind.BOUND, List.of(guarantee.replace(condition, String.valueOf(positive))));
    String verb = positive ? "settles for" : "depends on";
    found.add(
        series(
            FARTHEST,
            by -> {
              String moved = moved(bound, (long) by * direction);
              String text = guarantee.syntax().text();
              String after =
                  text.substring(guarantee.start(condition), guarantee.start(bound))
                      + moved
                      + text.substring(guarantee.end(bound), guarantee.end(condition));
              return guarantee.relaxation(
                  Relaxation.Kind.BOUND,
                  List.of(guarantee.replace(bound, moved)),
                  after.replaceAll("\\s+", " "),
                  "now %s '%s' in place of %s"
                      .formatted(verb, after.replaceAll("\\s+", " "), guarantee.quote(condition)));
            },
            waived));
  }

  private void deadline(Expression steps, Relaxation drop) {
    found.add(
        series(
            LATEST,
            by ->
                guarantee.relaxation(
                    Relaxation.Kind.BOUND,
                    List.of(guarantee.replace(steps, moved(steps, by))),
                    "allow " + moved(steps, by),
                    "now allows "
                        + moved(steps, by)
                        + " in place of "
                        + guarantee.syntax().text(steps)),
            drop));
  }

  private String moved(Expression bound, long by) {
    Long number = number(bound);
    if (number != null) {
      return String.valueOf(number + by);
    }
    String text = guarantee.syntax().text().substring(guarantee.start(bound), guarantee.end(bound));
    if (bound instanceof Chain sum
        && WrittenGuarantee.last(sum) instanceof NumberLiteral constant
        && EnumSet.of(Infix.PLUS, Infix.MINUS).containsAll(sum.getOperators())) {
      boolean added = sum.getOperators().get(sum.getOperators().size() - 1) == Infix.PLUS;
      String rest =
          text.substring(
              0,
              guarantee.end(sum.getOperands().get(sum.getOperands().size() - 2))
                  - guarantee.start(bound));
      return plus(rest, (added ? constant.getValue() : -constant.getValue()) + by);
    }
    return plus(WrittenGuarantee.chain(bound, Infix.MODULO) != null ? "(" + text + ")" : text, by);
  }

  private static String plus(String term, long constant) {
    return constant == 0 ? term : term + (constant > 0 ? " + " : " - ") + Math.abs(constant);
  }

  private static @Nullable Long number(Expression expression) {
    if (expression instanceof Unary unary
        && unary.getOperator() == Prefix.NEGATE
        && unary.getOperand() instanceof NumberLiteral number) {
      return -number.getValue();
    }
    return expression instanceof NumberLiteral number ? number.getValue() : null;
  }

  /** The steps from 1 on, and then the limit. Only those that are asked for are written. */
  private static List<Relaxation> series(
      int steps, IntFunction<Relaxation> step, Relaxation limit) {
    return new AbstractList<>() {
      @Override
      public Relaxation get(int index) {
        return index < steps ? step.apply(index + 1) : limit;
      }

      @Override
      public int size() {
        return steps + 1;
      }
    };
  }
}
