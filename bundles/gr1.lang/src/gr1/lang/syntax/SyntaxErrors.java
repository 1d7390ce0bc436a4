package gr1.lang.syntax;

import gr1.core.spec.Span;
import gr1.lang.model.Define;
import gr1.lang.model.Infix;
import gr1.lang.model.Named;
import gr1.lang.model.Spec;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Token.Kind;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.xtext.EcoreUtil2;

/** Turns a place where the parser stopped into a sentence about what the user likely meant. */
final class SyntaxErrors {
  private static final Set<String> AFTER_NAME = Keywords.words("; , : := = != } ) & |");
  private static final Set<String> UNTIL = Set.of("U", "W", "R", "until", "UNTIL");
  private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

  private final Code code;
  private final LineMap lines;
  private final LongArrows arrows;
  private final Set<String> declared = new HashSet<>();

  SyntaxErrors(Code code, LineMap lines, Spec spec, LongArrows arrows) {
    this.arrows = arrows;
    this.code = code;
    this.lines = lines;
    EcoreUtil2.getAllContentsOfType(spec, Named.class).stream()
        .filter(named -> !(named instanceof Define define && define.getValue() == null))
        .forEach(named -> declared.add(named.getName()));
  }

  Problem explain(Mismatch mismatch) {
    int i = mismatch.index();
    Token token = code.get(i);
    Optional<Problem> foreign = arrows.causeOf(mismatch).or(() -> boxOrDiamond(i));
    if (foreign.isPresent()) {
      return foreign.get();
    } else if (token.kind() == Kind.INVALID) {
      return InvalidTokens.explain(token, code.get(i - 1), span(token));
    }
    return wrongCase(i - 1)
        .or(() -> wrongCase(i))
        .or(() -> foreignOperator(i - 1))
        .or(() -> reserved(mismatch))
        .or(() -> notADeclaration(mismatch))
        .or(() -> outsideGr1(i))
        .or(() -> misplacedOperator(i))
        .or(() -> incomplete(mismatch))
        .or(() -> unfinished(mismatch))
        .orElseGet(() -> unexpected(token, wanted(mismatch)));
  }

  /** The {@code []} and {@code <>} of SPIN, TLA and gr1c. */
  private Optional<Problem> boxOrDiamond(int i) {
    int first = isBox(i - 1) ? i - 1 : i;
    Token before = code.get(first - 1);
    boolean afterNext = before.text().equals("X") && !declared.contains("X");
    if (!(isBox(first) || isDiamond(first))
        || (before.endsOperand() && !afterNext)
        || before.is("boolean")
        || before.is("trig")) {
      return Optional.empty();
    }
    StringJoiner ours = new StringJoiner(" ");
    int end = first;
    for (; isBox(end) || isDiamond(end); end += isBox(end) ? 2 : 1) {
      ours.add(isBox(end) ? "G" : "F");
    }
    int start = code.get(first).offset();
    Span span = lines.span(start, code.get(end - 1).end() - start);
    if (ours.toString().contains("F G")) {
      return Optional.of(Problem.error(span, Syntax.EVENTUALLY_ALWAYS));
    }
    String spaced =
        (before.end() == start && !before.is("(") ? " " : "")
            + ours
            + (code.get(end).offset() == span.end() ? " " : "");
    return Optional.of(FixCodes.replace(span, "Write 'G' for '[]' and 'F' for '<>'.", spaced));
  }

  private boolean isBox(int i) {
    return code.get(i).is("[") && code.get(i + 1).is("]");
  }

  private boolean isDiamond(int i) {
    return code.get(i).text().equals("<>");
  }

  /** The parser takes such a word for a variable, and fails at the operand after it. */
  private Optional<Problem> foreignOperator(int i) {
    Token word = code.get(i);
    Token after = code.get(i + 1);
    if (word.kind() != Kind.NAME || declared.contains(word.text()) || after.is(";")) {
      return Optional.empty();
    }
    // In PSL the mark belongs to the word, and is no negation.
    boolean marked =
        after.is("!") && after.offset() == word.end() && code.get(i + 2).offset() > after.end();
    return Spelling.asOperator(
        word.text(), lines.span(word.offset(), word.length() + (marked ? 1 : 0)));
  }

  private Optional<Problem> wrongCase(int i) {
    Token word = code.get(i);
    if (word.kind() != Kind.NAME || declared.contains(word.text())) {
      return Optional.empty();
    }
    // A lone letter is more likely a name, unless it stands like G, F or X before an operand.
    boolean likely = word.length() > 1 || ("gfx".contains(word.text()) && startsOperand(i + 1));
    return Keywords.inOtherCase(word.text())
        .filter(keyword -> likely)
        .map(
            keyword ->
                FixCodes.replace(span(word), Keywords.wrongCase(word.text(), keyword), keyword));
  }

