package gr1.core.explain.graph;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.ValueSet;

/** Something that holds whenever a play is in a state of the graph, in the user's own words. */
public sealed interface Fact {
  /** The variable or statement that it is about. */
  String subject();

  /** What it says of its subject, for a table. */
  String value();

  /** The whole fact, for a label. */
  default String text() {
    return subject() + " = " + value();
  }

  /** Whether it is about the environment's choice. */
  default boolean isInput() {
    return false;
  }

  /** A variable has one of some values. */
  record Values(ValueSet set) implements Fact {
    @Override
    public boolean isInput() {
      return set.variable().isInput();
    }

    @Override
    public String subject() {
      return set.variable().name();
    }

    @Override
    public String value() {
      return set.text();
    }

    @Override
    public String text() {
      Domain domain = set.variable().domain();
      if (domain instanceof Domain.Bool) {
        Expr read = new Expr.Read(set.variable());
        return ExprPrinter.print(set.allows(0) ? Expr.not(read) : read);
      } else if (set.count() == 1) {
        return subject() + " = " + value();
      } else if (domain instanceof Domain.Range && set.runs().size() == 1) {
        if (set.first() == 0) {
          return subject() + " <= " + set.print(set.last());
        }
        return set.last() == domain.size() - 1
            ? subject() + " >= " + set.print(set.first())
            : subject() + " in " + set.print(set.first()) + ".." + set.print(set.last());
      } else if (set.count() == domain.size() - 1) {
        return subject() + " != " + set.print(set.first() > 0 ? 0 : set.runs().get(0).last() + 1);
      }
      return subject() + " in {" + value() + "}";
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
    public boolean isInput() {
      return variable.isInput();
    }
  }

  /**
   * The hidden variables of a pattern, a response or a trigger have left their first values.
   *
   * @param waiting whether the statement waits for something that must happen eventually
   */
  record Progress(Statement statement, boolean waiting) implements Fact {
    @Override
    public String subject() {
      return statement.label();
    }

    @Override
    public String value() {
      return waiting ? "waiting" : "under way";
    }

    @Override
    public String text() {
      return subject() + " is " + value();
    }
  }
}
