package gr1.lang.ide;

import gr1.lang.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Where a symbol is named, in the file of an index and in those that share it by imports. */
public record References(SourceIndex index, Symbol symbol) {
  /** Whether other files can use the symbol. */
  public boolean crossesFiles() {
    return symbol.isExported();
  }

  /** The files that declare it: more than one for a value of several enumerations. */
  public Set<Path> declaringFiles() {
    return declaringFiles(index);
  }

  /**
   * Its declarations and uses, for each file that has any.
   *
   * @param others may hold files that have nothing to do with it
   */
  public Map<Source, List<Occurrence>> in(List<Source> others) {
    return occurrencesIn(sharingFiles(others, symbol.name()));
  }

  Map<Source, List<Occurrence>> occurrencesIn(List<SourceIndex> files) {
    Map<Source, List<Occurrence>> found = new LinkedHashMap<>();
    files.forEach(file -> found.put(file.source(), file.occurrencesOf(symbol)));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /**
   * This file, and those of the others that can see the symbol and hold its name or a second one.
   * Files that share an enumeration value pull in their own importers, until none is added.
   */
  List<SourceIndex> sharingFiles(List<Source> others, String name) {
    List<SourceIndex> sharing = new ArrayList<>(List.of(index));
    Set<Path> seen = canonical(Set.of(index.source().file()));
    List<SourceIndex> waiting =
        others.stream()
            .filter(other -> crossesFiles())
            .filter(other -> other.text().contains(symbol.name()) || other.text().contains(name))
            // A file and a link to it are one, which must be edited once.
            .sorted(Comparator.comparing(other -> Files.isSymbolicLink(other.file())))
            .filter(other -> seen.add(SourceFile.canonical(other.file())))
            .map(index::alongside)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < sharing.size(); i++) {
      Set<Path> declaring = canonical(declaringFiles(sharing.get(i)));
      List<SourceIndex> tied =
          waiting.stream().filter(file -> !Collections.disjoint(declaring, reach(file))).toList();
      waiting.removeAll(tied);
      sharing.addAll(tied);
    }
    return sharing;
  }

  private static Set<Path> reach(SourceIndex file) {
    Set<Path> files = new HashSet<>(file.document().importedFiles());
    // The built-in library is imported, but is no file.
    file.document().imported().forEach(imported -> files.add(imported.file()));
    files.add(file.source().file());
    return canonical(files);
  }

  private static Set<Path> canonical(Set<Path> files) {
    return files.stream().map(SourceFile::canonical).collect(Collectors.toCollection(HashSet::new));
  }

  Set<Path> declaringFiles(SourceIndex file) {
    return file.known()
        .filter(symbol::isSame)
        .map(declared -> declared.source().file())
        .collect(Collectors.toSet());
  }
}
