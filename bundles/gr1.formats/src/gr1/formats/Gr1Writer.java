package gr1.formats;

import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Variable;
import gr1.formats.common.Entry;
import gr1.formats.common.Expressions;
import gr1.formats.common.ForeignFile;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a foreign file as .gr1, entry by entry. */
final class Gr1Writer {

  /** The line length that a converted file keeps to where it can. */
  private static final int WIDTH = 100;

  /** A deeper part becomes a define, which people and the parser both read more easily. */
  private static final int MAX_DEPTH = 12;

  private final StringBuilder out = new StringBuilder();
  private final Gr1Names names;
  private boolean gap = true;

  private Gr1Writer(ForeignFile document) {
    this.names = new Gr1Names(document.variables());
  }

  static String write(ForeignFile document) {
    Gr1Writer writer = new Gr1Writer(document);
    writer.out.append("module ").append(Gr1Names.identifier(document.name())).append('\n');
    document.entries().forEach(writer::entry);
    return writer.out.toString();
  }

  private void entry(Entry entry) {
    if (entry instanceof Entry.Comment comment) {
      for (String line : comment.text().split("\\R", -1)) {
        line(("// " + line.replaceAll("\\p{Cc}", " ")).stripTrailing());
      }
    } else if (entry instanceof Entry.Declaration declaration) {
      declare(declaration.variable());
    } else if (entry instanceof Entry.Requirement requirement) {
      require(requirement.constraint());
    } else {
      gap = true;
    }
  }

  private void declare(Variable variable) {
    String name = names.of(variable);
    String original = variable.name().replaceAll("\\R", " ");
    line(
        (variable.isInput() ? "env " : "sys ")
            + type(variable.domain())
            + " "
            + name
            + (name.equals(original) ? ";" : "; // was " + original));
  }

  private String type(Domain domain) {
    if (domain instanceof Domain.Range range) {
      return "Int(" + range.low() + ".." + range.high() + ")";
    } else if (domain instanceof Domain.Enumeration enumeration) {
      return enumeration.names().stream()
          .map(names::ofSymbol)
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return "boolean";
  }

  private void require(Constraint constraint) {
    String given = constraint.source().name();
    String label = given == null ? "" : names.fresh(given) + ": ";
    Expr formula =
        constraint.kind() == Constraint.Kind.JUSTICE
            ? goal(constraint.formula())
            : printable(constraint.formula());
    String keyword = constraint.player() == Player.ENVIRONMENT ? "assumption " : "guarantee ";
    wrapped(keyword + label + new Assumption(constraint.kind(), formula).text() + ";");
  }

  /** A justice condition on steps needs a monitor. */
  private Expr goal(Expr justice) {
    Optional<Expr> onStates = JusticeLowering.onStates(justice);
    if (onStates.isPresent()) {
      return printable(onStates.get());
    }
    String step = ExprPrinter.printOperand(printable(justice));
    String monitor = names.fresh("stepped");
    line("monitor boolean " + monitor + " {");
    line("  !" + monitor + ";");
    wrapped("  G next(" + monitor + ") <-> " + step + ";");
    line("}");
    return new Expr.Symbol(monitor);
  }

  /** Renames, and writes a define for each shared or deep part, so that none is printed twice. */
  private Expr printable(Expr formula) {
    Expr renamed = names.rename(formula);
    Map<Expr, Integer> uses = Expressions.uses(renamed, part -> false);
    Map<Expr, Integer> depths = new IdentityHashMap<>();
    ExprRewriter defining =
        new ExprRewriter(
            (old, part) -> {
              int depth = 1;
              for (Expr operand : part.operands()) {
                depth = Math.max(depth, 1 + depths.getOrDefault(operand, 1));
              }
              boolean shared = uses.getOrDefault(old, 0) > 1 && !isLiteral(part);
              if (!shared && depth <= MAX_DEPTH) {
                depths.put(part, depth);
                return part;
              }
              String name = names.fresh("part");
              wrapped("define " + name + " := " + ExprPrinter.print(part) + ";");
              return new Expr.Symbol(name);
            });
    return defining.rewrite(renamed);
  }

  private static boolean isLiteral(Expr expr) {
    return expr.operands().isEmpty()
        || (expr.operands().size() == 1 && isLiteral(expr.operands().get(0)));
  }

  /** Breaks a long line before the outermost connectives that keep it within the width. */
  private void wrapped(String text) {
    int start = 0;
    int best = -1;
    int bestNesting = 0;
    int nesting = 0;
    for (int i = 0; i < text.length(); i++) {
      nesting += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      boolean candidate = i - start >= WIDTH / 3 && startsConnective(text, i);
      if (candidate && (best < 0 || nesting <= bestNesting)) {
        best = i;
        bestNesting = nesting;
      }
      if (best >= 0 && i - start >= WIDTH - (start == 0 ? 0 : 3)) {
        line((start == 0 ? "" : "   ") + text.substring(start, best));
        start = best;
        i = best;
        nesting = bestNesting;
        best = -1;
      }
    }
    line((start == 0 ? "" : "   ") + text.substring(start));
  }

  private static boolean startsConnective(String text, int at) {
    return text.startsWith(" & ", at)
        || text.startsWith(" | ", at)
        || text.startsWith(" -> ", at)
        || text.startsWith(" <-> ", at);
  }

  private void line(String text) {
    out.append(gap ? "\n" : "").append(text).append('\n');
    gap = false;
  }
}
