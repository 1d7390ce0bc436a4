package gr1.ui.counterstrategy;

import gr1.core.explain.Explanation;
import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.repair.Repair;
import gr1.core.spec.Statement;
import gr1.core.strategy.Simulation;
import gr1.export.picture.Layout;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.Request;
import gr1.service.findings.NoGraphReason;
import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.play.JobQueue;
import gr1.ui.play.PlayPanel;
import gr1.ui.play.PresentedView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.jspecify.annotations.Nullable;

/** Keeps the view's pages in step with the active editor's analysis. */
final class GraphPresenter implements GraphPages.Listener, PresentedView.Presenter {
  private record Drawn(Explanation explanation, Layout layout) {}

  private final FailingMarks marks = new FailingMarks();
  private final BooleanSupplier visible;
  private final GraphPages pages;
  private final GraphActions actions;
  private final JobQueue jobs;
  private final ActiveAnalysis active;

  /** The text whose graph is shown, is being drawn, or was given up on. */
  private @Nullable Loaded subject;

  private @Nullable Explanation explanation;
  private @Nullable Repair repair;
  private @Nullable Simulation play;

  GraphPresenter(Composite parent, IViewSite site, BooleanSupplier visible) {
    this.visible = visible;
    pages = new GraphPages(parent, this);
    actions = new GraphActions(pages.canvas(), site.getActionBars());
    jobs = new JobQueue(pages, this::giveUp);
    active = ActiveAnalysis.follow(site.getPage(), pages, analysis -> refresh());
    pages.addDisposeListener(event -> forget());
    actions.enableFor(null);
  }

  @Override
  public Control control() {
    return pages;
  }

  @Override
  public void refresh() {
    FileAnalysis analysis = active.current().orElse(null);
    Optional<String> reason =
        analysis == null ? Optional.of(NoGraphReason.NO_FILE) : NoGraphReason.of(analysis);
    if (analysis == null || reason.isPresent()) {
      reset(
          reason.orElseThrow() + (analysis == null || analysis.outdated() ? "" : advice(analysis)));
    } else if (!visible.getAsBoolean()) {
      marks.hide();
      if (jobs.isBusy() || !isSubject(analysis)) {
        reset("");
      }
    } else if (!isSubject(analysis)) {
      draw(analysis);
    } else if (explanation != null) {
      marks.unhide();
      if (!Objects.equals(repair, analysis.search().selected())) {
        highlight(explanation, analysis.search().selected());
      }
    }
  }

  // Each check loads anew, and comparing two specifications would walk all their formulas.
  @SuppressWarnings("ReferenceEquality")
  private boolean isSubject(FileAnalysis analysis) {
    return analysis.loaded() == subject;
  }

  private void draw(FileAnalysis analysis) {
    reset("Working out how the environment wins...");
    subject = analysis.loaded();

    double shape = pages.shape();
    jobs.submit(
        "Drawing the counterstrategy of " + analysis.file().name(),
        () ->
            Request.explain(analysis)
                .map(shown -> new Drawn(shown, Layout.of(shown.graph(), shape))),
        drawn -> {
          explanation = drawn.explanation();
          pages.showGraph(drawn.layout());
          actions.enableFor(SpecFile.of(analysis.file()));
          highlight(drawn.explanation(), null);
          refresh();
          if (pages.isPlaying()) {
            moved(PlayPanel.REFRESH);
          }
        });
  }

  private void highlight(Explanation shown, @Nullable Repair selected) {
    repair = selected;
    StateGraph graph = shown.graph();
    pages.showForbidden(Forbidden.NOTHING, graph.summary());
    if (selected != null) {
      jobs.submit(
          "Finding what the repair forbids",
          () -> Request.forbidden(shown, selected),
          forbidden -> {
            if (selected.equals(repair)) {
              String sentence = forbidden.sentence(selected) + " " + graph.cutOffNotice();
              pages.showForbidden(forbidden, sentence.strip());
            }
          });
    }
  }

  @Override
  public void selected(Optional<State> state) {
    state.ifPresentOrElse(found -> mark(found.failing(), found.sentence()), marks::clear);
  }

  private void mark(List<Statement> failing, String why) {
    Loaded loaded = subject;
    if (loaded != null) {
      active.editor().ifPresent(editor -> marks.show(editor, loaded, failing, why));
    }
  }

  @Override
  public void moved(PlayPanel.Action move) {
    Explanation shown = explanation;
    if (shown == null) {
      return;
    }
    jobs.submit(
        "Playing against the counterstrategy",
        () -> play == null ? Request.play(shown.opponent()) : move.apply(play),
        next -> {
          play = next;
          pages.showPlay(next);
          if (next.isOver()) {
            mark(next.now().conflict(), next.sentence());
          }
        });
  }

  @Override
  public void retry() {
    subject = null;
    refresh();
  }

  private void giveUp(String reason) {
    Loaded failed = subject;
    reset("");
    subject = failed;
    pages.showMessage(NoGraphReason.gaveUp(reason), true);
  }

  private void reset(String message) {
    forget();
    actions.enableFor(null);
    pages.showMessage(message, false);
  }

  private void forget() {
    jobs.cancel();
    marks.clear();
    subject = null;
    explanation = null;
    repair = null;
    play = null;
  }

  /** Where to go on in the workbench, when a saved file has no graph. */
  private static String advice(FileAnalysis analysis) {
    return switch (analysis.status()) {
      case REALIZABLE -> " To watch the system win, choose Run the controller above its text.";
      case UNCHECKED -> " Choose Check now above its text to see whether the environment can win.";
      case GAVE_UP ->
          " Raise the limits in the GR(1) preferences to see whether the environment can win.";
      case CHECKING, ERRORS, UNREALIZABLE -> "";
    };
  }
}
