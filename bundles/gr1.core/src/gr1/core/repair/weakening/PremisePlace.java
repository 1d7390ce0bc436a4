package gr1.core.repair.weakening;

import gr1.core.spec.Expr;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a guarantee that can be made to depend on a further condition. */
public interface PremisePlace {
  /** What a premise does at a place. */
  enum Role {
    /** It joins the premises that are there. */
    FURTHER,
    /** It is the first premise of a whole formula. */
    WHOLE,
    /** It is the first premise of one conjunct. */
    CONJUNCT,
    /** It narrows or widens an argument of a pattern or of F, which may or may not weaken it. */
    ARGUMENT
  }

  /**
   * The specification with a placeholder for the premise.
   *
   * @param placeholder a Boolean that stands where the premise goes
   * @param indices for each index that the premise may read, by its name: a stand-in that the
   *     placeholder is followed by, in a comparison with the value of the index
   */
  record Template(
      Specification specification, Variable placeholder, Map<String, Variable> indices) {}

  Role role();

  /** Whether a premise here covers all of the guarantee. */
  boolean isWhole();

  /** The stretch of text that the premise covers. */
  Span span();

  /** Null if the text cannot be read with a premise here. */
  @Nullable Template template();

  /**
   * The change that writes a premise here; null if the file's syntax cannot express it.
   *
   * @param otherwise the premise's negation, in words
   */
  @Nullable Relaxation with(Expr premise, String otherwise);
}