  private Optional<Problem> reserved(Mismatch mismatch) {
    int i = mismatch.index();
    // The parser accepts a keyword that can start an operand, and fails one token later.
    boolean taken = code.get(i - 1).in(Keywords.PREFIXES) && code.get(i).in(AFTER_NAME);
    int word = taken ? i - 1 : i;
    boolean asName =
        code.get(word + 1).in(AFTER_NAME)
            && (!endsOperand(word - 1) || "RULE_ID".equals(mismatch.expected()));
    if (code.get(word).kind() != Kind.KEYWORD
        || !asName
        || (taken && code.get(word).length() > 1)) {
      return Optional.empty();
    }
    return error(
        code.get(word),
        "'" + code.get(word).text() + "' is a keyword, so it cannot be a name. Choose another.");
  }

  private Optional<Problem> notADeclaration(Mismatch mismatch) {
    int i = mismatch.index();
    // After a define, any name is taken for the start of another.
    boolean afterDefine =
        mismatch.rule().equals("Define")
            && code.get(i - 2).is(";")
            && code.get(i - 1).kind() == Kind.NAME;
    if (afterDefine && code.get(i).is("=")) {
      return Optional.empty();
    } else if (!afterDefine && !mismatch.rule().equals("Declaration")) {
      return Optional.empty();
    }
    Token token = code.get(afterDefine ? i - 1 : i);
    if (token.is(";")) {
      return Optional.of(FixCodes.replace(span(token), "This ';' ends nothing. Delete it.", ""));
    } else if (token.in(Keywords.MODES)) {
      return error(token, "A constraint starts with 'assumption' or 'guarantee'.");
    }
    String wanted = "a declaration, such as 'env', 'sys', 'assumption' or 'guarantee'";
    return Spelling.asDeclaration(token.text(), span(token))
        .filter(found -> token.kind() == Kind.NAME)
        .or(() -> Optional.of(unexpected(token, wanted)));
  }

  private Optional<Problem> outsideGr1(int i) {
    Token token = code.get(i);
    Token before = code.get(i - 1);
    if (token.kind() == Kind.NAME && UNTIL.contains(token.text()) && endsOperand(i - 1)) {
      return error(
          token,
          "'%s' is outside GR(1). Say it with the past operator S, as in 'G (waiting S start -> ...)', with a monitor, or with the pattern precedence."
              .formatted(token.text()));
    } else if (before.kind() == Kind.NAME && before.text().matches("XF|GX|XX")) {
      String apart = String.join(" ", before.text().split(""));
      return Optional.of(
          FixCodes.replace(span(before), "Write the operators apart: '" + apart + "'.", apart));
    } else if (endsOperand(i - 1) && !before.text().equals("FG")) {
      return Optional.empty();
    } else if (before.text().equals("FG") || (token.in(Keywords.MODES) && before.is("F"))) {
      return error(before, Syntax.EVENTUALLY_ALWAYS);
    } else if (token.in(Keywords.MODES)) {
      return error(token, Syntax.STRAY_MODE.formatted(token.text()));
    } else if (token.is("F")) {
      return error(
          token, Syntax.STRAY_EVENTUALLY + " Bring it into one of these forms: '!F p' is 'G !p'.");
    }
    return Optional.empty();
  }

  private Optional<Problem> misplacedOperator(int i) {
    Token token = code.get(i);
    if (!endsOperand(i - 1)) {
      if (token.in(Keywords.QUANTIFIERS)) {
        return error(token, "A quantifier that is an operand needs parentheses around it.");
      } else if (token.is("not") || token.is("~")) {
        return Optional.of(FixCodes.replace(span(token), "Negation is written '!'.", "!"));
      }
    } else if (token.is("=") && isDefineName(i - 1)) {
      return Optional.of(FixCodes.replace(span(token), "A define is written with ':='.", ":="));
    } else if (token.in(Keywords.COMPARISONS) && hasComparisonBefore(i)) {
      return error(token, "Comparisons do not chain: write 'a < b & b < c', or add parentheses.");
    } else if (token.in(Keywords.spellings(Infix.MODULO))) {
      return error(token, "'" + token.text() + "' does not chain: add parentheses.");
    }
    return Optional.empty();
  }

  /** A declaration lacks one of its parts. */
  private Optional<Problem> incomplete(Mismatch mismatch) {
    int i = mismatch.index();
    Token before = code.get(i - 1);
    if (before.kind() == Kind.NAME
        && code.get(i - 2).in(Keywords.SIDES)
        && code.get(i).in(Keywords.MODES)) {
      return Optional.of(
          FixCodes.append(
              span(before), "A ':' is missing after the name '" + shown(before) + "'.", ":"));
    } else if (before.kind() == Kind.NAME && "RULE_ID".equals(mismatch.expected())) {
      return error(
          before, "This needs both a type and a name, as in 'boolean " + shown(before) + "'.");
    } else if (mismatch.rule().equals("RangeType") && !"')'".equals(mismatch.expected())) {
      return error(code.get(i), "A range has its bounds in parentheses, as in 'Int(0..7)'.");
    }
    return Optional.empty();
  }

