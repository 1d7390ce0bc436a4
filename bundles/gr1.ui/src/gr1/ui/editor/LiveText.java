package gr1.ui.editor;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.SourceIndex;
import gr1.lang.problem.Loaded;
import gr1.lang.source.UnsavedTexts;
import gr1.service.AnalysisStore;
import gr1.service.analysis.SpecDocument;
import gr1.service.analysis.TypedText;
import gr1.ui.analysis.SpecFile;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * What the language services know about the text in one viewer. Jobs work it out after each pause
 * in typing, and a result for a text that has changed meanwhile is dropped.
 */
public final class LiveText {
  private static final String KEY = LiveText.class.getName();
  private static final Set<LiveText> OPEN = ConcurrentHashMap.newKeySet();

  /** Milliseconds. Names are coloured between two keystrokes; errors wait for a real pause. */
  private static final int INDEX_DELAY = 50;

  private static final int PROBLEMS_DELAY = 400;

  private final ITextViewer viewer;
  private final AtomicLong version = new AtomicLong();
  private final Stage<SourceIndex> index = new Stage<>("Reading", INDEX_DELAY, TypedText::index);
  private final Stage<List<Diagnosis>> diagnoses =
      new Stage<>("Validating", PROBLEMS_DELAY, this::diagnose);
  private final Display display;
  private volatile @Nullable IDocument document;

  private LiveText(ITextViewer viewer) {
    this.viewer = viewer;
    this.display = viewer.getTextWidget().getDisplay();
  }

  /** The one instance for a viewer. The first call must be on the UI thread. */
  public static LiveText of(ITextViewer viewer) {
    return find(viewer).orElseGet(() -> new LiveText(viewer).install());
  }

  /** Empty for a viewer that shows no specification. */
  static Optional<LiveText> find(ITextViewer viewer) {
    return Optional.ofNullable(viewer instanceof Viewer v ? (LiveText) v.getData(KEY) : null);
  }

  static Optional<LiveText> showing(SpecFile file) {
    return OPEN.stream().filter(live -> live.file().equals(Optional.of(file))).findAny();
  }

  ITextViewer viewer() {
    return viewer;
  }

  /** The names in the text. */
  public Stage<SourceIndex> index() {
    return index;
  }

  /** The errors and warnings in the text. */
  public Stage<List<Diagnosis>> diagnoses() {
    return diagnoses;
  }

  private LiveText install() {
    ((Viewer) viewer).setData(KEY, this);
    OPEN.add(this);
    Changes changes = new Changes();
    viewer.addTextInputListener(changes);
    SERVICE.analyses().addListener(changes);
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> rereadImports());
    viewer
        .getTextWidget()
        .addDisposeListener(
            event -> {
              OPEN.remove(this);
              SERVICE.analyses().removeListener(changes);
              changes.inputDocumentChanged(document, null);
            });
    changes.inputDocumentChanged(null, viewer.getDocument());
    return this;
  }

  private void invalidate() {
    version.incrementAndGet();
    index.restart();
    diagnoses.restart();
  }

  private void rereadImports() {
    if (index.current().filter(SourceIndex::importsFiles).isPresent()) {
      index.restart();
      diagnoses.restart();
    }
  }

  private Optional<SpecFile> file() {
    return Optional.ofNullable(document).flatMap(SpecFile::of);
  }

  /** A text in no file, such as the library or an old revision, is read-only: no problems show. */
  private List<Diagnosis> diagnose(TypedText typed) {
    return file().isPresent() ? typed.diagnoses() : List.of();
  }

  private record Result<T>(long version, T value) {}

  /** One thing that is worked out from the text. */
  public final class Stage<T> {
    // Long enough for the largest file; on the UI thread, short enough not to feel frozen.
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long UI_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final ListenerList<Consumer<T>> listeners = new ListenerList<>();
    private final Function<TypedText, T> service;
    private final int delayMillis;
    private final Job job;
    private volatile @Nullable Result<T> result;

    private Stage(String verb, int delayMillis, Function<TypedText, T> service) {
      this.service = service;
      this.delayMillis = delayMillis;
      this.job =
          Job.createSystem(
              verb + " the edited specification", (ICoreRunnable) monitor -> compute());
      job.setPriority(Job.SHORT);
    }

    /** The value for the present text, if it is ready. */
    public Optional<T> current() {
      return Optional.ofNullable(result)
          .filter(last -> last.version() == version.get())
          .map(Result::value);
    }

    /** The value for the present text. The UI thread waits only briefly for it. */
    synchronized Optional<T> await() {
      long patience = Display.getCurrent() == null ? PATIENCE_NANOS : UI_PATIENCE_NANOS;
      long deadline = System.nanoTime() + patience;
      try {
        while (current().isEmpty() && document != null && deadline - System.nanoTime() > 0) {
          job.wakeUp();
          TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      return current();
    }

    /** Calls it on the UI thread with the present value and each new one. Returns how to stop. */
    Runnable follow(Consumer<T> listener) {
      listeners.add(listener);
      current().ifPresent(listener);
      return () -> listeners.remove(listener);
    }

    private void restart() {
      job.cancel();
      if (document != null) {
        job.schedule(delayMillis);
      }
    }

    private void compute() {
      long started = version.get();
      IDocument source = document;
      if (source == null) {
        return;
      }
      Path path = file().map(SpecFile::path).orElse(Path.of("untitled.gr1"));
      TypedText typed = new TypedText(path, source.get(), UnsavedTexts.NONE);
      Result<T> computed = new Result<>(started, service.apply(typed));
      if (started == version.get() && !display.isDisposed()) {
        result = computed;
        display.asyncExec(() -> current().ifPresent(this::announce));
      }
      synchronized (this) {
        notifyAll();
      }
    }

    private void announce(T value) {
      listeners.forEach(listener -> listener.accept(value));
    }
  }

  private final class Changes
      implements ITextInputListener, IDocumentListener, AnalysisStore.Listener {
    private volatile WeakReference<@Nullable Loaded> checked = new WeakReference<>(null);

    @Override
    public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
      // The text is of interest once it is there.
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument before, @Nullable IDocument after) {
      if (before != null) {
        before.removeDocumentListener(this);
      }
      document = after;
      if (after != null) {
        after.addDocumentListener(this);
        BracketMatcher.partition(after);
      }
      invalidate();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      version.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      invalidate();
    }

    /** A new check of the same text means that an imported file has changed. */
    @Override
    public void changed(SpecDocument file) {
      if (file().filter(file::equals).isPresent()) {
        Loaded loaded = SERVICE.analyses().get(file).loaded();
        if (loaded != null && !checked.refersTo(loaded)) {
          checked = new WeakReference<>(loaded);
          rereadImports();
        }
      }
    }
  }
}
