package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.diagnosis.Entailment;
import gr1.core.limit.Budget;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import gr1.formats.Formats;
import gr1.lang.edit.GuaranteeEdits;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.service.analysis.Analyzer;
import gr1.service.edit.Rewrite;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Writes random games as text, weakens them, and has the explicit-state solver read the result. */
class RandomWeakeningsTest {
  private static final Path FILE = Path.of("random.gr1");
  private static final String HEAD = "module Rare env boolean a; sys boolean x; sys boolean y;\n";

  /** Games that call for the kinds that random ones seldom do. */
  private static final List<String> RARE =
      List.of(
          "gar p: G x -> next(!x); gar q: G a -> x;",
          "gar p: G x -> next(!x); gar q: G a -> next(x);",
          "gar p: G x <-> a; gar q: G !x;",
          "asm GF a; gar p: alw a;",
          "gar p: G y & false;");

  @Test
  void theExplicitSolverConfirmsEachWeakening() {
    Set<Relaxation.Kind> kinds = EnumSet.noneOf(Relaxation.Kind.class);
    int several = 0;
    Stream<String> random =
        LongStream.range(0, 50).mapToObj(seed -> text(RandomSpecifications.of(seed)));
    for (String text : Stream.concat(random, RARE.stream().map(HEAD::concat)).toList()) {
      Loaded loaded = Formats.load(FILE, text);
      Specification original = loaded.specification();
      WeakeningResult result =
          new Analyzer(original).weaken(loaded, null, 4, Budget.unlimited(), soFar -> {});
      assertEquals(
          new ExplicitGame(original).isRealizable(), result.weakenings().isEmpty(), loaded.text());
      boolean dropped = false;
      for (Weakening weakening : result.weakenings()) {
        String label = loaded.text() + Rewrite.in(loaded, weakening);
        confirm(loaded, weakening, label);
        assertTrue(weakening.drops() || !dropped, label);
        dropped = weakening.drops();
        weakening.relaxations().forEach(each -> kinds.add(each.kind()));
        several += weakening.relaxations().size() > 1 ? 1 : 0;
      }
    }
    assertEquals(EnumSet.allOf(Relaxation.Kind.class), kinds);
    assertTrue(several >= 5);
  }

  private static void confirm(Loaded loaded, Weakening weakening, String label) {
    Specification edited = edited(loaded, weakening.relaxations());
    ExplicitGame game = new ExplicitGame(edited);
    assertTrue(game.isRealizable(), label);
    assertEquals(game.isBlockable(), weakening.blockable(), label);
    for (Relaxation change : weakening.relaxations()) {
      List<Relaxation> others =
          weakening.relaxations().stream().filter(each -> !each.equals(change)).toList();
      assertFalse(new ExplicitGame(edited(loaded, others)).isRealizable(), label);
      confirmWeaker(loaded.specification(), edited(loaded, List.of(change)), change, label);
    }
  }

  /** The old guarantee implies the new, which still forbids something unless it is dropped. */
  private static void confirmWeaker(
      Specification original, Specification edited, Relaxation change, String label) {
    Predicate<Constraint> own = c -> change.guarantee().name().equals(c.source().name());
    Predicate<Constraint> defines =
        c -> c.source().role() == Statement.Role.PAST || (own.test(c) && Entailment.watches(c));
    Specification watched = Specs.only(edited, defines);
    ExplicitGame before = new ExplicitGame(watched.with(Specs.only(original, own).constraints()));
    List<Constraint> claims = Specs.only(edited, own.and(defines.negate())).constraints();
    assertTrue(claims.stream().allMatch(before::allPlaysMeet), label);
    if (change.kind() != Relaxation.Kind.DROP && change.kind() != Relaxation.Kind.PART) {
      assertFalse(claims.stream().allMatch(new ExplicitGame(watched)::allPlaysMeet), label);
    }
  }

  private static Specification edited(Loaded loaded, List<Relaxation> changes) {
    return Formats.load(FILE, TextEdit.applyAll(GuaranteeEdits.textEdits(changes), loaded.text()))
        .specification();
  }

  private static String text(Specification specification) {
    StringBuilder text = new StringBuilder("module Random\n");
    for (Variable variable : specification.variables()) {
      String type = "boolean";
      if (variable.domain() instanceof Domain.Range range) {
        type = "Int(" + range.low() + ".." + range.high() + ")";
      } else if (variable.domain() instanceof Domain.Enumeration values) {
        type = "{" + String.join(", ", values.names()) + "}";
      }
      text.append(
          "%s %s %s;\n".formatted(variable.isInput() ? "env" : "sys", type, variable.name()));
    }
    for (Constraint c : specification.constraints()) {
      text.append(
          "%s %s: %s;\n"
              .formatted(
                  c.player() == Player.SYSTEM ? "guarantee" : "assumption",
                  c.source().name(),
                  new Assumption(c.kind(), c.formula()).text()));
    }
    return text.toString();
  }
}
