package gr1.lang.scope;

import gr1.core.spec.Span;
import gr1.lang.model.Call;
import gr1.lang.model.Named;
import gr1.lang.model.NamedType;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.Quantified;
import gr1.lang.model.Reference;
import gr1.lang.model.RegexReference;
import gr1.lang.model.Requirement;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Imports.Member;
import gr1.lang.syntax.DeepStack;
import gr1.lang.syntax.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** A parsed file with its imports, in which names can be resolved. It may have errors. */
public final class Document {
  private final Imports imports;
  private final Map<EObject, Member> members = new HashMap<>();
  private final Map<EObject, Map<String, Named>> locals = new ConcurrentHashMap<>();
  private final Map<EObject, Optional<Named>> resolved = new ConcurrentHashMap<>();

  private Document(Imports imports) {
    this.imports = imports;
    members.put(syntax().spec(), imports.main());
    imports.main().imported().forEach(member -> members.put(member.unit().syntax().spec(), member));
  }

  /** Parses a text, and reads its imports from the disk. */
  public static Document open(Path file, String text) {
    return new Document(DeepStack.call(() -> new Imports(file, text)));
  }

  /** The file itself. */
  public Syntax syntax() {
    return imports.main().unit().syntax();
  }

  /** What it imports, directly or not; the {@link Library} may be among them. */
  public List<Syntax> imported() {
    return imports.main().imported().stream().map(member -> member.unit().syntax()).toList();
  }

  /** Every file that was read or looked for, as an absolute path. */
  public Set<Path> importedFiles() {
    return Collections.unmodifiableSet(imports.files());
  }

  /** The errors of syntax and of imports. With any, further checks would only add noise. */
  public List<Problem> errors() {
    return Stream.concat(imports.errors().stream(), syntax().errors().stream()).toList();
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
    return EcoreUtil.getRootContainer(element).equals(syntax().spec());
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

  /** The name that a Reference, Call, NamedType or RegexReference uses, or else null. */
  public static @Nullable String usedName(EObject use) {
    if (use instanceof Reference reference) {
      return reference.getName();
    } else if (use instanceof Call call) {
      return call.getName();
    } else if (use instanceof NamedType type) {
      return type.getName();
    }
    return use instanceof RegexReference regex ? regex.getName() : null;
  }

  /**
   * The declaration that a use of a name stands for, or null. Enumeration values are matched by
   * name, so a value that several enumerations have resolves to the first.
   */
  public @Nullable Named resolve(EObject use) {
    Optional<Named> known = resolved.get(use);
    if (known == null) {
      String name = usedName(use);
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
      addLocalScopes(place, scopes);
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

  private void addLocalScopes(EObject place, List<Map<String, Named>> scopes) {
    EObject from = place;
    for (EObject outer = place; outer != null; from = outer, outer = outer.eContainer()) {
      // A quantifier's variable is not known in its own type.
      boolean binds =
          outer instanceof Quantified quantified
              ? !from.equals(quantified.getVariable())
              : outer instanceof Predicate || outer instanceof Pattern || outer instanceof Requirement;
      if (binds) {
        scopes.add(locals.computeIfAbsent(outer, Document::localsOf));
      }
    }
  }

  private static Map<String, Named> localsOf(EObject binder) {
    Map<String, Named> names = new LinkedHashMap<>();
    for (EObject child : binder.eContents()) {
      if (child instanceof Named local && local.getName() != null) {
        names.putIfAbsent(local.getName(), local);
      }
    }
    if (binder instanceof Pattern) {
      Unit.collectEnumValues(binder, names);
    }
    return names;
  }

  private Member memberOf(EObject element) {
    return members.getOrDefault(EcoreUtil.getRootContainer(element), imports.main());
  }
}
