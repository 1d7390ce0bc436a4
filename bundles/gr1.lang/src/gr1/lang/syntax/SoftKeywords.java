package gr1.lang.syntax;

import gr1.lang.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides from its neighbours whether a word such as X, F, reset or sum is a keyword or a name, so
 * that the files which use it as a name keep their meaning.
 */
final class SoftKeywords {
  private static final Set<String> CALLABLES = Keywords.words("predicate pattern");

  private static final Set<String> BEFORE_NAME =
      Keywords.words("module spec predicate pattern monitor counter var");
  private static final Set<String> OTHER_OPERANDS = Keywords.words("( ite regexp forall exists");

  private final Code code;
  private final Set<String> callables;
  private final Set<String> arrays = new HashSet<>();
  private int parameterBrackets;

  private SoftKeywords(Code code, Set<String> importedCallables) {
    this.code = code;
    callables = new HashSet<>(importedCallables);
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).in(CALLABLES)) {
        callables.add(code.get(i + 1).text());
      } else if (code.get(i).in(Keywords.SOFT) && mayBeDeclared(i)) {
        arrays.add(code.get(i).text());
      }
    }
  }

  /** If X is declared anywhere then {@code X[i]} is a cell, and otherwise a next value. */
  private boolean mayBeDeclared(int i) {
    Token before = code.get(i - 1);
    return code.get(i + 1).is("[")
        ? before.is("define") || before.is(";")
        : !startsOperand(code.get(i + 1));
  }

  /** The same tokens, with each soft keyword that is used as a name turned into one. */
  static List<Token> settle(List<Token> tokens, Set<String> importedCallables) {
    SoftKeywords soft = new SoftKeywords(new Code(tokens), importedCallables);
    List<Token> settled = new ArrayList<>(tokens.size());
    int index = 0;
    for (Token token : tokens) {
      boolean name = token.kind() != Kind.COMMENT && soft.isName(index++);
      settled.add(
          name ? new Token(Kind.NAME, token.offset(), token.length(), token.text()) : token);
    }
    return settled;
  }

  private boolean isName(int i) {
    Token token = code.get(i);
    trackParameters(i);
    if (token.kind() != Kind.KEYWORD || !Keywords.SOFT.contains(token.text())) {
      return false;
    }
    Token before = code.get(i - 1);
    Token after = code.get(i + 1);
    if (parameterBrackets > 0 || before.in(BEFORE_NAME) || before.in(Keywords.OWNERS)) {
      return true;
    }
    boolean called = after.is("(") && callables.contains(token.text());
    return switch (token.text()) {
      case "X", "F" ->
          called || (after.is("[") ? arrays.contains(token.text()) : !startsOperand(after));
      case "ite" -> called || !after.is("(");
      case "forall", "exists" -> after.kind() != Kind.NAME && !after.in(Keywords.SOFT);
      case "inc", "dec", "reset", "overflow", "underflow" ->
          !(after.is(":") && (before.is("{") || before.is(";")));
      case "keep", "modulo" ->
          !(before.is(":") && isBound(code.get(i - 2)) && !code.get(i - 3).in(Keywords.SIDES));
      // The dot of a quantifier follows a type, and that of a fold an array.
      default -> !before.is(".") || followsType(i - 1);
    };
  }

  /** In a list of parameters, {@code X a} is a type and a name. */
  private void trackParameters(int i) {
    Token token = code.get(i);
    if (token.is("(") || token.is("{")) {
      boolean opens = code.get(i - 2).in(token.is("(") ? CALLABLES : Keywords.SIDES);
      parameterBrackets += opens || parameterBrackets > 0 ? 1 : 0;
    } else if (token.is(")") || token.is("}")) {
      parameterBrackets = Math.max(0, parameterBrackets - 1);
    } else if (token.is(";")) {
      parameterBrackets = 0;
    }
  }

  private boolean followsType(int dot) {
    Token last = code.get(dot - 1);
    return last.is(")") || last.is("}") || code.get(dot - 2).is("in");
  }

  private static boolean isBound(Token token) {
    return token.is("overflow") || token.is("underflow");
  }

  /** A minus does not count: {@code X - 1} subtracts. */
  private static boolean startsOperand(Token token) {
    return token.kind() == Kind.NAME
        || token.kind() == Kind.NUMBER
        || (token.in(Keywords.PREFIXES) && !token.is("-"))
        || token.in(Keywords.SOFT)
        || token.in(Keywords.TRUTHS)
        || token.in(Keywords.MODES)
        || token.in(OTHER_OPERANDS);
  }
}
