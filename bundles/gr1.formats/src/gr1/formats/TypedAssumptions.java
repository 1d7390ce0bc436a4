package gr1.formats;

import gr1.core.collect.Lists;
import gr1.core.repair.Steering;
import gr1.core.repair.TypedAssumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.load.Loader;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Token;
import gr1.lang.syntax.Tokenizer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads an assumption that the user has typed for a file, without changing the file. */
public final class TypedAssumptions {
  private static final Pattern KEYWORD = Pattern.compile("\\s*(assumption|asm)\\b");

  /** The text is no assumption of the file. */
  public static final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;

    private UnreadableException(String typed, int offset, String why) {
      super(place(typed, offset) + ": " + why);
    }

    private static String place(String typed, int offset) {
      Span span = new LineMap("", typed).span(Math.max(0, Math.min(offset, typed.length())), 0);
      return (span.line() > 1 ? "line " + span.line() + ", " : "") + "column " + span.column();
    }
  }

  private TypedAssumptions() {}

  /**
   * The text is in the syntax of .gr1 whatever the file's format, as repairs are. Its keyword and
   * its semicolon may be left out. The file must have no errors.
   */
  public static TypedAssumption read(Loaded loaded, String typed) throws UnreadableException {
    boolean foreign = Formats.isForeign(loaded.file());
    Path file = foreign ? Path.of(loaded.file() + ".gr1") : loaded.file();
    String text = Formats.toGr1(loaded);
    Specification own = Objects.requireNonNull(loaded.specification());
    Specification before =
        foreign ? Objects.requireNonNull(Loader.load(file, text).specification()) : own;
    Specification after = extended(file, text, typed);
    Set<Statement> known =
        before.constraints().stream().map(Constraint::source).collect(Collectors.toSet());
    List<Constraint> added =
        after.constraints().stream().filter(each -> !known.contains(each.source())).toList();
    List<Statement> statements =
        added.stream()
            .map(Constraint::source)
            .filter(statement -> statement.role() == Statement.Role.ASSUMPTION)
            .distinct()
            .toList();
    if (!foreign) {
      return new TypedAssumption(after, statements);
    }
    List<Variable> automata =
        after.variables().stream().filter(each -> !before.variables().contains(each)).toList();
    Gr1Names names = new Gr1Names(own.variables());
    List<Constraint> restored =
        added.stream()
            .map(c -> new Constraint(c.player(), c.kind(), names.restore(c.formula()), c.source()))
            .toList();
    List<Variable> variables = Lists.concat(own.variables(), automata);
    return new TypedAssumption(
        new Specification(own.name(), variables, own.constraints()).with(restored), statements);
  }

  private static Specification extended(Path file, String text, String typed)
      throws UnreadableException {
    List<Token> tokens =
        Tokenizer.tokenize(typed).stream().filter(t -> t.kind() != Token.Kind.COMMENT).toList();
    Token end = tokens.stream().filter(token -> token.is(";")).findFirst().orElse(null);
    if (end != null && tokens.indexOf(end) + 1 < tokens.size()) {
      throw new UnreadableException(typed, end.end(), "Write one assumption at a time.");
    }
    String head = text + (KEYWORD.matcher(typed).lookingAt() ? "\n" : "\nassumption ");
    Loaded read = Loader.load(file, head + typed + (end == null ? "\n;" : ""));
    if (read.specification() == null) {
      Problem error = read.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
      throw new UnreadableException(typed, error.span().offset() - head.length(), error.message());
    }
    return read.specification();
  }

  /** The name by which the engine knows a variable or an array that a repair's text names. */
  public static Optional<String> variable(Loaded loaded, String typed) {
    List<Variable> variables = Objects.requireNonNull(loaded.specification()).variables();
    if (variables.stream().anyMatch(each -> !each.isHidden() && Steering.names(typed, each))) {
      return Optional.of(typed);
    }
    Gr1Names names = new Gr1Names(Formats.isForeign(loaded.file()) ? variables : List.of());
    return variables.stream()
        .filter(each -> !each.isHidden() && names.of(each).equals(typed))
        .map(Variable::name)
        .findFirst();
  }
}
