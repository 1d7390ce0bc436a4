package gr1.lang.scope;

import gr1.core.spec.Span;
import gr1.lang.model.Import;
import gr1.lang.model.Named;
import gr1.lang.model.Reference;
import gr1.lang.model.Use;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Imports.Member;
import gr1.lang.source.UnsavedTexts;
import gr1.lang.syntax.DeepStack;
import gr1.lang.syntax.Syntax;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A parsed file with its imports, in which names can be resolved. It may have errors. */
public final class Document {
  private final Imports imports;
  private final Map<EObject, Context> contexts = new ConcurrentHashMap<>();
  private final Map<EObject, Optional<Named>> resolved = new ConcurrentHashMap<>();

  private Document(Imports imports) {
    this.imports = imports;
    Stream.concat(Stream.of(imports.main()), imports.main().imported().stream())
        .forEach(member -> contexts.put(member.unit().syntax().spec(), Context.of(member)));
  }

  /** Parses a text, and reads its imports from the disk. */
  public static Document open(Path file, String text) {
    return open(file, text, UnsavedTexts.NONE);
  }

  /** The same, with the texts of editors in place of those files. */
  public static Document open(Path file, String text, UnsavedTexts unsaved) {
    return new Document(DeepStack.call(() -> new Imports(file, text, unsaved)));
  }

  /** The file itself. */
  public Syntax syntax() {
    return imports.main().unit().syntax();
  }

  /** What it imports, directly or not; the {@link Library} may be among them. */
  public List<Syntax> imported() {
    return imports.main().imported().stream().map(member -> member.unit().syntax()).toList();
  }

  /** The file that one of its own imports names, if that could be read. */
  public Optional<Syntax> target(Import line) {
    return Optional.ofNullable(imports.targets().get(line.getPath()))
        .map(member -> member.unit().syntax());
  }

  /** Every file that was read or looked for, as an absolute path. */
  public Set<Path> importedFiles() {
    return Collections.unmodifiableSet(imports.files());
  }

  /** The errors of syntax and of imports. With any, further checks would only add noise. */
  public List<Problem> errors() {
    return Stream.concat(imports.errors().stream(), syntax().errors().stream()).toList();
  }

  /** Why an import finds no file, by its place. That is an error only if a name is missed. */
  public Map<Span, String> missingImports() {
    return Collections.unmodifiableMap(imports.missing());
  }

  /** Whether a declaration has the name of an earlier one, which is the one that counts. */
  public boolean isRedeclaration(Named declaration) {
    Namespace namespace = Namespace.of(declaration);
    return namespace != null
        && !declaration.equals(
            memberOf(declaration).unit().names(namespace).get(declaration.getName()));
  }

  /** The file's own named declarations in order, each define on its own. */
  public List<Named> declarations() {
    return imports.main().unit().declarations();
  }

  /** The file in which an element stands. */
  public Syntax syntaxOf(EObject element) {
    return memberOf(element).unit().syntax();
  }

  /** Whether an element stands in the file itself. */
  public boolean owns(EObject element) {
    return memberOf(element).unit().equals(imports.main().unit());
  }

  /** Whether an element stands in a pattern. */
  public boolean isInPattern(EObject element) {
    return contextOf(element).inPattern();
  }

  /** The import through which an element of another file comes in. */
  public Span importOf(EObject element) {
    return memberOf(element).line();
  }

  /** A problem of an imported file, as a message for the importing one. */
  public static String inImport(Problem problem) {
    Span span = problem.span();
    String name = String.valueOf(Path.of(span.file()).getFileName());
    return "In " + name + ", line " + span.line() + ": " + problem.message();
  }

  /**
   * The declaration that a use of a name stands for, or null. Enumeration values are matched by
   * name, so a value that several enumerations have resolves to the first.
   */
  public @Nullable Named resolve(EObject use) {
    Optional<Named> known = resolved.get(use);
    if (known == null) {
      String name = use instanceof Use named ? named.getName() : null;
      Namespace namespace = Namespace.of(use);
      known = name == null || namespace == null ? Optional.empty() : find(use, namespace, name);
      resolved.put(use, known);
    }
    return known.orElse(null);
  }

  /** What a name would stand for at a place. */
  public Optional<Named> find(EObject place, Namespace namespace, String name) {
    for (Map<String, Named> scope : scopes(place, namespace)) {
      Named found = scope.get(name);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** The declarations that can be named at a place, nearest first. */
  public List<Named> visible(EObject place, Namespace namespace) {
    Map<String, Named> all = new LinkedHashMap<>();
    scopes(place, namespace).forEach(scope -> scope.forEach(all::putIfAbsent));
    return List.copyOf(all.values());
  }

  /** A variable or define of an imported file, which an import does not bring in. */
  public Optional<Named> notImported(String name) {
    return imports.main().imported().stream()
        .map(member -> member.unit().names(Namespace.VALUE).get(name))
        .filter(Objects::nonNull)
        .findFirst();
  }

  private List<Map<String, Named>> scopes(EObject place, Namespace namespace) {
    List<Map<String, Named>> scopes = new ArrayList<>();
    Member member = memberOf(place);
    if (namespace == Namespace.VALUE) {
      contextOf(place).addLocals(scopes);
      scopes.add(member.unit().names(namespace));
      scopes.add(member.unit().enumValues());
      member.imported().forEach(other -> scopes.add(other.unit().enumValues()));
    } else {
      scopes.add(member.unit().names(namespace));
      if (namespace == Namespace.TYPE || namespace == Namespace.CALLABLE) {
        member.imported().forEach(other -> scopes.add(other.unit().names(namespace)));
      }
    }
    return scopes;
  }

  private Member memberOf(EObject element) {
    return contextOf(element).member();
  }

  /** Remembered for each container, so that a deep formula is not climbed once for each name. */
  private Context contextOf(EObject element) {
    Deque<EObject> unknown = new ArrayDeque<>();
    EObject outer = element;
    Context context = contexts.get(outer);
    while (context == null) {
      unknown.push(outer);
      outer = outer.eContainer();
      context = outer == null ? Context.of(imports.main()) : contexts.get(outer);
    }
    for (EObject inner : unknown) {
      context = context.enter(inner);
      if (!(inner instanceof Reference)) {
        contexts.put(inner, context);
      }
    }
    return context;
  }
}
