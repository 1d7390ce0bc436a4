package gr1.lang.types;

import gr1.core.spec.Span;
import gr1.lang.model.Call;
import gr1.lang.model.Named;
import gr1.lang.model.NamedType;
import gr1.lang.model.Reference;
import gr1.lang.model.Use;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.scope.Library;
import gr1.lang.scope.Namespace;
import gr1.lang.scope.Problems;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Says why a name is not known, and what may have been meant. */
final class UnknownNames {

  /** Edit distance is quadratic, so these two bound the work spent on one unknown name. */
  private static final int LONGEST_COMPARED = 64;

  private static final int MOST_COMPARED = 5_000;
  private static final Set<String> BOOLEAN_ELSEWHERE = Set.of("bool", "Bool", "bit");

  private UnknownNames() {}

  /** A missing import takes the blame, unless the name looks like a slip of the pen. */
  static void report(Document document, Use use, Namespace namespace, Problems report) {
    Problem own = explain(document, use, namespace, use.getName());
    boolean unexplained =
        own.code().equals(FixCodes.UNKNOWN_NAME)
            && (own.data().size() == 1 || !(use instanceof Reference));
    boolean importable =
        namespace != Namespace.REGEX && (unexplained || own.code().equals(FixCodes.MISSING_IMPORT));
    if (document.missingImports().isEmpty() || !importable) {
      report.add(use, own);
      return;
    }
    String place =
        document.owns(use)
            ? "on line " + own.span().line()
            : "in " + document.syntaxOf(use).file().getFileName();
    String missed = " It may declare '" + use.getName() + "', which is used " + place + ".";
    document
        .missingImports()
        .forEach(
            (span, why) -> report.add(document.syntax().spec(), Problem.error(span, why + missed)));
  }

  private static Problem explain(Document document, EObject use, Namespace namespace, String name) {
    Span span = document.syntaxOf(use).nameSpan(use);
    List<String> similar = similar(name, document.visible(use, namespace));
    boolean declaredInOtherCase = similar.stream().anyMatch(name::equalsIgnoreCase);
    // A lone letter is a keyword only where it is applied to something.
    boolean likeKeyword = !declaredInOtherCase && (name.length() > 1 || use instanceof Call);
    Optional<String> keyword =
        Keywords.inOtherCase(name)
            .filter(
                word ->
                    likeKeyword && (!(use instanceof Reference) || Keywords.TRUTHS.contains(word)));
    if (keyword.isPresent()) {
      return FixCodes.replace(span, Keywords.wrongCase(name, keyword.get()), keyword.get());
    } else if (use instanceof NamedType && BOOLEAN_ELSEWHERE.contains(name)) {
      return FixCodes.replace(span, "There is no type '" + name + "': write 'boolean'.", "boolean");
    } else if (use instanceof Call
        && Library.patterns().stream().map(Named::getName).anyMatch(name::equals)) {
      String message = "'" + name + "' is a built-in pattern. Add the line " + Library.IMPORT + ".";
      return Problem.error(span, message).withFix(FixCodes.MISSING_IMPORT, Library.IMPORT);
    }
    Optional<Problem> foreign =
        Spelling.asOperator(name, span).filter(found -> use instanceof Call);
    if (foreign.isPresent()) {
      return foreign.get();
    }
    Optional<String> otherKind = otherKind(document, use, name);
    if (otherKind.isPresent()) {
      return Problem.error(span, "'" + name + "' " + otherKind.get());
    }
    String advice =
        similar.isEmpty() ? declareIt(namespace, name) : "Did you mean '" + similar.get(0) + "'?";
    List<String> data = new ArrayList<>(similar);
    data.add(0, name);
    return Problem.error(span, "'" + name + "' is not declared. " + advice)
        .withFix(FixCodes.UNKNOWN_NAME, data.toArray(String[]::new));
  }

  private static Optional<String> otherKind(Document document, EObject use, String name) {
    if (use instanceof Reference && document.find(use, Namespace.CALLABLE, name).isPresent()) {
      return Optional.of("is a predicate or pattern: call it, as in '" + name + "(...)'.");
    } else if (use instanceof Reference && document.find(use, Namespace.TYPE, name).isPresent()) {
      return Optional.of("is a type, but a value is needed here.");
    } else if (use instanceof Call && document.find(use, Namespace.VALUE, name).isPresent()) {
      return Optional.of("is not a predicate, so it takes no arguments. An index goes in '[ ]'.");
    } else if (use instanceof Reference && document.notImported(name).isPresent()) {
      return Optional.of(
          "is declared in an imported file, but an import brings only types, predicates and patterns. Declare it here.");
    }
    return Optional.empty();
  }

  private static String declareIt(Namespace namespace, String name) {
    return switch (namespace) {
      case VALUE -> "Declare it, as in 'env boolean " + name + ";'.";
      case TYPE -> "Declare it, as in 'type " + name + " = {ON, OFF};'.";
      case CALLABLE -> "Declare a predicate or pattern of that name, or import one.";
      case REGEX, REQUIREMENT -> "A condition in a regular expression goes in '[ ]'.";
    };
  }

  /** The nearest few, if they are within a slip or two of the name. */
  private static List<String> similar(String name, List<Named> visible) {
    int slips = Spelling.slips(name);
    String lower = name.toLowerCase(Locale.ROOT);
    return visible.stream()
        .map(Named::getName)
        .filter(
            other ->
                other.length() <= LONGEST_COMPARED
                    && Math.abs(other.length() - name.length()) <= slips)
        .limit(MOST_COMPARED)
        .map(other -> Map.entry(other, Spelling.distance(lower, other.toLowerCase(Locale.ROOT))))
        .filter(entry -> entry.getValue() <= slips)
        .sorted(Comparator.comparingInt(Map.Entry::getValue))
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }
}
