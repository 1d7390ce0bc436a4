package gr1.lang.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gr1.lang.syntax.Syntax;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  private static final String DECLARED =
      """
      import "patterns"
      type Mode = {IDLE, BUSY};
      env boolean[2] ask;
      env {RED, GREEN} light;
      sys Mode[2] mode;
      sys boolean answer;
      """;

  private static List<Proposal> proposals(String marked) {
    Marked text = Marked.of(DECLARED + marked);
    return Completion.at(text.index(), text.caret());
  }

  private static List<String> labels(String marked) {
    return proposals(marked).stream().map(Proposal::label).distinct().toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          gu‸                                          # guarantee
          env ‸                                        # boolean Int Mode
          env boolean ‸                                # ''
          gar G (a‸                                    # ask answer
          gar G (A‸ & true);                           # ask answer
          asm G next(a‸                                # ask
          gar named: al‸                               # alw
          gar resp‸                                    # response
          gar G answer i‸                              # implies iff in
          gar G ask.a‸                                 # all any
          gar forall index in M‸                       # Mode
          gar forall index in Int(0..1). ask[ind‸      # index
          gar (forall index in Int(0..1). true) & ind‸ # ''
          gar G (lat‸ ; sys boolean later;             # later
          pattern p(an) { GF an‸                       # an
          counter c (0..1) { overflow: ‸               # keep modulo false
          counter c (0..1) { inc: true; de‸            # dec
          import "pat‸"                                # patterns
          // gu‸                                       # ''
          """)
  void offersWhatFits(String marked, String expected) {
    assertEquals(expected, String.join(" ", labels(marked)));
  }

  @Test
  void offersTheValuesOfTheOtherSideFirstAndNoOthers() {
    List<String> labels = labels("gar G next(mode[0]) = ‸");
    assertEquals(List.of("IDLE", "BUSY"), labels.subList(0, 2));
    assertFalse(labels.contains("RED"));
  }

  @Test
  void callsHaveFieldsForTheirArguments() {
    assertEquals("absence(${p})", proposals("gar abs‸").get(0).snippet());
    assertEquals("absence", proposals("gar abs‸(answer);").get(0).snippet());
  }

  @Test
  void templatesUseTheFilesLineEnds() {
    Marked text = Marked.of("env boolean a;\r\nmon‸");
    String snippet = Completion.at(text.index(), text.caret()).get(0).snippet();
    assertEquals(3, snippet.split("\r\n", -1).length - 1);
  }

  @Test
  void everyDeclarationTemplateParses() {
    for (Snippets.Snippet snippet : Snippets.DECLARATIONS) {
      String text = snippet.text().replaceAll("\\$\\{(\\w+)}", "$1");
      assertEquals(List.of(), Syntax.parse(Marked.FILE, text).errors(), text);
    }
  }
}
