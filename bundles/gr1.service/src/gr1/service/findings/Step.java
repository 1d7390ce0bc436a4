package gr1.service.findings;

/** Something that the user can do next about a file, with the words of its link. */
public record Step(Kind kind, String label) {
  static final Step CHECK = new Step(Kind.CHECK, "Check now");
  static final Step SAVE = new Step(Kind.SAVE_AND_CHECK, "Save and check again");
  static final Step SEARCH = new Step(Kind.SEARCH, "Search");
  static final Step STOP = new Step(Kind.STOP_SEARCH, "Stop");
  static final Step SEARCH_LONGER = new Step(Kind.SEARCH_LONGER, "Search longer");

  /** What a front end does when the link is followed. */
  public enum Kind {
    CHECK,
    SAVE_AND_CHECK,
    SEARCH,
    STOP_SEARCH,
    SEARCH_LONGER,
    DIAGNOSE,
    STOP_DIAGNOSIS,
    SHOW_CAUSE,
    REPAIRS,
    COUNTERSTRATEGY,
    CONTROLLER,
    LIMITS
  }
}
