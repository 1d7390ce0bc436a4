package gr1.lang.lower;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Domain;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.lang.lower.FormulaLowering.Context;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Trigger;
import gr1.lang.syntax.Limit;
import gr1.lang.types.Gr1Form;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code trig cause |=> effect} to one integer that runs the two automata in a loop, and the
 * justice condition that it does not wait for the effect for ever.
 */
final class Triggers {
  /** A state of the loop. It has no automaton's state once no match can follow. */
  private record Phase(boolean waiting, @Nullable State state) {}

  private final Evaluator evaluator;
  private final Terms terms;
  private final IntegerTerms arithmetic;
  private final SpecificationBuilder output;
  private final Allowance work = new Allowance(Limit.TRIGGER_WORK);

  Triggers(Evaluator evaluator, SpecificationBuilder output) {
    this.evaluator = evaluator;
    this.output = output;
    terms = evaluator.terms();
    arithmetic = evaluator.arithmetic();
  }

  void trigger(Trigger trigger, Context context) {
    Regexes regexes =
        new Regexes(
            List.of(trigger.getCause(), trigger.getEffect()), evaluator, context.bindings(), work);
    Automaton cause = regexes.automaton(trigger.getCause());
    lower(cause, regexes.automaton(trigger.getEffect()), regexes, trigger, context);
  }

  void matching(Gr1Form.Matching matching, Context context) {
    Regexes regexes = new Regexes(List.of(matching.regex()), evaluator, context.bindings(), work);
    Automata automata = regexes.automata();
    Automaton anything = automata.atLeast(automata.anyLetter(), 0);
    Automaton match = regexes.automaton(matching.regex());
    Automaton effect = matching.recurring() ? automata.concatenate(anything, match) : match;
    lower(anything, effect, regexes, matching.regex(), context);
  }

  private void lower(
      Automaton cause, Automaton effect, Regexes regexes, EObject site, Context context) {
    Automata automata = regexes.automata();
    Automaton causes = automata.shortestMatches(cause);
    State effectStart = automata.shortestMatches(effect).getInitialState();
    Statement source = context.source();
    if (causes.isEmpty() || effectStart.isAccept()) {
      // It asks for nothing, but the statement must still be there to be found.
      output.add(context.owner(), Kind.INITIAL, terms.truth(true), source);
      return;
    }
    Phase start = new Phase(false, causes.getInitialState());
    List<Phase> phases = new ArrayList<>(List.of(start));
    Map<Phase, Integer> numbers = new HashMap<>(Map.of(start, 0));
    List<Term> successors = new ArrayList<>();
    for (int i = 0; i < phases.size(); i++) {
      int[] row = new int[automata.letters()];
      Phase[] targets = targets(phases.get(i), start, new Phase(true, effectStart), row.length);
      for (int letter = 0; letter < row.length; letter++) {
        if (numbers.putIfAbsent(targets[letter], phases.size()) == null) {
          phases.add(targets[letter]);
        }
        row[letter] = Objects.requireNonNull(numbers.get(targets[letter]));
      }
      successors.add(decide(row, 0, row.length, regexes.conditions()));
    }
    Term state = output.addHidden(source, "state", new Domain.Range(0, phases.size() - 1), site);
    Term next = terms.next(state, site);
    List<Term> steps = new ArrayList<>();
    List<Term> content = new ArrayList<>();
    for (int i = 0; i < phases.size(); i++) {
      Term here = arithmetic.equal(state, i);
      steps.add(terms.implies(here, arithmetic.compare(Operator.EQUAL, next, successors.get(i))));
      if (!phases.get(i).waiting()) {
        content.add(here);
      }
    }
    output.add(Player.SYSTEM, Kind.INITIAL, arithmetic.equal(state, 0), source);
    output.add(Player.SYSTEM, Kind.SAFETY, terms.and(steps), source);
    output.add(context.justiceOwner(), Kind.JUSTICE, terms.or(content), source);
  }

  /** The phase after each letter. */
  private static Phase[] targets(Phase phase, Phase causeStart, Phase effectStart, int letters) {
    // A phase is accepting only if the cause matches the empty word; then the effect starts now.
    Phase from = phase.state() != null && phase.state().isAccept() ? effectStart : phase;
    Phase[] targets = new Phase[letters];
    Arrays.fill(targets, new Phase(from.waiting(), null));
    State state = from.state();
    if (state != null) {
      Phase matched = from.waiting() ? causeStart : effectStart;
      for (Transition transition : state.getTransitions()) {
        State reached = transition.getDest();
        Phase target = reached.isAccept() ? matched : new Phase(from.waiting(), reached);
        Arrays.fill(targets, transition.getMin(), transition.getMax() + 1, target);
      }
    }
    return targets;
  }

  /** A decision tree over the conditions that picks the row's entry for the current letter. */
  private Term decide(int[] row, int from, int to, List<Term> conditions) {
    int middle = (from + to) / 2;
    if (conditions.isEmpty()) {
      return terms.numeral(row[from]);
    }
    List<Term> rest = conditions.subList(1, conditions.size());
    Term ifFalse = decide(row, from, middle, rest);
    return Arrays.equals(row, from, middle, row, middle, to)
        ? ifFalse
        : terms.choice(conditions.get(0), decide(row, middle, to, rest), ifFalse);
  }
}
