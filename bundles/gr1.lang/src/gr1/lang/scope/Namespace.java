package gr1.lang.scope;

import gr1.lang.model.Call;
import gr1.lang.model.Counter;
import gr1.lang.model.Define;
import gr1.lang.model.Monitor;
import gr1.lang.model.NamedType;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.Reference;
import gr1.lang.model.RegexDefine;
import gr1.lang.model.RegexReference;
import gr1.lang.model.Requirement;
import gr1.lang.model.TypeDeclaration;
import gr1.lang.model.VariableDeclaration;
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
    if (element instanceof Reference
        || element instanceof VariableDeclaration
        || element instanceof Define
        || element instanceof Monitor
        || element instanceof Counter) {
      return VALUE;
    } else if (element instanceof NamedType || element instanceof TypeDeclaration) {
      return TYPE;
    } else if (element instanceof Call
        || element instanceof Predicate
        || element instanceof Pattern) {
      return CALLABLE;
    } else if (element instanceof RegexReference || element instanceof RegexDefine) {
      return REGEX;
    }
    return element instanceof Requirement ? REQUIREMENT : null;
  }
}
