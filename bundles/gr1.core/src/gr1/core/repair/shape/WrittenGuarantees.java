package gr1.core.repair.shape;

import gr1.core.collect.Lists;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A file's guarantees, read as implications, and what its lines use. */
final class WrittenGuarantees {
  /** An implication of the file. A line that is none has no premises. */
  record Implication(Set<Expr> premises, Set<Variable> given, Set<Variable> bound, Expr duty) {}

  private final Specification specification;
  final WrittenFile file;
  final List<Statement> core;
  final List<Statement> guarantees;
  final List<Implication> rules;
  final Set<Expr> writtenParts = new HashSet<>();
  final Set<Definition> usedDefinitions = new HashSet<>();
  final Set<Variable> usedVariables = new HashSet<>();

  WrittenGuarantees(Specification specification, List<Statement> core) {
    this.specification = specification;
    this.core = core;
    file = new WrittenFile(specification);
    guarantees =
        specification.statements(Statement.Role.GUARANTEE).stream()
            .map(Statement::asWritten)
            .distinct()
            .toList();
    rules = rules(file);
    file.lines()
        .flatMap(line -> Formulas.parts(line.written()))
        .forEach(
            part -> {
              writtenParts.add(normal(part));
              if (part instanceof Expr.Use use) {
                usedDefinitions.add(use.definition());
              }
            });
    specification.constraints().stream()
        .filter(each -> each.kind() != Constraint.Kind.INITIAL)
        .forEach(each -> usedVariables.addAll(VariablesRead.of(each.formula()).all()));
  }

  /** One spelling for the ways to negate a comparison and to shift it. */
  static Expr normal(Expr condition) {
    if (condition instanceof Expr.Not not) {
      return Formulas.negation(normal(not.operand()));
    } else if (condition instanceof Expr.Next next) {
      return Formulas.inNext(normal(next.operand()));
    } else if (condition instanceof Expr.Binary binary && binary.operator() == Operator.UNEQUAL) {
      return Formulas.negation(Formulas.negation(condition));
    }
    return condition;
  }

  static Expr opposite(Expr condition) {
    return Formulas.negation(normal(condition));
  }

  List<Implication> rulesOf(List<Statement> written) {
    List<Constraint> theirs =
        specification.constraints().stream()
            .filter(c -> written.contains(c.source().asWritten()))
            .toList();
    return rules(
        new WrittenFile(new Specification("", List.of(), theirs, specification.vocabulary())));
  }

  private List<Implication> rules(WrittenFile lines) {
    return lines.guarantees().stream()
        .filter(line -> line.form() != Assumption.Form.INITIAL)
        .flatMap(line -> rules(line.written(), List.of()))
        .toList();
  }

  private Stream<Implication> rules(Expr formula, List<Expr> premises) {
    if (Formulas.isImplication(formula)) {
      List<Expr> more =
          Formulas.conjuncts(formula.operands().get(0)).map(WrittenGuarantees::normal).toList();
      return rules(formula.operands().get(1), Lists.concat(premises, more));
    } else if (formula instanceof Expr.And
        && Formulas.conjuncts(formula).anyMatch(Formulas::isImplication)) {
      return Formulas.conjuncts(formula).flatMap(conjunct -> rules(conjunct, premises));
    }
    return Stream.of(
        new Implication(
            new LinkedHashSet<>(premises),
            file.variablesOf(Expr.and(premises)).all(),
            file.variablesOf(formula).all(),
            formula));
  }
}
