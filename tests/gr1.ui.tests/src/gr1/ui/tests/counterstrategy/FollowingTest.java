package gr1.ui.tests.counterstrategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.graph.StateGraph;
import gr1.service.JobPool;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The view shows the graph of the active editor's saved text, and never any other. */
@ExtendWith(CleanLog.class)
class FollowingTest {
  @RegisterExtension final TestProject project = new TestProject();
  @RegisterExtension final ViewDriver view = new ViewDriver();

  private final AtomicInteger started = new AtomicInteger();
  private final AtomicBoolean cancelling = new AtomicBoolean();
  private final IJobChangeListener jobs =
      new JobChangeAdapter() {
        @Override
        public void aboutToRun(IJobChangeEvent event) {
          JobGroup pool = event.getJob().getJobGroup();
          if (pool != null && pool.getName().equals(JobPool.REQUESTS.name())) {
            started.incrementAndGet();
            if (cancelling.get()) {
              event.getJob().cancel();
            }
          }
        }
      };

  @BeforeEach
  void watchJobs() {
    Job.getJobManager().addJobChangeListener(jobs);
  }

  @AfterEach
  void stopWatching() {
    Job.getJobManager().removeJobChangeListener(jobs);
  }

  @Test
  void followsTheActiveEditor() throws Exception {
    view.awaitText("Open a GR(1) specification");
    assertFalse(view.action("Export").isEnabled());
    ITextEditor first = project.open("grant.gr1", Specs.REQUEST_GRANT);
    assertEquals(1, view.awaitGraph("RequestGrant").loops().size());
    view.awaitText("The environment wins by starving");
    project.open("echo.gr1", Specs.REALIZABLE);
    view.awaitText("echo.gr1 is realizable");
    assertTrue(view.canvas().shown().isEmpty());
    project.open("broken.gr1", "module");
    view.awaitText("broken.gr1 has errors");
    TestProject.page().activate(first);
    view.awaitGraph("RequestGrant");
    assertTrue(view.action("Export").isEnabled());
  }

  @Test
  void anEditRemovesTheGraphAndSavingDrawsTheNewOne() throws Exception {
    ITextEditor editor = project.open("grant.gr1", Specs.REQUEST_GRANT);
    view.awaitGraph("RequestGrant");
    TestProject.document(editor).set(ViewDriver.FORK);
    view.awaitText("has changed");
    assertTrue(view.canvas().shown().isEmpty());
    editor.doSave(null);
    view.awaitGraph("Fork");
  }

  @Test
  void noGraphRemainsAfterARenameADeletionOrClosingTheProject() throws Exception {
    IFile file = project.write("grant.gr1", Specs.REQUEST_GRANT);
    TestProject.open(file);
    StateGraph before = view.awaitGraph("RequestGrant");
    file.move(project.project().getFile("moved.gr1").getFullPath(), true, null);
    Wait.until(
        "the graph of the new file",
        () -> view.canvas().shown().filter(layout -> !layout.graph().equals(before)).isPresent());
    project.project().getFile("moved.gr1").delete(true, null);
    Wait.until("no graph", () -> view.canvas().shown().isEmpty());

    project.open("fork.gr1", ViewDriver.FORK);
    view.awaitGraph("Fork");
    project.project().close(null);
    Wait.until("no graph", () -> view.canvas().shown().isEmpty());
  }

  @Test
  void computesNothingWhileHidden() throws Exception {
    IWorkbenchPage page = TestProject.page();
    ITextEditor editor = project.open("echo.gr1", Specs.REALIZABLE);
    page.toggleZoom(page.getReference(editor));
    try {
      Wait.until("the view to hide", () -> !page.isPartVisible(view.part()));
      ITextEditor other = project.open("grant.gr1", Specs.REQUEST_GRANT);
      Wait.until(
          "the core",
          () -> !TestProject.await(other, Status.UNREALIZABLE).check().core().isEmpty());
      Wait.forEvents();
      assertEquals(0, started.get());
    } finally {
      page.toggleZoom(page.getReference(editor));
    }
    view.show();
    view.awaitGraph("RequestGrant");
    assertEquals(1, started.get());
  }

  @Test
  void aCancelledJobCanBeTriedAgain() throws Exception {
    cancelling.set(true);
    project.open("grant.gr1", Specs.REQUEST_GRANT);
    view.awaitText("because it was cancelled");
    cancelling.set(false);
    view.press("Try Again");
    view.awaitGraph("RequestGrant");
  }
}
