package gr1.lang.syntax;

import java.util.Locale;

/** What a file may ask for. Together these bound the time and memory that loading takes. */
public enum Limit {
  TOKENS(1_000_000, "The file has more than %s words and symbols"),
  LINES(500_000, "The file has more than %s lines"),
  ELEMENTS(500_000, "The file has more than %s elements"),
  NESTING(500, "This is nested more than %s levels deep"),
  IMPORTS(100, "More than %s files are imported"),
  VARIABLES(10_000, "The specification has more than %s variables"),
  DEPTH(1_000, "With its defines and predicates written out, this is more than %s levels deep"),
  UNFOLDING(2_000_000, "The specification unfolds to more than %s operations"),
  CONSTRAINTS(200_000, "The specification unfolds to more than %s constraints"),
  TRIGGER_CONDITIONS(12, "This trigger has more than %s different conditions"),
  TRIGGER_STATES(2_000, "This regular expression needs more than %s states"),
  TRIGGER_WORK(5_000_000, "The triggers take more than %s steps to turn into automata");

  /**
   * How deep a walk through the model may go, defines included. Parentheses and names count here,
   * but not towards {@link #DEPTH}, hence the margin.
   */
  public static final int RECURSION = 20_000;

  private final int max;
  private final String excess;

  Limit(int max, String excess) {
    this.max = max;
    this.excess = excess;
  }

  public int max() {
    return max;
  }

  /** The refusal, which names the limit. */
  public String message() {
    return excess.replace("%s", String.format(Locale.ROOT, "%,d", max)) + ", which is the limit.";
  }
}
