package gr1.lang.edit;

import com.google.common.base.Suppliers;
import gr1.core.collect.Lists;
import gr1.core.repair.weakening.GuaranteeEditor;
import gr1.core.repair.weakening.PremisePlace;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.lang.model.Formula;
import gr1.lang.model.Monitor;
import gr1.lang.model.Requirement;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.lang.scope.Document;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The changes that can be written into the guarantees of a .gr1 or .spectra file. */
public final class GuaranteeEdits implements GuaranteeEditor {
  private final Loaded loaded;
  private final Supplier<Document> document;
  private final Function<String, Loaded> reader;

  /** The reader reads another text in the place of the loaded one, which must have no errors. */
  public GuaranteeEdits(Loaded loaded, Function<String, Loaded> reader) {
    this.loaded = loaded;
    this.reader = reader;
    document = Suppliers.memoize(() -> Document.open(loaded.file(), loaded.text()));
  }

  private Optional<WrittenGuarantee> written(Statement guarantee) {
    Syntax syntax = document.get().syntax();
    return syntax.spec().getDeclarations().stream()
        .filter(
            each ->
                (each instanceof Requirement || each instanceof Monitor)
                    && syntax.span(each).offset() == guarantee.span().offset())
        .findFirst()
        .map(each -> new WrittenGuarantee(document.get(), each, guarantee));
  }

  @Override
  public boolean canChange(Statement statement) {
    return written(statement).isPresent();
  }

  @Override
  public List<PremisePlace> places(Statement guarantee) {
    return written(guarantee).map(each -> WrittenPremise.in(each, reader)).orElse(List.of());
  }

  @Override
  public List<List<Relaxation>> series(Statement guarantee) {
    return written(guarantee)
        .map(each -> Lists.concat(WiderBounds.of(each, drop(guarantee)), LooserDuties.of(each)))
        .orElse(List.of());
  }

  @Override
  public List<Relaxation> partDrops(Statement guarantee) {
    return written(guarantee).map(LooserDuties::withoutAConjunct).orElse(List.of());
  }

  /** A monitor loses its formulas, and stays as a variable that the system sets freely. */
  @Override
  public Relaxation drop(Statement guarantee) {
    if (guarantee.role() != Statement.Role.MONITOR) {
      return Relaxation.drop(guarantee, removal(guarantee.span()));
    }
    WrittenGuarantee monitor = written(guarantee).orElseThrow();
    List<Relaxation.Edit> edits = new ArrayList<>();
    for (Formula formula : monitor.formulas()) {
      int semicolon = monitor.tokens(monitor.end(formula), guarantee.span().end()).get(0).end();
      edits.addAll(
          removal(
              monitor
                  .syntax()
                  .lines()
                  .span(monitor.start(formula), semicolon - monitor.start(formula))));
    }
    return Relaxation.drop(guarantee, edits);
  }

  /** What has its lines to itself is commented out, so that nothing is lost. */
  private List<Relaxation.Edit> removal(Span span) {
    LineMap lines = document.get().syntax().lines();
    int last = lines.line(span.end());
    String rest = loaded.text().substring(span.end(), lines.end(last)).strip();
    if (!lines.startsLine(span.offset())
        || !(rest.isEmpty() || rest.startsWith("//") || rest.startsWith("--"))) {
      return List.of(new Relaxation.Edit(span.offset(), span.length(), ""));
    }
    return IntStream.rangeClosed(span.line(), last)
        .mapToObj(
            n ->
                new Relaxation.Edit(
                    lines.start(n) + Math.min(span.column() - 1, lines.indentation(n).length()),
                    0,
                    "// "))
        .toList();
  }

  @Override
  public @Nullable Specification read(List<Relaxation> relaxations) {
    return reader.apply(TextEdit.applyAll(textEdits(relaxations), loaded.text())).specification();
  }

  /** The edits of some relaxations, which are in the order of the text. */
  public static List<TextEdit> textEdits(List<Relaxation> relaxations) {
    return relaxations.stream()
        .flatMap(each -> each.edits().stream())
        .map(edit -> new TextEdit(edit.offset(), edit.length(), edit.text()))
        .toList();
  }
}
