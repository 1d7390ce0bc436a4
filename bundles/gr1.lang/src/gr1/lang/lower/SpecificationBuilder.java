package gr1.lang.lower;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.lower.Value.Term;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;

/** The variables and constraints so far. */
final class SpecificationBuilder {
  private final Terms terms;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<String, Integer> hiddenNames = new HashMap<>();
  private final Allowance variablesLeft = new Allowance(Limit.VARIABLES);
  private final Allowance constraintsLeft = new Allowance(Limit.CONSTRAINTS);

  SpecificationBuilder(Terms terms) {
    this.terms = terms;
  }

  /** Adds a variable, and returns the term that reads it. */
  Term add(Variable variable, EObject source) {
    variablesLeft.spend(1);
    variables.add(variable);
    Term read = terms.read(variable);
    return variable.isInput() ? read : read.with(TermFacts.ofSystem(source, variable.name()));
  }

  /** A new name for a part of a statement's state. No name of the user's has a '#'. */
  String hiddenName(Statement owner, String part) {
    String name = owner.label().replace(" ", "") + "#" + part;
    int uses = hiddenNames.merge(name, 1, Integer::sum);
    return uses == 1 ? name : name + "#" + uses;
  }

  Term addHidden(Statement owner, String part, Domain domain, EObject source) {
    String name = hiddenName(owner, part);
    return add(
        new Variable(name, Player.SYSTEM, domain, Variable.Origin.HIDDEN, owner.span()), source);
  }

  void add(Player player, Constraint.Kind kind, Term formula, Statement source) {
    formula.facts().refuseDivision();
    constraintsLeft.spend(1);
    constraints.add(new Constraint(player, kind, formula.expr(), source));
  }

  /** Assumes that the formula holds for some next values: the engine quantifies outputs away. */
  void addInitialAssumption(Term formula, Statement source, EObject site) {
    formula.facts().refuseDivision();
    constraintsLeft.spend(1);
    Map<Variable, Expr> standIns = new HashMap<>();
    Function<Variable, Expr> fresh =
        variable -> addHidden(source, "next", variable.domain(), site).expr();
    Expr now =
        ExprRewriter.substitutingNext(variable -> standIns.computeIfAbsent(variable, fresh))
            .rewrite(formula.expr());
    constraints.add(new Constraint(Player.ENVIRONMENT, Constraint.Kind.INITIAL, now, source));
  }

  /** Has the system give a variable of its own a first value, and its value after each step. */
  void define(Term bit, Term initial, Term after, Statement source, EObject site) {
    add(Player.SYSTEM, Constraint.Kind.INITIAL, terms.iff(bit, initial), source);
    add(Player.SYSTEM, Constraint.Kind.SAFETY, terms.iff(terms.next(bit, site), after), source);
  }

  /** Things are lowered when first used, so they are put back into the order of the text. */
  Specification specification(String name) {
    variables.sort(
        Comparator.comparing((Variable variable) -> variable.origin() != Variable.Origin.DECLARED)
            .thenComparingInt(variable -> variable.span().offset()));
    constraints.sort(Comparator.comparingInt(constraint -> constraint.source().span().offset()));
    return new Specification(name, variables, constraints);
  }
}
