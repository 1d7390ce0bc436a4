package gr1.lang.ide;

import gr1.lang.model.Import;
import gr1.lang.model.Named;
import gr1.lang.model.Use;
import gr1.lang.scope.Document;
import gr1.lang.scope.Namespace;
import gr1.lang.source.UnsavedTexts;
import gr1.lang.syntax.DeepStack;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;

/** The names of one text: what each stands for, and where. Immutable, so threads may share it. */
public final class SourceIndex {
  private final Document document;
  private final UnsavedTexts unsaved;
  private final Source source;
  private final List<Symbol> symbols;
  private final List<Symbol> imported;
  private final List<Occurrence> occurrences;
  private final List<Link> imports;
  private final List<Coloured> colours;
  private final List<Range> folds;
  private final List<OutlineNode> outline;

  private SourceIndex(Document document, UnsavedTexts unsaved) {
    this.document = document;
    this.unsaved = unsaved;
    SymbolTable described = new SymbolTable(document);
    source = Source.of(syntax());
    symbols = described.declaredIn(syntax());
    imported =
        document.imported().stream()
            .flatMap(file -> described.declaredIn(file).stream())
            .filter(Symbol::isExported)
            .toList();
    occurrences = findOccurrences(described);
    imports = findImports();
    colours = Coloured.of(syntax().tokens(), occurrences);
    folds = Folds.of(syntax());
    outline = OutlineNode.of(syntax(), described);
  }

  /** Reads any text. Its imports come from the disk. */
  public static SourceIndex of(Path file, String text) {
    return of(file, text, UnsavedTexts.NONE);
  }

  /** The same, with the texts of editors in place of those files. */
  public static SourceIndex of(Path file, String text, UnsavedTexts unsaved) {
    Path absolute = file.toAbsolutePath().normalize();
    return DeepStack.call(() -> new SourceIndex(Document.open(absolute, text, unsaved), unsaved));
  }

  /** Reads another file, with its imports from where this one has its own. */
  SourceIndex alongside(Source other) {
    return of(other.file(), other.text(), unsaved);
  }

  private List<Occurrence> findOccurrences(SymbolTable described) {
    Map<Integer, Occurrence> found = new TreeMap<>();
    symbols.forEach(
        symbol ->
            found.put(symbol.nameRange().offset(), new Occurrence(symbol.nameRange(), symbol)));
    for (Use part : EcoreUtil2.getAllContentsOfType(syntax().spec(), Use.class)) {
      Named meant = document.resolve(part);
      if (meant != null) {
        Range range = Range.of(syntax().nameSpan(part));
        found.put(range.offset(), new Occurrence(range, described.of(meant)));
      }
    }
    if (!syntax().errors().isEmpty()) {
      guessSkippedNames(found);
    }
    return List.copyOf(found.values());
  }

  /** The parser skips the rest of a broken statement, whose names should keep their colours. */
  private void guessSkippedNames(Map<Integer, Occurrence> found) {
    Map<String, List<Symbol>> byName =
        known().filter(SourceIndex::isUsable).collect(Collectors.groupingBy(Symbol::name));
    for (Token token : syntax().tokens()) {
      if (token.kind() == Token.Kind.NAME && !found.containsKey(token.offset())) {
        nearestFirst(byName.getOrDefault(token.text(), List.of()).stream(), token.offset())
            .findFirst()
            .ifPresent(
                symbol -> found.put(token.offset(), new Occurrence(Range.of(token), symbol)));
      }
    }
  }

  private List<Link> findImports() {
    List<Link> links = new ArrayList<>();
    for (Import line : EcoreUtil2.typeSelect(syntax().spec().getDeclarations(), Import.class)) {
      Range path = Range.of(syntax().tokenSpan(line, 1));
      document.target(line).ifPresent(file -> links.add(new Link(path, Source.of(file), null)));
    }
    return List.copyOf(links);
  }

  private static boolean isUsable(Symbol symbol) {
    return symbol.kind().namespace() != null && symbol.kind().namespace() != Namespace.REQUIREMENT;
  }

  private static Stream<Symbol> nearestFirst(Stream<Symbol> symbols, int offset) {
    return symbols
        .filter(symbol -> symbol.scope() == null || symbol.scope().touches(offset))
        .sorted(
            Comparator.comparingInt(
                symbol -> symbol.scope() == null ? Integer.MAX_VALUE : symbol.scope().length()));
  }

  Document document() {
    return document;
  }

  Syntax syntax() {
    return document.syntax();
  }

  public Source source() {
    return source;
  }

  /** What the text itself declares. */
  List<Symbol> symbols() {
    return symbols;
  }

  /** What the text declares, then what its imports bring in. */
  Stream<Symbol> known() {
    return Stream.concat(symbols.stream(), imported.stream());
  }

  /** What can be named at an offset, nearest first. */
  List<Symbol> visibleAt(int offset) {
    Set<String> seen = new HashSet<>();
    return nearestFirst(known().filter(SourceIndex::isUsable), offset)
        .filter(symbol -> seen.add(symbol.kind().namespace() + " " + symbol.name()))
        .toList();
  }

  /** Whether it depends on other files, be they there or not. */
  public boolean importsFiles() {
    return !document.importedFiles().isEmpty();
  }

  /** The name at a caret, which may stand at either end of it. */
  public Optional<Occurrence> occurrenceAt(int caret) {
    return occurrences.stream().filter(name -> name.range().touches(caret)).findFirst();
  }

  /** The declarations and uses of a symbol in this text, in order. */
  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return occurrences.stream().filter(name -> name.symbol().isSame(symbol)).toList();
  }

  /** Where the name or the import at a caret leads. */
  public Optional<Link> linkAt(int caret) {
    return occurrenceAt(caret)
        .map(name -> new Link(name.range(), name.symbol().source(), name.symbol()))
        .or(() -> imports.stream().filter(link -> link.range().touches(caret)).findFirst());
  }

  /** In the order of the text. */
  public List<Coloured> colours() {
    return colours;
  }

  /** The runs of whole lines that can be folded. */
  public List<Range> folds() {
    return folds;
  }

  public List<OutlineNode> outline() {
    return outline;
  }
}
