package gr1.lang.syntax;

import com.google.common.collect.Maps;
import gr1.lang.model.Spec;
import gr1.lang.model.Use;
import gr1.lang.parser.antlr.internal.InternalGr1Parser;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/**
 * The generated parser, which after an error resumes at the next declaration. It is wired by hand,
 * since starting an injector would slow every command; docs/language.md has the figure.
 */
final class RecoveringParser extends InternalGr1Parser {

  /** A text with more is no specification, and wording each error takes a pass over it. */
  private static final int MAX_ERRORS = 50;

  private static final Map<Integer, String> TOKEN_NAMES =
      Maps.toMap(
          java.util.stream.IntStream.range(0, tokenNames.length).iterator(),
          type -> tokenNames[type]);

  private final Code code;
  private final LineMap lines;
  private final List<Mismatch> mismatches = new ArrayList<>();
  private int openRules;

  RecoveringParser(String text, List<Token> tokens, Code code, LineMap lines) {
    super(stream(text, tokens), Keywords.GRAMMAR);
    this.code = code;
    this.lines = lines;
    setSemanticModelBuilder(new ModelBuilder());
    setNodeModelBuilder(new NodeModelBuilder());
    setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    setTokenTypeMap(TOKEN_NAMES);
  }

  private static XtextTokenStream stream(String text, List<Token> tokens) {
    XtextTokenStream stream = new XtextTokenStream(new TokenFeed(text, tokens), () -> TOKEN_NAMES);
    stream.setInitialHiddenTokens("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");
    return stream;
  }

  /** The model, with gaps where the text has errors. */
  Spec spec() {
    try {
      return (Spec) parse().getRootASTElement();
    } catch (RecognitionException e) {
      throw new IllegalStateException("every rule recovers", e);
    }
  }

  List<Mismatch> mismatches() {
    return mismatches;
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {
    super.newCompositeNode(grammarElement);
    if (++openRules == 1) {
      skipStrayTokens();
    }
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    super.afterParserOrEnumRuleCall();
    if (--openRules == 1) {
      skipStrayTokens();
    }
  }

  @Override
  protected void newLeafNode(org.antlr.runtime.Token token, EObject grammarElement) {
    super.newLeafNode(token, grammarElement);
    if (grammarElement instanceof CrossReference) {
      ((Use) getCurrentNode().getSemanticElement()).setName(Keywords.name(token.getText()));
    }
  }

  /** Without this, the grammar's loop over declarations ends at a token that starts none. */
  private void skipStrayTokens() {
    int index = position();
    if (index < code.size() && !Keywords.startsDeclaration(code.get(index))) {
      note(new Mismatch(index, null, "Declaration"));
      while (position() < code.size() && !resumesDeclarations(position())) {
        input.consume();
      }
    }
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream in, int type, BitSet follow)
      throws RecognitionException {
    throw new MismatchedTokenException(type, in);
  }

  @Override
  public void recover(IntStream in, RecognitionException failure) {
    int index = indexOf(failure.token);
    if (failure instanceof NoViableAltException choice
        && choice.stateNumber > 0
        && choice.grammarDecisionDescription.isEmpty()) {
      // When a choice looks at two tokens, ANTLR reports the first, but the second is wrong.
      index++;
    }
    String expected =
        failure instanceof MismatchedTokenException one ? TOKEN_NAMES.get(one.expecting) : null;
    note(new Mismatch(index, expected, currentRule()));
    while (position() < code.size() && !resumesDeclarations(position()) && !resumesDefines()) {
      input.consume();
    }
  }

  private void note(Mismatch mismatch) {
    // The flag stays set until a token matches, so the enclosing rules report no second error.
    if (!state.errorRecovery && mismatches.size() < MAX_ERRORS) {
      mismatches.add(mismatch);
    }
    state.errorRecovery = true;
  }

  private boolean resumesDeclarations(int index) {
    Token token = code.get(index);
    Token before = code.get(index - 1);
    boolean alsoInExpressions = token.is("in") || token.is("regexp");
    boolean startsLine = lines.line(before.offset()) < lines.line(token.offset());
    return mismatches.size() < MAX_ERRORS
        && Keywords.startsDeclaration(token)
        && (before.is(";") || before.is("}") || (startsLine && !alsoInExpressions));
  }

  private boolean resumesDefines() {
    int index = position();
    return mismatches.size() < MAX_ERRORS
        && code.get(index - 1).is(";")
        && code.get(index).kind() == Token.Kind.NAME
        && code.get(index + 1).is(":=");
  }

  private int position() {
    return indexOf(input.LT(1));
  }

  private int indexOf(org.antlr.runtime.Token token) {
    return token.getType() == EOF ? code.size() : code.from(((CommonToken) token).getStartIndex());
  }

  private String currentRule() {
    for (INode node = getCurrentNode(); node != null; node = node.getParent()) {
      if (node.getGrammarElement() instanceof RuleCall call) {
        return call.getRule().getName();
      }
    }
    return "";
  }
}
