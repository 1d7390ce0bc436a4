package gr1.core.repair;

import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Statement;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Says in plain words what some assumptions ask of the environment, and what for. */
final class RepairSentences {
  /** A longer list of guarantees is read in the editor, where they are marked. */
  private static final int MOST_NAMED = 4;

  private RepairSentences() {}

  static String of(List<Assumption> assumptions) {
    if (assumptions.size() > 1
        && assumptions.stream()
            .allMatch(
                each ->
                    each.form() == Assumption.Form.FAIRNESS
                        && !each.isRule()
                        && each.repetition() == null)) {
      List<String> goals =
          assumptions.stream().map(each -> ConditionWords.now(each.written())).toList();
      return "The environment must ensure that each of these happens again and again: "
          + String.join("; ", goals)
          + ".";
    }
    List<String> clauses = assumptions.stream().map(RepairSentences::clause).toList();
    return "The environment must ensure that " + String.join("; and that ", clauses) + ".";
  }

  /** The sentence that names the conflicting statements, after a space; or nothing. */
  static String rescuing(List<Statement> core) {
    if (core.isEmpty()) {
      return "";
    }
    boolean guarantees = core.get(0).role() == Statement.Role.GUARANTEE;
    List<String> named =
        core.stream()
            .flatMap(statement -> Stream.ofNullable(statement.name()))
            .map(name -> name.replaceFirst("\\{.*", ""))
            .distinct()
            .toList();
    List<String> lines =
        core.stream()
            .filter(statement -> statement.name() == null)
            .map(statement -> String.valueOf(statement.span().line()))
            .distinct()
            .toList();
    String noun = guarantees ? "guarantee" : "constraint";
    List<String> groups = new ArrayList<>();
    if (!named.isEmpty()) {
      groups.add("the " + noun + (named.size() > 1 ? "s " : " ") + shortened(named));
    }
    if (!lines.isEmpty()) {
      boolean many = lines.size() > 1;
      String those =
          named.isEmpty() ? "the " + noun + (many ? "s" : "") : many ? "those" : "the one";
      groups.add(those + (many ? " on lines " : " on line ") + shortened(lines));
    }
    return " This rescues " + String.join(", and ", groups) + ".";
  }

  private static String shortened(List<String> items) {
    if (items.size() <= MOST_NAMED + 1) {
      return ConditionWords.listed(items, "and");
    }
    return String.join(", ", items.subList(0, MOST_NAMED))
        + " and "
        + (items.size() - MOST_NAMED)
        + " more";
  }

  private static String clause(Assumption assumption) {
    Expr formula = assumption.written();
    String clause =
        switch (assumption.form()) {
          case INITIAL -> "at the start, " + ConditionWords.now(formula);
          case ALWAYS -> always(formula);
          case STEP -> step(formula);
          case FAIRNESS -> recurring(formula);
          case RESPONSE -> response(assumption.cause(), assumption.effect());
        };
    Assumption.Repetition each = assumption.repetition();
    return each == null
        ? clause
        : "for every %s from %d to %d, %s"
            .formatted(each.index(), each.first(), each.last(), clause);
  }

  private static String always(Expr formula) {
    if (formula instanceof Expr.Not not && not.operand() instanceof Expr.And and) {
      return and.operands().stream().allMatch(Expr.Read.class::isInstance)
          ? ConditionWords.listed(and.operands().stream().map(ExprPrinter::print).toList(), "and")
              + " are never true together"
          : "it never happens that " + ConditionWords.now(and);
    }
    return isImplication(formula)
        ? "whenever %s, %s"
            .formatted(
                ConditionWords.now(premise(formula)), ConditionWords.now(conclusion(formula)))
        : "at all times, " + ConditionWords.now(formula);
  }

  private static String step(Expr formula) {
    if (!VariablesRead.of(formula).isStep() && !(formula instanceof Expr.Use)) {
      return always(formula);
    } else if (!isImplication(formula)) {
      return "in every step, " + ConditionWords.now(formula);
    }
    return "whenever %s, %s"
        .formatted(
            ConditionWords.now(premise(formula)),
            ConditionWords.after(premise(formula), conclusion(formula)));
  }

  private static String recurring(Expr formula) {
    return isImplication(formula)
        ? whileItLasts(premise(formula), conclusion(formula))
        : "again and again, " + ConditionWords.now(formula);
  }

  private static String whileItLasts(Expr cause, Expr effect) {
    return "as long as %s, sooner or later %s"
        .formatted(ConditionWords.now(cause), ConditionWords.now(effect));
  }

  private static String response(Expr cause, Expr effect) {
    if (isTwiceInARow(effect)) {
      return "whenever %s, sooner or later %s for two steps in a row"
          .formatted(ConditionWords.now(cause), ConditionWords.now(effect.operands().get(0)));
    }
    List<Expr> ways =
        new ArrayList<>(effect instanceof Expr.Or ? effect.operands() : List.of(effect));
    if (ways.size() > 1 && ways.removeIf(way -> way.equals(ConditionWords.negation(cause)))) {
      return whileItLasts(cause, Expr.or(ways));
    }
    return "whenever %s, sooner or later %s"
        .formatted(ConditionWords.now(cause), ConditionWords.now(effect));
  }

  private static boolean isTwiceInARow(Expr effect) {
    List<Expr> parts = effect.operands();
    return effect instanceof Expr.And
        && parts.size() == 2
        && VariablesRead.of(parts.get(1)).now().isEmpty()
        && ExprRewriter.substitutingNext(Expr.Read::new).rewrite(parts.get(1)).equals(parts.get(0));
  }

  private static boolean isImplication(Expr formula) {
    return formula instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES;
  }

  private static Expr premise(Expr implication) {
    return implication.operands().get(0);
  }

  private static Expr conclusion(Expr implication) {
    return implication.operands().get(1);
  }
}
