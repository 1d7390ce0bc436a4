package gr1.ui.controller;

import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.InputSource;
import gr1.export.code.CodeFormat;
import gr1.export.trace.TraceFormat;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.Request;
import gr1.service.controller.ControllerFiles;
import gr1.service.controller.NoControllerReason;
import gr1.ui.analysis.ActiveAnalysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.play.FileExport;
import gr1.ui.play.JobQueue;
import gr1.ui.play.MessagePages;
import gr1.ui.play.PlayPanel;
import gr1.ui.play.PresentedView;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;
import org.jspecify.annotations.Nullable;

/** Keeps the Controller view in step with the active editor's analysis. */
public final class ControllerPresenter implements PresentedView.Presenter {
  /** About as many rows as the trace shows at once. */
  private static final int RANDOM_STEPS = 20;

  /** A controller, the text that it was built from, and its run so far. */
  private record Running(SpecFile file, Loaded loaded, Controller controller, Simulation play) {}

  private final BooleanSupplier visible;
  private final MessagePages pages;
  private final PlayPanel panel;
  private final ExportMenu menu;
  private final JobQueue jobs;
  private final ActiveAnalysis active;

  /** The text whose controller runs, is being built, or was given up on. */
  private @Nullable Loaded subject;

  private @Nullable Running running;

  /** Counts the random runs, so that each differs from the last. */
  private long seed;

  ControllerPresenter(Composite parent, IViewSite site, BooleanSupplier visible) {
    this.visible = visible;
    pages = new MessagePages(parent, this::retry);
    panel =
        new PlayPanel(
            pages, Player.ENVIRONMENT, "Pursuing", ControllerPresenter::goal, this::moved);
    panel
        .addButton(
            "Random Run",
            play -> !play.isOver(),
            play ->
                Request.playOn(controller(play), play, new InputSource.Drawn(RANDOM_STEPS, seed++)))
        .setToolTipText(
            "Take " + RANDOM_STEPS + " steps on random inputs that keep the assumptions");
    menu = new ExportMenu(pages, site.getActionBars(), this::askForCode, this::askForTrace);
    jobs = new JobQueue(pages, this::giveUp);
    active = ActiveAnalysis.follow(site.getPage(), pages, analysis -> refresh());
    pages.addDisposeListener(event -> jobs.cancel());
  }

  @Override
  public Control control() {
    return pages;
  }

  @Override
  public void refresh() {
    FileAnalysis analysis = active.current().orElse(null);
    Optional<String> reason =
        analysis == null
            ? Optional.of(NoControllerReason.NO_FILE)
            : NoControllerReason.of(analysis);
    if (analysis == null || reason.isPresent()) {
      reset(reason.orElseThrow());
    } else if (!visible.getAsBoolean()) {
      if (running == null || !isSubject(analysis)) {
        reset("");
      }
    } else if (!isSubject(analysis)) {
      build(SpecFile.of(analysis.file()), Objects.requireNonNull(analysis.loaded()));
    }
  }

  /** Starts a job that writes the controller. */
  public void saveCode(CodeFormat format, Path file) {
    Running now = running;
    if (now != null) {
      FileExport.schedule(
          file, () -> ControllerFiles.saveCode(now.controller(), format, now.loaded(), file));
    }
  }

  /** Starts a job that writes the steps that are complete. */
  public void saveTrace(TraceFormat format, Path file) {
    Running now = running;
    if (now != null) {
      FileExport.schedule(
          file,
          () ->
              ControllerFiles.saveTrace(
                  now.controller(), now.play().played(), format, now.loaded(), file));
    }
  }

  // Each check loads anew, and comparing two specifications would walk all their formulas.
  @SuppressWarnings("ReferenceEquality")
  private boolean isSubject(FileAnalysis analysis) {
    return analysis.loaded() == subject;
  }

  private void build(SpecFile file, Loaded loaded) {
    reset("Building the controller of " + file.name() + "…");
    subject = loaded;
    jobs.submit(
        "Building the controller of " + file.name(),
        () -> Request.synthesize(Objects.requireNonNull(loaded.specification())),
        controller ->
            jobs.submit(
                "Starting the controller",
                () -> Request.play(controller),
                play -> show(new Running(file, loaded, controller, play))));
  }

  private void moved(PlayPanel.Action move) {
    Running now = running;
    if (now != null) {
      jobs.submit(
          "Running the controller",
          () -> move.apply(Objects.requireNonNull(running).play()),
          play -> show(new Running(now.file(), now.loaded(), now.controller(), play)));
    }
  }

  private void show(Running next) {
    running = next;
    pages.turnTo(panel);
    panel.show(next.play());
    menu.enable(true, !next.play().played().isEmpty());
  }

  private void askForCode(CodeFormat format) {
    Running now = running;
    if (now == null) {
      return;
    }
    String title = "Export the Controller as " + format.title();
    CodeFormat.refusal(now.controller().circuit())
        .ifPresentOrElse(
            why -> MessageDialog.openInformation(pages.getShell(), title, why),
            () ->
                FileExport.ask(
                        pages.getShell(),
                        title,
                        now.file(),
                        format.fileName(now.controller().circuit()))
                    .ifPresent(file -> saveCode(format, file)));
  }

  private void askForTrace(TraceFormat format) {
    if (running != null) {
      SpecFile beside = running.file();
      FileExport.ask(
              pages.getShell(),
              "Export the Trace as " + format.title(),
              beside,
              FileExport.nameFor(beside, format.extension()))
          .ifPresent(file -> saveTrace(format, file));
    }
  }

  private void retry() {
    subject = null;
    refresh();
  }

  /** A step that fails leaves the run as it was. */
  private void giveUp(String reason) {
    if (running != null) {
      panel.say("The step was given up because " + reason + ".");
    } else {
      pages.showMessage(
          "Gave up on the controller because "
              + reason
              + ". The limits are in the GR(1) preferences.",
          true);
    }
  }

  private void reset(String message) {
    jobs.cancel();
    subject = null;
    running = null;
    menu.enable(false, false);
    panel.show(null);
    pages.showMessage(message, false);
  }

  private static Controller controller(Simulation play) {
    return (Controller) play.opponent();
  }

  private static String goal(Simulation play, Turn turn) {
    return controller(play).goal(turn).map(Statement::label).orElse("");
  }
}
