package gr1.lang.lower;

import gr1.lang.syntax.Limit;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** An error that ends the lowering of one declaration or, past a limit, of all. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable EObject site;
  private final boolean pastLimit;

  private Refusal(@Nullable EObject site, String message, boolean pastLimit) {
    super(message, null, false, false);
    this.site = site;
    this.pastLimit = pastLimit;
  }

  Refusal(EObject site, String message) {
    this(site, message, false);
  }

  /** For the innermost expression to locate. */
  Refusal(String message) {
    this(null, message, false);
  }

  /** For the declaration to locate, since no single expression is at fault. */
  Refusal(Limit limit) {
    this(null, limit.message(), true);
  }

  @Nullable EObject site() {
    return site;
  }

  boolean isPastLimit() {
    return pastLimit;
  }

  String text() {
    return String.valueOf(getMessage());
  }
}
