package gr1.formats.ratsy;

import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.formats.common.Dialect;
import gr1.formats.common.Snippet;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds assumptions to a RATSY project, as requirements after its last one. */
public final class RatsyInsertion {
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

  private static String property(Constraint assumption) {
    String formula =
        ExprPrinter.print(
            new ExprRewriter((old, part) -> spelled(part, assumption))
                .rewrite(assumption.formula()));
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
}
