package gr1.lang.formats;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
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
final class Document {
  /** How deep a formula may be. A chain of one associative operator counts as one level. */
  static final int MAX_NESTING = 500;

  static final int MAX_VARIABLES = 10_000;
  private static final int MAX_ERRORS = 100;

  private final String name;
  private final LineMap lines;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  Document(String name, LineMap lines) {
    this.name = name;
    this.lines = lines;
  }

  static FormatError tooDeep(Snippet at) {
    return at.error("The formula is nested deeper than the limit of " + MAX_NESTING + " levels.");
  }

  String name() {
    return name;
  }

  LineMap lines() {
    return lines;
  }

  List<Entry> entries() {
    return entries;
  }

  List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  List<Problem> problems() {
    return Stream.concat(errors.stream(), warnings.stream())
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .toList();
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  void add(Entry entry) {
    entries.add(entry);
  }

  void warn(Span span, String message) {
    warnings.add(Problem.warning(span, message));
  }

  /** Reads one part of the file, so that an error in it does not hide those in the others. */
  void attempt(Runnable part) {
    try {
      if (errors.size() < MAX_ERRORS) {
        part.run();
      }
    } catch (FormatError error) {
      errors.add(error.problem());
    }
  }

  Variable declare(Snippet name, Player owner, Domain domain) {
    Variable earlier = variables.get(name.text());
    if (earlier != null) {
      throw name.error(
          name.quoted() + " is already declared on line " + earlier.span().line() + ".");
    } else if (variables.size() == MAX_VARIABLES) {
      throw name.error("There are more variables than the limit of " + MAX_VARIABLES + ".");
    }
    if (domain instanceof Domain.Enumeration enumeration) {
      symbols.addAll(enumeration.names());
    }
    Variable variable =
        new Variable(name.text(), owner, domain, Variable.Origin.DECLARED, name.span());
    variables.put(name.text(), variable);
    return variable;
  }

  @Nullable Variable variable(String variableName) {
    return variables.get(variableName);
  }

  /** The value of an enumeration with this name, if there is one. */
  @Nullable Expr symbol(String symbolName) {
    return symbols.contains(symbolName) ? new Expr.Symbol(symbolName) : null;
  }

  /** The integers between two bounds as written. */
  static Domain range(Snippet low, Snippet high) {
    if (low.toInt() > high.toInt()) {
      throw low.error("The range is empty: write the lower bound first.");
    }
    return new Domain.Range(low.toInt(), high.toInt());
  }
}
