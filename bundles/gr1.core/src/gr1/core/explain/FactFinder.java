package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.Fact;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.ValueSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Says in the user's words what all the valuations of a set have in common. */
final class FactFinder {
  /** An integer with more runs of values is told by its bounds, as they would fill a label. */
  private static final int RUNS = 4;

  /** A statement's hidden variables, their first values, and its justice conditions. */
  private record Hidden(Statement statement, Set<Variable> variables, Bdd start, List<Bdd> goals) {}

  private final Encoding encoding;
  private final BddManager bdds;
  private final List<Hidden> hidden = new ArrayList<>();

  FactFinder(Encoding encoding, Predicate<Constraint> chosen) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    encoding.specification().constraints().stream()
        .filter(chosen)
        .collect(Collectors.groupingBy(Constraint::source, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::addHidden);
  }

  private void addHidden(Statement statement, List<Constraint> constraints) {
    Set<Variable> variables =
        constraints.stream()
            .flatMap(constraint -> ConeOfInfluence.read(encoding, constraint).stream())
            .filter(Variable::isHidden)
            .collect(Collectors.toSet());
    if (!variables.isEmpty()) {
      Function<Constraint.Kind, List<Bdd>> parts =
          kind ->
              constraints.stream()
                  .filter(constraint -> constraint.kind() == kind)
                  .flatMap(constraint -> encoding.parts(constraint).stream())
                  .toList();
      Bdd start =
          bdds.and(parts.apply(Constraint.Kind.INITIAL))
              .exists(encoding.slots(variable -> !variables.contains(variable), false));
      hidden.add(new Hidden(statement, variables, start, parts.apply(Constraint.Kind.JUSTICE)));
    }
  }

  /** The facts about the chosen variables, in the order of declaration. */
  List<Fact> of(Bdd set, Predicate<Variable> chosen) {
    List<Fact> facts = new ArrayList<>();
    List<ValueSet> ranges =
        encoding.layout().variables(set.support(), false).stream()
            .filter(chosen.and(variable -> !variable.isHidden()))
            .map(variable -> ValueSet.in(encoding, set, variable))
            .toList();
    for (int i = 0; i < ranges.size(); i++) {
      ValueSet range = ranges.get(i);
      equality(set, range, ranges.subList(i + 1, ranges.size()))
          .or(() -> summary(range))
          .ifPresent(facts::add);
    }
    for (Hidden state : hidden) {
      if (state.variables().stream().anyMatch(chosen)) {
        boolean waiting = state.goals().stream().anyMatch(goal -> !set.intersects(goal));
        if (waiting || !set.intersects(state.start())) {
          facts.add(new Fact.Progress(state.statement(), waiting));
        }
      }
    }
    return facts;
  }

  /** Finds a later variable that always equals this one. An input is named first. */
  private Optional<Fact> equality(Bdd set, ValueSet range, List<ValueSet> later) {
    Variable variable = range.variable();
    if (variable.domain() instanceof Domain.Bool || range.count() == 1) {
      return Optional.empty();
    }
    return later.stream()
        .filter(that -> that.runs().equals(range.runs()))
        .map(ValueSet::variable)
        .filter(other -> other.domain().equals(variable.domain()))
        .filter(other -> set.implies(equal(variable, other)))
        .findFirst()
        .map(
            other ->
                other.isInput() && !variable.isInput()
                    ? new Fact.Same(other, variable)
                    : new Fact.Same(variable, other));
  }

  private Bdd equal(Variable one, Variable other) {
    return encoding.encode(
        new Expr.Binary(Operator.EQUAL, new Expr.Read(one), new Expr.Read(other)));
  }

  /** The values, or their bounds if they are scattered; nothing if that is the whole domain. */
  private static Optional<Fact> summary(ValueSet range) {
    Domain domain = range.variable().domain();
    ValueSet told =
        range.runs().size() > RUNS && domain instanceof Domain.Range
            ? new ValueSet(range.variable(), List.of(new ValueSet.Run(range.first(), range.last())))
            : range;
    return told.count() == domain.size() ? Optional.empty() : Optional.of(new Fact.Values(told));
  }

  /** The facts that distinguish a subset from the whole set, less those that others imply. */
  List<Fact> distinguishing(Bdd part, Bdd whole, Predicate<Variable> chosen) {
    List<Fact> facts = new ArrayList<>(of(part, chosen));
    facts.removeAll(of(whole, chosen));
    List<ValueSet> values =
        facts.stream()
            .filter(Fact.Values.class::isInstance)
            .map(f -> ((Fact.Values) f).set())
            .toList();
    if (values.isEmpty()) {
      return facts;
    }
    Bdd told = where(values);
    return MinimalSubset.of(values, kept -> bdds.scoped(() -> whole.and(where(kept)).implies(told)))
        .stream()
        .<Fact>map(Fact.Values::new)
        .toList();
  }

  private Bdd where(List<ValueSet> values) {
    return bdds.and(values.stream().map(set -> set.asBdd(encoding)).toList());
  }
}
