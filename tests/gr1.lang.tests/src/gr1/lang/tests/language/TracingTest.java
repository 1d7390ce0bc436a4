package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.lang.problem.Loaded;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every generated variable and constraint leads back to the user's text. */
class TracingTest {
  private static final String TEXT =
      """
      import "patterns"
      module M
      env boolean[2] ask;
      sys {A, B} mode;
      define busy := mode = B;
      predicate was(boolean p): PREV p;
      pattern late(p) { var boolean v; G next(v) = p; GF PREV v; }
      monitor boolean seen { G next(seen) = (seen | busy); }
      asm GF /* often */ !ask[0];
      gar served{Int(0..1) i}: G (ask[i] -> F busy);
      gar G PREV busy -> was(mode = B) & was(ask[1] & seen) & ONCE(ask[0]);
      gar calm: late(busy);
      gar trig [ask[0]] |=> [busy];
      """;

  private final Loaded loaded = Texts.load(TEXT);
  private final Specification specification = Texts.specification(loaded);

  @Test
  void variablesHaveNamesThatReadThemOrAreHidden() {
    assertEquals(
        List.of(
            "DECLARED ask[0] 3",
            "DECLARED ask[1] 3",
            "DECLARED mode 4",
            "PAST PREV(ask[1] & seen) 6",
            "HIDDEN line7#PREV 7",
            "MONITOR seen 8",
            "HIDDEN served{i=0}#waiting 10",
            "HIDDEN served{i=1}#waiting 10",
            "PAST PREV busy 11",
            "PAST ONCE(ask[0]) 11",
            "HIDDEN calm#v 12",
            "HIDDEN line13#state 13"),
        specification.variables().stream()
            .map(v -> v.origin() + " " + v.name() + " " + v.span().line())
            .toList());
  }

  @Test
  void aStatementSpansItsKeywordThroughItsSemicolon() {
    Statement assumption = specification.statements(Statement.Role.ASSUMPTION).get(0);
    assertEquals("asm GF /* often */ !ask[0];", Texts.marked(loaded, assumption.span()));
    assertEquals("GF !ask[0]", assumption.text());
  }

  @Test
  void eachInstanceIsAStatementOfItsOwn() {
    assertEquals(
        List.of("served{i=0}", "served{i=1}", "line 11", "calm", "line 13"),
        specification.statements(Statement.Role.GUARANTEE).stream().map(Statement::label).toList());
  }

  @Test
  void aDefineIsUnfoldedOnce() {
    List<Constraint> twice =
        Texts.specification(Texts.PRELUDE + "define d := x & y; gar G d; gar GF d;").constraints();
    assertSame(twice.get(0).formula(), twice.get(1).formula());
  }
}
