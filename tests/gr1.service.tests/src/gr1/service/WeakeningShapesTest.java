package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.Budget;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.service.analysis.Analyzer;
import gr1.service.edit.Change;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way to weaken a guarantee, as it is written into the text. */
class WeakeningShapesTest {
  private static final String HEAD =
      """
      import "patterns"
      module Shapes
      env boolean a; env boolean b; env Int(0..5) n; env boolean[2] ask; env boolean[2] off;
      sys boolean x; sys boolean y; sys Int(0..5) m; sys boolean[2] go;
      """;

  private static List<String> edited(String name, String text) {
    Loaded loaded = Formats.load(Path.of(name), text);
    return new Analyzer(loaded.specification())
        .weaken(loaded, null, 12, Budget.unlimited(), soFar -> {}).weakenings().stream()
            .map(each -> TextEdit.applyAll(Change.Replacement.of(each).edits(), text))
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          gar G b -> !x;                                   # G a -> x                         # G a & !b -> x
          gar G b -> !x;                                   # G (a or y) implies x and !y      # G (a or y) and !b implies x and !y
          gar G b -> !x;                                   # alw x                            # alw !b -> x
          gar G b -> !x;                                   # G (a -> x) & (b -> y)            # G (a & !b -> x) & (b -> y)
          gar G b -> !x;                                   # GF x                             # GF (!b -> x)
          gar G b -> !x;                                   # G (a -> F x)                     # G (a -> F (!b -> x))
          gar G forall i in Int(0..1). off[i] -> !go[i];   # G forall k in Int(0..1). ask[k] -> go[k] # G forall k in Int(0..1). ask[k] & !off[k] -> go[k]
          gar G b -> !x;                                   # universality(x)                  # universality(!b -> x)
          gar G m >= n - 1;                                # G m < 3                          # G m < 5
          gar G m <= 1;                                    # G n <= m + 1                     # G n <= m + 4
          gar G m >= n - 1;                                # G m in {0-2}                     # G m in {0-4}
          gar G x -> n > 3;                                # G n >= 2 -> x                    # G n >= 4 -> x
          gar G x -> next(!x);                             # G a -> x                         # G a -> x | next(x)
          gar G x -> next(!x);                             # G a -> next(x)                   # G PREV(a) -> x | next(x)
          gar G b -> !x; asm GF !b;                        # G a -> x                         # G a -> F x
          gar G b -> !x; asm GF !b;                        # G a -> next(x)                   # G a -> X F x
          gar G b -> !x;                                   # G x <-> a                        # G x -> a
          gar G b -> x;                                    # G x <-> a                        # G a -> x
          gar G x -> next(!x) & !PREV(PREV(x));            # boundedResponse(a, x, 1)         # boundedResponse(a, x, 2)
          gar G x -> Y !x & Y Y !x & Y Y Y !x;             # trig [true]* [a] |=> [true]{0,1} [x] # trig [true]* [a] |=> [true]{0,2} [x]
          gar G !x;                                        # G y & x                          # G y
          """)
  void offers(String rest, String before, String after) {
    List<String> offers =
        edited("a.gr1", HEAD + rest + "\nguarantee mine: " + before + "; // Mine.\n");
    assertTrue(
        offers.contains(HEAD + rest + "\nguarantee mine: " + after + "; // Mine.\n"),
        () -> String.join("", offers).replace(HEAD, "").replace(rest, "").replace("\n", " "));
  }

  @Test
  void commentsLayoutAndLineEndsStayAndADropIsCommentedOut() {
    String text =
        "module M\r\nenv boolean a; env boolean b; sys boolean x;\r\ngar G b -> !x;\r\n\tgar named:\r\n\t  G (a /* why */\r\n\t\t-> x); -- so\r\n";
    List<String> offers = edited("a.spectra", text);
    assertTrue(offers.contains(text.replace("(a /*", "(a & !b /*")));
    assertEquals(text.replace("\n\t", "\n\t// "), offers.get(offers.size() - 1));
  }

  @Test
  void oneOfferResolvesConflictsThatShareNoGuarantee() {
    String text = HEAD + "gar G b -> !x;\ngar G a -> x;\ngar G ask[0] -> y;\ngar G off[0] -> !y;\n";
    assertEquals(
        text.replace("b ->", "b & !a ->").replace("ask[0] ->", "ask[0] & !off[0] ->"),
        edited("a.gr1", text).get(0));
  }

  @Test
  void aMonitorThatNoGuaranteeCanSaveIsWeakenedItself() {
    String text =
        HEAD + "monitor boolean on { G a -> next(on); G b -> next(!on); }\ngar G on -> x;\n";
    assertTrue(edited("a.gr1", text).contains(text.replace("G a ->", "G a & !b ->")));
  }

  @Test
  void theFormatsOfOtherToolsGetPremisesInTheirOwnSyntax() {
    String sections = "[INPUT]\na\nb\n[OUTPUT]\nx\n[SYS_TRANS]\n";
    String prefix = sections + "| ! a' x'\n| ! b' ! x'\n";
    assertTrue(edited("a.slugsin", prefix).contains(prefix.replace("| ! a'", "| ! ! b' | ! a'")));
    String infix = sections + "a' -> x' # why\nb' -> !x'\n";
    assertTrue(
        edited("a.structuredslugs", infix)
            .contains(infix.replace("a' -> x'", "!b' -> (a' -> x')")));
    assertTrue(
        edited("a.structuredslugs", infix).contains(infix.replace("a' -> x'", "# a' -> x'")));
    String signal = "<signal><name>%s</name><kind>%s</kind><type>boolean</type></signal>";
    String requirement = "<requirement><kind>G</kind><property>%s</property></requirement>";
    String project =
        "<project><signals>"
            + signal.formatted("a", "E")
            + signal.formatted("b", "E")
            + signal.formatted("x", "S")
            + "</signals><requirements>"
            + requirement.formatted("G(a -&gt; x)")
            + requirement.formatted("G(b -&gt; !x)")
            + "</requirements></project>";
    assertTrue(
        edited("a.rat", project)
            .contains(project.replace("G(a -&gt; x)", "G(!b -&gt; (a -&gt; x))")));
  }
}
