package gr1.lang.scope;

import gr1.lang.model.Named;
import gr1.lang.model.Parameter;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.Quantified;
import gr1.lang.model.Requirement;
import gr1.lang.scope.Imports.Member;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What surrounds an element: its file, and the local names in scope. */
record Context(
    Member member, Map<String, Named> locals, @Nullable Context outer, boolean inPattern) {
  static Context of(Member member) {
    return new Context(member, Map.of(), null, false);
  }

  /** The context inside one of the elements that stand in this one. */
  Context enter(EObject element) {
    if (element instanceof Parameter
        && element.eContainer() instanceof Quantified
        && outer != null) {
      // A quantifier's variable is not known in its own type.
      return outer;
    } else if (!(element instanceof Quantified
        || element instanceof Predicate
        || element instanceof Pattern
        || element instanceof Requirement)) {
      return this;
    }
    Map<String, Named> names = new LinkedHashMap<>();
    for (EObject child : element.eContents()) {
      if (child instanceof Named local && local.getName() != null) {
        names.putIfAbsent(local.getName(), local);
      }
    }
    if (element instanceof Pattern) {
      Unit.collectEnumValues(element, names);
    }
    return new Context(member, names, this, inPattern || element instanceof Pattern);
  }

  /** Adds the local scopes, innermost first. */
  void addLocals(List<Map<String, Named>> scopes) {
    for (Context context = this; context != null; context = context.outer) {
      scopes.add(context.locals);
    }
  }
}
