package gr1.lang.lower;

import gr1.core.spec.Domain;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Expression;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each distinct past formula one bit of the system's, named by a text that reads it. */
final class PastBits {

  /** Nested past formulas repeat their operands' names, which would grow without bound. */
  private static final int LONGEST_NAME = 400;

  /** The past operators, as they are printed. */
  enum Kind {
    PREV,
    ONCE,
    HISTORICALLY,
    S,
    T
  }

  /**
   * Where a past formula stands: from the start of one expression to the end of another.
   *
   * @param closed whether its text means the same anywhere in its file
   */
  record Source(Expression first, Expression last, boolean closed) {}

  private record Key(Kind kind, List<Terms.Node> operands) {}

  private final Document document;
  private final Terms terms;
  private final SpecificationBuilder output;
  private final Map<Key, Term> byFormula = new HashMap<>();
  private final Map<String, Term> byName = new HashMap<>();

  PastBits(Document document, Terms terms, SpecificationBuilder output) {
    this.document = document;
    this.terms = terms;
    this.output = output;
  }

  Term bit(Kind kind, List<Term> operands, Source source) {
    Key key = new Key(kind, operands.stream().map(Term::node).toList());
    Term bit = byFormula.get(key);
    if (bit == null) {
      String name = name(kind, operands, source);
      bit = name == null ? null : byName.get(name);
      if (bit == null) {
        bit = make(kind, operands, source, name);
      }
      byFormula.put(key, bit);
    }
    return bit.with(bit.facts().moved(site -> source.first()));
  }

  private Term make(Kind kind, List<Term> operands, Source source, @Nullable String name) {
    Expression site = source.first();
    Span span = span(source);
    String text = name != null ? name : document.syntaxOf(site).brief(site);
    Statement statement = new Statement(Statement.Role.PAST, null, text, span);
    Term bit;
    if (name == null) {
      bit = output.addHidden(statement, kind.name(), Domain.BOOLEAN, site);
    } else {
      bit =
          output.add(
              new Variable(name, Player.SYSTEM, Domain.BOOLEAN, Variable.Origin.PAST, span), site);
      byName.put(name, bit);
    }
    Term p = operands.get(0);
    Term q = operands.get(operands.size() - 1);
    Term initial =
        switch (kind) {
          case PREV -> terms.truth(false);
          case ONCE, HISTORICALLY, S -> q;
          case T -> terms.or(p, q);
        };
    Term after =
        switch (kind) {
          case PREV -> p;
          case ONCE -> terms.or(bit, next(p, site));
          case HISTORICALLY -> terms.and(bit, next(p, site));
          case S, T -> terms.or(next(q, site), terms.and(bit, next(p, site)));
        };
    output.define(bit, initial, after, statement, site);
    return bit;
  }

  private Term next(Term operand, Expression site) {
    operand
        .facts()
        .refuseNext(
            "'next' inside this past operator is outside GR(1). Shift its operand back a step with PREV.");
    return terms.next(operand, site);
  }

  /** The user's own words where they can be pasted, or else the unfolded formula, or else null. */
  private @Nullable String name(Kind kind, List<Term> operands, Source source) {
    if (source.closed() && document.owns(source.first()) && span(source).length() <= LONGEST_NAME) {
      return document.syntax().text(source.first(), source.last());
    } else if (!operands.stream().allMatch(operand -> operand.node().isWritable())) {
      return null;
    }
    String printed =
        operands.size() == 1
            ? kind + "(" + ExprPrinter.print(operands.get(0).expr()) + ")"
            : ExprPrinter.printOperand(operands.get(0).expr())
                + " "
                + kind
                + " "
                + ExprPrinter.printOperand(operands.get(1).expr());
    return printed.length() <= LONGEST_NAME ? printed : null;
  }

  private Span span(Source source) {
    if (!document.owns(source.first())) {
      return document.importOf(source.first());
    }
    Syntax syntax = document.syntax();
    int start = syntax.span(source.first()).offset();
    return syntax.lines().span(start, syntax.span(source.last()).end() - start);
  }
}
