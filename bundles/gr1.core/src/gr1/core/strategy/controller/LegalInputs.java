package gr1.core.strategy.controller;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.PartitionedRelation;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the initial and safety assumptions let the environment do. Inputs are next values. */
final class LegalInputs {
  private final Encoding encoding;
  private final BddManager bdds;

  private final Bdd nextOutputs;
  private final Bdd domains;
  private final Map<Statement, List<Bdd>> opening = new LinkedHashMap<>();
  private final Map<Statement, List<Bdd>> stepping = new LinkedHashMap<>();

  /** The parts of assumptions that have no {@code next}. */
  private final Map<Statement, List<Bdd>> invariants = new LinkedHashMap<>();

  private final PartitionedRelation steps;
  private final PartitionedRelation states;

  LegalInputs(Encoding encoding) {
    this.encoding = encoding;
    bdds = encoding.bdds();
    BitSet currentSlots = encoding.layout().slots(variable -> true, false);
    nextOutputs = encoding.slots(variable -> !variable.isInput(), true);
    domains = bdds.and(encoding.domains(Variable::isInput, true));
    BitSet nextSlots = encoding.layout().slots(variable -> true, true);
    for (Constraint constraint : encoding.specification().constraints()) {
      if (constraint.player() == Player.ENVIRONMENT
          && constraint.kind() != Constraint.Kind.JUSTICE) {
        boolean initial = constraint.kind() == Constraint.Kind.INITIAL;
        for (Bdd part : encoding.parts(constraint)) {
          (initial ? opening : part.support().intersects(nextSlots) ? stepping : invariants)
              .computeIfAbsent(constraint.source(), key -> new ArrayList<>())
              .add(initial ? part.next() : part);
        }
      }
    }
    steps = PartitionedRelation.of(bdds, parts(stepping, stepping.keySet()), currentSlots);
    states = PartitionedRelation.of(bdds, parts(invariants, invariants.keySet()), currentSlots);
  }

  /** The inputs that may follow a step, or that may come first. */
  Bdd after(@Nullable Turn last) {
    return last == null
        ? under(opening.keySet(), null, domains)
        : steps.exists(cube(last.values(), false)).and(domains);
  }

  /** A locally minimal set of assumptions that forbids all of these inputs. */
  List<Statement> forbidding(@Nullable Turn last, Bdd inputs) {
    return MinimalSubset.of(
        List.copyOf((last == null ? opening : stepping).keySet()),
        kept -> bdds.scoped(() -> under(kept, last, inputs.and(domains)).isFalse()));
  }

  /**
   * The assumptions without {@code next} that a step breaks. The game notices these a step later,
   * but people expect to hear of them at once.
   */
  List<Statement> brokenIn(Turn turn) {
    Bdd state = cube(turn.values(), false);
    return !states.exists(state).isFalse()
        ? List.of()
        : invariants.keySet().stream()
            .filter(s -> !parts(invariants, List.of(s)).stream().allMatch(state::implies))
            .toList();
  }

  /** Where the variables have these codes, in the current or the next state. */
  Bdd cube(Map<Variable, Long> values, boolean next) {
    BitSet slots = new BitSet();
    BitSet set = new BitSet();
    values.forEach(
        (variable, code) -> {
          BitSet own = encoding.layout().slots(variable, next);
          slots.or(own);
          DecisionCircuit.write(own.stream().boxed().toList(), code, set);
        });
    return bdds.cube(slots, set);
  }

  private Bdd under(Collection<Statement> chosen, @Nullable Turn last, Bdd inputs) {
    if (last == null) {
      // An initial assumption only asks that some outputs would satisfy it.
      Bdd start = inputs.and(bdds.and(encoding.domains(variable -> !variable.isInput(), true)));
      return start.andExists(bdds.and(parts(opening, chosen)), nextOutputs);
    }
    return parts(stepping, chosen).stream()
        .reduce(inputs.and(cube(last.values(), false)), Bdd::and);
  }

  private static List<Bdd> parts(Map<Statement, List<Bdd>> all, Collection<Statement> chosen) {
    return chosen.stream().flatMap(s -> all.getOrDefault(s, List.of()).stream()).toList();
  }
}
