package gr1.lang.ide;

import java.nio.file.Path;

/** A text in which {@code ‸} marks the caret. */
record Marked(SourceIndex index, int caret) {
  static final Path FILE = Path.of("edited.gr1");

  static Marked of(String marked) {
    return of(FILE, marked);
  }

  static Marked of(Path file, String marked) {
    return new Marked(SourceIndex.of(file, marked.replace("‸", "")), marked.indexOf('‸'));
  }

  String text() {
    return index.source().text();
  }

  Symbol symbol() {
    return index.occurrenceAt(caret).orElseThrow().symbol();
  }
}
