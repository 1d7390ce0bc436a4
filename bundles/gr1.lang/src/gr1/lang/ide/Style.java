package gr1.lang.ide;

/** The colours of the text. */
public enum Style {
  KEYWORD,
  TEMPORAL,
  COMMENT,
  PATH,
  INPUT,
  OUTPUT,
  /** The system's own bookkeeping: auxiliary variables, monitors and counters. */
  AUXILIARY,
  CONSTANT,
  /** Defines, types, predicates and patterns. */
  DEFINITION
}
