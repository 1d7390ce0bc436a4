package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The twins of the file's lines: an assumption for another index, value or variable, and a
 * guarantee said of the inputs. A twin that several lines lead to has the weight of them all.
 */
final class Twins {
  /** The changed forms of one line that are kept. */
  private static final int BEAM = 40;

  /** What each change to a line, made independently of the others, keeps of its weight. */
  private static final double PER_CHANGE = 0.35;

  /** Such changes are a far weaker hint than a token that is swapped throughout. */
  private static final double UNRELATED = 0.25;

  /**
   * For each two names that a change brings together: if another line has both, and if none has.
   */
  private static final double FAMILIAR = 1.6;

  private static final double UNFAMILIAR = 0.6;

  /** A twin of a rule, by which of its sides have changed. */
  private static final double SAME_PREMISE = 0.1;

  private static final double SAME_EFFECT = 0.4;
  private static final double BOTH_SIDES = 4;

  /** The twins tried for the whole file, which bounds the work on a generated one. */
  private static final int MOST_TRIED = 12_000;

  private final WrittenFile file;
  private final Counterparts counterparts;
  private final Set<Assumption> existing;
  private final Proposals proposals = new Proposals();
  private final Map<Expr, Set<Expr>> company = new HashMap<>();
  private int tried;

  private Twins(WrittenFile file) {
    this.file = file;
    counterparts = new Counterparts(file);
    existing = new HashSet<>(file.assumptions());
    file.lines()
        .map(Twins::namesIn)
        .forEach(
            names ->
                names.forEach(
                    name -> company.computeIfAbsent(name, key -> new HashSet<>()).addAll(names)));
  }

  static Proposals of(WrittenFile file, Conditions conditions) {
    Twins twins = new Twins(file);
    file.assumptions().forEach(twins::swapTokens);
    file.guarantees().forEach(twins::sayOfInputs);
    file.assumptions().forEach(twins::changeParts);
    return twins.proposals;
  }

  private static List<Expr> namesIn(Assumption line) {
    return Formulas.parts(line.written())
        .flatMap(part -> Stream.ofNullable(Counterparts.nameOf(part)))
        .distinct()
        .toList();
  }

  private void swapTokens(Assumption line) {
    List<Expr> names = namesIn(line);
    List<Counterparts.Swap> swaps = names.stream().flatMap(counterparts::swaps).distinct().toList();
    for (Counterparts.Swap swap : tried < MOST_TRIED ? swaps : List.<Counterparts.Swap>of()) {
      Map<Expr, Expr> changes = new HashMap<>();
      names.forEach(name -> changes.put(name, counterparts.swapped(name, swap)));
      double weight = 1 / Math.sqrt(swaps.size());
      propose(line, changes, weight);
      if (swap.one().matches("\\d{1,9}") && swap.other().matches("\\d{1,9}")) {
        // The index may also stand in the line as a number.
        Expr number = new Expr.Numeral(Long.parseLong(swap.one()));
        changes.put(number, new Expr.Numeral(Long.parseLong(swap.other())));
        if (Formulas.parts(line.written()).anyMatch(number::equals)) {
          propose(line, changes, weight);
        }
      }
    }
  }

  /** Puts in the place of each output the input that is most like it. */
  private void sayOfInputs(Assumption line) {
    Map<Expr, Expr> changes = new HashMap<>();
    for (Expr name : namesIn(line)) {
      if (name instanceof Expr.Read read && !read.variable().isInput()) {
        Variable output = read.variable();
        Distribution<Expr> inputs = new Distribution<>();
        file.inputs().stream()
            .filter(input -> input.domain().equals(output.domain()))
            .filter(input -> !(input.domain() instanceof Domain.Bool))
            .filter(input -> !changes.containsValue(Formulas.now(input)))
            .forEach(
                v ->
                    inputs.add(
                        Formulas.now(v), 0.1 + NameTokens.similarity(v.name(), output.name())));
        if (inputs.size() == 0) {
          return;
        }
        changes.put(name, inputs.values().get(0));
      }
    }
    if (!changes.isEmpty() && namesIn(line).stream().noneMatch(changes::containsValue)) {
      propose(line, changes, line.form() == Assumption.Form.FAIRNESS ? 0.1 : 0.5);
    }
  }

  /** Changes any few of the line's names, numbers and directions. */
  private void changeParts(Assumption line) {
    if (tried >= MOST_TRIED) {
      return;
    }
    Distribution<Map<Expr, Expr>> beam = new Distribution<>();
    beam.add(Map.of(), 1);
    for (Expr part : Formulas.parts(line.written()).map(Twins::slotOf).distinct().toList()) {
      Distribution<Expr> others = alternatives(part, line);
      Distribution<Map<Expr, Expr>> wider = new Distribution<>();
      beam.forEach(
          (changes, weight) -> {
            wider.add(changes, weight);
            others.forEach(
                (other, fit) -> {
                  Map<Expr, Expr> more = new HashMap<>(changes);
                  more.put(part, other);
                  wider.add(more, weight * fit * PER_CHANGE);
                });
          });
      beam = wider.heaviest(BEAM);
    }
    beam.forEach(
        (changes, weight) ->
            propose(
                line,
                changes,
                UNRELATED * weight * familiarity(line, changes) * balance(line, changes)));
  }

