package gr1.lang.types;

import gr1.core.spec.Span;
import gr1.lang.model.Call;
import gr1.lang.model.Named;
import gr1.lang.model.NamedType;
import gr1.lang.model.Reference;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.scope.Library;
import gr1.lang.scope.Namespace;
import gr1.lang.syntax.Keywords;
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

  static Problem explain(Document document, EObject use, Namespace namespace, String name) {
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
    int slips = name.length() < 3 ? 0 : name.length() < 7 ? 1 : 2;
    String lower = name.toLowerCase(Locale.ROOT);
    return visible.stream()
        .map(Named::getName)
        .filter(
            other ->
                other.length() <= LONGEST_COMPARED
                    && Math.abs(other.length() - name.length()) <= slips)
        .limit(MOST_COMPARED)
        .map(other -> Map.entry(other, distance(lower, other.toLowerCase(Locale.ROOT))))
        .filter(entry -> entry.getValue() <= slips)
        .sorted(Comparator.comparingInt(Map.Entry::getValue))
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
