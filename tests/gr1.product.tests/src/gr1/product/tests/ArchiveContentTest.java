package gr1.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveContentTest {
  private static final Path NOTICES = Checkout.ROOT.resolve("releng/gr1.archives/THIRD-PARTY.md");

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64.tar.gz, gr1",
    "linux-aarch64.tar.gz, gr1",
    "macos-x86_64.tar.gz, gr1",
    "macos-aarch64.tar.gz, gr1",
    "windows-x86_64.zip, gr1.cmd"
  })
  void anArchiveHasTheWorkbenchTheCommandLineAndTheLicences(String archive, String launcher)
      throws Exception {
    List<String> entries = entries(archive);
    String top = "gr1-" + Checkout.VERSION + "/";
    for (String file :
        List.of(
            launcher,
            "lib/gr1.jar",
            "examples/request-grant.gr1",
            "licenses/THIRD-PARTY.md",
            "eclipse/configuration/config.ini")) {
      assertTrue(entries.contains(top + file), file);
    }
    List<String> bundles = bundles(entries);
    assertTrue(bundles.containsAll(MetadataTest.BUNDLES), bundles::toString);
    assertEquals(List.of(), withoutNotice(bundles));
  }

  /** p2 leaves out a missing fragment in silence, and only one of the archives can be started. */
  @Test
  void eachArchiveHasTheFragmentsOfItsPlatformAndOfNoOther() throws Exception {
    String gtk = "org.eclipse.e4.ui.swt.gtk";
    String cocoa = "org.eclipse.e4.ui.workbench.renderers.swt.cocoa";
    Map<String, Set<String>> needed =
        Map.of(
            "linux-x86_64.tar.gz", Set.of(gtk, "org.eclipse.swt.gtk.linux.x86_64"),
            "linux-aarch64.tar.gz", Set.of(gtk, "org.eclipse.swt.gtk.linux.aarch64"),
            "macos-x86_64.tar.gz", Set.of(cocoa, "org.eclipse.swt.cocoa.macosx.x86_64"),
            "macos-aarch64.tar.gz", Set.of(cocoa, "org.eclipse.swt.cocoa.macosx.aarch64"),
            "windows-x86_64.zip",
                Set.of("org.eclipse.e4.ui.swt.win32", "org.eclipse.swt.win32.win32.x86_64"));
    Map<String, Set<String>> found = new HashMap<>();
    for (String archive : needed.keySet()) {
      found.put(archive, new HashSet<>(bundles(entries(archive))));
    }
    Set<String> common = new HashSet<>(found.get("linux-x86_64.tar.gz"));
    found.values().forEach(common::retainAll);
    found.values().forEach(bundles -> bundles.removeAll(common));
    assertEquals(needed, found);
  }

  @Test
  void theUpdateSiteHasNoticesAndLeavesThePlatformToEclipse() throws Exception {
    List<String> bundles = bundles(entries("update-site.zip"));
    assertTrue(bundles.containsAll(MetadataTest.BUNDLES), bundles::toString);
    assertFalse(bundles.contains("org.eclipse.ui"));
    assertEquals(List.of(), withoutNotice(bundles));
  }

  @Test
  void everyLicenceInTheNoticesHasItsText() throws IOException {
    List<String> licences = inNotices("(?m)^\\|[^|]*\\|[^|]*\\| (\\w[\\w.-]+) \\|");
    assertTrue(licences.contains("LGPL-2.0-or-later"));
    try (FileSystem site = FileSystems.newFileSystem(Checkout.archive("update-site.zip"))) {
      for (String licence : licences.stream().filter(name -> !name.equals("Licence")).toList()) {
        String text = Files.readString(site.getPath("licenses", licence + ".txt"));
        assertTrue(text.lines().count() > 3 && !text.contains("\\"), licence);
      }
    }
  }

  private static List<String> withoutNotice(List<String> bundles) throws IOException {
    List<String> covered = inNotices("`([\\w.-]+)`");
    return bundles.stream()
        .filter(bundle -> !MetadataTest.BUNDLES.contains(bundle))
        .filter(bundle -> covered.stream().noneMatch(name -> (bundle + ".").startsWith(name + ".")))
        .toList();
  }

  private static List<String> inNotices(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(NOTICES))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> bundles(List<String> entries) {
    return Pattern.compile("(?m)(?:^|eclipse/)plugins/([^/\\n]+?)_\\d+\\.\\d")
        .matcher(String.join("\n", entries))
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  private static List<String> entries(String suffix) throws IOException, InterruptedException {
    Path archive = Checkout.archive(suffix);
    if (suffix.endsWith(".tar.gz")) {
      return Run.of("tar", "-tzf", archive.toString()).out().lines().toList();
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
