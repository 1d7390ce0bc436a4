package gr1.core.explain;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Something that holds whenever a play is in a state of the graph, in the user's own words. */
public sealed interface Fact {
  /** The variable or statement that it is about. */
  String subject();

  /** What it says of its subject, for a table. */
  String value();

  /** The whole fact, for a label. */
  String text();

  /** Whether it is about the environment's choice. */
  default boolean isInput() {
    return false;
  }

  /** The codes from first to last, both included. */
  record Run(long first, long last) {
    LongStream codes() {
      return LongStream.rangeClosed(first, last);
    }
  }

  /** A variable has one of some values, given as ascending runs of their codes. */
  record Values(Variable variable, List<Run> runs) implements Fact {
    public Values {
      runs = List.copyOf(runs);
    }

    public static Values of(Variable variable, long code) {
      return new Values(variable, List.of(new Run(code, code)));
    }

    long count() {
      return runs.stream().mapToLong(run -> run.last() - run.first() + 1).sum();
    }

    public boolean allows(long code) {
      return runs.stream().anyMatch(run -> run.first() <= code && code <= run.last());
    }

    @Override
    public boolean isInput() {
      return variable.isInput();
    }

    /** The values one by one. */
    public Stream<Values> each() {
      return runs.stream().flatMapToLong(Run::codes).mapToObj(code -> of(variable, code));
    }

    /** The code of the value that is written so, if it is one of these. */
    public OptionalLong codeOf(String value) {
      if (variable.domain() instanceof Domain.Range range) {
        return value.matches("-?[0-9]{1,10}")
            ? LongStream.of(Long.parseLong(value) - range.low()).filter(this::allows).findFirst()
            : OptionalLong.empty();
      }
      return runs.stream()
          .flatMapToLong(Run::codes)
          .filter(c -> print(c).equals(value))
          .findFirst();
    }

    @Override
    public String subject() {
      return variable.name();
    }

    @Override
    public String value() {
      return runs.stream().map(this::print).collect(Collectors.joining(", "));
    }

    @Override
    public String text() {
      Domain domain = variable.domain();
      Run first = runs.get(0);
      long count = count();
      if (domain instanceof Domain.Bool) {
        Expr read = new Expr.Read(variable);
        return ExprPrinter.print(allows(0) ? Expr.not(read) : read);
      } else if (count == 1) {
        return subject() + " = " + value();
      } else if (domain instanceof Domain.Range && runs.size() == 1) {
        if (first.first() == 0) {
          return subject() + " <= " + print(first.last());
        }
        return first.last() == domain.size() - 1
            ? subject() + " >= " + print(first.first())
            : subject() + " in " + print(first.first()) + ".." + print(first.last());
      } else if (count == domain.size() - 1) {
        return subject() + " != " + print(first.first() > 0 ? 0 : first.last() + 1);
      }
      return subject() + " in {" + value() + "}";
    }

    private String print(Run run) {
      if (variable.domain() instanceof Domain.Range && run.last() - run.first() > 1) {
        return print(run.first()) + ".." + print(run.last());
      }
      return run.codes().mapToObj(this::print).collect(Collectors.joining(", "));
    }

    private String print(long code) {
      return ExprPrinter.print(variable.domain().value(code));
    }
  }

  /** Two enumerations or integers are equal, whatever their value. */
  record Same(Variable variable, Variable other) implements Fact {
    @Override
    public String subject() {
      return variable.name();
    }

    @Override
    public String value() {
      return other.name();
    }

    @Override
    public String text() {
      return subject() + " = " + value();
    }

    @Override
    public boolean isInput() {
      return variable.isInput();
    }
  }

  /** What the hidden variables of a pattern, a response or a trigger say. */
  record Progress(Statement statement, Stage stage) implements Fact {
    @Override
    public String subject() {
      return statement.label();
    }

    @Override
    public String value() {
      return stage == Stage.WAITING ? "waiting" : "under way";
    }

    @Override
    public String text() {
      return subject() + " is " + value();
    }
  }

  /** How far a statement with hidden variables has got. */
  enum Stage {
    /** It waits for something that must happen eventually. */
    WAITING,
    /** Its hidden variables have left the values that they start with. */
    UNDER_WAY
  }
}
