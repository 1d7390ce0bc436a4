package gr1.lang.syntax;

import com.google.common.collect.ImmutableSet;
import gr1.lang.model.Mode;
import gr1.lang.model.ModelPackage;
import gr1.lang.parser.antlr.internal.InternalGr1Parser;
import gr1.lang.services.Gr1GrammarAccess;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** The keywords and symbols, read from the grammar. */
public final class Keywords {
  static final Gr1GrammarAccess GRAMMAR = grammar();

  private static final List<EnumLiteralDeclaration> LITERALS =
      EcoreUtil2.getAllContentsOfType(GRAMMAR.getGrammar(), EnumLiteralDeclaration.class);

  /** The parser's number for each keyword and symbol. */
  static final Map<String, Integer> TYPES = types();

  /** The keywords that may also be names. */
  static final Set<String> SOFT = in(GRAMMAR.getSoftKeywordRule());

  public static final Set<String> OWNERS = in(GRAMMAR.getOwnerRule());
  public static final Set<String> SIDES = in(GRAMMAR.getSideRule());
  public static final Set<String> TRUTHS = in(GRAMMAR.getLetterConstantRule());
  public static final Set<String> FOLDS = in(GRAMMAR.getFoldOperatorRule());
  public static final Set<String> QUANTIFIERS = in(GRAMMAR.getQuantifierRule());
  public static final Set<String> OPENERS = words("( [ {");
  public static final Set<String> CLOSERS = words(") ] }");
  public static final Set<String> HEADERS = in(GRAMMAR.getHeaderRule());
  static final Set<String> COMPARISONS = in(GRAMMAR.getComparisonOperatorRule());

  /** The operators that stand before their operand. */
  static final Set<String> PREFIXES =
      in(
          GRAMMAR.getPrefixRule(),
          GRAMMAR.getEventuallyRule(),
          GRAMMAR.getRegexPrimaryAccess().getGroup_2());

  /** The temporal keywords that cover a whole constraint. */
  static final Set<String> MODES = spellings(Mode.STEP, Mode.ALWAYS, Mode.RECURRING);

  static final Set<String> DECLARATIONS =
      first(GRAMMAR.getDeclarationRule().getAlternatives()).collect(Collectors.toSet());

  private Keywords() {}

  private static Gr1GrammarAccess grammar() {
    XtextResourceSet resources = new XtextResourceSet();
    resources.setClasspathURIContext(Keywords.class);
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new Gr1GrammarAccess(new GrammarProvider("gr1.lang.Gr1", () -> resources));
  }

  private static Map<String, Integer> types() {
    Map<String, Integer> types = new HashMap<>();
    String[] names = InternalGr1Parser.tokenNames;
    for (int type = 0; type < names.length; type++) {
      if (names[type].startsWith("'")) {
        types.put(names[type].substring(1, names[type].length() - 1).replace("\\", ""), type);
      }
    }
    return Map.copyOf(types);
  }

  private static Set<String> in(EObject... rules) {
    return Stream.of(rules)
        .flatMap(rule -> EcoreUtil2.getAllContentsOfType(rule, Keyword.class).stream())
        .map(Keyword::getValue)
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The keywords with which a part of the grammar starts, if its start is not optional. */
  private static Stream<String> first(EObject part) {
    if (part instanceof Keyword keyword) {
      return Stream.of(keyword.getValue());
    } else if (part instanceof RuleCall call) {
      return first(call.getRule().getAlternatives());
    }
    long ways = part instanceof Group ? 1 : Long.MAX_VALUE;
    return part.eContents().stream().limit(ways).flatMap(Keywords::first);
  }

  /** Every way to write these values of the model's enumerations. */
  public static Set<String> spellings(Enumerator... values) {
    return LITERALS.stream()
        .filter(literal -> List.of(values).contains(literal.getEnumLiteral().getInstance()))
        .map(literal -> literal.getLiteral().getValue())
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * A choice of keywords that is no rule of the grammar. It fails on one that the grammar lacks.
   */
  public static Set<String> words(String spaced) {
    Set<String> words = ImmutableSet.copyOf(spaced.split(" "));
    if (!TYPES.keySet().containsAll(words)) {
      throw new IllegalArgumentException("not all in the grammar: " + spaced);
    }
    return words;
  }

  /** Every keyword, in alphabetical order. */
  public static Set<String> all() {
    Set<String> words = new TreeSet<>(TYPES.keySet());
    words.removeIf(word -> !Character.isLetter(word.charAt(0)));
    return words;
  }

  /** Whether a word is a name only with a {@code ^} before it. */
  public static boolean isReserved(String word) {
    return TYPES.containsKey(word) && !SOFT.contains(word);
  }

  /** A name as the model has it. A reserved word keeps its ^, so that it prints as it is. */
  public static String name(String text) {
    if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
      return Long.valueOf(text).toString();
    }
    return text.startsWith("^") && !isReserved(text.substring(1)) ? text.substring(1) : text;
  }

  /** The keyword from which a word differs only in case. */
  public static Optional<String> inOtherCase(String word) {
    return all().stream()
        .filter(keyword -> keyword.equalsIgnoreCase(word) && !TYPES.containsKey(word))
        .reduce((upper, lower) -> lower);
  }

  /** The message for a keyword that was typed in the wrong case. */
  public static String wrongCase(String word, String keyword) {
    return "Keywords are case-sensitive: write '" + keyword + "', not '" + word + "'.";
  }

  public static boolean startsDeclaration(Token token) {
    return token.in(DECLARATIONS);
  }
}
