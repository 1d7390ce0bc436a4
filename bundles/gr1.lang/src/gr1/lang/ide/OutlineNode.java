package gr1.lang.ide;

import gr1.lang.model.Import;
import gr1.lang.model.Named;
import gr1.lang.model.Requirement;
import gr1.lang.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;

/**
 * One row of the outline.
 *
 * @param path tells the row from all others, and stays the same while the text around it changes
 * @param name what to select in the text
 */
public record OutlineNode(
    String path,
    Symbol.Kind kind,
    String label,
    String detail,
    Range range,
    Range name,
    List<OutlineNode> children) {

  static List<OutlineNode> of(Syntax syntax, SymbolTable symbols) {
    return new Builder(syntax, symbols, new HashMap<>()).rows(syntax.spec(), "");
  }

  /** Whether two outlines differ at most in where their rows lead. */
  public static boolean lookAlike(List<OutlineNode> one, List<OutlineNode> other) {
    return looks(one).equals(looks(other));
  }

  public static Optional<OutlineNode> find(List<OutlineNode> outline, String path) {
    return all(outline).filter(node -> node.path.equals(path)).findFirst();
  }

  private static List<List<String>> looks(List<OutlineNode> outline) {
    return all(outline).map(node -> List.of(node.path, node.detail)).toList();
  }

  /** Each row, before those below it. */
  public static Stream<OutlineNode> all(List<OutlineNode> outline) {
    return outline.stream().flatMap(node -> Stream.concat(Stream.of(node), all(node.children)));
  }

  private record Builder(Syntax syntax, SymbolTable symbols, Map<String, Integer> repeats) {
    /** The outermost declarations inside an element. Parameters are in their owner's detail. */
    List<OutlineNode> rows(EObject container, String parent) {
      List<OutlineNode> rows = new ArrayList<>();
      for (TreeIterator<EObject> parts = container.eAllContents(); parts.hasNext(); ) {
        EObject part = parts.next();
        if (part instanceof Import line && line.getPath() != null) {
          rows.add(row(line, parent, Symbol.Kind.IMPORT, line.getPath(), ""));
        } else if (part instanceof Named named) {
          parts.prune();
          row(named, parent).ifPresent(rows::add);
        }
      }
      return List.copyOf(rows);
    }

    private Optional<OutlineNode> row(Named named, String parent) {
      Symbol.Kind kind = symbols.kind(named);
      if (named.getName() != null && kind != Symbol.Kind.PARAMETER) {
        String detail = kind == Symbol.Kind.VALUE ? "" : symbols.of(named).detail();
        return Optional.of(row(named, parent, kind, named.getName(), detail));
      }
      return Optional.of(named)
          .filter(Requirement.class::isInstance)
          .map(symbols::detail)
          .filter(formula -> !formula.isEmpty())
          .map(formula -> row(named, parent, kind, formula, ""));
    }

    private OutlineNode row(
        EObject element, String parent, Symbol.Kind kind, String label, String detail) {
      String stem = parent + "/" + kind + " " + label;
      String path = stem + " " + repeats.merge(stem, 1, Integer::sum);
      Range range = Range.of(syntax.span(element));
      Range name = Range.of(syntax.nameSpan(element));
      return new OutlineNode(path, kind, label, detail, range, name, rows(element, path));
    }
  }
}
