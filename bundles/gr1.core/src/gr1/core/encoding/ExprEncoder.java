package gr1.core.encoding;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns expressions into BDDs. Its memory of shared subexpressions lasts for one scope. */
final class ExprEncoder {
  private final Encoding encoding;
  private final BddManager bdds;
  private final boolean next;
  private final Map<Expr, Bdd> formulas = new IdentityHashMap<>();
  private final Map<Expr, BitVector> numbers = new IdentityHashMap<>();
  private @Nullable ExprEncoder shifted;

  ExprEncoder(Encoding encoding, boolean next) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.next = next;
  }

  Bdd formula(Expr expr) {
    Bdd bdd = formulas.get(expr);
    if (bdd == null) {
      bdd = encodeFormula(expr);
      formulas.put(expr, bdd);
    }
    return bdd;
  }

  private Bdd encodeFormula(Expr expr) {
    if (expr instanceof Expr.Truth truth) {
      return bdds.constant(truth.value());
    } else if (expr instanceof Expr.Read read) {
      return encoding.is(read.variable(), next, 1);
    } else if (expr instanceof Expr.Next step) {
      return shifted().formula(step.operand());
    } else if (expr instanceof Expr.Not not) {
      return formula(not.operand()).not();
    } else if (expr instanceof Expr.And) {
      return bdds.and(expr.operands().stream().map(this::formula).toList());
    } else if (expr instanceof Expr.Or) {
      return bdds.or(expr.operands().stream().map(this::formula).toList());
    } else if (expr instanceof Expr.Choice choice) {
      return formula(choice.condition()).ite(formula(choice.then()), formula(choice.otherwise()));
    }
    Expr.Binary binary = (Expr.Binary) expr;
    Expr left = binary.left();
    Expr right = binary.right();
    return switch (binary.operator()) {
      case IMPLIES -> formula(left).imp(formula(right));
      case IFF -> formula(left).iff(formula(right));
      case XOR -> formula(left).xor(formula(right));
      case EQUAL -> equal(left, right);
      case UNEQUAL -> equal(left, right).not();
      case LESS -> number(left).less(number(right));
      case GREATER -> number(right).less(number(left));
      case AT_MOST -> number(right).less(number(left)).not();
      case AT_LEAST -> number(left).less(number(right)).not();
      case PLUS, MINUS, TIMES, MODULO -> throw new IllegalArgumentException("not a formula");
    };
  }

  private Bdd equal(Expr left, Expr right) {
    if (right instanceof Expr.Symbol symbol) {
      return is(left, symbol.name());
    }
    Domain type = typeOf(left);
    if (type instanceof Domain.Enumeration) {
      Set<String> names = new LinkedHashSet<>();
      collectNames(left, names);
      return bdds.or(names.stream().map(name -> is(left, name).and(is(right, name))).toList());
    }
    return type instanceof Domain.Range
        ? number(left).equalTo(number(right))
        : formula(left).iff(formula(right));
  }

  /** Where an enumerated expression has the named value. */
  private Bdd is(Expr expr, String name) {
    if (expr instanceof Expr.Next step) {
      return shifted().is(step.operand(), name);
    } else if (expr instanceof Expr.Choice choice) {
      return formula(choice.condition()).ite(is(choice.then(), name), is(choice.otherwise(), name));
    }
    int code = ((Domain.Enumeration) typeOf(expr)).names().indexOf(name);
    return code >= 0 && expr instanceof Expr.Read read
        ? encoding.is(read.variable(), next, code)
        : bdds.constant(code >= 0);
  }

  private static void collectNames(Expr expr, Set<String> names) {
    if (expr instanceof Expr.Choice choice) {
      collectNames(choice.then(), names);
      collectNames(choice.otherwise(), names);
    } else if (expr instanceof Expr.Next step) {
      collectNames(step.operand(), names);
    } else {
      names.addAll(((Domain.Enumeration) typeOf(expr)).names());
    }
  }

  /** A domain of the right sort. Only that of a variable or a symbol has the right values. */
  private static Domain typeOf(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return read.variable().domain();
    } else if (expr instanceof Expr.Next step) {
      return typeOf(step.operand());
    } else if (expr instanceof Expr.Choice choice) {
      return typeOf(choice.then());
    } else if (expr instanceof Expr.Symbol symbol) {
      return new Domain.Enumeration(List.of(symbol.name()));
    }
    boolean numeric =
        expr instanceof Expr.Numeral
            || (expr instanceof Expr.Binary binary && binary.operator().isArithmetic());
    return numeric ? new Domain.Range(0, 0) : Domain.BOOLEAN;
  }

  private BitVector number(Expr expr) {
    BitVector vector = numbers.get(expr);
    if (vector == null) {
      vector = encodeNumber(expr);
      numbers.put(expr, vector);
    }
    return vector;
  }

  private BitVector encodeNumber(Expr expr) {
    if (expr instanceof Expr.Numeral numeral) {
      return BitVector.constant(bdds, BigInteger.valueOf(numeral.value()));
    } else if (expr instanceof Expr.Read read) {
      BitVector code = encoding.code(read.variable(), next);
      int low = ((Domain.Range) read.variable().domain()).low();
      return low == 0 ? code : code.plus(BitVector.constant(bdds, BigInteger.valueOf(low)));
    } else if (expr instanceof Expr.Next step) {
      return shifted().number(step.operand());
    } else if (expr instanceof Expr.Choice choice) {
      return number(choice.then()).choose(formula(choice.condition()), number(choice.otherwise()));
    }
    Expr.Binary binary = (Expr.Binary) expr;
    BitVector left = number(binary.left());
    BitVector right = number(binary.right());
    return switch (binary.operator()) {
      case PLUS -> left.plus(right);
      case MINUS -> left.minus(right);
      case TIMES -> left.times(right);
      case MODULO -> left.modulo(right);
      default -> throw new IllegalArgumentException("not a number");
    };
  }

  private ExprEncoder shifted() {
    if (next) {
      throw new IllegalArgumentException("next inside next");
    }
    if (shifted == null) {
      shifted = new ExprEncoder(encoding, true);
    }
    return shifted;
  }
}
