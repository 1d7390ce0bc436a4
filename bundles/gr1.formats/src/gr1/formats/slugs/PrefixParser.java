package gr1.formats.slugs;

import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.formats.common.Expressions;
import gr1.formats.common.ForeignFile;
import gr1.formats.common.InfixTyping;
import gr1.formats.common.Scope;
import gr1.formats.common.Snippet;
import gr1.lang.syntax.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula in slugs' prefix notation. It keeps its own stack, because there a flat
 * conjunction of n terms is n operators deep.
 */
final class PrefixParser {
  private static final Set<String> OPERATORS = Set.of("!", "&", "|", "^", "$", "?", "0", "1");
  private static final Map<String, String> PASTED = Map.of("¬", "!", "∧", "&", "∨", "|");

  private record Term(Expr expr, int depth) {}

  /** An operator or a memory buffer that waits for its operands. */
  private static final class Frame {
    private final String operator;
    private final List<Term> operands = new ArrayList<>();
    private int arity;

    Frame(String operator, int arity) {
      this.operator = operator;
      this.arity = arity;
    }
  }

  private final Snippet line;
  private final Scope scope;
  private final Deque<Frame> frames = new ArrayDeque<>();
  private final Deque<Frame> buffers = new ArrayDeque<>();
  private int index;
  private int words;

  private PrefixParser(Snippet line, Scope scope) {
    this.line = line;
    this.scope = scope;
  }

  static Expr parse(Snippet line, Scope scope) {
    return new PrefixParser(line, scope).formula();
  }

  static boolean isOperator(String word) {
    return OPERATORS.contains(PASTED.getOrDefault(word, word));
  }

  /** Tells the two notations of a structured file apart, by what follows any negations. */
  static boolean isPrefix(Snippet line, ForeignFile document) {
    int at = 0;
    while (line.word(at).text().equals("!")) {
      at = line.skipBlanks(at) + 1;
    }
    String word = line.word(at).text();
    boolean alone = line.skipBlanks(at) + word.length() == line.text().length();
    if (alone) {
      return isOperator(word) || document.variable(word.replace("'", "")) != null;
    }
    return isOperator(word) && !Set.of("0", "1", "¬").contains(word);
  }

  private Expr formula() {
    Term term = null;
    while (term == null || !frames.isEmpty()) {
      term = term == null ? start(word()) : supply(term);
    }
    Snippet stray = line.word(index);
    if (!stray.text().isEmpty()) {
      throw stray.error(
          "The formula ends before "
              + stray.quoted()
              + ". Operators go before their operands, as in '& a b'.");
    }
    return term.expr();
  }

  private Snippet word() {
    Snippet word = line.word(index);
    if (word.text().isEmpty()) {
      throw word.error("The line ends where an operand should follow.");
    }
    ForeignFile.check(Limit.TOKENS, ++words, word);
    index = line.skipBlanks(index) + word.text().length();
    return word;
  }

  /** The term that a word stands for, or null if it opens a frame. */
  private @Nullable Term start(Snippet word) {
    String operator = PASTED.getOrDefault(word.text(), word.text());
    switch (operator) {
      case "!" -> frames.push(new Frame(operator, 1));
      case "&", "|", "^" -> {
        if (!frames.isEmpty() && frames.element().operator.equals(operator)) {
          frames.element().arity++;
        } else {
          frames.push(new Frame(operator, 2));
        }
      }
      case "$" -> openBuffer(word());
      default -> {
        return operator.equals("?") ? recall(word()) : new Term(atom(word), 1);
      }
    }
    return null;
  }

  private Expr atom(Snippet word) {
    if (isOperator(word.text())) {
      return word.text().equals("1") ? Expr.Truth.TRUE : Expr.Truth.FALSE;
    }
    return InfixTyping.condition(scope.read(word, false), word);
  }

  private void openBuffer(Snippet size) {
    if (size.toInt() < 1) {
      throw size.error("A memory buffer needs at least one element.");
    }
    frames.push(new Frame("$", size.toInt()));
    buffers.push(frames.element());
  }

  private Term recall(Snippet position) {
    int element = position.toInt();
    if (buffers.isEmpty()) {
      throw position.error("'?' recalls an element of a memory buffer, but no '$' is open.");
    } else if (element < 0 || element >= buffers.element().operands.size()) {
      throw position.error("Element " + element + " of the memory buffer is not stored yet.");
    }
    return buffers.element().operands.get(element);
  }

  /** Hands a term to the innermost frame, and gives the frame's term if that completes it. */
  private @Nullable Term supply(Term term) {
    Frame frame = frames.element();
    frame.operands.add(term);
    if (frame.operands.size() < frame.arity) {
      return null;
    }
    frames.pop();
    if (frame.operator.equals("$")) {
      buffers.pop();
      return term;
    }
    int depth = frame.operands.stream().mapToInt(Term::depth).max().orElseThrow();
    depth += frame.operator.equals("^") ? Expressions.chainDepth(frame.arity) : 1;
    ForeignFile.check(Limit.NESTING, depth, line);
    return new Term(apply(frame.operator, frame.operands.stream().map(Term::expr).toList()), depth);
  }

  /** Drops the constants that generators pad with, and reads {@code | ! a b} as an implication. */
  private static Expr apply(String operator, List<Expr> operands) {
    return switch (operator) {
      case "!" -> negation(operands.get(0));
      case "&" -> holds(operands, false) ? Expr.Truth.FALSE : Expr.and(without(operands, true));
      case "|" -> holds(operands, true) ? Expr.Truth.TRUE : disjunction(without(operands, false));
      default -> parity(operands);
    };
  }

  private static Expr negation(Expr operand) {
    return operand instanceof Expr.Binary binary && binary.operator() == Operator.XOR
        ? new Expr.Binary(Operator.IFF, binary.left(), binary.right())
        : Expr.not(operand);
  }

  private static Expr disjunction(List<Expr> operands) {
    if (operands.size() > 1 && operands.get(0) instanceof Expr.Not premise) {
      Expr conclusion = Expr.or(operands.subList(1, operands.size()));
      return new Expr.Binary(Operator.IMPLIES, premise.operand(), conclusion);
    }
    return Expr.or(operands);
  }

  private static Expr parity(List<Expr> operands) {
    List<Expr> rest = without(without(operands, true), false);
    Expr parity = rest.isEmpty() ? Expr.Truth.FALSE : Expressions.chain(Operator.XOR, rest);
    boolean odd = (operands.size() - without(operands, true).size()) % 2 == 1;
    return odd ? negation(parity) : parity;
  }

  private static boolean holds(List<Expr> operands, boolean constant) {
    return operands.contains(new Expr.Truth(constant));
  }

  private static List<Expr> without(List<Expr> operands, boolean constant) {
    Expr dropped = new Expr.Truth(constant);
    return operands.stream().filter(operand -> !dropped.equals(operand)).toList();
  }
}
