package gr1.lang.ide;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.lang.source.SourceFile;
import gr1.lang.syntax.Keywords;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a symbol another name everywhere, unless that could change what any file means. */
public record Rename(SourceIndex index, Symbol symbol) {
  public static final String NO_NAME = "Put the caret on a declared name to rename it.";

  /** What comes of a renaming. */
  public sealed interface Outcome {}

  /** The edits for each file that changes. */
  public record Edited(Map<Source, List<TextEdit>> edits) implements Outcome {}

  /** Why nothing may change. */
  public record Refused(String reason) implements Outcome {}

  /** Why the symbol cannot be renamed, whatever the new name. */
  public Optional<String> obstacle() {
    if (symbol.source().builtIn()) {
      return Optional.of("'" + symbol.name() + "' belongs to the built-in library.");
    } else if (Character.isDigit(symbol.name().charAt(0))) {
      return Optional.of("A value that is spelled as a number cannot be renamed.");
    }
    return unreadable(index);
  }

  /** What speaks against a name, as far as this file shows. */
  public Optional<String> objection(String name) {
    if (Keywords.all().contains(name)) {
      return Optional.of("'" + name + "' is a keyword.");
    } else if (!name.matches("[A-Za-z_][A-Za-z0-9_]*")) {
      return Optional.of("A name has letters, digits and '_', and does not start with a digit.");
    } else if (name.equals(symbol.name())) {
      return Optional.of("Choose another name.");
    }
    return clash(index, name);
  }

  /** The names that it changes. */
  public References references() {
    return new References(index, symbol);
  }

  /**
   * Renames it in this file and in those of the others that declare or import it.
   *
   * @param others must hold the declaring files, and may hold files that have nothing to do with it
   */
  public Outcome to(String name, List<Source> others) {
    List<SourceIndex> affected = references().sharingFiles(others, name);
    Optional<String> refusal =
        obstacle()
            .or(() -> objection(name))
            .or(() -> unreachable(affected))
            .or(
                () ->
                    affected.stream()
                        .flatMap(file -> unreadable(file).or(() -> clash(file, name)).stream())
                        .findFirst());
    if (refusal.isPresent()) {
      return new Refused(refusal.get());
    }
    Map<Source, List<TextEdit>> edits = new LinkedHashMap<>();
    references()
        .occurrencesIn(affected)
        .forEach(
            (file, uses) ->
                edits.put(
                    file,
                    uses.stream()
                        .map(use -> new TextEdit(use.range().offset(), use.range().length(), name))
                        .toList()));
    return new Edited(edits);
  }

  /** Renaming the uses without a declaration would break the files. */
  private Optional<String> unreachable(List<SourceIndex> affected) {
    Set<Path> edited =
        affected.stream()
            .filter(file -> file.symbols().stream().anyMatch(symbol::isSame))
            .map(file -> SourceFile.canonical(file.source().file()))
            .collect(Collectors.toSet());
    return affected.stream()
        .flatMap(file -> references().declaringFiles(file).stream())
        .filter(file -> !edited.contains(SourceFile.canonical(file)))
        .findFirst()
        .map(file -> "The declaration in " + file.getFileName() + " cannot be changed from here.");
  }

  /** Past a syntax error or a broken import, a name's meaning is only a guess. */
  private static Optional<String> unreadable(SourceIndex file) {
    return file.document().errors().stream()
        .findFirst()
        .map(error -> error.span().line())
        .map(line -> "Fix the error in " + file.source().name() + ", line " + line + ", first.");
  }

  private Optional<String> clash(SourceIndex file, String name) {
    Range own = symbol.scope();
    return file.known()
        .filter(other -> other.name().equals(name))
        .filter(other -> other.kind().namespace() == symbol.kind().namespace())
        .filter(other -> own == null || other.scope() == null || own.overlaps(other.scope()))
        .findFirst()
        .map(
            other ->
                "'" + name + "' is taken by the " + other.kind().noun() + " " + place(other) + ".");
  }

  private String place(Symbol other) {
    Source source = other.source();
    int line = new LineMap("", source.text()).line(other.nameRange().offset());
    return "on line " + line + (source.equals(index.source()) ? "" : " of " + source.name());
  }
}
