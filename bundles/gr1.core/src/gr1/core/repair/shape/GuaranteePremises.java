package gr1.core.repair.shape;

import gr1.core.collect.Lists;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The conditions that a guarantee may lack as a premise, in the file's words, likeliest first. */
public final class GuaranteePremises {
  /** An integer with more values is compared only with the numbers that the file has for it. */
  private static final int FEW_VALUES = 12;

  /** The most instances of a premise that reads an index. */
  private static final int MOST_INSTANCES = 64;

  private static final int MOST_LITERALS = 4;

  /** A premise of so many rules is one of the file's main conditions. */
  private static final int OFTEN = 3;

  /** The share of their words that makes two names alike. */
  private static final double ALIKE = 0.3;

  /**
   * The part of a guarantee that is to get a premise.
   *
   * @param given the variables of the premises that it has
   * @param duty the variables of what it asks for
   * @param steps whether a premise may read the next state
   * @param looksAhead whether the premises that it has do
   * @param indices those that it is repeated for, by name
   * @param cues those that every premise has here
   */
  public record Rule(
      Statement guarantee,
      Set<Variable> given,
      VariablesRead duty,
      boolean steps,
      boolean looksAhead,
      Map<String, Domain> indices,
      Set<PremiseCue> cues) {}

  /**
   * A premise.
   *
   * @param index the index that it reads, or empty
   * @param instances what it says for each value of that index
   */
  public record Premise(
      Expr written, String index, Map<Expr, Expr> instances, Set<PremiseCue> cues) {
    public double weight() {
      return PremiseCue.weight(cues);
    }

    public boolean isSingle() {
      return index.isEmpty() && !cues.contains(PremiseCue.PAIR);
    }

    /** Both together, with only the cues that they share. */
    public Optional<Premise> and(Premise other) {
      Set<PremiseCue> shared = EnumSet.of(PremiseCue.PAIR);
      shared.addAll((weight() < other.weight() ? this : other).cues);
      Expr both = Formulas.both(written, other.written);
      return ExprPrinter.literals(both) > MOST_LITERALS
          ? Optional.empty()
          : Optional.of(new Premise(both, "", Map.of(), shared));
    }

    /** Whether it reads the same variables as the other, and is no longer. */
    public boolean isLike(Premise other) {
      return ExprPrinter.literals(written) <= ExprPrinter.literals(other.written)
          && VariablesRead.of(written).equals(VariablesRead.of(other.written));
    }
  }

  /** An implication of the file. A line that is none has no premises. */
  private record Written(Set<Expr> premises, Set<Variable> given, Set<Variable> bound, Expr duty) {}

  private final Specification specification;
  private final WrittenFile file;
  private final List<Statement> core;
  private final List<Statement> guarantees;
  private final List<Written> rules;
  private final Set<Expr> conditions = new LinkedHashSet<>();
  private final Set<Expr> writtenParts = new HashSet<>();
  private final Set<Definition> usedDefinitions = new HashSet<>();
  private final Set<Variable> usedVariables = new HashSet<>();

  /** The core is given as it is written. */
  public GuaranteePremises(Specification specification, List<Statement> core) {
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
    rules.forEach(rule -> rule.premises().forEach(this::addWithNegation));
    new Conditions(file).all().values().forEach(this::addWithNegation);
    for (Written rival : rulesOf(core)) {
      addWithNegation(Expr.and(List.copyOf(rival.premises())));
      Formulas.conjuncts(rival.duty()).forEach(this::addWithNegation);
      Stream.concat(rival.given().stream(), rival.bound().stream())
          .sorted(Comparator.comparing(Variable::name))
          .forEach(this::addComparisons);
    }
    for (Expr condition : List.copyOf(conditions)) {
      if (ExprPrinter.literals(condition) == 1 && !file.variablesOf(condition).isStep()) {
        conditions.add(normal(Formulas.inNext(condition)));
      }
    }
  }

  private void addWithNegation(Expr condition) {
    if (ExprPrinter.literals(condition) <= MOST_LITERALS
        && !file.variablesOf(condition).all().isEmpty()) {
      conditions.add(normal(condition));
      conditions.add(opposite(condition));
    }
  }

