package gr1.lang.edit;

import gr1.core.collect.Lists;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Span;
import gr1.lang.model.Chain;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Group;
import gr1.lang.model.Infix;
import gr1.lang.model.Membership;
import gr1.lang.model.Mode;
import gr1.lang.model.Prefix;
import gr1.lang.model.Quantified;
import gr1.lang.model.Reference;
import gr1.lang.model.Unary;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import gr1.lang.types.Gr1Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The changes that give a duty more time, or keep only a part of it. */
final class LooserDuties {
  /** Each duty costs a few readings of the text. */
  private static final int MOST_DUTIES = 12;

  private final WrittenGuarantee guarantee;
  private final WrittenGuarantee.Duty duty;
  private final Expression conclusion;

  private LooserDuties(WrittenGuarantee guarantee, WrittenGuarantee.Duty duty) {
    this.guarantee = guarantee;
    this.duty = duty;
    conclusion = duty.conclusion();
  }

  /** As {@link GuaranteeEditor#series} has them. */
  static List<List<Relaxation>> of(WrittenGuarantee guarantee) {
    return guarantee.duties().stream()
        .limit(MOST_DUTIES)
        .flatMap(duty -> new LooserDuties(guarantee, duty).series().stream())
        .toList();
  }

  private List<List<Relaxation>> series() {
    List<List<Relaxation>> series = new ArrayList<>();
    if (duty.mode() == Mode.STEP || duty.mode() == Mode.ALWAYS) {
      series.add(Stream.of(delay(), response(), recurrence()).flatMap(Optional::stream).toList());
    }
    Chain equivalence = WrittenGuarantee.chain(Gr1Form.bare(conclusion), Infix.IFF);
    if (equivalence != null && equivalence.getOperands().size() == 2) {
      series.add(List.of(direction(equivalence, true)));
      series.add(List.of(direction(equivalence, false)));
    }
    Relaxation waived =
        guarantee.draft(Relaxation.Kind.PART, List.of(guarantee.replace(conclusion, "true")));
    return series.stream()
        .filter(each -> !each.isEmpty())
        .map(each -> Lists.concat(each, List.of(waived)))
        .toList();
  }

  /**
   * {@code p -> q} becomes {@code p -> q | next(q)}, and {@code p -> next(q)} becomes {@code
   * PREV(p) -> q | next(q)}. To ask for the later step alone would be another demand, and no weaker
   * one.
   */
  private Optional<Relaxation> delay() {
    Expression bare = Gr1Form.bare(conclusion);
    Chain rule = duty.rule();
    String text = guarantee.syntax().text(bare);
    boolean inner = WrittenGuarantee.isLooser(conclusion, Infix.AND);
    boolean outer = rule == null && !WrittenGuarantee.standsAlone(conclusion);
    String open = (outer ? "(" : "") + (inner ? "(" : "");

    if (shifts(conclusion).isEmpty()) {
      String later =
          (inner ? ")" : "") + guarantee.or() + "next(" + text + ")" + (outer ? ")" : "");
      return Optional.of(
          later(
              Relaxation.Kind.DELAY,
              guarantee.around(conclusion, open, later),
              guarantee.quote(bare)));
    }
    Optional<String> now = unshifted(bare);
    if (now.isEmpty()
        || rule == null
        || rule.getOperands().size() > 2
        || !duty.mayWait()
        || !shifts(rule.getOperands().get(0)).isEmpty()) {
      return Optional.empty();
    }
    Expression premise = rule.getOperands().get(0);
    boolean bracketed = premise instanceof Group;
    String earlier = WrittenGuarantee.isLooser(bare, Infix.AND) ? "(" + now.get() + ")" : now.get();
    List<Relaxation.Edit> edits =
        Lists.concat(
            guarantee.around(premise, bracketed ? "PREV" : "PREV(", bracketed ? "" : ")"),
            guarantee.around(conclusion, earlier + guarantee.or() + open, inner ? ")" : ""));
    return Optional.of(later(Relaxation.Kind.DELAY, edits, "'" + now.get() + "'"));
  }

  /**
   * {@code p -> q} becomes {@code p -> F q}, and {@code p -> next(q)} becomes {@code p -> X F q}.
   */
  private Optional<Relaxation> response() {
    if (duty.rule() == null || !duty.mayWait()) {
      return Optional.empty();
    }

    Optional<String> now = unshifted(Gr1Form.bare(conclusion));
    if (now.isPresent() && !hasComment(conclusion)) {
      String operand = now.get().matches("!?\\w+") ? now.get() : "(" + now.get() + ")";
      return Optional.of(
          later(
              Relaxation.Kind.RESPONSE,
              List.of(guarantee.replace(conclusion, "X F " + operand)),
              "'" + now.get() + "'"));
    }
    boolean bare =
        conclusion instanceof Group
            || conclusion instanceof Reference
            || conclusion instanceof Unary;
    return Optional.of(
        later(
            Relaxation.Kind.RESPONSE,
            guarantee.around(conclusion, bare ? "F " : "F (", bare ? "" : ")"),
            guarantee.quote(conclusion)));
  }

  private Relaxation later(Relaxation.Kind kind, List<Relaxation.Edit> edits, String effect) {
    String when = kind == Relaxation.Kind.DELAY ? "one step late" : "at any later time";
    return guarantee.relaxation(
        kind, edits, effect + " may come " + when, "now allows " + effect + " to come " + when);
  }

