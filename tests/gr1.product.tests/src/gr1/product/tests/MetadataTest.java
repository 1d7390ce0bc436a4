package gr1.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MetadataTest {
  static final List<String> BUNDLES =
      List.of("gr1.core", "gr1.lang", "gr1.formats", "gr1.export", "gr1.service", "gr1.ui");

  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<dependency>\\s*<groupId>.*?</groupId><artifactId>(.*?)</artifactId><version>(.*?)</version>");
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");

  @Test
  void theCommandLineHasTheLibraryVersionsOfTheTarget() throws IOException {
    Map<String, String> target = versions("releng/gr1.target/gr1.target");
    Map<String, String> libraries = versions("releng/gr1.libraries/pom.xml");
    // These serve only the command line and the language server.
    libraries.keySet().removeIf(name -> name.equals("picocli") || name.contains("lsp4j"));
    assertFalse(libraries.isEmpty());
    libraries.forEach((library, version) -> assertEquals(target.get(library), version, library));
  }

  @ParameterizedTest
  @FieldSource("BUNDLES")
  void noExportedPackageIsPublicApi(String bundle) throws IOException {
    for (String export : clauses(bundle, "Export-Package")) {
      assertTrue(export.contains(";x-friends:=") || export.contains(";x-internal:=true"), export);
    }
  }

  @ParameterizedTest
  @FieldSource("BUNDLES")
  void everyRequiredBundleHasAVersionRange(String bundle) throws IOException {
    for (String required : clauses(bundle, "Require-Bundle")) {
      assertTrue(required.matches(".*;bundle-version=\"\\[[\\d.]+,[\\d.]+\\)\".*"), required);
    }
  }

  /** gr1.core.bdd relies on that release's internals, which any other is free to change. */
  @Test
  void theCoreTakesOnlyTheJavaBddOfTheTarget() throws IOException {
    assertEquals("1.0.1", versions("releng/gr1.target/gr1.target").get("com.github.javabdd"));
    assertTrue(
        clauses("gr1.core", "Require-Bundle")
            .contains("com.github.javabdd;bundle-version=\"[1.0.1,1.0.2)\""));
  }

  private static Map<String, String> versions(String file) throws IOException {
    return DEPENDENCY
        .matcher(Files.readString(Checkout.ROOT.resolve(file)))
        .results()
        .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
  }

  private static List<String> clauses(String bundle, String header) throws IOException {
    try (InputStream file =
        Files.newInputStream(
            Checkout.ROOT.resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(file).getMainAttributes().getValue(header);
      return CLAUSE.matcher(value).results().map(MatchResult::group).toList();
    }
  }
}
