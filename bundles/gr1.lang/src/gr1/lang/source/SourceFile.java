package gr1.lang.source;

import gr1.lang.problem.TextEdit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A text file as it was when it was read, in whatever encoding it was saved. */
public final class SourceFile {
  /** Far above any real specification, and small enough to parse in the default heap. */
  public static final int MAX_BYTES = 16 << 20;

  private final Path path;
  private final byte[] bytes;
  private final Decoding decoding;

  private SourceFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    this.decoding = Decoding.of(bytes);
  }

  /** Reads UTF-8, UTF-16 or UTF-32; a byte that is not UTF-8 is taken as Windows-1252. */
  public static SourceFile read(Path path) throws SourceException {
    if (Files.isDirectory(path)) {
      throw new SourceException("This is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(path, in);
    } catch (IOException e) {
      throw e instanceof SourceException worded
          ? worded
          : new SourceException("Cannot read the file", e);
    }
  }

  /** The same for a file that is open already. */
  public static SourceFile read(Path path, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new SourceException(
          "The file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
    }
    SourceFile file = new SourceFile(path, bytes);
    int zero = file.text().indexOf('\0');
    if (zero >= 0) {
      int line = new LineMap("", file.text().substring(0, zero)).count();
      throw new SourceException("This is not a text file: line " + line + " holds a zero byte.");
    }
    return file;
  }

  /** Whether a file's name says that it is in our own language. */
  public static boolean isSpecification(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".gr1") || name.endsWith(".spectra");
  }

  /** One name for a file, however an import or a link reaches it. It need not exist. */
  public static Path canonical(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path folder = absolute.getParent();
      return folder == null
          ? absolute
          : canonical(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  /** The encoding in which {@link #read} takes these bytes. */
  public static Charset detect(byte[] bytes) {
    return Decoding.of(bytes).charset();
  }

  /** The text without its byte-order mark, and with its line ends as they are. */
  public String text() {
    return decoding.text();
  }

  public Charset charset() {
    return decoding.charset();
  }

  /**
   * The file's bytes with edits made, which are in the order of the text. Every other byte stays.
   */
  public byte[] edited(List<TextEdit> edits) throws SourceException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int copied = 0;
    for (TextEdit edit : edits) {
      if (!charset().newEncoder().canEncode(edit.replacement())) {
        throw new SourceException("The new text cannot be written in " + charset() + ".");
      }
      int end = Math.min(bytes.length, decoding.byteOffset(edit.offset() + edit.length()));
      out.write(bytes, copied, Math.min(end, decoding.byteOffset(edit.offset())) - copied);
      out.writeBytes(edit.replacement().getBytes(charset()));
      copied = end;
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  /**
   * Writes the edited file to a target, atomically. The target may be the file itself, unless
   * somebody has changed it since it was read.
   */
  public void write(List<TextEdit> edits, Path target) throws SourceException {
    if (isThisFile(target) && !Arrays.equals(bytes, read(path).bytes)) {
      throw new SourceException("The file has changed since it was read, and is left as it is.");
    }
    AtomicWrite.write(target, edited(edits));
  }

  private boolean isThisFile(Path target) {
    try {
      return Files.isSameFile(path, target);
    } catch (IOException missing) {
      return false;
    }
  }
}