  /** {@code G q} becomes {@code GF q}. */
  private Optional<Relaxation> recurrence() {
    if (duty.rule() != null
        || !(duty.expression().eContainer() instanceof Formula formula)
        || !shifts(conclusion).isEmpty()) {
      return Optional.empty();
    }
    Span keyword = guarantee.syntax().tokenSpan(formula, 0);
    return Optional.of(
        guarantee.relaxation(
            Relaxation.Kind.RECURRENCE,
            List.of(new Relaxation.Edit(keyword.offset(), keyword.length(), "GF")),
            "again and again, not always",
            "now asks for "
                + guarantee.quote(conclusion)
                + " again and again, and no longer at all times"));
  }

  private Relaxation direction(Chain equivalence, boolean forwards) {
    Expression left = equivalence.getOperands().get(0);
    Expression right = equivalence.getOperands().get(1);
    Token arrow = guarantee.operatorAfter(equivalence, 0);
    List<Relaxation.Edit> edits = new ArrayList<>();
    edits.add(
        new Relaxation.Edit(arrow.offset(), arrow.length(), arrow.is("iff") ? "implies" : "->"));
    if (!forwards) {
      edits.add(guarantee.replace(left, source(right)));
      edits.add(guarantee.replace(right, source(left)));
    }
    return guarantee.relaxation(
        Relaxation.Kind.DIRECTION,
        edits,
        forwards ? "only from left to right" : "only from right to left",
        "now allows %s without %s"
            .formatted(
                guarantee.quote(forwards ? right : left),
                guarantee.quote(forwards ? left : right)));
  }

  /** The guarantee without each one of its conjuncts. Comments between the conjuncts stay. */
  static List<Relaxation> withoutAConjunct(WrittenGuarantee guarantee) {
    List<Relaxation> drops = new ArrayList<>();
    String text = guarantee.syntax().text();
    for (WrittenGuarantee.Duty duty : guarantee.duties()) {
      Expression part = duty.expression();
      Chain conjunction = WrittenGuarantee.chain(part.eContainer(), Infix.AND);
      if (conjunction != null && drops.size() < MOST_DUTIES) {
        int index = conjunction.getOperands().indexOf(part);
        Token and = guarantee.operatorAfter(conjunction, Math.max(0, index - 1));
        int from = index == 0 ? guarantee.start(part) : and.offset();
        int to = index == 0 ? and.end() : guarantee.end(part);
        String between =
            index == 0
                ? text.substring(guarantee.end(part), and.offset())
                : text.substring(and.end(), guarantee.start(part));
        while (index == 0 && text.charAt(to) == ' ') {
          to++;
        }
        while (index > 0 && between.isBlank() && text.charAt(from - 1) == ' ') {
          from--;
        }
        Relaxation.Edit edit =
            new Relaxation.Edit(from, to - from, between.isBlank() ? "" : between);
        drops.add(
            guarantee.relaxation(
                Relaxation.Kind.PART,
                List.of(edit),
                "without " + guarantee.quote(part),
                "no longer asks for " + guarantee.quote(part)));
      }
    }
    return drops;
  }

  private String source(EObject element) {
    return guarantee.syntax().text().substring(guarantee.start(element), guarantee.end(element));
  }

  private boolean hasComment(Expression expression) {
    List<Token> all = guarantee.syntax().tokens();
    int from = guarantee.start(expression);
    int to = guarantee.end(expression);
    return Token.from(all, to) - Token.from(all, from) > guarantee.tokens(from, to).size();
  }

  private static List<Unary> shifts(Expression expression) {
    return EcoreUtil2.eAllOfType(expression, Unary.class).stream()
        .filter(each -> each.getOperator() == Prefix.NEXT)
        .toList();
  }

  /** The text without {@code next}, if all of its variables are under one. */
  private Optional<String> unshifted(Expression expression) {
    Syntax syntax = guarantee.syntax();
    if (expression instanceof Unary unary && unary.getOperator() == Prefix.NEXT) {
      Expression operand = Gr1Form.bare(unary.getOperand());
      boolean bare =
          !(operand instanceof Chain
                  || operand instanceof Membership
                  || operand instanceof Quantified)
              || expression.equals(Gr1Form.bare(conclusion));
      return Optional.of(bare ? syntax.text(operand) : "(" + syntax.text(operand) + ")");
    } else if (expression instanceof Unary unary && unary.getOperator() == Prefix.NOT) {
      return unshifted(unary.getOperand()).map(operand -> "!" + operand);
    } else if (expression instanceof Group group) {
      return unshifted(group.getInner()).map(inner -> "(" + inner + ")");
    } else if (!(expression instanceof Chain chain) || shifts(chain).isEmpty()) {
      return guarantee.isConstant(expression) && !expression.equals(Gr1Form.bare(conclusion))
          ? Optional.of(syntax.text(expression))
          : Optional.empty();
    }
    Chain chain = (Chain) expression;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < chain.getOperands().size(); i++) {
      Optional<String> operand = unshifted(chain.getOperands().get(i));
      if (operand.isEmpty()) {
        return operand;
      }
      text.append(i == 0 ? "" : " " + guarantee.operatorAfter(chain, i - 1).text() + " ")
          .append(operand.get());
    }
    return Optional.of(text.toString());
  }
}
