package gr1.lsp.language;

import gr1.lang.ide.OutlineNode;
import gr1.lang.ide.Source;
import gr1.lang.ide.SourceIndex;
import gr1.lang.ide.Symbol;
import gr1.lsp.document.Positions;
import gr1.lsp.document.Snapshot;
import gr1.lsp.document.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The structure of a text: its symbols and its folds. */
@SuppressWarnings("deprecation") // SymbolInformation is the one form that every client takes.
public final class Outlines {
  private Outlines() {}

  public static List<Either<SymbolInformation, DocumentSymbol>> of(
      Snapshot snapshot, boolean nested) {
    List<OutlineNode> outline = snapshot.typed().index().outline();
    return nested
        ? tree(outline, snapshot.positions()).stream()
            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
            .toList()
        : OutlineNode.all(outline)
            .filter(Outlines::hasLabel)
            .map(row -> flat(row, snapshot.uri(), snapshot.positions()))
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  /** The declarations, in any file, whose names hold the query's letters in their order. */
  public static List<SymbolInformation> search(
      Workspace workspace, String query, CancelChecker cancel) {
    List<SymbolInformation> found = new ArrayList<>();
    for (Source source : workspace.sources(Set.of(), cancel)) {
      cancel.checkCanceled();
      if (Arrays.stream(source.text().split("\\W+")).anyMatch(word -> matches(query, word))) {
        Positions positions = new Positions(source.text());
        String uri = workspace.uriOf(source);
        OutlineNode.all(SourceIndex.of(source.file(), source.text()).outline())
            .filter(
                row ->
                    row.kind() != Symbol.Kind.IMPORT
                        && row.label().equals(row.name().in(source.text())))
            .filter(row -> matches(query, row.label()))
            .forEach(row -> found.add(flat(row, uri, positions)));
      }
    }
    return found;
  }

  private static boolean matches(String query, String name) {
    String letters = name.toLowerCase(Locale.ROOT);
    int next = 0;
    for (int i = 0; i < query.length() && next >= 0; i++) {
      int at = letters.indexOf(Character.toLowerCase(query.charAt(i)), next);
      next = at < 0 ? -1 : at + 1;
    }
    return next >= 0;
  }

  public static List<FoldingRange> folds(Snapshot snapshot) {
    Positions positions = snapshot.positions();
    // A fold takes in its last line end.
    return snapshot.typed().index().folds().stream()
        .map(
            fold ->
                new FoldingRange(
                    positions.position(fold.offset()).getLine(),
                    positions.position(fold.end() - 1).getLine()))
        .toList();
  }

  private static List<DocumentSymbol> tree(List<OutlineNode> rows, Positions positions) {
    return rows.stream()
        .filter(Outlines::hasLabel)
        .map(
            row -> {
              Range whole = positions.range(row.range());
              // In a broken statement the name may lie outside, which clients take for an error.
              boolean inside =
                  row.range().touches(row.name().offset()) && row.range().touches(row.name().end());
              return new DocumentSymbol(
                  row.label(),
                  kind(row.kind()),
                  whole,
                  inside ? positions.range(row.name()) : whole,
                  row.detail(),
                  tree(row.children(), positions));
            })
        .toList();
  }

  /** The protocol forbids a blank name, as that of an import which is still being typed. */
  private static boolean hasLabel(OutlineNode row) {
    return !row.label().isBlank();
  }

  private static SymbolInformation flat(OutlineNode row, String uri, Positions positions) {
    return new SymbolInformation(
        row.label(), kind(row.kind()), new Location(uri, positions.range(row.range())));
  }

  /** Only kinds from the protocol's first version, which every client knows. */
  private static SymbolKind kind(Symbol.Kind kind) {
    return switch (kind) {
      case MODULE -> SymbolKind.Module;
      case IMPORT -> SymbolKind.File;
      case INPUT, PARAMETER -> SymbolKind.Field;
      case OUTPUT, AUXILIARY, MONITOR, COUNTER, LOCAL -> SymbolKind.Variable;
      case VALUE, CONSTANT -> SymbolKind.Constant;
      case DEFINE, REGEX -> SymbolKind.Property;
      case TYPE -> SymbolKind.Class;
      case PREDICATE, PATTERN -> SymbolKind.Function;
      case ASSUMPTION -> SymbolKind.Interface;
      case GUARANTEE -> SymbolKind.Boolean;
    };
  }
}
