package gr1.core.spec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExprRewriterTest {
  private static final Expr P = read("p");
  private static final Expr Q = read("q");
  private static final Expr R = read("r");

  private final ExprRewriter replacingP =
      ExprRewriter.substituting(v -> v.name().equals("p") ? R : new Expr.Read(v));

  private static Expr read(String name) {
    return new Expr.Read(
        new Variable(name, Player.SYSTEM, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE));
  }

  private static Expr everyKind(Expr leaf) {
    Expr junctions = Expr.and(List.of(Expr.not(leaf), Expr.or(List.of(Q, leaf))));
    return new Expr.Choice(leaf, junctions, new Expr.Binary(Operator.XOR, Q, new Expr.Next(leaf)));
  }

  @Test
  void substitutesInsideEveryKindOfExpression() {
    assertEquals(everyKind(R), replacingP.rewrite(everyKind(P)));
  }

  @Test
  void keepsWhatDoesNotChange() {
    Expr untouched = everyKind(Q);
    assertSame(untouched, replacingP.rewrite(Expr.and(List.of(P, untouched))).operands().get(1));
  }

  @Test
  void visitsSharedPartsOnceAndKeepsThemShared() {
    Expr tower = P;
    for (int i = 0; i < 100; i++) {
      tower = new Expr.Binary(Operator.IFF, tower, tower);
    }
    List<Expr> visited = new ArrayList<>();
    ExprRewriter rewriter =
        new ExprRewriter(
            (old, part) -> {
              visited.add(old);
              return part instanceof Expr.Read ? Q : part;
            });
    Expr result = rewriter.rewrite(tower);
    assertSame(result.operands().get(0), result.operands().get(1));
    assertSame(result.operands().get(0), rewriter.rewrite(tower.operands().get(0)));
    assertEquals(101, visited.size());
  }

  @Test
  void substitutesNextValuesAlone() {
    Expr shared = Expr.not(P);
    Expr step = Expr.or(List.of(shared, new Expr.Next(shared)));
    assertEquals("!p | !r", ExprPrinter.print(ExprRewriter.substitutingNext(v -> R).rewrite(step)));
  }
}
