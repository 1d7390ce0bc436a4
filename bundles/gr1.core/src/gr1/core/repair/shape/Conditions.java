package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The conditions that a file speaks of, and how well each suits an effect as its premise. */
public final class Conditions {
  /** A longer condition is a rule of its own. */
  private static final int MOST_LITERALS = 4;

  /** Each is tested against each repair. */
  private static final int MOST_SITUATIONS = 300;

  /** How much likelier a condition is in the missing line if no other line uses its definition. */
  private static final double ORPHAN = 5;

  private final WrittenFile file;
  private final Distribution<Expr> all = new Distribution<>();
  private final Distribution<Expr.Use> uses;
  private final Map<Expr, List<String>> tokens = new HashMap<>();

  /** For each variable, those that share a line with it, and the literals of the shortest such. */
  private final Map<Variable, Map<Variable, Integer>> neighbours = new HashMap<>();

  /** For each input, the variables on which the assumptions make its next value depend. */
  private final Map<Variable, Set<Variable>> steering = new HashMap<>();

  public Conditions(WrittenFile file) {
    this.file = file;
    uses = DefinitionUses.of(file);
    file.variables().forEach(this::addLiterals);
    uses.forEach(
        (use, weight) ->
            addWithNegation(
                use,
                Math.min(weight, 1.5) * (file.unused.isOrphan(use.definition()) ? ORPHAN : 1)));
    Distribution<Expr> written = new Distribution<>();
    file.assumptions().forEach(line -> collect(line, 1, written));
    file.guarantees().forEach(line -> collect(line, 0.4, written));
    // A condition counts for more each time that it is written, but less and less so.
    written.forEach((condition, count) -> addWithNegation(condition, Math.sqrt(count)));
    for (Assumption line : file.assumptions()) {
      VariablesRead read = file.variablesOf(line.written());
      read.next()
          .forEach(v -> steering.computeIfAbsent(v, k -> new HashSet<>()).addAll(read.now()));
    }
    file.lines()
        .filter(line -> line.form() != Assumption.Form.INITIAL)
        .flatMap(line -> Formulas.conjuncts(line.written()))
        .forEach(this::addNeighbours);
  }

  private void addNeighbours(Expr conjunct) {
    Set<Variable> together = file.variablesOf(conjunct).all();
    int literals = Math.max(ExprPrinter.literals(conjunct), together.size());
    for (Variable variable : together) {
      Map<Variable, Integer> near = neighbours.computeIfAbsent(variable, key -> new HashMap<>());
      together.forEach(other -> near.merge(other, literals, Math::min));
    }
  }

  private void addLiterals(Variable variable) {
    double weight =
        (variable.isInput() ? 0.4 : variable.origin() == Variable.Origin.PAST ? 0.2 : 1)
            * (variable.domain() instanceof Domain.Range ? 0.2 : 1);
    for (long code : Formulas.codes(variable)) {
      Expr literal = Formulas.is(variable, code);
      all.add(literal, literal instanceof Expr.Not ? weight * 0.6 : weight);
      if (variable.domain().size() > 2) {
        all.add(Formulas.negation(literal), weight * 0.25);
      }
    }
  }

  private void addWithNegation(Expr condition, double weight) {
    VariablesRead read = file.variablesOf(condition);
    if (read.isAssumable() && !read.all().isEmpty()) {
      all.add(condition, weight);
      all.add(Formulas.negation(condition), weight * (condition instanceof Expr.And ? 0.1 : 0.35));
    }
  }

  /** The line's premise, and the comparisons and short junctions in it that read one state. */
  private void collect(Assumption line, double weight, Distribution<Expr> written) {
    if (line.form() == Assumption.Form.INITIAL) {
      return;
    }
    Formulas.conjuncts(line.written())
        .filter(Formulas::isImplication)
        .map(rule -> rule.operands().get(0))
        .filter(premise -> ExprPrinter.literals(premise) <= MOST_LITERALS)
        .forEach(premise -> written.add(premise, weight));
    Formulas.parts(line.written())
        .filter(
            part ->
                part instanceof Expr.And
                    || part instanceof Expr.Or
                    || (part instanceof Expr.Binary binary && binary.operator().isComparison()))
        .filter(part -> ExprPrinter.literals(part) <= MOST_LITERALS)
        .filter(part -> !file.variablesOf(part).isStep())
        .forEach(part -> written.add(part, (part instanceof Expr.Binary ? 0.1 : 0.2) * weight));
  }

  Distribution<Expr> all() {
    return all;
  }

