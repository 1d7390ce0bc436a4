package gr1.formats.common;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A foreign file, filled in by its reader: entries in order, variables and problems. */
public final class ForeignFile {

  /** A file with more is in some other format, and reading on would not help. */
  private static final int MAX_ERRORS = 100;

  private final String name;
  private final LineMap lines;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  public ForeignFile(String name, LineMap lines) {
    this.name = name;
    this.lines = lines;
  }

  /** Throws once a count is past one of the language's limits, which hold for every format. */
  public static void check(Limit limit, int count, Snippet at) {
    if (count > limit.max()) {
      throw at.error(limit.message());
    }
  }

  public String name() {
    return name;
  }

  public LineMap lines() {
    return lines;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  public List<Problem> problems() {
    return Stream.concat(errors.stream(), warnings.stream())
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .toList();
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public void add(Entry entry) {
    entries.add(entry);
  }

  public void warn(Span span, String message) {
    warnings.add(Problem.warning(span, message));
  }

  /** Reads one part of the file, so that an error in it does not hide those in the others. */
  public void attempt(Runnable part) {
    try {
      if (errors.size() < MAX_ERRORS) {
        part.run();
      }
    } catch (FormatError error) {
      errors.add(error.problem());
    }
  }

  /** The new variable, or null if the same one has been declared before. */
  public @Nullable Variable declare(Snippet name, Player owner, Domain domain) {
    Variable earlier = variables.get(name.text());
    if (earlier != null && earlier.owner() == owner && earlier.domain().equals(domain)) {
      String message = "This repeats the declaration of %s on line %d. Delete it.";
      warn(name.span(), message.formatted(name.quoted(), earlier.span().line()));
      return null;
    } else if (earlier != null) {
      throw name.error(
          name.quoted() + " is already declared on line " + earlier.span().line() + ".");
    }
    check(Limit.VARIABLES, variables.size() + 1, name);
    if (domain instanceof Domain.Enumeration enumeration) {
      symbols.addAll(enumeration.names());
    }
    Variable variable =
        new Variable(name.text(), owner, domain, Variable.Origin.DECLARED, name.span());
    variables.put(name.text(), variable);
    return variable;
  }

  public @Nullable Variable variable(String variableName) {
    return variables.get(variableName);
  }

  /** The value of an enumeration with this name, if there is one. */
  @Nullable Expr symbol(String symbolName) {
    return symbols.contains(symbolName) ? new Expr.Symbol(symbolName) : null;
  }

  /** The integers between two bounds as written. */
  public static Domain range(Snippet low, Snippet high) {
    if (low.toInt() > high.toInt()) {
      throw low.error("The range is empty: write the lower bound first.");
    }
    return new Domain.Range(low.toInt(), high.toInt());
  }
}
