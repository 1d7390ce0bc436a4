package gr1.benchmark;

import gr1.core.spec.Span;
import gr1.lang.model.Chain;
import gr1.lang.model.Declaration;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Infix;
import gr1.lang.model.Quantified;
import gr1.lang.model.Quantifier;
import gr1.lang.model.Requirement;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Syntax;
import gr1.lang.types.Gr1Form;
import java.util.ArrayList;
import java.util.List;

/** The ways to delete one premise from a guarantee of a .gr1 or .spectra file. */
final class PremiseDeletions {
  /**
   * One deletion.
   *
   * @param guarantee as the author wrote it
   */
  record Deletion(int line, String guarantee, String premise, TextEdit edit) {}

  private final Syntax syntax;
  private final List<Deletion> found = new ArrayList<>();

  private PremiseDeletions(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Each conjunct before the arrow of an implication that a guarantee asks for. */
  static List<Deletion> in(Loaded loaded) {
    PremiseDeletions deletions =
        new PremiseDeletions(Document.open(loaded.file(), loaded.text()).syntax());
    for (Declaration declaration : deletions.syntax.spec().getDeclarations()) {
      if (declaration instanceof Requirement requirement
          && requirement.getSide() == gr1.lang.model.Side.GUARANTEE
          && requirement.getBody() instanceof Formula formula) {
        deletions.visit(formula.getExpression(), requirement);
      }
    }
    return deletions.found;
  }

  private void visit(Expression expression, Requirement guarantee) {
    Expression bare = Gr1Form.bare(expression);
    List<Expression> rule = operands(bare, Infix.IMPLIES);
    if (bare instanceof Quantified all && all.getQuantifier() == Quantifier.FORALL) {
      visit(all.getBody(), guarantee);
    } else if (rule.size() > 1) {
      List<Expression> premises = operands(Gr1Form.bare(rule.get(0)), Infix.AND);
      if (premises.size() == 1) {
        delete(rule, 0, guarantee);
      } else {
        deleteEach(premises, guarantee);
      }
      visit(rule.get(rule.size() - 1), guarantee);
    } else if (operands(bare, Infix.AND).size() > 1) {
      operands(bare, Infix.AND).forEach(conjunct -> visit(conjunct, guarantee));
    }
  }

  private void deleteEach(List<Expression> conjuncts, Requirement guarantee) {
    for (int i = 0; i < conjuncts.size(); i++) {
      List<Expression> inner = operands(Gr1Form.bare(conjuncts.get(i)), Infix.AND);
      if (inner.size() > 1) {
        deleteEach(inner, guarantee);
      } else {
        delete(conjuncts, i, guarantee);
      }
    }
  }

  /** Takes an operand out of a chain, with the operator beside it. */
  private void delete(List<Expression> operands, int index, Requirement guarantee) {
    Span own = syntax.span(operands.get(index));
    int from = index == 0 ? own.offset() : syntax.span(operands.get(index - 1)).end();
    int to = index == 0 ? syntax.span(operands.get(1)).offset() : own.end();
    found.add(
        new Deletion(
            own.line(),
            syntax.text(guarantee.getBody()),
            syntax.text(operands.get(index)),
            new TextEdit(from, to - from, " ")));
  }

  private static List<Expression> operands(Expression expression, Infix operator) {
    return expression instanceof Chain chain
            && chain.getOperators().stream().allMatch(each -> each == operator)
        ? chain.getOperands()
        : List.of(expression);
  }
}
