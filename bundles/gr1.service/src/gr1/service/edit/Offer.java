package gr1.service.edit;

import gr1.core.repair.Repair;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.SpecDocument;
import java.util.List;

/** A repair, tied to the one reading of the file for which it was found. */
public record Offer(SpecDocument file, Loaded loaded, Repair repair) {
  /** Best first. */
  public static List<Offer> in(FileAnalysis analysis) {
    Loaded loaded = analysis.loaded();
    return loaded == null
        ? List.of()
        : analysis.search().repairs().stream()
            .map(repair -> new Offer(analysis.file(), loaded, repair))
            .toList();
  }

  public String formulas() {
    return String.join(";  ", repair.texts());
  }

  public Change change() {
    return new Change.Addition(repair.assumptions());
  }

  /** The text that it adds, for the clipboard. */
  public String statements() {
    return change().editOf(loaded).replacement().strip();
  }
}
