package gr1.lang.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's text, with the way back from its characters to its bytes.
 *
 * @param mark the length of the byte-order mark, or 0
 * @param strays the characters that came from one byte which is not UTF-8
 */
record Decoding(String text, Charset charset, int mark, BitSet strays) {
  private static final Charset CODE_PAGE = Charset.forName("windows-1252");

  /** Enough bytes to hold an XML declaration, and to show the zero bytes of UTF-16. */
  private static final int SAMPLE = 4096;

  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]* encoding=[\"']([A-Za-z][\\w.-]*)");

  /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  static Decoding of(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return decode(bytes, charset, mark.length);
      }
    }
    Decoding plain = decode(bytes, unmarked(bytes), 0);
    return declared(bytes)
        .filter(charset -> !plain.strays.isEmpty())
        .map(charset -> decode(bytes, charset, 0))
        .orElse(plain);
  }

  /** The encoding that an XML declaration names, if it explains every byte. */
  private static Optional<Charset> declared(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), CODE_PAGE);
    Matcher declaration = XML_DECLARATION.matcher(start);
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return Optional.empty();
    }
    return Optional.of(Charset.forName(declaration.group(1)))
        .filter(charset -> charset.canEncode() && new String(bytes, 0, 2, charset).equals("<?"))
        .filter(charset -> Arrays.equals(bytes, new String(bytes, charset).getBytes(charset)));
  }

  /** Every format's syntax is ASCII, so in UTF-16 many high bytes are zero, and few low ones. */
  private static Charset unmarked(byte[] bytes) {
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 16) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Decoding decode(byte[] bytes, Charset charset, int mark) {
    if (!charset.equals(StandardCharsets.UTF_8)) {
      String text = new String(bytes, mark, bytes.length - mark, charset);
      return new Decoding(text, charset, mark, new BitSet());
    }
    // Byte by byte, since one file may have been through editors of both kinds.
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    BitSet strays = new BitSet();
    while (decoder.decode(in, out, true).isError()) {
      strays.set(out.position());
      out.put(new String(new byte[] {in.get()}, CODE_PAGE));
    }
    boolean codePage = !strays.isEmpty() && out.position() == bytes.length;
    return new Decoding(out.flip().toString(), codePage ? CODE_PAGE : charset, mark, strays);
  }

  /** Where the character at an offset starts in the file. */
  int byteOffset(int offset) {
    int bytes = mark;
    int from = 0;
    for (int at = strays.nextSetBit(0); at >= 0 && at < offset; at = strays.nextSetBit(at + 1)) {
      bytes += text.substring(from, at).getBytes(charset).length + 1;
      from = at + 1;
    }
    return bytes + text.substring(from, offset).getBytes(charset).length;
  }
}