  private void addComparisons(Variable variable) {
    Expr now = Formulas.now(variable);
    if (variable.domain() instanceof Domain.Range range && range.size() <= FEW_VALUES) {
      for (long code = 0; code < range.size() - 1; code++) {
        addWithNegation(Formulas.compare(Operator.GREATER, now, range.value(code)));
      }
    }
    if (!(variable.domain() instanceof Domain.Bool)) {
      addWithNegation(Formulas.compare(Operator.EQUAL, Formulas.next(variable), now));
      file.variables().stream()
          .filter(other -> other.domain().equals(variable.domain()) && !other.equals(variable))
          .limit(FEW_VALUES)
          .forEach(
              other -> addWithNegation(Formulas.compare(Operator.EQUAL, now, Formulas.now(other))));
    }
  }

  /** One spelling for the ways to negate a comparison and to shift it. */
  private static Expr normal(Expr condition) {
    if (condition instanceof Expr.Not not) {
      return Formulas.negation(normal(not.operand()));
    } else if (condition instanceof Expr.Next next) {
      return Formulas.inNext(normal(next.operand()));
    } else if (condition instanceof Expr.Binary binary && binary.operator() == Operator.UNEQUAL) {
      return Formulas.negation(Formulas.negation(condition));
    }
    return condition;
  }

  private static Expr opposite(Expr condition) {
    return Formulas.negation(normal(condition));
  }

  private List<Written> rulesOf(List<Statement> written) {
    List<Constraint> theirs =
        specification.constraints().stream()
            .filter(c -> written.contains(c.source().asWritten()))
            .toList();
    return rules(
        new WrittenFile(new Specification("", List.of(), theirs, specification.vocabulary())));
  }

  private List<Written> rules(WrittenFile lines) {
    return lines.guarantees().stream()
        .filter(line -> line.form() != Assumption.Form.INITIAL)
        .flatMap(line -> rules(line.written(), List.of()))
        .toList();
  }

  private Stream<Written> rules(Expr formula, List<Expr> premises) {
    if (Formulas.isImplication(formula)) {
      List<Expr> more =
          Formulas.conjuncts(formula.operands().get(0)).map(GuaranteePremises::normal).toList();
      return rules(formula.operands().get(1), Lists.concat(premises, more));
    } else if (formula instanceof Expr.And
        && Formulas.conjuncts(formula).anyMatch(Formulas::isImplication)) {
      return Formulas.conjuncts(formula).flatMap(conjunct -> rules(conjunct, premises));
    }
    return Stream.of(
        new Written(
            new LinkedHashSet<>(premises),
            file.variablesOf(Expr.and(premises)).all(),
            file.variablesOf(formula).all(),
            formula));
  }

