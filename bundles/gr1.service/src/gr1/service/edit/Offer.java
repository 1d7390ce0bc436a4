package gr1.service.edit;

import gr1.core.repair.Repair;
import gr1.core.repair.weakening.Weakening;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.SpecDocument;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A repair or a weakening, tied to the one reading of the file for which it was found. */
public sealed interface Offer {
  SpecDocument file();

  Loaded loaded();

  Change change();

  /** What it writes or changes, on one line. */
  String formulas();

  /** What it asks of the environment, or what it gives up. */
  String sentence();

  Optional<Repair.Flaw> flaw();

  /** The text that it writes, for the clipboard. */
  String statements();

  /** New assumptions. */
  record Assume(SpecDocument file, Loaded loaded, Repair repair) implements Offer {
    @Override
    public Change change() {
      return new Change.Addition(repair.assumptions());
    }

    @Override
    public String formulas() {
      return String.join(";  ", repair.texts());
    }

    @Override
    public String sentence() {
      return repair.sentence();
    }

    @Override
    public Optional<Repair.Flaw> flaw() {
      return repair.flaw();
    }

    @Override
    public String statements() {
      return change().editsOf(loaded).get(0).replacement().strip();
    }
  }

  /** Changes to guarantees. */
  record Weaken(SpecDocument file, Loaded loaded, Weakening weakening) implements Offer {
    public List<Rewrite> rewrites() {
      return Rewrite.in(loaded, weakening);
    }

    @Override
    public Change change() {
      return Change.Replacement.of(weakening);
    }

    @Override
    public String formulas() {
      return rewrites().stream().map(Rewrite::summary).collect(Collectors.joining(";  "));
    }

    @Override
    public String sentence() {
      return weakening.sentence();
    }

    @Override
    public Optional<Repair.Flaw> flaw() {
      return weakening.blockable() ? Optional.of(Repair.Flaw.BLOCKABLE) : Optional.empty();
    }

    @Override
    public String statements() {
      return rewrites().stream().map(Rewrite::after).collect(Collectors.joining("\n")).strip();
    }
  }
}
