package gr1.ui.editor;

import gr1.lang.ide.Rename;
import gr1.lang.ide.Source;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.ui.analysis.SpecFile;
import gr1.ui.build.SpecFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** A renaming in the edited file and in the workspace's files that share the name by imports. */
final class RenameRefactoring extends Refactoring {
  private final SpecFile edited;
  private final Rename rename;
  private final Map<Path, SpecFile> files = new LinkedHashMap<>();
  private Map<Source, List<TextEdit>> edits = Map.of();
  private String newName;

  RenameRefactoring(SpecFile edited, Rename rename) {
    this.edited = edited;
    this.rename = rename;
    this.newName = oldName();
  }

  String oldName() {
    return rename.symbol().name();
  }

  boolean crossesFiles() {
    return rename.references().crossesFiles();
  }

  /** Says what is wrong with the name, as far as the edited file shows. */
  RefactoringStatus setNewName(String name) {
    newName = name;
    return status(rename.objection(name));
  }

  @Override
  public String getName() {
    return "Rename " + rename.symbol().kind().noun() + " '" + oldName() + "'";
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return status(rename.obstacle());
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    files.clear();
    files.put(edited.path(), edited);
    if (rename.references().crossesFiles()) {
      SpecFiles.in(ResourcesPlugin.getWorkspace().getRoot(), true)
          .forEach(file -> files.putIfAbsent(file.path(), file));
      rename
          .references()
          .declaringFiles()
          .forEach(path -> files.putIfAbsent(path, new SpecFile(path, null)));
    }
    SubMonitor progress = SubMonitor.convert(monitor, files.size());
    List<Source> sources = new ArrayList<>();
    for (SpecFile file : files.values()) {
      progress.split(1);
      text(file).ifPresent(text -> sources.add(new Source(file.path(), text, false)));
    }
    Rename.Outcome outcome = rename.to(newName, sources);
    if (outcome instanceof Rename.Refused refused) {
      return RefactoringStatus.createFatalErrorStatus(refused.reason());
    }
    edits = ((Rename.Edited) outcome).edits();
    for (Source source : edits.keySet()) {
      if (!Files.isWritable(source.file())) {
        return RefactoringStatus.createFatalErrorStatus(source.name() + " is read-only.");
      }
      SpecFile file = file(source);
      if (file.resource() == null && file.buffer().isEmpty()) {
        return RefactoringStatus.createFatalErrorStatus(
            source.name() + " is outside the workspace. Open it first, then rename.");
      }
    }
    return new RefactoringStatus();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    CompositeChange all = new CompositeChange(getName());
    edits.forEach(
        (source, changes) -> {
          TextChange change = change(file(source), edits.size() > 1);
          change.setEdit(Edits.tree(changes));
          all.add(change);
        });
    return all;
  }

  private SpecFile file(Source source) {
    return Objects.requireNonNull(files.get(source.file()));
  }

  /** Imports are read from disk, so files that change together are saved together. */
  private static TextChange change(SpecFile file, boolean shared) {
    if (file.resource() == null) {
      return new DocumentChange(file.name(), file.buffer().orElseThrow().getDocument());
    }
    TextFileChange change = new TextFileChange(file.name(), file.resource());
    change.setSaveMode(shared ? TextFileChange.FORCE_SAVE : TextFileChange.LEAVE_DIRTY);
    return change;
  }

  /** The text as the edits will find it. A file that cannot be read uses no name. */
  private static Optional<String> text(SpecFile file) {
    if (file.buffer().isPresent()) {
      return file.buffer().map(buffer -> buffer.getDocument().get());
    }
    try {
      IFile resource = file.resource();
      return Optional.of(
          resource != null ? resource.readString() : SourceFile.read(file.path()).text());
    } catch (CoreException | SourceException unreadable) {
      return Optional.empty();
    }
  }

  private static RefactoringStatus status(Optional<String> objection) {
    return objection
        .map(RefactoringStatus::createFatalErrorStatus)
        .orElseGet(RefactoringStatus::new);
  }
}
