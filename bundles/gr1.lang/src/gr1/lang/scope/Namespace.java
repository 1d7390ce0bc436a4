package gr1.lang.scope;

import gr1.lang.model.ModelPackage;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The kinds of name. Two of different kinds may be spelled the same. */
public enum Namespace {
  VALUE,
  TYPE,
  CALLABLE,
  REGEX,
  REQUIREMENT;

  /** The kind of a top-level declaration or of a use, or null for anything else. */
  public static @Nullable Namespace of(EObject element) {
    return switch (element.eClass().getClassifierID()) {
      case ModelPackage.REFERENCE, ModelPackage.VARIABLE_DECLARATION, ModelPackage.DEFINE -> VALUE;
      case ModelPackage.MONITOR, ModelPackage.COUNTER -> VALUE;
      case ModelPackage.NAMED_TYPE, ModelPackage.TYPE_DECLARATION -> TYPE;
      case ModelPackage.CALL, ModelPackage.PREDICATE, ModelPackage.PATTERN -> CALLABLE;
      case ModelPackage.REGEX_REFERENCE, ModelPackage.REGEX_DEFINE -> REGEX;
      case ModelPackage.REQUIREMENT -> REQUIREMENT;
      default -> null;
    };
  }
}
