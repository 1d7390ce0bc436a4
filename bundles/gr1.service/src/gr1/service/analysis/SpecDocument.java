package gr1.service.analysis;

import gr1.lang.problem.Loaded;
import java.nio.file.Path;

/** A specification's file, as a front end knows it. It is a key, so it must compare by value. */
public interface SpecDocument {
  Path path();

  /** Reads the saved text, and its imports. */
  Loaded load();

  /** A number that differs after each save. */
  long stamp();

  /** Whether it belongs to a project, so that its results are kept when its editor closes. */
  boolean isInProject();

  /** Whether it has left its project: deleted, renamed, or closed along with the project. */
  boolean isGone();

  default String name() {
    return String.valueOf(path().getFileName());
  }
}
