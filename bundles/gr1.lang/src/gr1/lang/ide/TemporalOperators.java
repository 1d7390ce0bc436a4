package gr1.lang.ide;

import gr1.lang.syntax.Token;
import java.util.Optional;

/** What each temporal operator means, in a sentence or two. */
final class TemporalOperators {
  private TemporalOperators() {}

  static Optional<String> meaning(Token token) {
    boolean fixed = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SYMBOL;
    return fixed ? meaning(token.text()) : Optional.empty();
  }

  static Optional<String> meaning(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "ini", "initially" -> "Holds in the first state.";
          case "G", "trans" ->
              """
              Holds on every step, from one state to the next.
              Without 'next' it binds the state that a step leaves;
              'alw' binds a state as soon as it is entered.\
              """;
          case "alw", "always" -> "Holds in every state, as soon as the state is entered.";
          case "GF", "alwEv", "alwaysEventually" -> "Holds infinitely often.";
          case "F" ->
              "Holds now or later. GR(1) has it only in\n"
                  + "'G F p', 'G (p -> F q)' and 'G (p -> X F q)'.";
          case "X", "next" -> "The value in the next state.";
          case "Y", "PREV" -> "Held in the previous state. False in the first.";
          case "O", "ONCE" -> "Holds now, or has held before.";
          case "H", "HISTORICALLY" -> "Has held in every state so far.";
          case "S", "SINCE" ->
              "The right side has held, and the left side in every state after that.";
          case "T", "TRIGGERED" -> "Like SINCE, but true also if the left side has always held.";
          case "trig" -> "Each match of the left expression is followed by one of the right.";
          default -> null;
        });
  }
}
