package gr1.lang.lower;

import gr1.core.spec.Span;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Reference;
import gr1.lang.model.Requirement;
import gr1.lang.model.Unary;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Syntax;
import gr1.lang.types.Gr1Form;
import gr1.lang.types.Typing;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Words the problems of a {@code next} where it may not stand, with their fixes. */
record NextErrors(Document document, Typing typing) {
  /** A longer way through defines is shown by its two ends. */
  private static final int STEPS_SHOWN = 6;

  /** An assumption reads the next value of a variable of the system. */
  Problem ofOutput(TermFacts.Mention mention) {
    Syntax syntax = document.syntax();
    Expression site = (Expression) mention.site();
    Span span = syntax.span(site);
    String cause =
        "An assumption cannot use the next value of '%s', which belongs to the system: the environment moves first. %s"
            .formatted(mention.variable(), way(mention));
    Problem error;
    if (site instanceof Unary next) {
      Expression inner = Gr1Form.bare(next.getOperand());
      String current = syntax.text(inner instanceof Reference ? inner : next.getOperand());
      error =
          Problem.error(span, cause + "Use its current value, or make this a guarantee.")
              .withEdit("Use the current value", span, current);
    } else if (typing.isBoolean(site)) {
      String remedy = "To react one step later, write 'PREV(%s)'; or make this a guarantee.";
      error =
          Problem.error(span, cause + remedy.formatted(syntax.brief(site)))
              .withEdit("React one step later, with PREV", span, "PREV(" + syntax.text(site) + ")");
    } else {
      error = Problem.error(span, cause + "Use its current value, or make this a guarantee.");
    }
    Span keyword = syntax.tokenSpan(EcoreUtil2.getContainerOfType(site, Requirement.class), 0);
    return error.withEdit(
        "Make it a guarantee", keyword, keyword.length() == "asm".length() ? "gar" : "guarantee");
  }

  private String way(TermFacts.Mention mention) {
    List<String> steps = new ArrayList<>();
    for (TermFacts.Mention step = mention.via(); step != null; step = step.via()) {
      Syntax syntax = document.syntaxOf(step.site());
      String file = document.owns(step.site()) ? "" : " of " + syntax.file().getFileName();
      steps.add(
          syntax.quote(step.site()) + " (line " + syntax.span(step.site()).line() + file + ")");
    }
    if (steps.size() > STEPS_SHOWN) {
      steps.subList(STEPS_SHOWN / 2, steps.size() - STEPS_SHOWN / 2).clear();
      steps.add(STEPS_SHOWN / 2, "others");
    }
    String start = document.syntax().quote(mention.site());
    return steps.isEmpty() ? "" : start + " leads to " + String.join(", then to ", steps) + ". ";
  }

  /** Adds the fix that makes an initial condition hold always, if it is all of its formula. */
  Problem offeringAlways(Problem problem, Expression condition, EObject next) {
    if (!(condition.eContainer() instanceof Formula formula)
        || !EcoreUtil.isAncestor(formula, next)) {
      return problem;
    }
    Syntax syntax = document.syntaxOf(formula);
    Span first = syntax.tokenSpan(formula, 0);
    return first.offset() < syntax.span(condition).offset()
        ? problem.withEdit("Change to 'alw'", first, "alw")
        : problem.withEdit("Insert 'alw'", syntax.lines().span(first.offset(), 0), "alw ");
  }
}
