package gr1.lsp.client;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gr1.lang.source.SourceFile;
import gr1.lsp.rpc.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Files that exist only to be shown by the client. They are deleted when the server ends. */
public final class ScratchFolder {
  private volatile @Nullable Path folder;

  /** Writes a file, or leaves it if it has that text already. */
  public synchronized Path write(String name, String text) {
    try {
      if (folder == null || !Files.isDirectory(folder)) {
        folder = Files.createTempDirectory("gr1-lsp-");
      }
      Path file = folder.resolve(name);
      if (!Files.exists(file) || !Files.readString(file).equals(text)) {
        Files.writeString(file, text);
      }
      return file;
    } catch (IOException e) {
      throw Failures.refused("Cannot write " + name + " to the folder for temporary files.");
    }
  }

  public boolean holds(Path file) {
    Path made = folder;
    return made != null && SourceFile.canonical(file).startsWith(SourceFile.canonical(made));
  }

  public synchronized void delete() {
    if (folder != null) {
      try {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      } catch (IOException inUse) {
        // The system clears its temporary files in time.
      }
    }
  }
}
