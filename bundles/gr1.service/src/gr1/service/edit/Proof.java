package gr1.service.edit;

import gr1.core.diagnosis.CheckResult;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.formats.common.UnwritableException;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.service.analysis.Analyzer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a change, written into a text, makes it realizable. Only then is there an edit. */
public sealed interface Proof {
  /** For an offer whose text, or an import of it, is no longer the same. */
  Refused STALE = new Refused("The specification has changed since the repair was found.", null);

  /** The edits, in the order of the text, hold for the text that was loaded and for no other. */
  record Proven(List<TextEdit> edits) implements Proof {}

  /**
   * Nothing may be written.
   *
   * @param reason one or more sentences
   * @param stopped null unless the proof ran out of budget
   */
  record Refused(String reason, @Nullable StopReason stopped) implements Proof {}

  /** Edits a copy of the text, reads it anew with its imports, and solves it. */
  static Proof of(Loaded loaded, Change change, Budget budget) {
    List<TextEdit> edits;
    try {
      edits = change.editsOf(loaded);
    } catch (UnwritableException e) {
      return new Refused(String.valueOf(e.getMessage()), null);
    }
    StopReason stop = budget.spent();
    if (stop == null) {
      Specification edited =
          Formats.load(loaded.file(), TextEdit.applyAll(edits, loaded.text())).specification();
      CheckResult check = edited == null ? null : new Analyzer(edited).verdict(budget);
      if (check != null && check.verdict() == Verdict.REALIZABLE) {
        return new Proven(edits);
      }
      stop = check == null ? null : check.stopped();
    }
    if (stop != null) {
      return new Refused(unconfirmed(stop.clause()), stop);
    }
    String cause = loaded.imports().isEmpty() ? "" : ", unless an import has changed";
    return new Refused(
        "The edited text is not realizable, which is a fault in gr1 itself" + cause + ".", null);
  }

  /** The sentence for a proof that did not end, from a clause that completes "because". */
  static String unconfirmed(String clause) {
    return "The edited text could not be confirmed, because " + clause + ".";
  }
}
