package gr1.product.tests;

import java.nio.file.Path;

/** Where the sources and the results of the build are. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("gr1.root"));
  static final String VERSION = System.getProperty("gr1.version");

  private Checkout() {}

  static Path archive(String suffix) {
    return ROOT.resolve("releng/gr1.archives/target/gr1-" + VERSION + "-" + suffix);
  }
}
