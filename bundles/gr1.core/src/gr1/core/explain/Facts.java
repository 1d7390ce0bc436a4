package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Says in the user's words what all the valuations of a set have in common. */
final class Facts {
  /** An integer whose values fall into more runs than this is told by its bounds. */
  private static final int RUNS = 4;

  /** A statement's hidden variables, their first values, and its justice conditions. */
  private record Hidden(Statement statement, Set<Variable> variables, Bdd start, List<Bdd> goals) {}

  private final Encoding encoding;
  private final BddManager bdds;
  private final List<Hidden> hidden = new ArrayList<>();

  Facts(Encoding encoding, Predicate<Constraint> chosen) {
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
    List<Fact.Values> ranges =
        encoding.layout().variables(set.support(), false).stream()
            .filter(chosen.and(variable -> !variable.isHidden()))
            .map(variable -> values(encoding, set, variable))
            .toList();
    for (int i = 0; i < ranges.size(); i++) {
      Fact.Values range = ranges.get(i);
      twin(set, range, ranges.subList(i + 1, ranges.size()))
          .or(() -> brief(range))
          .ifPresent(facts::add);
    }
    for (Hidden state : hidden) {
      if (state.variables().stream().anyMatch(chosen)) {
        if (state.goals().stream().anyMatch(goal -> !set.intersects(goal))) {
          facts.add(new Fact.Progress(state.statement(), Fact.Stage.WAITING));
        } else if (!set.intersects(state.start())) {
          facts.add(new Fact.Progress(state.statement(), Fact.Stage.UNDER_WAY));
        }
      }
    }
    return facts;
  }

  /** That a variable with several values always has that of a later one; said of the input. */
  private Optional<Fact> twin(Bdd set, Fact.Values range, List<Fact.Values> later) {
    Variable variable = range.variable();
    if (variable.domain() instanceof Domain.Bool || range.count() == 1) {
      return Optional.empty();
    }
    return later.stream()
        .filter(
            that ->
                that.variable().domain().equals(variable.domain())
                    && that.runs().equals(range.runs()))
        .map(Fact.Values::variable)
        .filter(
            other ->
                set.implies(
                    encoding.encode(
                        new Expr.Binary(
                            Operator.EQUAL, new Expr.Read(variable), new Expr.Read(other)))))
        .findFirst()
        .map(
            other ->
                other.isInput() && !variable.isInput()
                    ? new Fact.Same(other, variable)
                    : new Fact.Same(variable, other));
  }

  /** The values, or their bounds if they are scattered; nothing if that is the whole domain. */
  private static Optional<Fact> brief(Fact.Values range) {
    Variable variable = range.variable();
    List<Fact.Run> runs = range.runs();
    if (runs.size() > RUNS && variable.domain() instanceof Domain.Range) {
      runs = List.of(new Fact.Run(runs.get(0).first(), runs.get(runs.size() - 1).last()));
    }
    Fact.Values fact = new Fact.Values(variable, runs);
    return fact.count() == variable.domain().size() ? Optional.empty() : Optional.of(fact);
  }

  /** The facts that tell a part from the whole set, without those that follow from the others. */
  List<Fact> telling(Bdd part, Bdd whole, Predicate<Variable> chosen) {
    List<Fact> facts = new ArrayList<>(of(part, chosen));
    facts.removeAll(of(whole, chosen));
    List<Fact> values = facts.stream().filter(Fact.Values.class::isInstance).toList();
    if (values.isEmpty()) {
      return facts;
    }
    Bdd told = where(values);
    return MinimalSubset.of(
        values, kept -> bdds.scoped(() -> whole.and(where(kept)).implies(told)));
  }

  private Bdd where(List<Fact> values) {
    List<Bdd> conditions = new ArrayList<>();
    for (Fact fact : values) {
      if (fact instanceof Fact.Values of) {
        conditions.add(
            bdds.or(of.runs().stream().map(run -> within(encoding, of.variable(), run)).toList()));
      }
    }
    return bdds.and(conditions);
  }

  /** Exactly the values that a variable takes in a non-empty set. */
  static Fact.Values values(Encoding encoding, Bdd set, Variable variable) {
    return encoding
        .bdds()
        .scoped(
            () -> {
              List<Fact.Run> runs = new ArrayList<>();
              Bdd taken = set.exists(encoding.slots(other -> !other.equals(variable), false));
              int[] slots = encoding.layout().slots(variable, false).stream().toArray();
              collect(encoding.bdds(), taken, slots, 0, 0, runs);
              long size = variable.domain().size();
              return new Fact.Values(
                  variable,
                  runs.stream()
                      .filter(run -> run.first() < size)
                      .map(run -> new Fact.Run(run.first(), Math.min(run.last(), size - 1)))
                      .toList());
            });
  }

  /** Adds the codes that start with a prefix of so many bits; the set no longer reads those. */
  private static void collect(
      BddManager bdds, Bdd set, int[] slots, int bits, long prefix, List<Fact.Run> runs) {
    if (set.isTrue()) {
      long first = prefix << (slots.length - bits);
      long last = first + (1L << (slots.length - bits)) - 1;
      boolean adjoins = !runs.isEmpty() && runs.get(runs.size() - 1).last() + 1 == first;
      runs.add(new Fact.Run(adjoins ? runs.remove(runs.size() - 1).first() : first, last));
    } else if (!set.isFalse()) {
      for (int bit = 0; bit <= 1; bit++) {
        Bdd rest =
            set.andExists(bdds.literal(slots[bits], bit == 1), bdds.literal(slots[bits], true));
        collect(bdds, rest, slots, bits + 1, 2 * prefix + bit, runs);
      }
    }
  }

  private static Bdd within(Encoding encoding, Variable variable, Fact.Run run) {
    return encoding
        .below(variable, false, run.last() + 1)
        .minus(encoding.below(variable, false, run.first()));
  }
}
