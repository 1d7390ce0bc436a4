package gr1.core.repair.shape;

import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Specification;
import gr1.core.spec.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The defines and predicates that no constraint uses. The line that is missing often did. */
final class UnusedDefinitions {
  private final Set<Definition> used;
  private final Set<Definition> nested;

  UnusedDefinitions(Specification specification) {
    Vocabulary vocabulary = specification.vocabulary();
    used = within(specification.constraints().stream().map(Constraint::formula), vocabulary);
    nested =
        within(
            vocabulary.definitions().stream().flatMap(each -> each.body().operands().stream()),
            vocabulary);
  }

  private static Set<Definition> within(Stream<Expr> formulas, Vocabulary vocabulary) {
    Set<Definition> found = new HashSet<>();
    ExprRewriter visitor =
        new ExprRewriter(
            (old, part) -> {
              Expr.Use use = vocabulary.uses().get(old);
              if (use != null) {
                found.add(use.definition());
              }
              return old;
            });
    formulas.forEach(visitor::rewrite);
    return found;
  }

  boolean contains(Definition definition) {
    return !used.contains(definition);
  }

  /** Whether not even another definition uses it. */
  boolean isOrphan(Definition definition) {
    return contains(definition) && !nested.contains(definition);
  }

  /** Whether the formula uses an orphan. */
  boolean occursIn(Expr formula) {
    return Formulas.parts(formula)
        .anyMatch(
            part ->
                part instanceof Expr.Use use
                    && use.definition().kind() != Definition.Kind.SMALL_STEP
                    && isOrphan(use.definition()));
  }
}
