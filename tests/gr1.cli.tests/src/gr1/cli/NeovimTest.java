package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The language server as a process, with a real client and the set-up that the docs give. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class NeovimTest {
  @Test
  void opensAFileAppliesARepairSavesAndSeesTheDiagnosticGo(@TempDir Path temporary)
      throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("gr1.root"));
    Path folder = Files.createDirectory(temporary.resolve("mes spécs"));
    String text =
        Files.readString(root.resolve("examples/request-grant.gr1"))
            .replace("guarantee", "/* 😀é */ guarantee")
            .replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("à faire.gr1"), text);
    String docs = Files.readString(root.resolve("docs/editors.md"));
    Files.writeString(folder.resolve("init.lua"), docs.split("```(lua)?")[1]);
    Files.copy(Run.file("repair-in-neovim.lua"), folder.resolve("user.lua"));
    String java = ProcessTest.java("512m").stream().collect(Collectors.joining("' '", "'", "'"));
    Path launcher =
        Files.writeString(folder.resolve("gr1"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));

    Tool.run(
        folder,
        "env",
        "PATH=" + folder + ":" + System.getenv("PATH"),
        "XDG_CACHE_HOME=" + temporary,
        "XDG_STATE_HOME=" + temporary,
        "XDG_DATA_HOME=" + temporary,
        "nvim",
        "--headless",
        "-n",
        "-i",
        "NONE",
        "-u",
        "init.lua",
        file.toString(),
        "-c",
        "luafile user.lua");

    String saved = Files.readString(file);
    assertEquals(text, saved.replaceAll("(?m)^assumption (?!G F !req).*\r\n", ""));
    assertEquals(0, Run.of("check", file).status());
  }
}
