package gr1.ui.editor;

import gr1.lang.ide.OutlineNode;
import gr1.lang.ide.SourceIndex;
import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The declarations in the order of the text. The selection follows the caret, and the reverse. */
final class OutlinePage extends ContentOutlinePage {
  /** Refreshing thousands of rows would hold up typing. */
  private static final int ROWS_AT_ONCE = 500;

  private final ITextEditor editor;
  private final LiveText live;
  private List<OutlineNode> nodes = List.of();
  private boolean following;

  OutlinePage(ITextEditor editor, LiveText live) {
    this.editor = editor;
    this.live = live;
  }

  boolean isDisposed() {
    return getControl() != null && getControl().isDisposed();
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(ROWS_AT_ONCE);
    tree.setComparer(new ByPath());
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Captions()));
    tree.setInput(this);
    IPostSelectionProvider caret = (IPostSelectionProvider) editor.getSelectionProvider();
    ISelectionChangedListener moved = event -> followCaret();
    caret.addPostSelectionChangedListener(moved);
    Runnable stop = live.index().follow(this::show);
    tree.getTree()
        .addDisposeListener(
            event -> {
              caret.removePostSelectionChangedListener(moved);
              stop.run();
            });
  }

  private void show(SourceIndex index) {
    List<OutlineNode> before = nodes;
    nodes = index.outline();
    if (!OutlineNode.lookAlike(before, nodes)) {
      quietly(getTreeViewer()::refresh);
    }
    followCaret();
  }

  private void followCaret() {
    if (!getControl().isFocusControl()
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      List<OutlineNode> around =
          nodes.stream().filter(node -> node.range().touches(selection.getOffset())).toList();
      quietly(() -> getTreeViewer().setSelection(new StructuredSelection(around), true));
    }
  }

  private void quietly(Runnable change) {
    following = true;
    try {
      change.run();
    } finally {
      following = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following && event.getStructuredSelection().getFirstElement() instanceof OutlineNode row) {
      // The row may date from an earlier text that looked the same.
      OutlineNode.find(nodes, row.path())
          .map(OutlineNode::name)
          .ifPresent(name -> editor.selectAndReveal(name.offset(), name.length()));
    }
  }

  /** Keeps rows expanded and selected while the text around them changes. */
  private static final class ByPath implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof OutlineNode node ? node.path() : element;
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return nodes.toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((OutlineNode) parent).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object parent) {
      return !((OutlineNode) parent).children().isEmpty();
    }
  }

  private static final class Captions extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineNode node = (OutlineNode) element;
      return Labels.styled(node.kind(), node.label(), node.detail());
    }

    @Override
    public Image getImage(Object element) {
      return Labels.icon(((OutlineNode) element).kind());
    }
  }
}
