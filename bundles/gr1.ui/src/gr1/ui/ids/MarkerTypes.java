package gr1.ui.ids;

/** The marker types in plugin.xml. */
public final class MarkerTypes {
  /** The supertype of all the others. */
  public static final String ANY = "gr1.ui.marker";

  /** An error or a warning in the saved text. */
  public static final String PROBLEM = "gr1.ui.problem";

  /** The file is unrealizable. */
  public static final String UNREALIZABLE = "gr1.ui.unrealizable";

  /** A guarantee of the unrealizable core. */
  public static final String CORE = "gr1.ui.core";

  /** A statement of a conflict that no assumption can mend. */
  public static final String CONFLICT = "gr1.ui.conflict";

  /** An assumption that makes the file realizable for a bad reason. */
  public static final String VACUITY = "gr1.ui.vacuity";

  /** The check gave up. */
  public static final String GAVE_UP = "gr1.ui.gaveUp";

  private MarkerTypes() {}
}
