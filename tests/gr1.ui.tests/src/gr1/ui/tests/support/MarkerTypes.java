package gr1.ui.tests.support;

/** The marker types, spelled out: users' filters store them, so they must not change. */
public final class MarkerTypes {
  public static final String ANY = "gr1.ui.marker";
  public static final String PROBLEM = "gr1.ui.problem";
  public static final String UNREALIZABLE = "gr1.ui.unrealizable";
  public static final String CORE = "gr1.ui.core";
  public static final String CONFLICT = "gr1.ui.conflict";
  public static final String VACUITY = "gr1.ui.vacuity";
  public static final String GAVE_UP = "gr1.ui.gaveUp";

  private MarkerTypes() {}
}
