package gr1.formats;

import gr1.formats.Syntax.Kind;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses an infix formula by precedence climbing. */
final class InfixParser {
  private static final Set<Kind> ASSOCIATIVE =
      Set.of(Kind.AND, Kind.OR, Kind.XOR, Kind.IFF, Kind.PLUS, Kind.TIMES);

  private final Lexer lexer;
  private final Dialect dialect;
  private Syntax token;
  private int nesting;
  private int tokens;

  private InfixParser(Snippet formula, Dialect dialect) {
    this.lexer = new Lexer(formula, dialect);
    this.dialect = dialect;
    this.token = lexer.next();
  }

  static Syntax parse(Snippet formula, Dialect dialect) {
    InfixParser parser = new InfixParser(formula, dialect);
    Syntax syntax = parser.formula(1);
    if (parser.token.kind() != Kind.END) {
      throw parser.expected("an operator or the end of the formula");
    }
    return syntax;
  }

  /** The longest formula whose operators bind at least this tightly. */
  private Syntax formula(int least) {
    // An operator and its parentheses are one level, but two calls.
    Document.check(Limit.NESTING, nesting++ / 2, token.at());
    Syntax left = operand();
    for (int power = dialect.power(token.kind());
        power >= least;
        power = dialect.power(token.kind())) {
      Syntax operator = token;
      boolean toTheRight = dialect == Dialect.RATSY && operator.kind() == Kind.IMPLIES;
      List<Syntax> operands = new ArrayList<>(List.of(left));
      do {
        advance();
        operands.add(formula(toTheRight ? power : power + 1));
      } while (token.kind() == operator.kind() && ASSOCIATIVE.contains(token.kind()));
      left = operator.on(operands);
    }
    nesting--;
    return left;
  }

  private Syntax operand() {
    return switch (token.kind()) {
      case NAME, NUMBER, TRUE, FALSE -> advance();
      case OPEN -> bracketed();
      case MINUS -> advance().on(List.of(formula(Dialect.TIGHTEST)));
      case NOT, NEXT, ALWAYS, EVENTUALLY -> {
        Syntax operator = advance();
        yield operator.on(List.of(formula(reach(operator))));
      }
      default -> throw expected("a name, a number or '('");
    };
  }

  private int reach(Syntax operator) {
    if (operator.at().text().equals("always")) {
      return 1;
    }
    boolean call =
        dialect == Dialect.RATSY && operator.kind() == Kind.NEXT && token.kind() == Kind.OPEN;
    return call ? Dialect.TIGHTEST : Dialect.COMPARISON;
  }

  private Syntax bracketed() {
    String close = advance().at().text().equals("(") ? ")" : "]";
    Syntax inner = formula(1);
    if (!token.at().text().equals(close)) {
      throw expected("an operator or '" + close + "'");
    }
    advance();
    return inner;
  }

  private Syntax advance() {
    Document.check(Limit.TOKENS, ++tokens, token.at());
    Syntax current = token;
    token = lexer.next();
    return current;
  }

  private FormatError expected(String what) {
    String found = token.kind() == Kind.END ? "the formula ends" : "found " + token.at().quoted();
    return token.at().error("Expected " + what + ", but " + found + ".");
  }
}
