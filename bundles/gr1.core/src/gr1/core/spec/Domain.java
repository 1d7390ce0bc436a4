package gr1.core.spec;

import java.util.List;

/** The values of a variable. Each has a code, counted from 0. */
public sealed interface Domain {
  Domain BOOLEAN = new Bool();

  long size();

  /** The constant that a code stands for. */
  Expr value(long code);

  /** False has the code 0 and true the code 1. */
  record Bool() implements Domain {
    @Override
    public long size() {
      return 2;
    }

    @Override
    public Expr value(long code) {
      return code == 0 ? Expr.Truth.FALSE : Expr.Truth.TRUE;
    }
  }

  /** The integers from low to high, both included. */
  record Range(int low, int high) implements Domain {
    public Range {
      if (low > high) {
        throw new IllegalArgumentException("empty range " + low + ".." + high);
      }
    }

    @Override
    public long size() {
      return (long) high - low + 1;
    }

    @Override
    public Expr value(long code) {
      return new Expr.Numeral(low + code);
    }
  }

  /** Named values. Two enumerations are compared by name, whatever their order. */
  record Enumeration(List<String> names) implements Domain {
    public Enumeration {
      names = List.copyOf(names);
    }

    @Override
    public long size() {
      return names.size();
    }

    @Override
    public Expr value(long code) {
      return new Expr.Symbol(names.get((int) code));
    }
  }
}
