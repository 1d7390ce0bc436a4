package gr1.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher of a checkout builds. Maven and Java are stand-ins that record their calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo "$*" >> builds
      echo "[INFO] noise"
      if [ -e broken ]; then echo "[ERROR] Engine.java is broken"; exit 1; fi
      mkdir -p bundles/gr1.cli/target && touch bundles/gr1.cli/target/gr1.jar
      """;
  private static final String JAVA =
      """
      if [ "$1" = -version ]; then echo "openjdk version \\"${JAVA:-17.0.1}\\"" >&2; exit; fi
      while [ $# -gt 0 ] && [ "$1" != -jar ]; do shift; done
      shift 2 && printf '%s\\n' "$@" && exit 1
      """;

  @TempDir Path home;

  private Path source;

  @BeforeEach
  void layOutACheckout() throws IOException {
    Files.createDirectories(home.resolve("releng/launcher"));
    for (String file :
        List.of(
            "gr1",
            "releng/launcher/build.sh",
            "releng/launcher/run.sh",
            "releng/launcher/system.sh")) {
      Files.copy(
          Checkout.ROOT.resolve(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    script(".build/apache-maven-3.9.9/bin/mvn", MAVEN);
    script("jdk/bin/java", JAVA);
    source = Files.createDirectories(home.resolve("bundles/gr1.core/src")).resolve("Engine.java");
    Files.createFile(source);
  }

  @Test
  void buildsOnlyTheCommandLineOnceAndKeepsStandardOutputForTheResult() throws Exception {
    Run first = Run.of(gr1("check", "my file.gr1"));
    assertEquals("check\nmy file.gr1\n", first.out());
    assertEquals(1, first.status());
    assertEquals(new Run(1, "check\n", ""), Run.of(gr1("check")));
    assertEquals(List.of("-B -Dquick -pl bundles/gr1.cli -am clean package"), builds());
  }

  @Test
  void buildsAgainWhenASourceHasChanged() throws Exception {
    Run.of(gr1("check"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
    Run.of(gr1("check"));
    assertEquals(2, builds().size());
  }

  @Test
  void aFailedBuildShowsItsErrorAndIsTriedAgain() throws Exception {
    Files.createFile(home.resolve("broken"));
    Run failed = Run.of(gr1("check"));
    assertEquals(2, failed.status());
    assertEquals("", failed.out());
    assertTrue(failed.err().contains("Engine.java is broken"), failed.err());

    Files.delete(home.resolve("broken"));
    assertEquals("check\n", Run.of(gr1("check")).out());
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    ProcessBuilder check = gr1("check");
    check.environment().put("JAVA", "1.8.0_402");
    Run run = Run.of(check);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Java 17 or later is needed"), run.err());
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(home.resolve("builds"));
  }

  private void script(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private ProcessBuilder gr1(String... arguments) {
    ProcessBuilder command = new ProcessBuilder(home.resolve("gr1").toString());
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_HOME", home.resolve("jdk").toString());
    return command;
  }
}
