package gr1.formats.slugs;

import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.formats.bits.SlugsinWriter;
import gr1.formats.common.Dialect;
import gr1.formats.common.Expressions;
import gr1.formats.common.InfixTyping;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Adds assumptions to a slugs file, in the part of the syntax that slugs itself reads. */
public final class SlugsInsertion {
  /** A structured file may have lines in prefix notation. */
  private static final Pattern PREFIX_LINE = Pattern.compile("(! )*[&|^$] ");

  private final Constraint assumption;

  private SlugsInsertion(Constraint assumption) {
    this.assumption = assumption;
  }

  /**
   * Assumptions of one kind go to the end of their section. Any others go to the end of the file
   * under headers of their own: slugs joins sections of the same name.
   */
  public static TextEdit of(boolean structured, String text, List<Constraint> assumptions) {
    Map<Section, List<String>> added = new TreeMap<>();
    for (Constraint assumption : assumptions) {
      added
          .computeIfAbsent(
              Section.of(Player.ENVIRONMENT, assumption.kind()), s -> new ArrayList<>())
          .add(new SlugsInsertion(assumption).write(structured));
    }
    LineMap lines = new LineMap("", text);
    int lastOfFile = 1;
    int lastOfSection = 0;
    for (SlugsLine line : SlugsLine.split(text, lines)) {
      if (!line.isEmpty() || line.comment() != null) {
        lastOfFile = line.number();
      }
      if (!line.isEmpty()
          && line.section() != null
          && added.keySet().equals(Set.of(line.section()))) {
        lastOfSection = line.number();
      }
    }
    int after = lastOfSection > 0 ? lastOfSection : lastOfFile;
    String lineEnd = lines.lineEnd(after);
    StringBuilder insertion = new StringBuilder();
    for (Map.Entry<Section, List<String>> section : added.entrySet()) {
      if (lastOfSection == 0) {
        insertion.append(lineEnd).append(lineEnd).append(section.getKey().header());
      }
      for (String formula : section.getValue()) {
        insertion.append(lineEnd).append(lines.indentation(after)).append(formula);
      }
    }
    return new TextEdit(lines.end(after), 0, insertion.toString());
  }

  private String write(boolean structured) {
    if (!structured) {
      return SlugsinWriter.formula(assumption.formula());
    }
    Expr primed =
        ExprRewriter.substitutingNext(SlugsInsertion::primed).rewrite(assumption.formula());
    return ExprPrinter.print(new ExprRewriter(this::spelled).rewrite(primed));
  }

  private static Expr primed(Variable v) {
    return new Expr.Read(new Variable(v.name() + "'", v.owner(), v.domain(), v.origin(), v.span()));
  }

  /** A part that prints as structured slugs. */
  private Expr spelled(Expr old, Expr part) {
    if (part instanceof Expr.Choice
        || part instanceof Expr.Symbol
        || (part instanceof Expr.Read read
            && !Dialect.SLUGS.canSpell(read.variable().name().replaceFirst("'$", "")))) {
      throw new UnwritableException(assumption);
    } else if (part instanceof Expr.Truth truth) {
      return new Expr.Symbol(truth.value() ? "TRUE" : "FALSE");
    }
    return part instanceof Expr.Binary binary && !InfixTyping.isNumber(old)
        ? condition(binary)
        : part;
  }

  private Expr condition(Expr.Binary binary) {
    if (InfixTyping.isNumber(binary.left())) {
      List<Expr> left = new ArrayList<>();
      List<Expr> right = new ArrayList<>();
      summands(binary.left(), left, right);
      summands(binary.right(), right, left);
      return new Expr.Binary(binary.operator(), sum(left), sum(right));
    }
    Expr same = new Expr.Binary(Operator.IFF, binary.left(), binary.right());
    return switch (binary.operator()) {
      case IMPLIES -> binary;
      case XOR, UNEQUAL -> Expr.not(same);
      default -> same;
    };
  }

  /** slugs can only add, so what is subtracted moves to the other side of the comparison. */
  private void summands(Expr term, List<Expr> side, List<Expr> otherSide) {
    if (term instanceof Expr.Numeral numeral) {
      (numeral.value() < 0 ? otherSide : side).add(new Expr.Numeral(Math.abs(numeral.value())));
    } else if (term instanceof Expr.Binary binary && binary.operator() == Operator.PLUS) {
      summands(binary.left(), side, otherSide);
      summands(binary.right(), side, otherSide);
    } else if (term instanceof Expr.Binary binary && binary.operator() == Operator.MINUS) {
      summands(binary.left(), side, otherSide);
      summands(binary.right(), otherSide, side);
    } else if (term instanceof Expr.Read) {
      side.add(term);
    } else {
      throw new UnwritableException(assumption);
    }
  }

  private static Expr sum(List<Expr> summands) {
    return summands.isEmpty() ? new Expr.Numeral(0) : Expressions.chain(Operator.PLUS, summands);
  }

  /** Puts a premise before the line of a guarantee, which is the premise's source. */
  public static List<Relaxation.Edit> premise(boolean structured, Constraint premise) {
    Span line = premise.source().span();
    SlugsInsertion writer = new SlugsInsertion(premise);
    if (!structured || PREFIX_LINE.matcher(premise.source().text()).lookingAt()) {
      return List.of(new Relaxation.Edit(line.offset(), 0, "| ! " + writer.write(false) + " "));
    }
    String condition = writer.write(true);
    String operand = condition.contains(" ") ? "(" + condition + ")" : condition;
    return List.of(
        new Relaxation.Edit(line.offset(), 0, operand + " -> ("),
        new Relaxation.Edit(line.end(), 0, ")"));
  }
}
