package gr1.lang.lower;

import dk.brics.automaton.Automaton;
import gr1.core.spec.Expr;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Complement;
import gr1.lang.model.Expression;
import gr1.lang.model.Letter;
import gr1.lang.model.Regex;
import gr1.lang.model.RegexChain;
import gr1.lang.model.RegexDefine;
import gr1.lang.model.RegexGroup;
import gr1.lang.model.RegexLink;
import gr1.lang.model.RegexReference;
import gr1.lang.model.Repetition;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;

/** The regular expressions of one trigger as automata over the conditions that they mention. */
final class Regexes {
  private final Evaluator evaluator;
  private final Bindings bindings;
  private final List<Term> conditions = new ArrayList<>();
  private final Map<Terms.Node, Integer> positions = new HashMap<>();
  private final Map<Letter, Term> letters = new HashMap<>();
  private final Automata automata;

  Regexes(List<Regex> regexes, Evaluator evaluator, Bindings bindings, Allowance work) {
    this.evaluator = evaluator;
    this.bindings = bindings;
    regexes.forEach(this::collect);
    automata = new Automata(conditions.size(), work);
  }

  Automata automata() {
    return automata;
  }

  /** A condition and its negation count as one. */
  List<Term> conditions() {
    return conditions;
  }

  private int collect(EObject element) {
    return evaluator.descend(
        element,
        () -> {
          if (element instanceof Letter letter) {
            note(letter);
          } else if (element instanceof RegexReference) {
            collect(evaluator.declarationOf(element));
          } else if (!(element instanceof Expression)) {
            element.eContents().forEach(this::collect);
          }
          return conditions.size();
        });
  }

  private void note(Letter letter) {
    Term term = evaluator.term(letter.getCondition(), bindings);
    term.facts()
        .refuseNext(
            "A letter is about one state, so it cannot have 'next'. Write two letters in a row.");
    term.facts().refuseDivision();
    letters.put(letter, term);
    Term positive = positive(term);
    if (!term.isConstant() && positions.putIfAbsent(positive.node(), conditions.size()) == null) {
      conditions.add(positive);
      if (conditions.size() > Limit.TRIGGER_CONDITIONS.max()) {
        throw new Refusal(Limit.TRIGGER_CONDITIONS);
      }
    }
  }

  private Term positive(Term term) {
    return term.expr() instanceof Expr.Not ? evaluator.terms().not(term) : term;
  }

  Automaton automaton(Regex regex) {
    if (regex instanceof Letter letter) {
      return letter(Objects.requireNonNull(letters.get(letter)));
    } else if (regex instanceof RegexChain chain) {
      return chain(chain);
    } else if (regex instanceof Repetition repetition) {
      return repetition(repetition);
    } else if (regex instanceof Complement complement) {
      return automata.complement(automaton(complement.getOperand()));
    } else if (regex instanceof RegexGroup group) {
      return group.getInner() == null ? Automaton.makeEmptyString() : automaton(group.getInner());
    }
    return automaton(((RegexDefine) evaluator.declarationOf(regex)).getRegex());
  }

  private Automaton letter(Term term) {
    if (term.isConstant()) {
      return term.is(true) ? automata.anyLetter() : Automaton.makeEmpty();
    }
    int position = Objects.requireNonNull(positions.get(positive(term).node()));
    return automata.letter(position, !(term.expr() instanceof Expr.Not));
  }

  private Automaton chain(RegexChain chain) {
    Automaton left = automaton(chain.getFirst());
    for (RegexLink link : chain.getLinks()) {
      Automaton right = automaton(link.getOperand());
      if (link.isUnion()) {
        left = automata.union(left, right);
      } else if (link.isIntersection()) {
        left = automata.intersection(left, right);
      } else {
        left = automata.concatenate(left, right);
      }
    }
    return left;
  }

  private Automaton repetition(Repetition repetition) {
    Automaton operand = automaton(repetition.getOperand());
    if (repetition.getMin() == null) {
      return repetition.isOptional()
          ? automata.between(operand, 0, 1)
          : automata.atLeast(operand, repetition.isPlus() ? 1 : 0);
    }
    long min = evaluator.constant(repetition.getMin(), bindings);
    long max =
        repetition.getMax() == null ? min : evaluator.constant(repetition.getMax(), bindings);
    if (min < 0 || max < min) {
      String message =
          "Nothing repeats from %s to %s times. Write the lower count first, and none below 0.";
      throw new Refusal(repetition, message.formatted(min, max));
    }
    boolean open = repetition.isRanged() && repetition.getMax() == null;
    return open ? automata.atLeast(operand, min) : automata.between(operand, min, max);
  }
}
