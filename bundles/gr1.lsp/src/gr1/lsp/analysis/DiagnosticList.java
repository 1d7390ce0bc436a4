package gr1.lsp.analysis;

import gr1.core.spec.Span;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.source.SourceFile;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.document.Snapshot;
import gr1.service.analysis.FileAnalysis;
import gr1.service.findings.FileFindings;
import gr1.service.findings.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * What is marked in a document: the problems of the text as typed, and the last check's verdict.
 */
record DiagnosticList(
    Client client, Documents documents, Snapshot snapshot, FileAnalysis analysis) {
  private static final String SOURCE = "gr1";

  List<Diagnostic> all() {
    List<Diagnostic> all = new ArrayList<>();
    snapshot.typed().problems().forEach(problem -> all.add(of(problem)));
    Map<Finding, Span> places = new LinkedHashMap<>(FileFindings.placed(analysis, snapshot.text()));
    places.keySet().removeIf(finding -> finding.kind() == Finding.Kind.PROBLEM);
    places.forEach((finding, span) -> all.add(of(finding, span, places)));
    unsavedImports().ifPresent(all::add);
    return all;
  }

  private Diagnostic of(Problem problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            snapshot.positions().range(problem.span()),
            problem.message(),
            severity(problem.isError()),
            SOURCE);
    if (problem.code().equals(FixCodes.UNUSED) && client.has(Capability.DIAGNOSTIC_TAGS)) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  private Diagnostic of(Finding finding, Span span, Map<Finding, Span> places) {
    boolean edited = analysis.loaded() != null && !analysis.isFor(snapshot.text());
    String message = finding.message() + (edited ? " (Edited since this check.)" : "");
    String code = finding.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    Diagnostic diagnostic =
        new Diagnostic(
            snapshot.positions().range(span), message, severity(finding.isError()), SOURCE, code);
    if (finding.callsForRepair() && client.has(Capability.RELATED_INFORMATION)) {
      diagnostic.setRelatedInformation(
          places.entrySet().stream()
              .filter(other -> !other.getKey().equals(finding) && isAtFault(other.getKey()))
              .map(other -> link(other.getValue()))
              .toList());
    }
    return diagnostic;
  }

  private static boolean isAtFault(Finding finding) {
    return finding.callsForRepair() && finding.kind() != Finding.Kind.UNREALIZABLE;
  }

  private DiagnosticRelatedInformation link(Span span) {
    String statement = snapshot.text().substring(span.offset(), span.end()).replaceAll("\\s+", " ");
    return new DiagnosticRelatedInformation(
        new Location(snapshot.uri(), snapshot.positions().range(span)),
        "In the conflict: " + statement);
  }

  /** Errors follow an import as it is typed, but a verdict is for what the disk has. */
  private Optional<Diagnostic> unsavedImports() {
    String names =
        Stream.ofNullable(analysis.loaded())
            .flatMap(loaded -> loaded.imports().stream())
            .flatMap(file -> documents.showing(SourceFile.canonical(file)).stream())
            .filter(imported -> !imported.isSaved())
            .map(OpenDocument::name)
            .collect(Collectors.joining(", "));
    Range start = new Range(new Position(0, 0), new Position(0, 0));
    String message = "The check has not seen the unsaved changes in " + names + ".";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Diagnostic(
                start, message, DiagnosticSeverity.Information, SOURCE, "unsaved-import"));
  }

  private static DiagnosticSeverity severity(boolean isError) {
    return isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  }
}
