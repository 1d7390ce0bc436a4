package gr1.formats.ratsy;

import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Span;
import gr1.formats.common.Dialect;
import gr1.formats.common.Snippet;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits a RATSY project. Assumptions become requirements after its last one. */
public final class RatsyInsertion {
  /** The temporal operators with which a property begins, each with its bracket. */
  private static final Pattern OPENING = Pattern.compile("((G|F|always|eventually!)\\s*\\(\\s*)*");

  private RatsyInsertion() {}

  public static TextEdit of(String text, List<Constraint> assumptions) {
    LineMap lines = new LineMap("", text);
    List<XmlElement> requirements = XmlReader.read(text, lines).all("requirements", "requirement");
    if (requirements.isEmpty()) {
      throw new UnwritableException(assumptions.get(0));
    }
    Set<String> taken = new HashSet<>();
    requirements.forEach(each -> each.optional("name").map(Snippet::text).ifPresent(taken::add));
    XmlElement last = requirements.get(requirements.size() - 1);
    String lineEnd = lines.lineEnd(last.span().line());
    String outer = lineEnd + lines.indentation(last.span().line());
    String inner = lineEnd + lines.indentation(last.children().get(0).span().line());
    StringBuilder insertion = new StringBuilder();
    int number = 1;
    for (Constraint assumption : assumptions) {
      while (!taken.add("repair_" + number)) {
        number++;
      }
      List<String> children =
          List.of(
              "<name>repair_" + number + "</name>",
              "<property>" + escaped(property(assumption)) + "</property>",
              "<kind>A</kind>",
              "<base_automaton_name></base_automaton_name>",
              "<notes></notes>",
              "<toggled>1</toggled>");
      insertion.append(outer).append("<requirement>");
      insertion.append(inner).append(String.join(inner, children));
      insertion.append(outer).append("</requirement>");
    }
    return new TextEdit(last.span().end(), 0, insertion.toString());
  }

  /** Puts a premise inside the temporal operators of a guarantee, which is the premise's source. */
  public static List<Relaxation.Edit> premise(String text, Constraint premise) {
    Span span = premise.source().span();
    Matcher opening = OPENING.matcher(text).region(span.offset(), span.end());
    int start = opening.lookingAt() ? opening.end() : span.offset();
    String condition = formula(premise);
    String operand = condition.contains(" ") ? "(" + condition + ")" : condition;
    // Only closing brackets follow the formula, so the new one may come last.
    return List.of(
        new Relaxation.Edit(start, 0, escaped(operand + " -> (")),
        new Relaxation.Edit(span.end(), 0, ")"));
  }

  private static String formula(Constraint constraint) {
    return ExprPrinter.print(
        new ExprRewriter((old, part) -> spelled(part, constraint)).rewrite(constraint.formula()));
  }

  private static String property(Constraint assumption) {
    String formula = formula(assumption);
    return switch (assumption.kind()) {
      case INITIAL -> formula;
      case SAFETY -> "G(" + formula + ")";
      case JUSTICE -> "G(F(" + formula + "))";
    };
  }

  private static Expr spelled(Expr part, Constraint assumption) {
    if (part instanceof Expr.Choice
        || (part instanceof Expr.Binary binary && binary.operator() == Operator.MODULO)
        || (part instanceof Expr.Read read && !Dialect.RATSY.canSpell(read.variable().name()))) {
      throw new UnwritableException(assumption);
    } else if (part instanceof Expr.Truth truth) {
      return new Expr.Symbol(truth.value() ? "TRUE" : "FALSE");
    } else if (part instanceof Expr.Next next) {
      return new Expr.Symbol("X(" + ExprPrinter.print(next.operand()) + ")");
    }
    return part;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Toggles off the requirement with this property, which keeps its formula. */
  public static Relaxation.Edit toggleOff(String text, Span property) {
    XmlElement requirement =
        XmlReader.read(text, new LineMap("", text)).all("requirements", "requirement").stream()
            .filter(
                each ->
                    each.span().offset() <= property.offset()
                        && property.end() <= each.span().end())
            .findFirst()
            .orElseThrow();
    Span toggled =
        requirement.all("toggled").stream().map(XmlElement::span).findFirst().orElse(null);
    int last = requirement.children().get(requirement.children().size() - 1).span().end();
    return new Relaxation.Edit(
        toggled == null ? last : toggled.offset(),
        toggled == null ? 0 : toggled.length(),
        "<toggled>0</toggled>");
  }
}
