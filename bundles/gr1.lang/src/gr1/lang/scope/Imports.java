package gr1.lang.scope;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import gr1.core.spec.Span;
import gr1.lang.model.Import;
import gr1.lang.problem.Problem;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.lang.source.UnsavedTexts;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Limit;
import gr1.lang.syntax.Syntax;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads what a file imports, directly or not. Each failure is one error at the file's own line. */
final class Imports {
  /** The callables that read like operators, so that the parser has to know of them. */
  private static final Set<String> LIKE_OPERATORS = Keywords.words("X F ite");

  /** An editor reads the same few imports after every keystroke, so their parses are kept. */
  private static final Cache<Path, Unit> RECENT =
      CacheBuilder.newBuilder().maximumSize(32).softValues().build();

  /**
   * A file with all that it imports.
   *
   * @param imported nearest first
   * @param line the import in the main file that leads to it, or that file's start
   */
  record Member(Unit unit, List<Member> imported, Span line) {}

  private final Map<Path, Member> done = new HashMap<>();
  private final Map<String, Member> targets = new HashMap<>();
  private final List<Path> open = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final List<Problem> errors = new ArrayList<>();
  private final Map<Span, String> missing = new LinkedHashMap<>();
  private final UnsavedTexts unsaved;
  private final Member main;
  private int tokens;

  Imports(Path file, String text, UnsavedTexts unsaved) {
    this.unsaved = unsaved;
    Unit unit = new Unit(Syntax.parse(file, text));
    open.add(SourceFile.canonical(file));
    List<Member> direct = new ArrayList<>();
    for (Import line : unit.imports()) {
      Span span = unit.syntax().tokenSpan(line, 1);
      try {
        Member target = read(file, line.getPath(), span);
        if (target != null) {
          direct.add(target);
          targets.put(line.getPath(), target);
        }
      } catch (SourceException failure) {
        errors.add(Problem.error(span, String.valueOf(failure.getMessage())));
        open.subList(1, open.size()).clear();
        if (files.size() > Limit.IMPORTS.max()
            || tokens > Limit.TOKENS.max()
            || errors.size() > Limit.IMPORTS.max()) {
          break;
        }
      }
    }
    main = member(unit, direct, unit.syntax().lines().span(0, 0));
  }

  Member main() {
    return main;
  }

  /** By the paths in the main file's imports. */
  Map<String, Member> targets() {
    return targets;
  }

  Set<Path> files() {
    return files;
  }

  List<Problem> errors() {
    return errors;
  }

  /** What to say about each import of the main file that leads to a file which is not there. */
  Map<Span, String> missing() {
    return missing;
  }

  /** Null if there is no such file. */
  private @Nullable Member read(Path importer, String name, Span line) throws SourceException {
    if (name.equals(Library.NAME)) {
      return done.computeIfAbsent(Path.of(name), n -> new Member(Library.unit(), List.of(), line));
    }
    Path file = locate(importer, name);
    files.add(file);
    Path identity = SourceFile.canonical(file);
    Member known = done.get(identity);
    if (known != null) {
      return known;
    } else if (open.contains(identity)) {
      throw new SourceException(
          "The imports form a cycle: " + cycle(identity) + ". Remove one of them.");
    } else if (files.size() > Limit.IMPORTS.max()) {
      throw new SourceException(Limit.IMPORTS.message());
    }
    Optional<String> typed = unsaved.of(identity);
    if (typed.isEmpty() && Files.notExists(file)) {
      missing.putIfAbsent(line, subject(importer, name) + ": there is no file " + file + ".");
      return null;
    }
    Unit unit = parse(file, typed.isPresent() ? typed.get() : text(importer, name, file));
    tokens += unit.syntax().tokens().size();
    if (tokens > Limit.TOKENS.max()) {
      throw new SourceException(Limit.TOKENS.message());
    }
    open.add(identity);
    List<Member> direct = new ArrayList<>();
    for (Import inner : unit.imports()) {
      Optional.ofNullable(read(file, inner.getPath(), line)).ifPresent(direct::add);
    }
    open.remove(identity);
    Member member = member(unit, direct, line);
    List<Problem> broken = member.unit().syntax().errors();
    if (!broken.isEmpty()) {
      throw new SourceException(Document.inImport(broken.get(0)));
    }
    done.put(identity, member);
    return member;
  }

  private static Unit parse(Path file, String text) {
    Unit known = RECENT.getIfPresent(file);
    Unit unit =
        known != null && known.syntax().text().equals(text)
            ? known
            : new Unit(Syntax.parse(file, text));
    RECENT.put(file, unit);
    return unit;
  }

  private static Member member(Unit unit, List<Member> direct, Span line) {
    List<Member> imported = new ArrayList<>();
    Set<Unit> seen = new HashSet<>();
    direct.stream().filter(member -> seen.add(member.unit())).forEach(imported::add);
    for (Member member : List.copyOf(imported)) {
      member.imported().stream().filter(inner -> seen.add(inner.unit())).forEach(imported::add);
    }
    Set<String> callables = new HashSet<>(LIKE_OPERATORS);
    callables.removeIf(
        name ->
            seen.stream().noneMatch(other -> other.names(Namespace.CALLABLE).containsKey(name)));
    Syntax syntax = unit.syntax();
    Unit settled =
        callables.isEmpty()
            ? unit
            : new Unit(Syntax.parse(syntax.file(), syntax.text(), callables));
    return new Member(settled, imported, line);
  }

  private static Path locate(Path importer, String name) throws SourceException {
    try {
      return importer.toAbsolutePath().resolveSibling(name.replaceAll("\\\\+", "/")).normalize();
    } catch (InvalidPathException e) {
      throw new SourceException("This is not a path that this system can open.");
    }
  }

  private String subject(Path importer, String name) {
    String nested = open.size() > 1 ? " for " + importer.getFileName() : "";
    return "Cannot import \"" + name + "\"" + nested;
  }

  private String text(Path importer, String name, Path file) throws SourceException {
    String subject = subject(importer, name);
    // Reading a pipe or a device might never end.
    if (!Files.isRegularFile(file)) {
      throw new SourceException(subject + ": there is no file " + file + ".");
    }
    try {
      return SourceFile.read(file).text();
    } catch (SourceException e) {
      throw new SourceException(subject + ". " + e.getMessage());
    }
  }

  private String cycle(Path again) {
    return open.subList(open.indexOf(again), open.size()).stream()
            .map(file -> file.getFileName() + " imports ")
            .collect(Collectors.joining())
        + again.getFileName();
  }
}
