package gr1.cli;

import com.google.gson.stream.JsonWriter;
import gr1.core.diagnosis.CheckResult;
import gr1.core.repair.RepairResult;
import gr1.core.repair.Statistics;
import gr1.core.spec.Statement;
import gr1.lang.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** A report as one line of JSON. Fields may be added, but never changed or removed. */
final class JsonReport {
  // Three and six decimals: further digits would be noise.
  private static final double MILLIS_SCALE = 1e3;
  private static final double WEAKNESS_SCALE = 1e6;

  private final FileReport report;
  private final JsonWriter json;

  private JsonReport(FileReport report, JsonWriter json) {
    this.report = report;
    this.json = json;
  }

  /** With the fields of a search, even for a file that got none, if the command is repair. */
  static String write(FileReport report, boolean repair) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      JsonReport writer = new JsonReport(report, json.beginObject());
      writer.check();
      if (repair) {
        writer.search();
      }
      if (report.reason().isPresent()) {
        json.name("reason").value(report.reason().get());
      }
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void check() throws IOException {
    json.name("file").value(report.file());
    json.name("verdict").value(report.verdict());
    rounded("millis", report.check().map(CheckResult::millis).orElse(0.0), MILLIS_SCALE);
    json.name("problems").beginArray();
    for (Problem problem : report.problems()) {
      json.beginObject();
      json.name("severity").value(problem.severity().name().toLowerCase(Locale.ROOT));
      json.name("line").value(problem.span().line());
      json.name("column").value(problem.span().column());
      json.name("message").value(problem.message());
      json.name("file").value(problem.span().file());
      json.endObject();
    }
    json.endArray();
    statements("core", report.check().map(CheckResult::core).orElse(List.of()));
  }

  private void statements(String field, List<Statement> statements) throws IOException {
    json.name(field).beginArray();
    for (Statement statement : statements) {
      json.beginObject();
      json.name("line").value(statement.span().line());
      json.name("name").value(statement.name());
      json.endObject();
    }
    json.endArray();
  }

  private void search() throws IOException {
    json.name("repairs").beginArray();
    for (FileReport.Listed offer : report.offers()) {
      repair(offer);
    }
    json.endArray();
    json.name("repairable");
    switch (report.search().map(RepairResult::repairable).orElse(RepairResult.Repairable.OPEN)) {
      case YES -> json.value(true);
      case NO -> json.value(false);
      case OPEN -> json.nullValue();
    }
    json.name("exhausted").value(report.search().map(RepairResult::exhausted).orElse(false));
    statistics(report.search().map(RepairResult::statistics).orElse(Statistics.NONE));
    statements("conflict", report.search().map(RepairResult::conflict).orElse(List.of()));
    if (report.applied().isPresent()) {
      json.name("applied").beginObject();
      json.name("rank").value(report.applied().get().rank());
      json.name("file").value(report.applied().get().file());
      json.endObject();
    }
  }

  private void repair(FileReport.Listed offer) throws IOException {
    json.beginObject().name("assumptions").beginArray();
    for (String text : offer.texts()) {
      json.value(text);
    }
    json.endArray();
    json.name("blockable").value(offer.repair().blockable());
    json.name("wellSeparated").value(offer.repair().wellSeparated());
    json.name("variant").value(offer.repair().variant());
    rounded("millis", offer.repair().millis(), MILLIS_SCALE);
    json.name("sentence").value(offer.repair().sentence());
    rounded("weakness", offer.repair().weakness(), WEAKNESS_SCALE);
    json.endObject();
  }

  private void statistics(Statistics statistics) throws IOException {
    json.name("statistics").beginObject();
    json.name("explored").value(statistics.explored());
    json.name("gamesSolved").value(statistics.gamesSolved());
    json.name("expanded").value(statistics.expanded());
    json.name("duplicates").value(statistics.duplicates());
    json.name("inconsistent").value(statistics.inconsistent());
    json.name("solutions").value(statistics.solutions());
    json.endObject();
  }

  private void rounded(String field, double value, double scale) throws IOException {
    json.name(field).value(Math.round(value * scale) / scale);
  }
}
