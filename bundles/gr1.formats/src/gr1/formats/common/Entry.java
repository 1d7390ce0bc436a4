package gr1.formats.common;

import gr1.core.spec.Constraint;
import gr1.core.spec.Variable;

/** What a foreign file holds, comments included. */
public sealed interface Entry {
  /** A gap between groups of entries. */
  record Gap() implements Entry {}

  /** One or more lines of prose. */
  record Comment(String text) implements Entry {}

  /** An input or an output. */
  record Declaration(Variable variable) implements Entry {}

  /** A constraint as written: a justice condition may still hold {@code next}. */
  record Requirement(Constraint constraint) implements Entry {}
}
