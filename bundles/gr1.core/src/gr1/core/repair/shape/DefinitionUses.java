package gr1.core.repair.shape;

import gr1.core.collect.Lists;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Variable;
import java.util.List;

/** Guesses the arguments with which the author would use each define and predicate. */
final class DefinitionUses {
  /** Lists of arguments kept from one parameter to the next, and in the end. */
  private static final int BEAM = 24;

  private static final int MOST_PER_PREDICATE = 10;

  private final WrittenFile file;
  private final Definition predicate;
  private final List<Expr.Use> written;

  private DefinitionUses(WrittenFile file, Definition predicate, List<Expr.Use> written) {
    this.file = file;
    this.predicate = predicate;
    this.written = written;
  }

  /** A use that the file has, or the best guess at one, weighs 1. */
  static Distribution<Expr.Use> of(WrittenFile file) {
    Distribution<Expr.Use> uses = new Distribution<>();
    List<Expr.Use> all = file.uses();
    for (Definition definition : file.definitions()) {
      List<Expr.Use> written = all.stream().filter(u -> u.definition().equals(definition)).toList();
      written.forEach(use -> uses.add(use, 1));
      if (!definition.parameters().isEmpty()) {
        Distribution<Expr.Use> guessed = new DefinitionUses(file, definition, written).guessed();
        guessed.forEach(uses::add);
      }
    }
    return uses;
  }

  private Distribution<Expr.Use> guessed() {
    Distribution<List<Expr>> lists = new Distribution<>();
    lists.add(List.of(), 1);
    for (Variable parameter : predicate.parameters()) {
      Distribution<List<Expr>> longer = new Distribution<>();
      lists.forEach(
          (before, weight) ->
              arguments(parameter, before)
                  .forEach(
                      (next, fit) ->
                          longer.add(Lists.concat(before, List.of(next)), weight * fit)));
      lists = new Distribution<>();
      lists.addAll(longer.heaviest(BEAM), 1);
    }
    Distribution<Expr.Use> uses = new Distribution<>();
    // Where the good arguments are in use already, the guesses that remain are poor ones.
    double best =
        lists.values().stream()
            .filter(each -> file.variablesOf(predicate.use(each)).hasInput())
            .mapToDouble(lists::weight)
            .max()
            .orElse(1);
    lists.forEach(
        (arguments, weight) -> {
          Expr.Use use = predicate.use(arguments);
          if (!written.contains(use) && file.variablesOf(use).hasInput()) {
            uses.add(use, Math.pow(weight / best, 2));
          }
        });
    return uses.heaviest(MOST_PER_PREDICATE);
  }

  private Distribution<Expr> arguments(Variable parameter, List<Expr> before) {
    List<Expr> usual = written.stream().map(use -> use.operands().get(before.size())).toList();
    Distribution<Expr> arguments = new Distribution<>();
    for (Variable variable : file.variables()) {
      if (variable.domain().equals(parameter.domain())
          && !before.contains(Formulas.now(variable))) {
        arguments.add(Formulas.now(variable), fit(variable, parameter, usual, before));
      }
    }
    if (!(parameter.domain() instanceof Domain.Bool)) {
      double weight = usual.stream().anyMatch(Formulas::isConstant) ? 2 : 0.02;
      Formulas.codes(parameter)
          .forEach(code -> arguments.add(parameter.domain().value(code), weight));
    }
    return arguments;
  }

  /** An argument is named like its parameter and the usual ones, and follows the one before it. */
  private double fit(Variable variable, Variable parameter, List<Expr> usual, List<Expr> before) {
    double likeUsual =
        usual.stream()
            .mapToDouble(other -> NameTokens.similarity(variable.name(), ExprPrinter.print(other)))
            .max()
            .orElse(0);
    double fit =
        (0.1 + NameTokens.similarity(variable.name(), parameter.name()) + likeUsual)
            * (variable.isInput() ? 2 : 1);
    // A predicate that reads a variable is not asked about that variable itself.
    fit *= file.variablesOf(predicate.body()).all().contains(variable) ? 0.05 : 1;
    if (!before.isEmpty() && before.get(before.size() - 1) instanceof Expr.Read last) {
      boolean follows =
          file.variables().indexOf(variable) == file.variables().indexOf(last.variable()) + 1;
      fit *=
          (follows ? 4 : 1)
              * (1 + 2 * NameTokens.similarity(variable.name(), last.variable().name()));
    }
    return fit;
  }
}
