package gr1.lang.edit;

import gr1.core.collect.Lists;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Statement;
import gr1.lang.model.BooleanLiteral;
import gr1.lang.model.Chain;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Eventually;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Infix;
import gr1.lang.model.Membership;
import gr1.lang.model.Mode;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Parameter;
import gr1.lang.model.Quantified;
import gr1.lang.model.Quantifier;
import gr1.lang.model.Reference;
import gr1.lang.model.Requirement;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import gr1.lang.types.Gr1Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/**
 * A guarantee or a monitor as its text has it: the duties that it is made of, and how its author
 * spells.
 */
final class WrittenGuarantee {
  /**
   * A part of the formula that the guarantee asks for, under the premises around it.
   *
   * @param expression with its brackets
   * @param indices those that it is repeated for
   * @param mayWait whether GR(1) allows an F here
   */
  record Duty(Expression expression, Mode mode, List<Parameter> indices, boolean mayWait) {
    Expression bare() {
      return Gr1Form.bare(expression);
    }

    /** Null unless it is an implication. */
    @Nullable Chain rule() {
      return chain(bare(), Infix.IMPLIES);
    }

    /** What it asks for once its premises hold. */
    Expression conclusion() {
      Chain rule = rule();
      return rule == null ? expression : last(rule);
    }
  }

  /** Enough to know a formula again. */
  private static final int MAX_QUOTED = 70;

  private final Document document;
  private final Syntax syntax;
  private final EObject declaration;
  private final Statement statement;
  private final List<Gr1Form> forms;
  private final List<Duty> duties = new ArrayList<>();

  WrittenGuarantee(Document document, EObject declaration, Statement statement) {
    this.document = document;
    this.syntax = document.syntax();
    this.declaration = declaration;
    this.statement = statement;
    forms = formulas().stream().flatMap(formula -> Gr1Form.of(formula, document).stream()).toList();
    for (Gr1Form form : forms) {
      if (form instanceof Gr1Form.Plain plain) {
        collect(new Duty(plain.expression(), plain.mode(), parameters(), true));
      }
    }
  }

  private void collect(Duty duty) {
    if (duty.bare() instanceof Quantified all && all.getQuantifier() == Quantifier.FORALL) {
      collect(
          new Duty(
              all.getBody(),
              duty.mode(),
              Lists.concat(duty.indices(), List.of(all.getVariable())),
              false));
      return;
    }
    duties.add(duty);
    Chain conjunction = chain(Gr1Form.bare(duty.conclusion()), Infix.AND);
    if (conjunction != null) {
      boolean mayWait = duty.mayWait() && duty.rule() == null;
      conjunction
          .getOperands()
          .forEach(each -> collect(new Duty(each, duty.mode(), duty.indices(), mayWait)));
    } else if (duty.rule() != null
        && (chain(Gr1Form.bare(duty.conclusion()), Infix.IMPLIES) != null
            || Gr1Form.bare(duty.conclusion()) instanceof Quantified)) {
      collect(new Duty(duty.conclusion(), duty.mode(), duty.indices(), duty.mayWait()));
    }
  }

  /** The expression, if it is a chain of this operator alone. */
  static @Nullable Chain chain(@Nullable EObject expression, Infix operator) {
    return expression instanceof Chain chain
            && chain.getOperators().stream().allMatch(each -> each == operator)
        ? chain
        : null;
  }

  static Expression last(Chain chain) {
    return chain.getOperands().get(chain.getOperands().size() - 1);
  }

  Syntax syntax() {
    return syntax;
  }

  /** A requirement or a monitor. */
  EObject declaration() {
    return declaration;
  }

  List<Formula> formulas() {
    return EcoreUtil2.typeSelect(declaration.eContents(), Formula.class);
  }

  List<Parameter> parameters() {
    return declaration instanceof Requirement requirement ? requirement.getParameters() : List.of();
  }

  List<Gr1Form> forms() {
    return forms;
  }

  /** Each comes before those inside it. */
  List<Duty> duties() {
    return duties;
  }

  /** The tokens from one offset up to another, without comments. */
  List<Token> tokens(int from, int to) {
    List<Token> all = syntax.tokens();
    return all.subList(Token.from(all, from), Token.from(all, to)).stream()
        .filter(token -> token.kind() != Token.Kind.COMMENT)
        .toList();
  }

  /** The operator after one operand of a chain. */
  Token operatorAfter(Chain chain, int operand) {
    return tokens(
            end(chain.getOperands().get(operand)), start(chain.getOperands().get(operand + 1)))
        .get(0);
  }

  /** The first of an operator's spellings that the guarantee has, or else the first. */
  String spelling(String... spellings) {
    return tokens(start(declaration), end(declaration)).stream()
        .filter(token -> token.in(Set.of(spellings)))
        .map(Token::text)
        .findFirst()
        .orElse(spellings[0]);
  }

  String and() {
    return " " + spelling("&", "&&", "and") + " ";
  }

  String or() {
    return " " + spelling("|", "||", "or") + " ";
  }

  String implies() {
    return " " + spelling("->", "implies") + " ";
  }

  int start(EObject element) {
    return syntax.span(element).offset();
  }

  int end(EObject element) {
    return syntax.span(element).end();
  }

  /** The element on one line, without its outer brackets, in quotes. */
  String quote(Expression expression) {
    String text = syntax.text(Gr1Form.bare(expression));
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** Whether the expression needs brackets as an operand of this operator. */
  static boolean isLooser(Expression expression, Infix operator) {
    List<Infix> looseFirst = List.of(Infix.IMPLIES, Infix.IFF, Infix.XOR, Infix.OR, Infix.AND);
    if (expression instanceof Chain chain) {
      return chain.getOperators().stream()
          .anyMatch(
              each ->
                  looseFirst.contains(each)
                      && (!looseFirst.contains(operator)
                          || looseFirst.indexOf(each) < looseFirst.indexOf(operator)));
    }
    return expression instanceof Quantified || expression instanceof Membership;
  }

  /** Whether the expression stands by itself, so that any formula can take its place. */
  static boolean standsAlone(Expression expression) {
    return !(expression.eContainer() instanceof Chain
        || expression.eContainer() instanceof Eventually);
  }

  /** Puts text before and after an element. */
  List<Relaxation.Edit> around(EObject element, String before, String after) {
    return Stream.of(
            new Relaxation.Edit(start(element), 0, before),
            new Relaxation.Edit(end(element), 0, after))
        .filter(edit -> !edit.text().isEmpty())
        .toList();
  }

  Relaxation.Edit replace(EObject element, String text) {
    return new Relaxation.Edit(start(element), end(element) - start(element), text);
  }

  /** A change that is only read, and never offered. */
  Relaxation draft(Relaxation.Kind kind, List<Relaxation.Edit> edits) {
    return relaxation(kind, edits, "", "");
  }

  /** The sentence goes on from the name of the guarantee. */
  Relaxation relaxation(
      Relaxation.Kind kind, List<Relaxation.Edit> edits, String gist, String sentence) {
    // The sort is stable, so insertions at one offset stay in their order.
    List<Relaxation.Edit> sorted =
        edits.stream().sorted(Comparator.comparingInt(Relaxation.Edit::offset)).toList();
    return new Relaxation(
        statement, kind, sorted, gist, Relaxation.subject(statement) + " " + sentence + ".");
  }

  /** Whether it is a literal or a value of an enumeration. */
  boolean isConstant(Expression expression) {
    return expression instanceof NumberLiteral
        || expression instanceof BooleanLiteral
        || (expression instanceof Reference && document.resolve(expression) instanceof EnumValue);
  }
}
