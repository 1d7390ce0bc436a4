package gr1.ui.editor;

import gr1.lang.ide.Source;
import gr1.ui.icons.Icons;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.jspecify.annotations.Nullable;

/** A built-in library, to be read in an editor. */
record LibraryInput(Source library) implements IStorageEditorInput, IEncodedStorage {
  @Override
  public String getName() {
    return library.name();
  }

  @Override
  public String getToolTipText() {
    return getName() + " (built in)";
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("spec");
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public IStorage getStorage() {
    return this;
  }

  @Override
  public InputStream getContents() {
    return new ByteArrayInputStream(library.text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  public @Nullable IPath getFullPath() {
    return null;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
