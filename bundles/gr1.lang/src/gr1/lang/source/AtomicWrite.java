package gr1.lang.source;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces a file so that a failure at any point leaves it as it was. */
public final class AtomicWrite {

  /** Linux gives up on a path after as many. */
  private static final int MAX_LINKS = 40;

  private AtomicWrite() {}

  /** Follows links, keeps permissions and refuses a read-only file. */
  public static void write(Path file, byte[] bytes) throws SourceException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a terminal takes the bytes, and must stay what it is.
        Files.write(file, bytes);
      } else {
        replace(followLinks(file), bytes);
      }
    } catch (IOException e) {
      throw new SourceException("Cannot write the file, which is left as it was", e);
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && isReadOnly(target)) {
      throw new IOException("it is read-only");
    }
    Path draft = Files.createFile(target.resolveSibling(".gr1-" + UUID.randomUUID() + ".tmp"));
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (exists) {
          copyAccess(target, draft);
        }
        Channels.newOutputStream(channel).write(bytes);
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The superuser may write anything, so the permissions are asked as well. */
  private static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = posix(file);
    return !Files.isWritable(file)
        || (posix != null
            && !PosixFilePermissions.toString(posix.readAttributes().permissions()).contains("w"));
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView source = posix(from);
    PosixFileAttributeView copy = posix(to);
    if (source != null && copy != null) {
      PosixFileAttributes attributes = source.readAttributes();
      copy.setPermissions(attributes.permissions());
      try {
        copy.setGroup(attributes.group());
        copy.setOwner(attributes.owner());
      } catch (FileSystemException expected) {
        // Only the superuser may give a file away; as with any editor, it then becomes the user's.
      }
      return;
    }
    AclFileAttributeView list = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (list != null) {
      Files.setAttribute(to, "acl:acl", list.getAcl());
    }
  }

  private static @Nullable PosixFileAttributeView posix(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class);
  }
}
