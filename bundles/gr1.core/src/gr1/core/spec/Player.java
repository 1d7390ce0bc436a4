package gr1.core.spec;

/** The two sides of the game. The environment moves first. */
public enum Player {
  ENVIRONMENT,
  SYSTEM
}
