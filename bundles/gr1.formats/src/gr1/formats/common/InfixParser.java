package gr1.formats.common;

import gr1.formats.common.InfixTree.Kind;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses an infix formula by precedence climbing. */
public final class InfixParser {
  private static final Set<Kind> ASSOCIATIVE =
      Set.of(Kind.AND, Kind.OR, Kind.XOR, Kind.IFF, Kind.PLUS, Kind.TIMES);

  private final InfixLexer lexer;
  private final Dialect dialect;
  private InfixTree token;
  private int nesting;
  private int tokens;

  private InfixParser(Snippet formula, Dialect dialect) {
    this.lexer = new InfixLexer(formula, dialect);
    this.dialect = dialect;
    this.token = lexer.next();
  }

  public static InfixTree parse(Snippet formula, Dialect dialect) {
    InfixParser parser = new InfixParser(formula, dialect);
    InfixTree syntax = parser.formula(1);
    if (parser.token.kind() != Kind.END) {
      throw parser.expected("an operator or the end of the formula");
    }
    return syntax;
  }

  /** The longest formula whose operators bind at least this tightly. */
  private InfixTree formula(int least) {
    // An operator and its parentheses are one level, but two calls.
    ForeignFile.check(Limit.NESTING, nesting++ / 2, token.at());
    InfixTree left = operand();
    for (int power = dialect.power(token.kind());
        power >= least;
        power = dialect.power(token.kind())) {
      InfixTree operator = token;
      boolean toTheRight = dialect == Dialect.RATSY && operator.kind() == Kind.IMPLIES;
      List<InfixTree> operands = new ArrayList<>(List.of(left));
      do {
        advance();
        operands.add(formula(toTheRight ? power : power + 1));
      } while (token.kind() == operator.kind() && ASSOCIATIVE.contains(token.kind()));
      left = operator.on(operands);
    }
    nesting--;
    return left;
  }

  private InfixTree operand() {
    return switch (token.kind()) {
      case NAME, NUMBER, TRUE, FALSE -> advance();
      case OPEN -> bracketed();
      case MINUS -> advance().on(List.of(formula(Dialect.TIGHTEST)));
      case NOT, NEXT, ALWAYS, EVENTUALLY -> {
        InfixTree operator = advance();
        yield operator.on(List.of(formula(reach(operator))));
      }
      default -> throw expected("a name, a number or '('");
    };
  }

  private int reach(InfixTree operator) {
    if (operator.at().text().equals("always")) {
      return 1;
    }
    boolean call =
        dialect == Dialect.RATSY && operator.kind() == Kind.NEXT && token.kind() == Kind.OPEN;
    return call ? Dialect.TIGHTEST : Dialect.COMPARISON;
  }

  private InfixTree bracketed() {
    String close = advance().at().text().equals("(") ? ")" : "]";
    InfixTree inner = formula(1);
    if (!token.at().text().equals(close)) {
      throw expected("an operator or '" + close + "'");
    }
    advance();
    return inner;
  }

  private InfixTree advance() {
    ForeignFile.check(Limit.TOKENS, ++tokens, token.at());
    InfixTree current = token;
    token = lexer.next();
    return current;
  }

  private FormatError expected(String what) {
    String found = token.kind() == Kind.END ? "the formula ends" : "found " + token.at().quoted();
    return token.at().error("Expected " + what + ", but " + found + ".");
  }
}
