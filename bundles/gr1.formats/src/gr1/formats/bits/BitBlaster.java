package gr1.formats.bits;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import gr1.formats.bits.Value.Bit;
import gr1.formats.bits.Value.Cases;
import gr1.formats.bits.Value.Word;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Translates expressions into circuits of polynomial size, over the bits of their variables. */
final class BitBlaster {
  private final Circuit circuit = new Circuit();
  private final Arithmetic arithmetic = new Arithmetic(circuit);
  private final Function<Variable, List<String>> bits;
  private final Map<Expr, Value> current = new IdentityHashMap<>();
  private final Map<Expr, Value> following = new IdentityHashMap<>();

  /** Takes the names of each variable's bits, the least significant first. */
  BitBlaster(Function<Variable, List<String>> bits) {
    this.bits = bits;
  }

  /** A condition in prefix notation. It is right wherever the variables are in their domains. */
  String prefix(Expr condition) {
    return circuit.prefix(wire(condition, false));
  }

  /** That a variable's bits spell one of its values, in prefix notation. */
  String inDomain(Variable variable, boolean next) {
    Word size = Arithmetic.constant(variable.domain().size());
    return circuit.prefix(arithmetic.less(code(variable, next), size));
  }

  private int wire(Expr condition, boolean next) {
    return ((Bit) value(condition, next)).wire();
  }

  private Value value(Expr expr, boolean next) {
    Map<Expr, Value> known = next ? following : current;
    Value value = known.get(expr);
    if (value == null) {
      value = translate(expr, next);
      known.put(expr, value);
    }
    return value;
  }

  private Value translate(Expr expr, boolean next) {
    if (expr instanceof Expr.Truth truth) {
      return new Bit(truth.value() ? Circuit.TRUE : Circuit.FALSE);
    } else if (expr instanceof Expr.Numeral numeral) {
      return Arithmetic.constant(numeral.value());
    } else if (expr instanceof Expr.Symbol symbol) {
      return new Cases(Map.of(symbol.name(), Circuit.TRUE));
    } else if (expr instanceof Expr.Read read) {
      return read(read.variable(), next);
    } else if (expr instanceof Expr.Next shifted) {
      return value(shifted.operand(), true);
    } else if (expr instanceof Expr.Not not) {
      return new Bit(Circuit.not(wire(not.operand(), next)));
    } else if (expr instanceof Expr.Binary binary) {
      return apply(binary.operator(), value(binary.left(), next), value(binary.right(), next));
    } else if (expr instanceof Expr.Choice choice) {
      return choose(
          wire(choice.condition(), next),
          value(choice.then(), next),
          value(choice.otherwise(), next));
    }
    boolean all = expr instanceof Expr.And;
    int result = all ? Circuit.TRUE : Circuit.FALSE;
    for (Expr operand : expr.operands()) {
      int wire = wire(operand, next);
      result = all ? circuit.and(result, wire) : circuit.or(result, wire);
    }
    return new Bit(result);
  }

  private Word code(Variable variable, boolean next) {
    List<Integer> wires =
        bits.apply(variable).stream().map(bit -> circuit.input(next ? bit + "'" : bit)).toList();
    return Arithmetic.unsigned(wires, BigInteger.valueOf(variable.domain().size() - 1));
  }

  private Value read(Variable variable, boolean next) {
    Word code = code(variable, next);
    if (variable.domain() instanceof Domain.Range range) {
      return arithmetic.plus(code, Arithmetic.constant(range.low()));
    } else if (variable.domain() instanceof Domain.Enumeration enumeration) {
      Map<String, Integer> cases = new LinkedHashMap<>();
      for (String name : enumeration.names()) {
        cases.put(name, arithmetic.equal(code, Arithmetic.constant(cases.size())));
      }
      return new Cases(cases);
    }
    return new Bit(code.bit(0));
  }

  private Value apply(Operator operator, Value left, Value right) {
    return switch (operator) {
      case IMPLIES -> new Bit(circuit.or(Circuit.not(((Bit) left).wire()), ((Bit) right).wire()));
      case IFF, EQUAL -> new Bit(equal(left, right));
      case XOR, UNEQUAL -> new Bit(Circuit.not(equal(left, right)));
      case LESS -> new Bit(arithmetic.less((Word) left, (Word) right));
      case GREATER -> new Bit(arithmetic.less((Word) right, (Word) left));
      case AT_MOST -> new Bit(Circuit.not(arithmetic.less((Word) right, (Word) left)));
      case AT_LEAST -> new Bit(Circuit.not(arithmetic.less((Word) left, (Word) right)));
      case PLUS -> arithmetic.plus((Word) left, (Word) right);
      case MINUS -> arithmetic.minus((Word) left, (Word) right);
      case TIMES -> arithmetic.times((Word) left, (Word) right);
      case MODULO -> arithmetic.modulo((Word) left, (Word) right);
    };
  }

  private int equal(Value left, Value right) {
    if (left instanceof Word word) {
      return arithmetic.equal(word, (Word) right);
    } else if (left instanceof Bit bit) {
      return Circuit.not(circuit.xor(bit.wire(), ((Bit) right).wire()));
    }
    int equal = Circuit.FALSE;
    for (Map.Entry<String, Integer> entry : ((Cases) left).wires().entrySet()) {
      int other = ((Cases) right).wires().getOrDefault(entry.getKey(), Circuit.FALSE);
      equal = circuit.or(equal, circuit.and(entry.getValue(), other));
    }
    return equal;
  }

  private Value choose(int condition, Value then, Value otherwise) {
    if (then instanceof Word word) {
      return arithmetic.choose(condition, word, (Word) otherwise);
    } else if (then instanceof Bit bit) {
      return new Bit(circuit.choose(condition, bit.wire(), ((Bit) otherwise).wire()));
    }
    Map<String, Integer> cases = new LinkedHashMap<>();
    ((Cases) then).wires().forEach((name, wire) -> cases.put(name, circuit.and(condition, wire)));
    ((Cases) otherwise)
        .wires()
        .forEach(
            (name, wire) ->
                cases.merge(name, circuit.and(Circuit.not(condition), wire), circuit::or));
    return new Cases(cases);
  }
}
