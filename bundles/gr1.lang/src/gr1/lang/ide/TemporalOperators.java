package gr1.lang.ide;

import gr1.lang.model.Infix;
import gr1.lang.model.Mode;
import gr1.lang.model.Prefix;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;

/** What each temporal operator means, in a sentence or two. */
final class TemporalOperators {
  private static final Map<String, String> MEANINGS = new HashMap<>();

  static {
    add(Mode.INITIALLY, "Holds in the first state.");
    add(
        Mode.STEP,
        """
        Holds on every step, from one state to the next.
        Without 'next' it binds the state that a step leaves;
        'alw' binds a state as soon as it is entered.\
        """);
    add(Mode.ALWAYS, "Holds in every state, as soon as the state is entered.");
    add(Mode.RECURRING, "Holds infinitely often.");
    add(Prefix.NEXT, "The value in the next state.");
    add(Prefix.PREVIOUS, "Held in the previous state. False in the first.");
    add(Prefix.ONCE, "Holds now, or has held before.");
    add(Prefix.HISTORICALLY, "Has held in every state so far.");
    add(Infix.SINCE, "The right side has held, and the left side in every state after that.");
    add(Infix.TRIGGERED, "Like SINCE, but true also if the left side has always held.");
    MEANINGS.put(
        "F",
        "Holds now or later. GR(1) has it only in\n'G F p', 'G (p -> F q)' and 'G (p -> X F q)'.");
    MEANINGS.put("trig", "Each match of the left expression is followed by one of the right.");
  }

  private TemporalOperators() {}

  private static void add(Enumerator operator, String meaning) {
    Keywords.spellings(operator).forEach(word -> MEANINGS.put(word, meaning));
  }

  static Optional<String> meaning(Token token) {
    return token.in(MEANINGS.keySet()) ? meaning(token.text()) : Optional.empty();
  }

  static Optional<String> meaning(String word) {
    return Optional.ofNullable(MEANINGS.get(word));
  }
}
