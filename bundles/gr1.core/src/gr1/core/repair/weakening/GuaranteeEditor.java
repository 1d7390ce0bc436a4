package gr1.core.repair.weakening;

import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the search needs of a file's text, which the core cannot read or write itself. */
public interface GuaranteeEditor {
  /** Whether a guarantee or a monitor has formulas to change. A counter has none. */
  boolean canChange(Statement statement);

  /** Where the guarantee can take a further premise. A place comes before those inside it. */
  List<PremisePlace> places(Statement guarantee);

  /**
   * Other changes to the guarantee, as series in which each asks for less than the one before. The
   * last of a series gives up altogether what the others relax, and is there only to compare with.
   */
  List<List<Relaxation>> series(Statement guarantee);

  /** The removal of each of the guarantee's conjuncts. */
  List<Relaxation> partDrops(Statement guarantee);

  Relaxation drop(Statement guarantee);

  /** Edits a copy of the text and reads it anew. Null if it then has errors. */
  @Nullable Specification read(List<Relaxation> relaxations);
}
