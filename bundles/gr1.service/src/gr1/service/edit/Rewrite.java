package gr1.service.edit;

import gr1.core.repair.weakening.Relaxation;
import gr1.core.repair.weakening.Weakening;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import java.util.List;

/**
 * One guarantee before and after a weakening, as its text has it.
 *
 * @param after empty if the guarantee is dropped
 */
public record Rewrite(Relaxation relaxation, String before, String after) {

  public static List<Rewrite> in(Loaded loaded, Weakening weakening) {
    return weakening.relaxations().stream().map(each -> of(loaded.text(), each)).toList();
  }

  private static Rewrite of(String text, Relaxation relaxation) {
    Span span = relaxation.guarantee().span();
    String before = text.substring(span.offset(), span.end());
    if (relaxation.kind() == Relaxation.Kind.DROP
        && relaxation.guarantee().role() == Statement.Role.GUARANTEE) {
      return new Rewrite(relaxation, before, "");
    }
    List<TextEdit> edits =
        relaxation.edits().stream()
            .map(each -> new TextEdit(each.offset() - span.offset(), each.length(), each.text()))
            .toList();
    return new Rewrite(relaxation, before, TextEdit.applyAll(edits, before));
  }

  public Statement guarantee() {
    return relaxation.guarantee();
  }

  /** As in "served: only if ready", or "drop served". */
  public String summary() {
    return relaxation.kind() == Relaxation.Kind.DROP
        ? "drop " + guarantee().label()
        : guarantee().label() + ": " + relaxation.gist();
  }
}
