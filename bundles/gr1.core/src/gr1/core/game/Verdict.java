package gr1.core.game;

/** Whether a controller exists. */
public enum Verdict {
  REALIZABLE,
  UNREALIZABLE,
  /** The budget was spent first. */
  UNKNOWN
}
