package gr1.lang.syntax;

import gr1.lang.model.ModelPackage;
import gr1.lang.model.Spec;
import gr1.lang.parser.antlr.internal.InternalGr1Parser;
import gr1.lang.services.Gr1GrammarAccess;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * The generated parser, which after an error resumes at the next declaration. It is wired by hand,
 * since starting an injector would double the time of a check on the command line.
 */
final class RecoveringParser extends InternalGr1Parser {
  private static final int MAX_ERRORS = 50;
  private static final Map<Integer, String> TOKEN_NAMES = tokenNames();
  private static final Gr1GrammarAccess GRAMMAR = grammar();

  private final Code code;
  private final LineMap lines;
  private final List<Mismatch> mismatches = new ArrayList<>();
  private int openRules;

  RecoveringParser(String text, List<Token> tokens, Code code, LineMap lines) {
    super(stream(text, tokens), GRAMMAR);
    this.code = code;
    this.lines = lines;
    setSemanticModelBuilder(new ModelBuilder());
    setNodeModelBuilder(new NodeModelBuilder());
    setUnorderedGroupHelper(new IUnorderedGroupHelper.Null());
    setTokenTypeMap(TOKEN_NAMES);
  }

  private static Map<Integer, String> tokenNames() {
    Map<Integer, String> names = new HashMap<>();
    for (int type = 0; type < tokenNames.length; type++) {
      names.put(type, tokenNames[type]);
    }
    return Map.copyOf(names);
  }

  private static Gr1GrammarAccess grammar() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.setClasspathURIContext(RecoveringParser.class);
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new Gr1GrammarAccess(new GrammarProvider("gr1.lang.Gr1", () -> resources));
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

  /** The grammar's loop over declarations would end for good at a token that starts none. */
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
      // A choice made on two tokens blames the first, though that one fits.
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
    // The flag stays up until a token matches, so the enclosing rules fail in silence.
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
