package gr1.cli;

import com.google.gson.stream.JsonWriter;
import gr1.core.diagnosis.Breach;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.repair.RepairResult;
import gr1.core.repair.Statistics;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Domain;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.problem.Problem;
import gr1.service.edit.Rewrite;
import gr1.service.findings.DiagnosisWords;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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

  /** Whose fields a report has, even for a file that the command could not work on. */
  enum Fields {
    CHECK,
    DIAGNOSE,
    REPAIR,
    WEAKEN
  }

  static String write(FileReport report, Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      JsonReport writer = new JsonReport(report, json.beginObject());
      writer.check();
      switch (fields) {
        case CHECK -> {}
        case DIAGNOSE -> writer.diagnosis();
        case REPAIR -> writer.search();
        case WEAKEN -> writer.weakenings();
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
    json.name(field);
    statements(statements);
  }

  private void statements(List<Statement> statements) throws IOException {
    json.beginArray();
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
    applied();
  }

  private void diagnosis() throws IOException {
    DiagnosisResult result = report.diagnosis().orElse(DiagnosisResult.NONE);
    boolean realizable = report.verdict().equals("realizable");
    json.name("cores").beginArray();
    for (List<Statement> core : result.cores()) {
      statements(core);
    }
    json.endArray();
    json.name("allCores").value(result.complete() || realizable);
    List<Statement> inEvery = result.inEveryCore();
    json.name("inEveryCore");
    if (inEvery == null) {
      json.nullValue();
    } else {
      statements(inEvery);
    }
    json.name("wellSeparated").value(result.wellSeparated());
    Breach breach = result.breach();
    if (breach != null) {
      trace(breach);
    }
  }

  private void trace(Breach breach) throws IOException {
    json.name("trace").beginObject();
    statements("breaks", breach.broken());
    json.name("steps").beginArray();
    for (Map<Variable, Long> step : breach.steps()) {
      json.beginObject();
      for (Variable variable : breach.variables()) {
        String value = DiagnosisWords.code(variable, step);
        json.name(variable.name());
        if (variable.domain() instanceof Domain.Enumeration) {
          json.value(value);
        } else {
          json.jsonValue(value);
        }
      }
      json.endObject();
    }
    json.endArray();
    json.name("loop").value(breach.loop() < 0 ? null : Integer.valueOf(breach.loop()));
    json.endObject();
  }

  private void weakenings() throws IOException {
    json.name("weakenings").beginArray();
    List<Weakening> found = report.weakening().map(WeakeningResult::weakenings).orElse(List.of());
    for (int i = 0; i < found.size(); i++) {
      json.beginObject().name("changes").beginArray();
      for (Rewrite rewrite : report.rewrites(i)) {
        json.beginObject();
        json.name("line").value(rewrite.guarantee().span().line());
        json.name("name").value(rewrite.guarantee().name());
        json.name("kind").value(rewrite.relaxation().kind().name().toLowerCase(Locale.ROOT));
        json.name("before").value(rewrite.before());
        json.name("after").value(rewrite.after().isEmpty() ? null : rewrite.after());
        json.endObject();
      }
      json.endArray();
      json.name("drops").value(found.get(i).drops());
      json.name("blockable").value(found.get(i).blockable());
      rounded("millis", found.get(i).millis(), MILLIS_SCALE);
      json.name("sentence").value(found.get(i).sentence());
      json.endObject();
    }
    json.endArray();
    applied();
  }

  private void applied() throws IOException {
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
