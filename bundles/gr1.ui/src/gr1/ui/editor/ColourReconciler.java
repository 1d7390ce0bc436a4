package gr1.ui.editor;

import gr1.lang.ide.Coloured;
import gr1.lang.ide.Style;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;

/** Paints the styles that the last index gave, and moves them along with the edits made since. */
public final class ColourReconciler extends PresentationReconciler {
  private final Painter painter = new Painter();
  private List<Run> runs = new ArrayList<>();
  private Runnable release = () -> {};

  /** One painter colours all of the text, as the index has the comments too. */
  public ColourReconciler() {
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    IPropertyChangeListener recoloured =
        event -> {
          if (event.getProperty().startsWith(Palette.PREFIX)
              || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            viewer.invalidateTextPresentation();
          }
        };
    Runnable stop = LiveText.of(viewer).index().follow(index -> show(viewer, index.colours()));
    themes.addPropertyChangeListener(recoloured);
    release =
        () -> {
          stop.run();
          themes.removePropertyChangeListener(recoloured);
          painter.setDocument(null);
        };
  }

  @Override
  public void uninstall() {
    release.run();
    super.uninstall();
  }

  /** Repaints from the first run that differs to the last. */
  private void show(ITextViewer viewer, List<Coloured> colours) {
    List<Run> before = runs;
    runs = new ArrayList<>(colours.stream().map(Run::new).toList());
    int common = Math.min(before.size(), runs.size());
    int head = 0;
    while (head < common && before.get(head).isLike(runs.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < common - head
        && before.get(before.size() - 1 - tail).isLike(runs.get(runs.size() - 1 - tail))) {
      tail++;
    }
    int start = head == 0 ? 0 : runs.get(head - 1).end;
    int end = tail == 0 ? viewer.getDocument().getLength() : runs.get(runs.size() - tail).start;
    ((ITextViewerExtension2) viewer).invalidateTextPresentation(start, end - start);
  }

  /** The first run that ends at the offset or later. */
  private int firstReaching(int offset) {
    int low = 0;
    int high = runs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs.get(middle).end < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static final class Run {
    private final Style style;
    private int start;
    private int end;

    Run(Coloured coloured) {
      style = coloured.style();
      start = coloured.range().offset();
      end = coloured.range().end();
    }

    boolean isLike(Run other) {
      return style == other.style && start == other.start && end == other.end;
    }
  }

  private final class Painter
      implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private @Nullable IDocument document;

    @Override
    public void setDocument(@Nullable IDocument next) {
      if (next == document) {
        return;
      }
      if (document != null) {
        document.removePrenotifiedDocumentListener(this);
      }
      document = next;
      runs.clear();
      if (next != null) {
        next.addPrenotifiedDocumentListener(this);
      }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
      return new Region(event.getOffset(), event.getText() == null ? 0 : event.getText().length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int limit = damage.getOffset() + damage.getLength();
      int painted = damage.getOffset();
      for (int i = firstReaching(painted); i < runs.size() && runs.get(i).start < limit; i++) {
        Run run = runs.get(i);
        int start = Math.max(run.start, painted);
        int end = Math.min(run.end, limit);
        if (start < end) {
          plain(presentation, painted, start);
          presentation.addStyleRange(Palette.range(run.style, start, end - start));
          painted = end;
        }
      }
      plain(presentation, painted, limit);
    }

    private void plain(TextPresentation presentation, int start, int end) {
      if (start < end) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      // The runs move once the text has.
    }

    /** What is typed inside a run, or at the end of a comment, takes its colour for the moment. */
    @Override
    public void documentChanged(DocumentEvent event) {
      int from = event.getOffset();
      int to = from + event.getLength();
      int added = event.getText() == null ? 0 : event.getText().length();
      int growth = added - event.getLength();
      for (Run run : runs.subList(firstReaching(from), runs.size())) {
        if (run.start >= from) {
          run.start = Math.max(run.start, to) + growth;
          run.end = Math.max(run.end, to) + growth;
        } else if (run.end > to || (run.end == to && run.style == Style.COMMENT)) {
          run.end += growth;
        } else {
          run.end = from;
        }
      }
    }
  }
}
