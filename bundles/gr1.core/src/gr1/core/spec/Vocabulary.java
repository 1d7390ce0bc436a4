package gr1.core.spec;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says beyond its constraints, from which repairs take their words.
 *
 * @param uses for the parts of the constraints that came from a definition, how they were written.
 *     The keys are compared by identity
 * @param responses the assumed responses, and the assumed patterns that have a cause and an effect
 * @param hasPatterns whether the file declares or imports patterns, as authors do for responses
 * @param ourLanguage false for the formats of other tools, which have no response and no quantifier
 */
public record Vocabulary(
    List<Definition> definitions,
    Map<Expr, Expr.Use> uses,
    List<Assumption> responses,
    boolean hasPatterns,
    boolean ourLanguage) {
  /** That of a format with only initial, safety and justice constraints. */
  public static final Vocabulary NONE =
      new Vocabulary(List.of(), new IdentityHashMap<>(), List.of(), false, false);

  /** Writes parts of the constraints with the file's defines and predicates again. */
  public ExprRewriter folding() {
    return new ExprRewriter(
        (old, part) -> {
          Expr.Use use = uses.get(old);
          return use == null ? part : use;
        });
  }

  @Override
  public int hashCode() {
    return definitions.hashCode();
  }

  /**
   * The uses only repeat what the constraints say, and their keys equal nothing of another file.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vocabulary that
        && definitions.equals(that.definitions)
        && ourLanguage == that.ourLanguage;
  }
}
