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

  /** PSL binds these more loosely than the Boolean connectives, and tighter than an arrow. */
  private static final Set<String> PSL_WORDS = Set.of("next", "next!", "eventually!");

  private final InfixLexer lexer;
  private final Dialect dialect;
  private final ForeignFile file;
  private InfixTree token;
  private int nesting;
  private int tokens;

  private InfixParser(Snippet formula, Dialect dialect, ForeignFile file) {
    this.lexer = new InfixLexer(formula, dialect);
    this.dialect = dialect;
    this.file = file;
    this.token = lexer.next();
  }

  public static InfixTree parse(Snippet formula, Dialect dialect, ForeignFile file) {
    InfixParser parser = new InfixParser(formula, dialect, file);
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
    InfixTree formula = extended(operand(), least);
    nesting--;
    return formula;
  }

  private InfixTree extended(InfixTree first, int least) {
    InfixTree left = first;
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
    return left;
  }

  private InfixTree operand() {
    return switch (token.kind()) {
      case NAME -> isNever() ? never(advance()) : advance();
      case NUMBER, TRUE, FALSE -> advance();
      case OPEN -> bracketed();
      case MINUS -> advance().on(List.of(formula(Dialect.TIGHTEST)));
      case NOT, NEXT, ALWAYS, EVENTUALLY -> prefixed(advance());
      default -> throw expected("a name, a number or '('");
    };
  }

  /** The word is PSL's operator only in a project that does not use it as a name. */
  private boolean isNever() {
    String word = token.at().text();
    return dialect == Dialect.RATSY
        && word.equals("never")
        && file.variable(word) == null
        && file.symbol(word) == null;
  }

  private InfixTree never(InfixTree word) {
    InfixTree negation = InfixTree.token(Kind.NOT, word.at()).on(List.of(formula(1)));
    return InfixTree.token(Kind.ALWAYS, word.at()).on(List.of(negation));
  }

  private InfixTree prefixed(InfixTree operator) {
    Snippet word = operator.at();
    boolean call =
        dialect == Dialect.RATSY && operator.kind() == Kind.NEXT && token.kind() == Kind.OPEN;
    if (word.text().equals("next!") && word.span().end() == token.at().span().offset()) {
      file.warn(
          word.span(),
          "In PSL 'next!' is one word, and negates nothing. For a negation, write 'next !'.");
    }
    InfixTree operand =
        formula(word.text().equals("always") ? 1 : call ? Dialect.TIGHTEST : Dialect.COMPARISON);
    int junction = dialect.power(Kind.OR);
    if (dialect != Dialect.RATSY
        || !PSL_WORDS.contains(word.text())
        || dialect.power(token.kind()) < junction) {
      return operator.on(List.of(operand));
    } else if (call) {
      // Before another next, PSL's reading would be outside GR(1), so it cannot be meant.
      if ((token.kind() == Kind.AND || token.kind() == Kind.OR)
          && lexer.peek().kind() != Kind.NEXT) {
        file.warn(
            word.span(),
            word.quoted()
                + " covers only its brackets here, though in PSL it would reach over the "
                + token.at().quoted()
                + ". Write X(...), which is unambiguous.");
      }
      return operator.on(List.of(operand));
    }
    file.warn(
        word.span(),
        "As in PSL, "
            + word.quoted()
            + " also covers what follows the "
            + token.at().quoted()
            + ". Add brackets to show what is meant.");
    return operator.on(List.of(extended(operand, junction)));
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
