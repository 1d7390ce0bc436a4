package gr1.ui.counterstrategy;

import gr1.core.explain.CounterstrategyGraphs;
import gr1.core.explain.Duel;
import gr1.core.explain.Explanation;
import gr1.core.explain.Forbidden;
import gr1.core.explain.State;
import gr1.core.explain.StateGraph;
import gr1.core.limit.Budget;
import gr1.core.repair.Repair;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.export.picture.Layout;
import gr1.lang.problem.Loaded;
import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.analysis.Analysis;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.jspecify.annotations.Nullable;

/** Keeps the view's pages in step with the active editor's analysis. */
final class Presenter implements Pages.Listener {
  private record Drawn(Explanation explanation, Layout layout) {}

  private final FailingMarks marks = new FailingMarks();
  private final BooleanSupplier visible;
  private final Pages pages;
  private final GraphActions actions;
  private final Worker worker;
  private final ActiveAnalysis active;

  /** The text whose graph is shown, is being drawn, or was given up on. */
  private @Nullable Loaded subject;

  private @Nullable Explanation explanation;
  private @Nullable Repair repair;
  private @Nullable Duel duel;

  Presenter(Composite parent, IViewSite site, BooleanSupplier visible) {
    this.visible = visible;
    pages = new Pages(parent, this);
    actions = new GraphActions(pages.canvas(), site.getActionBars());
    worker = new Worker(parent.getDisplay(), this::giveUp);
    active = ActiveAnalysis.follow(site.getPage(), pages, analysis -> refresh());
    pages.addDisposeListener(event -> forget());
    actions.enableFor(null);
  }

  Control control() {
    return pages;
  }

  /** Some part has been shown or hidden; the page knows which only after its listeners. */
  void visibilityChanged() {
    pages.getDisplay().asyncExec(this::refresh);
  }

  private void refresh() {
    if (pages.isDisposed()) {
      return;
    }
    Analysis analysis = active.current().orElse(null);
    Optional<String> absence =
        analysis == null ? Optional.of(Absence.NO_FILE) : Absence.of(analysis);
    if (analysis == null || absence.isPresent()) {
      reset(absence.orElseThrow());
    } else if (!visible.getAsBoolean()) {
      marks.hide();
      if (worker.isBusy() || !isSubject(analysis)) {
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
  private boolean isSubject(Analysis analysis) {
    return analysis.loaded() == subject;
  }

  private void draw(Analysis analysis) {
    reset("Working out how the environment wins...");
    subject = analysis.loaded();
    Specification specification = Objects.requireNonNull(analysis.specification());
    List<Statement> found = Objects.requireNonNull(analysis.check()).core();
    // If the check ran out of time for a core, so would a second search for one.
    List<Statement> core =
        found.isEmpty() ? specification.statements(Statement.Role.GUARANTEE) : found;
    double shape = pages.shape();
    worker.submit(
        "Drawing the counterstrategy of " + analysis.file().name(),
        () ->
            budget -> {
              Explanation shown =
                  CounterstrategyGraphs.explain(specification, core, budget).orElseThrow();
              return new Drawn(shown, Layout.of(shown.graph(), shape));
            },
        drawn -> {
          explanation = drawn.explanation();
          pages.showGraph(drawn.layout());
          actions.enableFor(analysis.file());
          highlight(drawn.explanation(), null);
          refresh();
          if (pages.isPlaying()) {
            playOpened();
          }
        });
  }

  private void highlight(Explanation shown, @Nullable Repair selected) {
    repair = selected;
    StateGraph graph = shown.graph();
    pages.showForbidden(Forbidden.NOTHING, graph.summary());
    if (selected != null) {
      worker.submit(
          "Finding what the repair forbids",
          () -> budget -> shown.forbiddenBy(selected, budget),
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
  public void playOpened() {
    moved((current, budget) -> current);
  }

  @Override
  public void moved(BiFunction<Duel, Budget, Duel> move) {
    Explanation shown = explanation;
    if (shown == null) {
      return;
    }
    worker.submit(
        "Playing against the counterstrategy",
        () -> {
          Duel current = duel;
          return budget -> move.apply(current == null ? shown.duel(budget) : current, budget);
        },
        next -> {
          duel = next;
          pages.showDuel(next);
          if (next.isOver()) {
            mark(next.conflict(), next.sentence());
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
    pages.showMessage("Gave up on the counterstrategy because " + reason + ".", true);
  }

  private void reset(String message) {
    forget();
    actions.enableFor(null);
    pages.showMessage(message, false);
  }

  private void forget() {
    worker.cancel();
    marks.clear();
    subject = null;
    explanation = null;
    repair = null;
    duel = null;
  }
}
