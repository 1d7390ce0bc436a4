package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.repair.Repair;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.List;
import java.util.function.Predicate;

/**
 * Judges a repair against the assumption that was taken out, on the plays that keep the safety
 * guarantees. It shares nothing with the ranking: each question is a game of its own, in which the
 * environment owns every variable.
 *
 * @param original the file as its author wrote it
 * @param removed one of its assumptions
 */
record RemovalJudge(Specification original, Statement removed) {
  /** For each question. One that gets no answer counts against the repair. */
  private static final int SECONDS = 20;

  /** How a repair stands to what the author wrote. */
  enum Mark {
    FALSE,
    /** The author's assumptions imply it. */
    TRUE,
    /** It is true, and with the other assumptions implies the one that was taken out. */
    EXACT
  }

  Mark mark(Repair repair) {
    Specification both = original.assuming(repair.assumptions());
    List<Constraint> added =
        both.constraints().subList(original.constraints().size(), both.constraints().size());
    // The constraints that only make a response's bit follow the play claim nothing.
    Predicate<Constraint> offered =
        each ->
            added.contains(each)
                && (each.kind() == Constraint.Kind.JUSTICE
                    || !VariablesRead.of(each.formula()).all().contains(Assumption.OWED));
    if (!entails(both, offered)) {
      return Mark.FALSE;
    } else if (entails(
        both, each -> each.player() == Player.ENVIRONMENT && each.source().equals(removed))) {
      return Mark.EXACT;
    }
    return repair.assumptions().stream().anyMatch(RemovalJudge::worksByDeadEnds)
        ? Mark.FALSE
        : Mark.TRUE;
  }

  private static boolean worksByDeadEnds(Assumption line) {
    return line.form() == Assumption.Form.STEP && !line.text().contains("next");
  }

  /** Whether the claims follow from the other assumptions and the safety guarantees. */
  private static boolean entails(Specification specification, Predicate<Constraint> claimed) {
    ExprRewriter rewriter = ExprRewriter.substituting(each -> new Expr.Read(asInput(each)));
    List<Constraint> constraints =
        specification.constraints().stream()
            .filter(each -> !each.is(Player.SYSTEM, Constraint.Kind.JUSTICE))
            .map(
                each ->
                    new Constraint(
                        claimed.test(each) ? Player.SYSTEM : Player.ENVIRONMENT,
                        each.kind(),
                        rewriter.rewrite(each.formula()),
                        each.source()))
            .toList();
    List<Variable> inputs = specification.variables().stream().map(RemovalJudge::asInput).toList();
    Specification question = new Specification(specification.name(), inputs, constraints);
    return Engine.verdict(question, Sample.budget(SECONDS)).verdict() == Verdict.REALIZABLE;
  }

  private static Variable asInput(Variable variable) {
    return new Variable(
        variable.name(), Player.ENVIRONMENT, variable.domain(), variable.origin(), variable.span());
  }
}
