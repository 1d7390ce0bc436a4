package gr1.formats.common;

import gr1.core.spec.Constraint;

/** An assumption cannot be expressed in the syntax of a foreign file. */
public final class UnwritableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnwritableException(Constraint assumption) {
    super(
        "The assumption %s cannot be written in this file's syntax. Turn the file into .gr1 with `gr1 convert`, and repair that."
            .formatted(assumption.source().text()));
  }
}
