package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.service.analysis.FileAnalysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A service on a folder of files, and what a front end does with them. */
abstract class ServiceFixture {
  final SteppedHost host = new SteppedHost();
  final Service service = new Service(host);
  @TempDir Path folder;

  @BeforeEach
  void start() {
    service.start();
  }

  @AfterEach
  void nothingWasLogged() {
    assertEquals(List.of(), host.faults);
  }

  DiskFile write(String name, String text) throws IOException {
    return new DiskFile(Files.writeString(folder.resolve(name), text), true);
  }

  DiskFile open(String name, String text) throws IOException {
    DiskFile file = write(name, text);
    service.opened(file, text);
    return file;
  }

  /** Opens a file, and runs its check and its search. */
  DiskFile analysed(String text) throws IOException {
    DiskFile file = open("a.gr1", text);
    host.runAll();
    return file;
  }

  void save(DiskFile file, String text) throws IOException {
    service.edited(file, text);
    Files.writeString(file.path(), text);
    service.changed(file);
  }

  void saveImport(String name, String text) throws IOException {
    service.importsChanged(Set.of(write(name, text).path()));
  }

  FileAnalysis analysis(DiskFile file) {
    return service.analyses().get(file);
  }
}
