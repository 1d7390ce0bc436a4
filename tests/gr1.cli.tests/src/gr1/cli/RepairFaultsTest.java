package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files on which the first release gave poor repairs, and the repair that each example wants. */
class RepairFaultsTest {

  private static String fault(String name) {
    return Run.FILES.resolve("faults/" + name + ".gr1").toString();
  }

  private static JsonObject answer(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private static List<String> repairs(String file) {

    return answer(Run.of("repair", "--json", file)).getAsJsonArray("repairs").asList().stream()
        .map(repair -> repair.getAsJsonObject().getAsJsonArray("assumptions").asList())
        .map(
            lines -> lines.stream().map(JsonElement::getAsString).collect(Collectors.joining("; ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "compares-two-variables # 5 # G next(take) <= left",
        "input-stays-put # 3 # G (motor = STOP -> next(level) = level)",
        "not-simplified # 5 # GF (at != 0 & want = 1)",
        "plain-invariant # 1 # alw !(heat & cool)",
        "system-holds-the-fault # 1 # alw !jam"
      })
  void theRightRepairIsAmongTheFirst(String name, int count, String expected) {
    List<String> repairs = repairs(fault(name));
    assertTrue(repairs.stream().limit(count).anyMatch(expected::equals), repairs.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "arbiter # G (using(2) -> next(!request[2]))",
        "junction # alw !(ambulanceMain & ambulanceSide)",
        "lift # GF !doorwayBlocked",
        "request-grant # G (!val -> next(!cl))",
        "robot # ini charge >= 4"
      })
  void eachExampleOffersItsIntendedRepairFirst(String name, String expected) {
    assertEquals(
        expected, repairs(Run.ROOT.resolve("examples/" + name + ".gr1").toString()).get(0));
  }

  @Test
  void fairnessThatTheSystemCanHoldUpIsNotWellSeparated() {
    JsonArray repairs =
        answer(Run.of("repair", "--json", "--raw", "--max", "20", fault("system-holds-the-fault")))
            .getAsJsonArray("repairs");
    assertTrue(
        repairs.asList().stream()
            .anyMatch(each -> !each.getAsJsonObject().get("wellSeparated").getAsBoolean()));
  }

  @Test
  void aHopelessFileIsHopelessInARawSearchToo() {
    String file = fault("hopeless-but-raw-repairs");
    for (Run run :
        List.of(Run.of("repair", "--json", file), Run.of("repair", "--json", "--raw", file))) {
      assertEquals(1, run.status());
      assertFalse(answer(run).get("repairable").getAsBoolean());
    }
  }

  @Test
  void aCounterThatEndsEveryPlayGetsAWarning() {
    Run run = Run.of("check", fault("lost-vacuity-warning"));
    assertEquals(0, run.status());
    assertTrue(
        run.err().matches("(?s).*:5:1: warning: [^\n]*age leaves no infinite play.*"), run.err());
  }
}
