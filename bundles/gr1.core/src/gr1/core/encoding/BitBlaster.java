package gr1.core.encoding;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Translates expressions into a Boolean algebra, with polynomially many operations. A shared
 * subexpression is translated once. A result is right wherever the variables are in their domains.
 */
public abstract class BitBlaster<B> {
  /** An expression's bits, by its type. */
  private sealed interface Bits<B> {}

  private record Condition<B>(B holds) implements Bits<B> {}

  private record Word<B>(BitVector<B> vector) implements Bits<B> {}

  /** For each name of an enumeration, the condition that the value is that one. */
  private record Cases<B>(Map<String, Supplier<B>> names) implements Bits<B> {}

  private final BooleanAlgebra<B> logic;
  private final Map<Expr, Bits<B>> current = new IdentityHashMap<>();
  private final Map<Expr, Bits<B>> following = new IdentityHashMap<>();

  protected BitBlaster(BooleanAlgebra<B> logic) {
    this.logic = logic;
  }

  /** The code of a variable's value in the current or the next state. */
  protected abstract BitVector<B> code(Variable variable, boolean next);

  /** For each code of an enumerated variable, the condition that the variable has it. */
  protected IntFunction<B> codes(Variable variable, boolean next) {
    BitVector<B> code = code(variable, next);
    return value -> code.equalTo(constant(value));
  }

  public B formula(Expr condition) {
    return formula(condition, false);
  }

  private B formula(Expr condition, boolean next) {
    return holds(bits(condition, next));
  }

  /** That a variable's code is less than the bound. */
  public B below(Variable variable, boolean next, long bound) {
    return code(variable, next).less(constant(bound));
  }

  private Bits<B> bits(Expr expr, boolean next) {
    Map<Expr, Bits<B>> known = next ? following : current;
    Bits<B> bits = known.get(expr);
    if (bits == null) {
      bits = translate(expr, next);
      known.put(expr, bits);
    }
    return bits;
  }

  private Bits<B> translate(Expr expr, boolean next) {
    if (expr instanceof Expr.Truth truth) {
      return new Condition<>(logic.constant(truth.value()));
    } else if (expr instanceof Expr.Numeral numeral) {
      return new Word<>(constant(numeral.value()));
    } else if (expr instanceof Expr.Symbol symbol) {
      return new Cases<>(Map.of(symbol.name(), () -> logic.constant(true)));
    } else if (expr instanceof Expr.Read read) {
      return read(read.variable(), next);
    } else if (expr instanceof Expr.Next shifted) {
      return bits(shifted.operand(), true);
    } else if (expr instanceof Expr.Not not) {
      return new Condition<>(logic.not(formula(not.operand(), next)));
    } else if (expr instanceof Expr.Binary binary) {
      return apply(binary, bits(binary.left(), next), bits(binary.right(), next));
    } else if (expr instanceof Expr.Choice choice) {
      B condition = formula(choice.condition(), next);
      return choose(condition, bits(choice.then(), next), bits(choice.otherwise(), next));
    }
    var operands = expr.operands().stream().map(operand -> formula(operand, next));
    return new Condition<>(expr instanceof Expr.And ? logic.all(operands) : logic.any(operands));
  }

  private Bits<B> read(Variable variable, boolean next) {
    if (variable.domain() instanceof Domain.Enumeration enumeration) {
      IntFunction<B> codes = codes(variable, next);
      Map<String, Supplier<B>> cases = new LinkedHashMap<>();
      for (String name : enumeration.names()) {
        int code = cases.size();
        cases.put(name, () -> codes.apply(code));
      }
      return new Cases<>(cases);
    }
    BitVector<B> code = code(variable, next);
    return variable.domain() instanceof Domain.Range range
        ? new Word<>(range.low() == 0 ? code : code.plus(constant(range.low())))
        : new Condition<>(code.bit(0));
  }

  private Bits<B> apply(Expr.Binary binary, Bits<B> left, Bits<B> right) {
    return switch (binary.operator()) {
      case IMPLIES -> new Condition<>(logic.or(logic.not(holds(left)), holds(right)));
      case IFF, EQUAL -> new Condition<>(equal(left, right));
      case XOR, UNEQUAL -> new Condition<>(logic.not(equal(left, right)));
      case LESS -> new Condition<>(vector(left).less(vector(right)));
      case GREATER -> new Condition<>(vector(right).less(vector(left)));
      case AT_MOST -> new Condition<>(logic.not(vector(right).less(vector(left))));
      case AT_LEAST -> new Condition<>(logic.not(vector(left).less(vector(right))));
      case PLUS -> new Word<>(vector(left).plus(vector(right)));
      case MINUS -> new Word<>(vector(left).minus(vector(right)));
      case TIMES -> new Word<>(vector(left).times(vector(right)));
      case MODULO -> new Word<>(vector(left).modulo(vector(right)));
    };
  }

  private B equal(Bits<B> left, Bits<B> right) {
    if (left instanceof Cases<B> these && right instanceof Cases<B> those) {
      B equal = logic.constant(false);
      for (Map.Entry<String, Supplier<B>> entry : these.names().entrySet()) {
        Supplier<B> other = those.names().get(entry.getKey());
        if (other != null) {
          equal = logic.or(equal, logic.and(entry.getValue().get(), other.get()));
        }
      }
      return equal;
    }
    return left instanceof Word
        ? vector(left).equalTo(vector(right))
        : logic.not(logic.xor(holds(left), holds(right)));
  }

  private Bits<B> choose(B condition, Bits<B> then, Bits<B> otherwise) {
    if (then instanceof Cases<B> these && otherwise instanceof Cases<B> those) {
      Map<String, B> chosen = new LinkedHashMap<>();
      these.names().forEach((name, is) -> chosen.put(name, logic.and(condition, is.get())));
      B unless = logic.not(condition);
      those
          .names()
          .forEach((name, is) -> chosen.merge(name, logic.and(unless, is.get()), logic::or));
      Map<String, Supplier<B>> cases = new LinkedHashMap<>();
      chosen.forEach((name, is) -> cases.put(name, () -> is));
      return new Cases<>(cases);
    }
    return then instanceof Word
        ? new Word<>(vector(then).choose(condition, vector(otherwise)))
        : new Condition<>(logic.choose(condition, holds(then), holds(otherwise)));
  }

  private BitVector<B> constant(long value) {
    return BitVector.constant(logic, BigInteger.valueOf(value));
  }

  private B holds(Bits<B> bits) {
    return ((Condition<B>) bits).holds();
  }

  private BitVector<B> vector(Bits<B> bits) {
    return ((Word<B>) bits).vector();
  }
}
