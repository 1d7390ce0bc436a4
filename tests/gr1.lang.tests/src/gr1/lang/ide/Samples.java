package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.syntax.Token;
import gr1.lang.syntax.Tokenizer;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Texts that use most of the language. */
final class Samples {
  /** Laid out as the formatter would. */
  static final String TOUR =
      """
      import "patterns"
      module Tour

      type Mode = {IDLE, BUSY}; // what the machine does
      define
        N := 2;
        ready := mode = IDLE & !fault;

      // The operator's buttons.
      env boolean[N] press;
      env boolean fault;
      sys Mode mode;
      sys Int(-1..N) level;

      predicate above(Int(-1..2) a, Int(-1..2) b): a > b;

      monitor boolean failed {
        !failed;
        G next(failed) <-> failed | fault;
      }

      counter waited (0..3) {
        waited = 0;
        inc: mode = BUSY;
        overflow: keep;
      }

      pattern often(p) {
        GF p;
      }

      /* Faults pass. */
      asm often(!fault);
      gar calm{Int(0..1) i}: G (press[i] & ready -> X F mode = BUSY);
      gar G (failed & PREV(press.any) ->
        above(next(level), -1) | (waited - -1 in {1-2, 4}));
      gar GF exists j in Int(0..1). !press[j] | level = j;
      gar trig [true]* [fault] |=> [true]* [mode = IDLE];
      gar response(fault, ready);
      """;

  static final String UNREALIZABLE =
      """
      module Grant
      env boolean req;
      env boolean cl;
      sys boolean gr;
      sys boolean val;
      assumption G F !req; -- requests end
      guarantee answered: G (req → X F gr);
      guarantee cleared: G (cl -> ¬val);
      guarantee delivered: G F (gr && val);
      """;

  private Samples() {}

  /** The same tokens with other blanks, line ends and comments between them. */
  static String scramble(String text, Random random) {
    List<String> gaps =
        List.of(
            " ", " ", "  ", "\t", "\n", "\r\n", "\r", " \n\n\n ", "\u00a0", " /* c */ ", " // c\n");
    StringBuilder out = new StringBuilder();
    for (Token token : Tokenizer.tokenize(text)) {
      out.append(Range.of(token).in(text));
      boolean tight = token.in(Set.of("(", ")", ";", ",", "{", "}")) && random.nextBoolean();
      if (token.kind() == Token.Kind.COMMENT) {
        out.append('\n');
      } else if (!tight) {
        out.append(gaps.get(random.nextInt(gaps.size())));
      }
    }
    return out.toString();
  }

  /** The text with a few stretches cut, doubled or replaced by something stray. */
  static String damage(String text, Random random) {
    List<String> stray =
        List.of("", "", "(", "}", "{", ";", "/*", "\"", " env ", " define ", "§", "-");
    StringBuilder out = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(out.length());
      int end = Math.min(out.length(), start + random.nextInt(12));
      String cut = out.substring(start, end);
      out.replace(
          start, end, random.nextInt(5) == 0 ? cut + cut : stray.get(random.nextInt(stray.size())));
    }
    return random.nextInt(4) == 0 ? out.substring(0, random.nextInt(out.length())) : out.toString();
  }

  static Verdict verdict(String text) {
    Loaded loaded = Formats.load(Marked.FILE, text);
    assertNotNull(loaded.specification(), loaded.problems()::toString);
    return Engine.verdict(loaded.specification(), Budget.unlimited()).verdict();
  }
}
