package gr1.service;

import gr1.lang.problem.Loaded;
import gr1.service.analysis.SavedText;
import gr1.service.analysis.SpecDocument;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on disk, as the simplest front end knows it. */
record DiskFile(Path path, boolean isInProject) implements SpecDocument {
  @Override
  public Loaded load() {
    return SavedText.load(path, null);
  }

  @Override
  public long stamp() {
    return load().text().hashCode();
  }

  @Override
  public boolean isGone() {
    return !Files.exists(path);
  }
}