  public List<Premise> of(Rule rule) {
    Surroundings around = new Surroundings(rule);
    List<Premise> premises = new ArrayList<>();
    rule.indices().forEach((index, domain) -> addIndexed(index, domain, around, premises));
    for (Expr condition : conditions) {
      VariablesRead read = file.variablesOf(condition);
      if (fits(read, rule)) {
        premises.add(new Premise(condition, "", Map.of(), around.cues(condition)));
      }
    }
    return premises.stream()
        .map(premise -> Map.entry(premise, premise.weight()))
        .sorted(Map.Entry.<Premise, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** To depend on an output that nothing else reads would be a drop in disguise. */
  private boolean fits(VariablesRead read, Rule rule) {
    return !read.nested()
        && (rule.steps() || !read.isStep())
        && read.all().stream().allMatch(v -> v.isInput() || usedVariables.contains(v));
  }

  /**
   * The cells of arrays at the index, and its comparisons with variables and uses in predicates.
   */
  private void addIndexed(
      String index, Domain domain, Surroundings around, List<Premise> premises) {
    if (domain.size() > MOST_INSTANCES) {
      return;
    }
    List<Expr> values = LongStream.range(0, domain.size()).mapToObj(domain::value).toList();
    Map<String, Variable> named =
        file.variables().stream().collect(Collectors.toMap(Variable::name, v -> v));
    String firstCell = "[" + ExprPrinter.print(values.get(0)) + "]";
    List<UnaryOperator<Expr>> shapes = new ArrayList<>();
    for (Variable variable : file.variables()) {
      int at = variable.name().indexOf(firstCell);
      Function<Expr, String> cell =
          value ->
              variable.name().substring(0, at + 1)
                  + ExprPrinter.print(value)
                  + variable.name().substring(at + firstCell.length() - 1);
      if (at >= 0 && values.stream().map(cell).allMatch(named::containsKey)) {
        Function<Expr, Variable> own =
            value ->
                named.getOrDefault(
                    cell.apply(value),
                    new Variable(
                        cell.apply(value),
                        variable.owner(),
                        variable.domain(),
                        variable.origin(),
                        Span.NONE));
        Formulas.codes(variable)
            .forEach(code -> shapes.add(value -> Formulas.is(own.apply(value), code)));
      } else if (variable.domain().equals(domain)) {
        shapes.add(value -> Formulas.compare(Operator.EQUAL, Formulas.now(variable), value));
      }
    }
    file.definitions().stream()
        .filter(
            each ->
                each.parameters().size() == 1 && each.parameters().get(0).domain().equals(domain))
        .forEach(each -> shapes.add(value -> each.use(List.of(value))));
    Expr name = new Expr.Symbol(index);
    for (UnaryOperator<Expr> shape : shapes) {
      Stream<UnaryOperator<Expr>> forms =
          Stream.of(
              shape,
              value -> Formulas.negation(shape.apply(value)),
              value -> Formulas.inNext(shape.apply(value)),
              value -> Formulas.inNext(Formulas.negation(shape.apply(value))));
      forms.forEach(
          form -> {
            Expr first = form.apply(values.get(0));
            VariablesRead read = file.variablesOf(first);
            if (fits(read, around.rule)) {
              Set<PremiseCue> cues = around.cues(first);
              cues.remove(PremiseCue.OTHER_INDEX);
              cues.add(PremiseCue.INDEXED);
              Map<Expr, Expr> instances = values.stream().collect(Collectors.toMap(v -> v, form));
              premises.add(new Premise(form.apply(name), index, instances, cues));
            }
          });
    }
  }

  /** What the file says around one rule. */
  private final class Surroundings {
    private final Rule rule;
    private final List<Written> rivals;
    private final List<Written> twins;
    private final List<Written> neighbours;
    private final List<String> words;

    Surroundings(Rule rule) {
      this.rule = rule;
      rivals = rulesOf(core.stream().filter(each -> !each.equals(rule.guarantee())).toList());
      twins =
          rules.stream()
              .filter(other -> overlap(other.bound(), rule.duty().all()) >= 0.5)
              .filter(other -> other.given().containsAll(rule.given()))
              .toList();
      int at = guarantees.indexOf(rule.guarantee());
      neighbours =
          rulesOf(
              IntStream.of(at - 1, at + 1)
                  .filter(i -> i >= 0 && i < guarantees.size())
                  .mapToObj(guarantees::get)
                  .toList());
      words =
          Stream.concat(
                  Stream.ofNullable(rule.guarantee().name()),
                  Stream.concat(rule.given().stream(), rule.duty().all().stream())
                      .map(Variable::name))
              .flatMap(name -> NameTokens.of(name).stream())
              .distinct()
              .toList();
    }

    private static double overlap(Set<Variable> first, Set<Variable> second) {
      return (double) first.stream().filter(second::contains).count()
          / Math.max(1, Math.max(first.size(), second.size()));
    }

    Set<PremiseCue> cues(Expr condition) {
      Set<PremiseCue> cues = form(condition);
      Set<Variable> read = file.variablesOf(condition).all();
      Expr opposite = opposite(condition);
      BiConsumer<PremiseCue, Boolean> note =
          (cue, holds) -> cues.addAll(holds ? Set.of(cue) : Set.of());
      Predicate<Written> has = other -> other.premises().contains(condition);
      Predicate<Written> denies =
          other ->
              other.premises().contains(opposite)
                  || Expr.and(List.copyOf(other.premises())).equals(opposite);
      Predicate<Written> dependsOn = other -> other.given().containsAll(read);
      note.accept(PremiseCue.PREMISE_ELSEWHERE, rules.stream().anyMatch(has));
      note.accept(PremiseCue.OPPOSITE_ELSEWHERE, rules.stream().anyMatch(denies));
      note.accept(PremiseCue.WRITTEN_ELSEWHERE, writtenParts.contains(condition));
      note.accept(
          PremiseCue.UNUSED,
          !usedVariables.containsAll(read)
              || Formulas.parts(condition)
                  .anyMatch(
                      p ->
                          p instanceof Expr.Use use
                              && !usedDefinitions.contains(use.definition())));
      note.accept(PremiseCue.RIVAL_OPPOSITE, rivals.stream().anyMatch(denies));
      note.accept(PremiseCue.RIVAL_PREMISE_VARIABLE, rivals.stream().anyMatch(dependsOn));
      note.accept(
          PremiseCue.RIVAL_DUTY_VARIABLE,
          rivals.stream().anyMatch(other -> other.bound().containsAll(read)));
      note.accept(PremiseCue.TWIN_PREMISE, twins.stream().anyMatch(has));
      note.accept(PremiseCue.TWIN_OPPOSITE, twins.stream().anyMatch(denies));
      note.accept(PremiseCue.TWIN_VARIABLE, twins.stream().anyMatch(dependsOn));
      note.accept(PremiseCue.NEIGHBOUR_VARIABLE, neighbours.stream().anyMatch(dependsOn));
      note.accept(PremiseCue.OWN_PREMISE_VARIABLE, !Collections.disjoint(read, rule.given()));
      VariablesRead when = file.variablesOf(condition);
      boolean restates =
          !Collections.disjoint(when.now(), rule.duty().now())
              || !Collections.disjoint(when.next(), rule.duty().next());
      note.accept(PremiseCue.OWN_DUTY_VARIABLE, restates);

      note.accept(PremiseCue.PREMISE_OFTEN, rules.stream().filter(has).count() >= OFTEN);

      note.accept(
          PremiseCue.RIVAL_NARROWER,
          rivals.stream().anyMatch(dependsOn.and(other -> other.given().containsAll(rule.given())))
              && !rule.given().containsAll(read));
      note.accept(PremiseCue.NEIGHBOUR_PREMISE, neighbours.stream().anyMatch(has));

      cues.addAll(rule.cues());
      List<String> tokens = NameTokens.of(ExprPrinter.print(condition));
      note.accept(PremiseCue.SIMILAR_NAME, NameTokens.similarity(tokens, words) >= ALIKE);
      note.accept(
          PremiseCue.IN_LABEL,
          NameTokens.similarity(
                  tokens, NameTokens.of(Objects.toString(rule.guarantee().name(), "")))
              > 0);
      List<String> numbers =
          read.stream()
              .flatMap(v -> NameTokens.of(v.name()).stream())
              .filter(NameTokens::isNumber)
              .toList();
      note.accept(
          PremiseCue.OTHER_INDEX,
          !numbers.isEmpty()
              && words.stream().anyMatch(NameTokens::isNumber)
              && (!rule.indices().isEmpty() || Collections.disjoint(numbers, words)));
      return cues;
    }

    private Set<PremiseCue> form(Expr condition) {
      Set<PremiseCue> cues = EnumSet.noneOf(PremiseCue.class);
      VariablesRead read = file.variablesOf(condition);
      Expr unshifted = condition instanceof Expr.Next next ? next.operand() : condition;
      boolean negated = unshifted instanceof Expr.Not;
      Expr atom = negated ? Expr.not(unshifted) : unshifted;
      if (atom instanceof Expr.Use) {
        cues.add(negated ? PremiseCue.NEGATED_DEFINITION : PremiseCue.DEFINITION);
      } else if (atom instanceof Expr.Binary binary && binary.operator().isComparison()) {
        if (!Formulas.isConstant(binary.right())) {
          cues.add(PremiseCue.RELATION);
        } else if (binary.right() instanceof Expr.Numeral) {
          cues.add(PremiseCue.NUMERIC);
        }
        if (binary.operator() == Operator.UNEQUAL) {
          cues.add(PremiseCue.EXCLUDES_VALUE);
        }
      } else if (ExprPrinter.literals(atom) > 1) {
        cues.add(PremiseCue.COMPOUND);
      } else if (negated) {
        cues.add(PremiseCue.NEGATED);
      }
      if (read.isStep()) {
        cues.add(rule.looksAhead() ? PremiseCue.STEP_LIKE_OWN : PremiseCue.STEP_UNLIKE_OWN);
      }
      if (!read.isAssumable()) {
        cues.add(PremiseCue.NEXT_OUTPUT);
      }
      if (read.onlyInputs()) {
        cues.add(PremiseCue.ONLY_INPUTS);
      } else if (read.all().stream().anyMatch(v -> v.origin() == Variable.Origin.PAST)) {
        cues.add(PremiseCue.PAST);
      }
      return cues;
    }
  }
}
