package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Domain;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Some values of a variable, given as ascending runs of their codes. */
public record ValueSet(Variable variable, List<Run> runs) {
  /** The codes from first to last, both included. */
  public record Run(long first, long last) {
    LongStream codes() {
      return LongStream.rangeClosed(first, last);
    }
  }

  public static ValueSet of(Variable variable, long code) {
    return new ValueSet(variable, List.of(new Run(code, code)));
  }

  /** Exactly the values that a variable takes in a non-empty set. */
  public static ValueSet in(Encoding encoding, Bdd set, Variable variable) {
    BddManager bdds = encoding.bdds();
    return bdds.scoped(
        () -> {
          Bdd taken =
              set.andExists(
                  encoding.below(variable, false, variable.domain().size()),
                  encoding.slots(other -> !other.equals(variable), false));
          List<Run> runs = new ArrayList<>();
          collect(
              bdds, taken, encoding.layout().slots(variable, false).stream().toArray(), 0, 0, runs);
          return new ValueSet(variable, List.copyOf(runs));
        });
  }

  /** Adds the codes that start with a prefix of so many bits; the set no longer reads those. */
  private static void collect(
      BddManager bdds, Bdd set, int[] slots, int bits, long prefix, List<Run> runs) {
    if (set.isTrue()) {
      long first = prefix << (slots.length - bits);
      long last = first + (1L << (slots.length - bits)) - 1;
      boolean adjoins = !runs.isEmpty() && runs.get(runs.size() - 1).last() + 1 == first;
      runs.add(new Run(adjoins ? runs.remove(runs.size() - 1).first() : first, last));
    } else if (!set.isFalse()) {
      for (int bit = 0; bit <= 1; bit++) {
        Bdd rest =
            set.andExists(bdds.literal(slots[bits], bit == 1), bdds.literal(slots[bits], true));
        collect(bdds, rest, slots, bits + 1, 2 * prefix + bit, runs);
      }
    }
  }

  public Bdd asBdd(Encoding encoding) {
    LongFunction<Bdd> below = bound -> encoding.below(variable, false, bound);
    return encoding
        .bdds()
        .or(runs.stream().map(r -> below.apply(r.last + 1).minus(below.apply(r.first))).toList());
  }

  public long first() {
    return runs.get(0).first();
  }

  public long last() {
    return runs.get(runs.size() - 1).last();
  }

  public long count() {
    return runs.stream().mapToLong(run -> run.last() - run.first() + 1).sum();
  }

  /** The code at an index, counted from 0 over all the runs. */
  public long get(long index) {
    long rest = index;
    for (Run run : runs) {
      if (rest <= run.last() - run.first()) {
        return run.first() + rest;
      }
      rest -= run.last() - run.first() + 1;
    }
    throw new IndexOutOfBoundsException(index);
  }

  public boolean allows(long code) {
    return runs.stream().anyMatch(run -> run.first() <= code && code <= run.last());
  }

  public LongStream codes() {
    return runs.stream().flatMapToLong(Run::codes);
  }

  /** The code of the value that is written so, if it is one of these. */
  public OptionalLong codeOf(String value) {
    if (variable.domain() instanceof Domain.Range range) {
      return value.matches("-?[0-9]{1,10}")
          ? LongStream.of(Long.parseLong(value) - range.low()).filter(this::allows).findFirst()
          : OptionalLong.empty();
    }
    return codes().filter(code -> print(code).equals(value)).findFirst();
  }

  /** The values as the user writes them, such as {@code 1, 4..7}. */
  public String text() {
    return runs.stream().map(this::print).collect(Collectors.joining(", "));
  }

  public String print(long code) {
    return ExprPrinter.print(variable.domain().value(code));
  }

  private String print(Run run) {
    if (variable.domain() instanceof Domain.Range && run.last() - run.first() > 1) {
      return print(run.first()) + ".." + print(run.last());
    }
    return run.codes().mapToObj(this::print).collect(Collectors.joining(", "));
  }
}
