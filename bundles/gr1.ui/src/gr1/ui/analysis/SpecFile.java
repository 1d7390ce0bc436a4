package gr1.ui.analysis;

import gr1.lang.problem.Loaded;
import gr1.lang.source.SourceFile;
import gr1.service.analysis.SavedText;
import gr1.service.analysis.SpecDocument;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/**
 * A .gr1 or .spectra file on the local disk.
 *
 * @param resource null for a file outside the workspace
 */
public record SpecFile(Path path, @Nullable IFile resource) implements SpecDocument {
  /** In the workbench, every document of the service is one of these. */
  public static SpecFile of(SpecDocument document) {
    return (SpecFile) document;
  }

  public static Optional<SpecFile> of(IFile file) {
    IPath location = SourceFile.isSpecification(file.getName()) ? file.getLocation() : null;
    return Optional.ofNullable(location).map(found -> new SpecFile(found.toPath(), file));
  }

  public static Optional<SpecFile> of(IMarker marker) {
    return marker.getResource() instanceof IFile file ? of(file) : Optional.empty();
  }

  public static Optional<SpecFile> of(IEditorInput input) {
    IFile file = ResourceUtil.getFile(input);
    if (file != null) {
      return of(file);
    }
    return input instanceof IURIEditorInput located ? outside(located.getURI()) : Optional.empty();
  }

  /** The file whose text an editor holds in this document. */
  public static Optional<SpecFile> of(IDocument document) {
    IFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    return buffer == null ? Optional.empty() : of(buffer);
  }

  public static Optional<SpecFile> of(IFileBuffer buffer) {
    IFileStore store = buffer.getFileStore();
    Optional<SpecFile> onDisk = store == null ? Optional.empty() : outside(store.toURI());
    // The location is a path in the workspace or on the disk, and does not say which.
    IPath location = buffer.getLocation();
    if (onDisk.isEmpty() || location == null || location.segmentCount() < 2) {
      return onDisk;
    }
    return of(ResourcesPlugin.getWorkspace().getRoot().getFile(location))
        .filter(file -> file.path().equals(onDisk.get().path()))
        .or(() -> onDisk);
  }

  private static Optional<SpecFile> outside(@Nullable URI uri) {
    return uri != null
            && EFS.SCHEME_FILE.equals(uri.getScheme())
            && SourceFile.isSpecification(uri.getPath())
        ? Optional.of(new SpecFile(Path.of(uri), null))
        : Optional.empty();
  }

  @Override
  public Loaded load() {
    try {
      return SavedText.load(path, resource == null ? null : resource.getCharset(false));
    } catch (CoreException gone) {
      return SavedText.load(path, null);
    }
  }

  @Override
  public long stamp() {
    return resource != null ? resource.getModificationStamp() : path.toFile().lastModified();
  }

  @Override
  public boolean isInProject() {
    return resource != null;
  }

  @Override
  public boolean isGone() {
    return resource != null && !resource.exists();
  }

  /** The text that editors share, while any of them has the file open. */
  public Optional<ITextFileBuffer> buffer() {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    return Optional.ofNullable(
        resource != null
            ? buffers.getTextFileBuffer(resource.getFullPath(), LocationKind.IFILE)
            : buffers.getFileStoreTextFileBuffer(store()));
  }

  public IFileStore store() {
    return EFS.getLocalFileSystem().fromLocalFile(path.toFile());
  }
}
