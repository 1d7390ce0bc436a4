package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.Budget;
import gr1.service.analysis.Exclusions;
import gr1.service.findings.SearchStatus;
import gr1.service.findings.TrialReport;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringTest extends ServiceFixture {
  private static final String PUMP =
      """
      module Pump
      env boolean mains;
      env boolean battery;
      sys boolean running;
      guarantee G (running -> mains | battery);
      guarantee GF running;
      """;

  private static final String JAM =
      """
      module Jam
      env boolean jam;
      sys boolean clamp;
      assumption G (jam & clamp -> next(jam));
      guarantee GF !jam;
      """;

  private List<String> texts(DiskFile file) {
    return analysis(file).search().repairs().stream().flatMap(r -> r.texts().stream()).toList();
  }

  @Test
  void anAvoidedVariableStaysOutAfterASaveUntilItIsAllowedAgain() throws IOException {
    DiskFile file = analysed(PUMP);
    List<String> before = texts(file);
    assertTrue(before.toString().contains("battery"));
    service.steer(file, old -> old.avoiding("battery"));
    host.runAll();
    assertEquals("GF mains", texts(file).get(0));
    save(file, PUMP + "// More to come.\n");
    host.runAll();
    assertFalse(texts(file).toString().contains("battery"));
    assertEquals("Not about battery.", SearchStatus.ruledOut(analysis(file).search().exclusions()));
    service.steer(file, old -> Exclusions.NONE);
    host.runAll();
    assertEquals(before.get(0), texts(file).get(0));
  }

  @Test
  void aSteeredSearchGoesOnFromWhatItKnows() throws IOException {
    DiskFile file = analysed(PUMP);
    service.steer(file, old -> old.rejecting("GF battery"));
    host.runAll();
    assertFalse(texts(file).contains("GF battery"));
    int goingOn = analysis(file).search().result().statistics().gamesSolved();
    service.search(file);
    host.runAll();
    assertTrue(goingOn < analysis(file).search().result().statistics().gamesSolved());
  }

  @Test
  void whatAnEditHasMadeMeaninglessRulesNothingOut() throws IOException {
    DiskFile file = analysed(PUMP);
    service.steer(file, old -> old.avoiding("battery").rejecting("GF battery"));
    save(file, PUMP.replace("battery", "solar"));
    host.runAll();
    assertTrue(texts(file).toString().contains("solar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "alw !jam # Sufficient, consistent and well-separated.",
        "ini !jam # Not sufficient: the file is still unrealizable with it. It is consistent, and",
        "GF !jam # Sufficient and consistent, but not well-separated.",
        "G (jam -> F !jam) # Sufficient and consistent, but not well-separated.",
        "GF clamp # Sufficient and consistent, but blockable.",
        "alw jam & !jam # Not consistent",
        "GF !jammed # At column 5: "
      })
  void aTypedAssumptionIsTriedWithoutAnEdit(String typed, String start) throws IOException {
    DiskFile file = analysed(JAM);
    TrialReport report =
        TrialReport.of(analysis(file).loaded(), typed).run(Budget.unlimited()).value();
    assertTrue(report.sentence().startsWith(start), report.sentence());
    assertEquals(typed.equals("alw !jam"), report.repairs());
  }
}