  /** An author would join two rules that have the same premise, or the same effect. */
  private static double balance(Assumption line, Map<Expr, Expr> changes) {
    if (!line.isRule()) {
      return 1;
    }
    Predicate<Expr> changed =
        side -> Formulas.parts(side).map(Twins::slotOf).anyMatch(changes::containsKey);
    return !changed.test(line.cause())
        ? SAME_PREMISE
        : changed.test(line.effect()) ? BOTH_SIDES : SAME_EFFECT;
  }

  /** Names go in sets, as forwards goes with rising, and a twin changes a set as a whole. */
  private double familiarity(Assumption line, Map<Expr, Expr> changes) {
    double familiarity = 1;
    List<Expr> names = namesIn(line);
    for (Expr name : names) {
      Set<Expr> known = company.get(changes.getOrDefault(name, Expr.Truth.TRUE));
      if (known != null) {
        double share =
            names.stream()
                .filter(other -> !other.equals(name))
                .mapToInt(other -> known.contains(changes.getOrDefault(other, other)) ? 1 : 0)
                .average()
                .orElse(1);
        familiarity *= UNFAMILIAR + (FAMILIAR - UNFAMILIAR) * share;
      }
    }
    return familiarity;
  }

  private static Expr slotOf(Expr part) {
    Expr name = Counterparts.nameOf(part);
    return name == null ? part : name;
  }

  private Distribution<Expr> alternatives(Expr part, Assumption line) {
    Distribution<Expr> others = new Distribution<>();
    if (Counterparts.nameOf(part) != null) {
      counterparts.of(part).forEach(others::add);
    }
    if (part instanceof Expr.Read read && read.variable().domain() instanceof Domain.Bool) {
      others.add(
          Expr.not(part),
          line.isRule() && Formulas.parts(line.cause()).anyMatch(part::equals) ? 0.7 : 0.25);
    } else if (part instanceof Expr.Numeral number) {
      // From one end of a range to the other.
      for (Variable variable : file.variablesOf(line.written()).all()) {
        if (variable.domain() instanceof Domain.Range range
            && (number.value() == range.low() || number.value() == range.high())) {
          others.add(new Expr.Numeral((long) range.low() + range.high() - number.value()), 0.7);
          break;
        }
      }
    } else if (part instanceof Expr.Binary binary
        && opposite(binary.operator()) != binary.operator()) {
      others.add(new Expr.Binary(opposite(binary.operator()), binary.left(), binary.right()), 0.7);
    }
    return others;
  }

  private static Operator opposite(Operator operator) {
    return switch (operator) {
      case PLUS -> Operator.MINUS;
      case MINUS -> Operator.PLUS;
      default -> operator.mirrored();
    };
  }

  private void propose(Assumption line, Map<Expr, Expr> changes, double weight) {
    tried++;
    Expr twin =
        new ExprRewriter((old, part) -> changed(part, changes.get(slotOf(old))))
            .rewrite(line.written());
    Assumption proposed =
        line.form() == Assumption.Form.ALWAYS
            ? Assumption.invariant(twin)
            : new Assumption(line.form(), twin);
    // Two names that have become one make nonsense, such as "a | a".
    boolean keepsItsNames = namesIn(proposed).size() == namesIn(line).size();
    if (keepsItsNames
        && !existing.contains(proposed)
        && Formulas.parts(twin).allMatch(Twins::isWellTyped)) {
      proposals.lines().add(proposed, weight);
    }
  }

  /** The part, whose operands have been changed already, with its own change. */
  private static Expr changed(Expr part, @Nullable Expr change) {
    if (change instanceof Expr.Use use) {
      return use.definition().use(part.operands());
    } else if (change instanceof Expr.Binary flipped && part instanceof Expr.Binary binary) {
      return new Expr.Binary(flipped.operator(), binary.left(), binary.right());
    }
    if (change == null && part instanceof Expr.Not not) {
      return Formulas.negation(not.operand());
    }
    return change == null ? part : change;
  }

  /** A changed value must still belong to what it is compared with or passed for. */
  private static boolean isWellTyped(Expr part) {
    if (part instanceof Expr.Use use) {
      return IntStream.range(0, use.operands().size())
          .allMatch(
              i -> fits(use.operands().get(i), use.definition().parameters().get(i).domain()));
    } else if (part instanceof Expr.Binary binary && binary.operator() == Operator.MODULO) {
      return binary.right() instanceof Expr.Numeral divisor && divisor.value() > 0;
    } else if (part instanceof Expr.Binary binary && binary.operator().isComparison()) {
      return !binary.left().equals(binary.right())
          && fits(binary.left(), domainOf(binary.right()))
          && fits(binary.right(), domainOf(binary.left()));
    }
    return true;
  }

  private static @Nullable Domain domainOf(Expr expr) {
    return expr instanceof Expr.Next next
        ? domainOf(next.operand())
        : expr instanceof Expr.Read read ? read.variable().domain() : null;
  }

  private static boolean fits(Expr value, @Nullable Domain domain) {
    if (value instanceof Expr.Symbol symbol) {
      return domain instanceof Domain.Enumeration values && values.names().contains(symbol.name());
    }
    return !(value instanceof Expr.Numeral number && domain instanceof Domain.Range range)
        || (range.low() <= number.value() && number.value() <= range.high());
  }
}