  /** The likely uses of the file's definitions, old and new. */
  Distribution<Expr.Use> uses() {
    return uses;
  }

  boolean areNeighbours(Variable first, Variable second) {
    return neighbours.getOrDefault(first, Map.of()).containsKey(second);
  }

  /** 1 if two of the variables have a line to themselves, less for a longer line, 0 for none. */
  private double closeness(Set<Variable> from, Set<Variable> to) {
    return from.stream()
        .flatMap(variable -> neighbours.getOrDefault(variable, Map.of()).entrySet().stream())
        .filter(near -> to.contains(near.getKey()))
        .mapToDouble(near -> 2.0 / Math.max(2, near.getValue()))
        .max()
        .orElse(0);
  }

  /** Whether an assumption makes the input follow an output. */
  boolean isSteered(Variable input) {
    return !steering.getOrDefault(input, Set.of()).stream().allMatch(Variable::isInput);
  }

  /** The premises for a demand, with weights that add up to 1. */
  Distribution<Expr> premises(Demand demand) {
    Distribution<Expr> premises = new Distribution<>();
    all.forEach((premise, weight) -> premises.add(premise, weight * affinity(premise, demand)));
    Distribution<Expr> scaled = new Distribution<>();
    scaled.addAll(premises, 1);
    return scaled;
  }

  private double affinity(Expr premise, Demand demand) {
    VariablesRead read = file.variablesOf(premise);
    Set<Variable> bound = file.variablesOf(demand.effect()).bound();
    boolean aboutItself = !Collections.disjoint(read.all(), bound);
    if (!Collections.disjoint(read.next(), bound)
        || (demand.eventually() && read.isStep())
        || (aboutItself && !demand.given().equals(Expr.Truth.TRUE))) {
      return 0;
    }
    double affinity = read.isStep() ? 0.4 : 1;
    if (aboutItself) {
      affinity *= demand.eventually() ? 0.1 : 0.5;
    } else {
      affinity *= 1 + 6 * NameTokens.similarity(tokens(premise), tokens(demand.effect()));
      affinity *=
          bound.stream()
                  .allMatch(
                      v -> Collections.disjoint(steering.getOrDefault(v, Set.of()), read.all()))
              ? 1
              : 4;
      affinity *= 1 + 2 * closeness(bound, read.all());
    }
    // What the environment does in the long run, it does in answer to the system.
    affinity *= demand.eventually() && read.onlyInputs() ? 0.2 : 1;
    if (!read.hasInput()
        && ExprPrinter.literals(premise) == 1
        && NameTokens.meansRest(tokens(premise))) {
      // An output at rest keeps things as they are, and one at work changes them.
      boolean keeps =
          !Collections.disjoint(
              file.variablesOf(demand.effect()).now(), file.variablesOf(demand.effect()).next());
      affinity *= Formulas.isNegative(premise) == (keeps && !demand.eventually()) ? 0.3 : 2;
    }
    Set<String> indices = indices(read.all());
    Set<String> boundIndices = indices(bound);
    boolean apart =
        !indices.isEmpty()
            && !boundIndices.isEmpty()
            && Collections.disjoint(indices, boundIndices);
    return apart ? affinity * 0.1 : affinity;
  }

  private List<String> tokens(Expr formula) {
    return tokens.computeIfAbsent(formula, key -> NameTokens.of(ExprPrinter.print(key)));
  }

  private Set<String> indices(Set<Variable> variables) {
    return variables.stream()
        .flatMap(variable -> tokens(Formulas.now(variable)).stream())
        .filter(NameTokens::isNumber)
        .collect(Collectors.toSet());
  }

  /**
   * What the author expects to happen at times: each value of a variable, each change of an input,
   * and each premise of a line.
   */
  public List<Expr> situations() {
    Set<Expr> situations = new LinkedHashSet<>();
    for (Variable input : file.inputs()) {
      for (long code : Formulas.codes(input)) {
        Expr is = Formulas.is(input, code);
        situations.add(is);
        situations.add(Formulas.both(is, new Expr.Next(Formulas.negation(is))));
      }
    }
    for (Variable variable : file.variables()) {
      Formulas.codes(variable).forEach(code -> situations.add(Formulas.is(variable, code)));
    }
    file.lines()
        .flatMap(line -> Formulas.conjuncts(line.written()))
        .filter(Formulas::isImplication)
        .map(rule -> rule.operands().get(0))
        .filter(premise -> file.variablesOf(premise).isAssumable())
        .forEach(situations::add);
    return situations.stream().limit(MOST_SITUATIONS).toList();
  }
}
