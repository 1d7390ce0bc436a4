package gr1.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The examples are unrealizable on purpose. These are copies with the assumption that each lacks.
 */
final class RepairedExamples {
  private static final Map<String, String> REPAIRS =
      new TreeMap<>(
          Map.of(
              "arbiter", "G using(N - 1) -> next(!request[N - 1])",
              "junction", "alw !(ambulanceMain & ambulanceSide)",
              "lift", "GF !doorwayBlocked",
              "request-grant", "G !val -> next(!cl)",
              "robot", "ini charge = FULL"));

  private RepairedExamples() {}

  static Set<String> names() {
    return REPAIRS.keySet();
  }

  static Path write(String name, Path folder) throws IOException {
    String text = Files.readString(Run.ROOT.resolve("examples/" + name + ".gr1"));
    return Files.writeString(
        folder.resolve(name + ".gr1"), text + "assumption " + REPAIRS.get(name) + ";\n");
  }
}
