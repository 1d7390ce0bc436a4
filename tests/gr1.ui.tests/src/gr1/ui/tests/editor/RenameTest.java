package gr1.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Widgets;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;

@ExtendWith(CleanLog.class)
class RenameTest {
  @RegisterExtension private final TestProject project = new TestProject();

  /** Does what opens a dialog, and fills that in from inside its event loop. */
  private static void inDialog(String title, Executable opening, Consumer<Shell> user) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    Display display = Display.getCurrent();
    Listener shown =
        event -> {
          if (event.widget instanceof Shell shell && shell.getText().startsWith(title)) {
            done.completeAsync(
                    () -> {
                      user.accept(shell);
                      return null;
                    },
                    display::asyncExec)
                .exceptionally(
                    failure -> {
                      shell.close();
                      return null;
                    });
          }
        };
    display.addFilter(SWT.Show, shown);
    try {
      assertDoesNotThrow(opening);
    } finally {
      display.removeFilter(SWT.Show, shown);
    }
    assertTrue(done.isDone(), "The dialog was shown");
    done.join();
  }

  private static void rename(Driver editor, String name) {
    inDialog(
        "Rename",
        () -> editor.press("M2+M3+R"),
        dialog -> {
          Widgets.first(dialog, Text.class).setText(name);
          assertTrue(dialog.getDefaultButton().isEnabled());
          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
  }

  @Test
  void renamesInOneUndoableStep() throws Exception {
    Driver editor = new Driver(project.open("a.gr1", Specs.REALIZABLE)).settled().at("call");
    rename(editor, "ring");
    assertEquals(Specs.REALIZABLE.replace("call", "ring"), editor.text());
    editor.undo();
    assertEquals(Specs.REALIZABLE, editor.text());
  }

  @Test
  void refusesNamesThatAreTaken() throws Exception {
    Driver editor = new Driver(project.open("a.gr1", Specs.REALIZABLE)).settled().at("call");
    inDialog(
        "Rename",
        () -> editor.press("M2+M3+R"),
        dialog -> {
          Widgets.first(dialog, Text.class).setText("echo");
          assertFalse(dialog.getDefaultButton().isEnabled());
          assertTrue(
              Widgets.all(dialog, Label.class).stream()
                  .anyMatch(
                      label -> label.getText().equals("'echo' is taken by the output on line 4.")));
          dialog.close();
        });
    assertEquals(Specs.REALIZABLE, editor.text());
  }

  @Test
  void renamesAcrossImportsAndUndoesAllOfIt() throws Exception {
    String importer = "import \"lib.gr1\"\r\ngar fine();";
    IFile library = project.write("lib.gr1", "\uFEFFpredicate fine(): true;");
    IFile other = project.write("other.gr1", importer);
    Driver editor = new Driver(project.open("a.gr1", importer)).settled().at("fine");
    rename(editor, "good");
    assertEquals("\uFEFFpredicate good(): true;", Files.readString(library.getLocation().toPath()));
    assertEquals(importer.replace("fine", "good"), other.readString());
    assertEquals(importer.replace("fine", "good"), editor.text());

    // The platform asks before an undo that reaches other files.
    inDialog(
        "Undo",
        editor::undo,
        question -> question.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    assertEquals("\uFEFFpredicate fine(): true;", Files.readString(library.getLocation().toPath()));
    assertEquals(importer, other.readString());
    assertEquals(importer, editor.text());
  }
}