  private boolean isDefineName(int i) {
    return code.get(i - 1).is("define") || code.get(i - 1).is(";");
  }

  private boolean hasComparisonBefore(int i) {
    int j = i - 1;
    while (j >= 0 && !code.get(j).is(";") && !code.get(j).in(Keywords.COMPARISONS)) {
      j--;
    }
    return code.get(j).in(Keywords.COMPARISONS);
  }

  /** An operand is complete, and what follows neither continues nor ends it. */
  private Optional<Problem> unfinished(Mismatch mismatch) {
    int i = mismatch.index();
    String expected = mismatch.expected();
    boolean ending =
        expected == null ? isExpression(mismatch.rule()) : expected.matches("'[;)\\]}]'");
    if (!ending || !endsOperand(i - 1)) {
      return Optional.empty();
    }
    Token token = code.get(i);
    Token before = code.get(i - 1);
    Token open = innermostOpen(i);
    boolean inDeclaration = mismatch.rule().endsWith("Declaration");
    String closer =
        expected != null
            ? expected.substring(1, 2)
            : open.is("{") ? ";" : CLOSERS.getOrDefault(open.text(), ";");
    boolean over =
        token.kind() == Kind.EDGE
            || token.is(";")
            || token.is("}")
            || Keywords.startsDeclaration(token);
    if (closer.equals(";") && (over || line(before) < line(token))) {
      return Optional.of(
          FixCodes.append(span(before), "A ';' is missing after '" + shown(before) + "'.", ";"));
    } else if (over && open.kind() != Kind.EDGE) {
      String missing = "A '%s' is missing after '%s', to close the '%s' at line %d, column %d.";
      Span at = span(open);
      String message =
          missing.formatted(closer, shown(before), open.text(), at.line(), at.column());
      return Optional.of(FixCodes.append(span(before), message, closer));
    } else if (closer.equals(";") && token.is(")")) {
      return Optional.of(FixCodes.replace(span(token), "This ')' closes nothing. Delete it.", ""));
    } else if (inDeclaration && token.is(",")) {
      return error(token, "Each variable needs a declaration of its own.");
    } else if (inDeclaration && token.is("[")) {
      return error(token, "The size of an array follows its type, as in 'boolean[4] request'.");
    }
    String more = closer.equals("}") ? "',' or " : inDeclaration ? "" : "an operator or ";
    return Optional.of(unexpected(token, more + "'" + closer + "'"));
  }

  private Token innermostOpen(int i) {
    int closed = 0;
    for (int j = i - 1; j >= 0 && !code.get(j).is(";"); j--) {
      Token token = code.get(j);
      if (token.in(Keywords.CLOSERS)) {
        closed++;
      } else if (token.in(CLOSERS.keySet()) && closed-- == 0) {
        return token;
      }
    }
    return code.get(-1);
  }

  private String wanted(Mismatch mismatch) {
    String expected = mismatch.expected();
    if (expected != null) {
      return switch (expected) {
        case "RULE_ID" -> "a name";
        case "RULE_NUMBER" -> "a number";
        case "RULE_STRING" -> "a path in quotes";
        default -> expected;
      };
    }
    return switch (mismatch.rule()) {
      case "ElementType" -> "a type, such as 'boolean', 'Int(0..7)' or '{ON, OFF}'";
      case "EnumValueName", "Defines", "RegexDefines", "PatternParameter" -> "a name";
      case "Predicate" -> "':' and the predicate's body";
      case "AtBound" -> "'keep', 'modulo' or 'false'";
      case "FoldOperator" -> "'all', 'any', 'sum', 'prod', 'min' or 'max'";
      case "RegexPrimary" -> "a regular expression, such as '[condition]'";
      default -> "an expression";
    };
  }

  private static boolean isExpression(String rule) {
    return Set.of("Primary", "Bracketed", "Property", "Requirement", "Formula").contains(rule);
  }

  private Problem unexpected(Token token, String wanted) {
    return token.kind() == Kind.EDGE
        ? Problem.error(
            span(code.get(code.size() - 1)), "The file ends here, but " + wanted + " must follow.")
        : Problem.error(span(token), "Expected " + wanted + ", but found '" + shown(token) + "'.");
  }

  private boolean endsOperand(int i) {
    return code.get(i).endsOperand();
  }

  private boolean startsOperand(int i) {
    return code.get(i).kind() == Kind.NAME || code.get(i).in(Keywords.PREFIXES);
  }

  private static String shown(Token token) {
    return Syntax.abbreviate(token.text());
  }

  private int line(Token token) {
    return lines.line(token.offset());
  }

  private Span span(Token token) {
    return lines.span(token.offset(), token.length());
  }

  private Optional<Problem> error(Token token, String message) {
    return Optional.of(Problem.error(span(token), message));
  }
}
